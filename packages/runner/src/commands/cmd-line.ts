import { BuildError, type Piece } from "@thisbuild/msbuild";
import { textOf } from "./command.ts";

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

const isPlain = ({ text, outside }: Unit) => !outside || /^[\w./:@+-]*$/.test(text);

/** A variable that stands unquoted is split into words, and its own quotes group them. */
function splitWords(unit: Unit): Unit[] {
  if (unit.outside !== "words" || unit.isQuoted) return [unit];
  return (unit.text.match(/(?:"[^"]*"|[^\s"]|")+|\s+/g) ?? []).map((text) =>
    /^\s/.test(text)
      ? { text: " ", isQuoted: false }
      : { text: text.replace(/"([^"]*)"/g, "$1"), outside: "text", isQuoted: false },
  );
}

/** Stands for a percent sign in outside text, where no variable may begin or end. No command holds this character. */
const percent = "\0";

/**
 * One word, as a program's start-up code reads it. Unlike `\"`, `""` keeps cmd.exe inside the quotes too.
 * A command line has no escape for `%`, but no variable has a quote in its name.
 */
function quote(word: string, isBatch: boolean): string {
  const parts = isBatch ? [word.replaceAll(percent, "%%")] : word.split(percent);
  return parts.map((part) => `"${part.replace(/(\\*)"/g, '$1$1""').replace(/\\+$/, "$&$&")}"`).join("%");
}

/** Writes anew each word that holds outside text, since quotes that meet or follow a backslash change their meaning. */
function forProgram(units: readonly Unit[], isBatch: boolean): string {
  let [script, word, meaning] = ["", [] as Unit[], ""];
  let [isInQuotes, isEscaped, backslashes] = [false, false, 0];
  const endWord = () => {
    const isEmpty = word.length > 0 && word.every(({ text, outside }) => outside === "text" && text === "");
    script += word.every(isPlain) && !isEmpty ? textOf(word) : quote(meaning, isBatch);
    [word, meaning] = [[], ""];
  };
  for (const unit of units.flatMap(splitWords)) {
    const { text, outside, isQuoted } = unit;
    const isSyntax: boolean = !outside && !isQuoted && !isEscaped;
    isEscaped = isSyntax && text === "^";
    if (isSyntax && !isInQuotes && /^[\s=,;<>()]/.test(text)) {
      endWord();
      script += text;
    } else {
      word.push(unit);
      if (outside) meaning += text.replaceAll("%", percent);
      else if (text === '"') {
        meaning = meaning.slice(0, meaning.length - Math.ceil(backslashes / 2)) + '"'.repeat(backslashes % 2);
        if (backslashes % 2 === 0) isInQuotes = !isInQuotes;
      } else if (!isEscaped) meaning += text;
    }
    backslashes = !outside && text === "\\" ? backslashes + 1 : 0;
  }
  endWord();
  return script;
}

/** `echo` prints quotes, so carets have to do their work. Each side of a pipe is read twice. */
function forEcho(units: readonly Unit[], isPiped: boolean, isBatch: boolean): string {
  const caret = isPiped ? "^^^$&" : "^$&";
  return units
    .map(({ text, outside, isQuoted }) => {
      if (!outside) return isQuoted || text === '"' ? text.replace(/["&|<>()^]/g, caret) : text;
      const escaped = text.replace(/["&|<>()^%]|(?<=%)./gu, caret);
      return isBatch ? escaped.replaceAll("%", "%%") : escaped;
    })
    .join("");
}

/** The line for cmd.exe, with each piece of outside text in the quotes or carets that its place calls for. */
export function toCmdLine(line: readonly Piece[]): string {
  if (line.some(({ text, outside }) => outside && /[\r\n]/.test(text))) {
    const message = "A value in this command has a line break, which cmd.exe cannot pass on.";
    throw new BuildError({ code: "TB3062", message, hint: "Write the command as a list, or use env." });
  }
  const isBatch = textOf(line).includes("\n");
  const parts = toSegments(line).map(({ units, ending }, index, all) => {
    const start = units.map(({ text, outside }) => (outside ? "x" : text)).join("");
    if (!/^[\s@(]*echo[\s.:(]/i.test(start)) return forProgram(units, isBatch) + ending;
    if (!units.some(({ outside }) => outside)) return textOf(units) + ending;
    const isPiped = ending === "|" || all[index - 1]?.ending === "|";
    const redirection = units.findIndex((unit) => !unit.outside && !unit.isQuoted && /^[<>]/.test(unit.text));
    const end = redirection === -1 ? units.length : redirection;
    return forEcho(units.slice(0, end), isPiped, isBatch) + forProgram(units.slice(end), isBatch) + ending;
  });
  return parts.join("");
}

/** What a line that is only an `echo` prints. cmd.exe would lose the characters that its code page lacks. */
export function echoedText(line: readonly Piece[]): string | undefined {
  const own = line.map(({ text, outside }) => (outside ? "x" : text)).join("");
  const isSimple = /^echo (?!\s*(?:on|off|\/\?.*)?\s*$)[^&|<>^%\r\n]*$/i.test(own);
  return isSimple ? textOf(line).slice("echo ".length) : undefined;
}
