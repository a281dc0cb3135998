import { BuildError, type Piece } from "@thisbuild/msbuild";
import { textVariable, type ShellLine } from "./command.ts";

/** A character of the author's, or a piece of outside text. */
type Unit = (Piece | { readonly text: string; readonly outside?: undefined }) & {
  readonly isQuoted: boolean;
};

/** One command of a line. */
interface Segment {
  readonly units: Unit[];
  /** The operator that ends it. */
  ending: string;
}

function toSegments(line: readonly Piece[]): Segment[] {
  let segment: Segment = { units: [], ending: "" };
  const segments = [segment];
  let [isQuoted, isEscaped] = [false, false];
  for (const piece of line) {
    if (piece.outside) segment.units.push({ ...piece, isQuoted });
    for (const token of piece.outside ? [] : (piece.text.match(/&&|\|\||[<>]&|[^]/gu) ?? [])) {
      const isSyntax: boolean = !isQuoted && !isEscaped;
      if (token === "\n" || (isSyntax && /^[&|]/.test(token))) {
        segment.ending = token;
        segments.push((segment = { units: [], ending: "" }));
        isQuoted = false;
      } else segment.units.push({ text: token, isQuoted });
      if (token === '"' && !isEscaped) isQuoted = !isQuoted;
      isEscaped = isSyntax && token === "^";
    }
  }
  return segments;
}

/** Inside quotes, as a program's start-up code reads it. Unlike `\"`, `""` keeps cmd.exe inside them too. */
function forProgram(text: string, endsQuotes: boolean): string {
  const doubled = text.replace(/(\\*)"/g, '$1$1""');
  return endsQuotes ? doubled.replace(/\\+$/, "$&$&") : doubled;
}

function inProgram({ text, outside, isQuoted }: Unit, next: Unit | undefined): string {
  if (isQuoted) return forProgram(text, next?.text.startsWith('"') ?? true);
  const quote = (word: string) => `"${forProgram(word, true)}"`;
  if (outside === "text") return quote(text);
  return text.replace(/(?:"[^"]*"|[^\s"])+|"/g, (word) =>
    /^(?:"[^"]*"|[^"&|<>()^])+$/.test(word) ? word : quote(word),
  );
}

/** `echo` prints quotes, so carets have to do their work. Each side of a pipe is read twice. */
function inEcho(text: string, isPiped: boolean): string {
  return text.replace(/["&|<>()^]/g, isPiped ? "^^^$&" : "^$&");
}

/**
 * cmd.exe has no escape for `%`, but it expands only once. So a variable stands for each piece of outside text,
 * and holds it with the quotes or carets that its place calls for.
 */
export function toCmdLine(line: readonly Piece[]): ShellLine {
  const variables: Record<string, string> = {};
  const hold = (text: string) => {
    if (/[\r\n]/.test(text)) {
      const message = "A value in this command has a line break, which cmd.exe cannot pass on.";
      throw new BuildError({ code: "TB3062", message, hint: "Write the command as a list, or use env." });
    }
    const name = textVariable(Object.keys(variables).length);
    variables[name] = text;
    return `%${name}%`;
  };
  const parts = toSegments(line).map(({ units, ending }, index, all) => {
    const start = units.map(({ text, outside }) => (outside ? "x" : text)).join("");
    const isEcho = units.some(({ outside }) => outside) && /^[\s@(]*echo[\s.:(]/i.test(start);
    const isPiped = ending === "|" || all[index - 1]?.ending === "|";
    const redirection = units.findIndex((unit) => !unit.outside && !unit.isQuoted && /^[<>]/.test(unit.text));
    const texts = units.map((unit, at) => {
      const isEchoed = isEcho && (redirection === -1 || at < redirection);
      if (!unit.outside)
        return isEchoed && (unit.isQuoted || unit.text === '"') ? inEcho(unit.text, isPiped) : unit.text;
      if (/^[\w./:@+-]+$/.test(unit.text)) return unit.text;
      const held = isEchoed ? inEcho(unit.text, isPiped) : inProgram(unit, units[at + 1]);
      return held && hold(held);
    });
    return texts.join("") + ending;
  });
  return { script: parts.join(""), variables };
}
