import { BuildError, type Piece } from "@thisbuild/msbuild";
import { textOf } from "./command.ts";

/** A line, and the variables through which its outside text reaches the shell. */
interface ShellLine {
  readonly script: string;
  readonly variables: Readonly<Record<string, string>>;
}

/** What the shell is in the middle of. `(` stands for `$(` too. */
type Nesting = "'" | '"' | "`" | "(" | "{" | "#";

interface HereDocument {
  readonly delimiter: string;
  readonly isQuoted: boolean;
}

const hereDocumentStart = /<<-?[ \t]*(?:(['"])(.*?)\1|(\\?)([^\s;&|<>()]+))/y;

/** Reads a line as far as it takes to know the quotes around a place in it. */
class Scanner {
  readonly #nesting: Nesting[] = [];
  readonly #waiting: HereDocument[] = [];
  document: HereDocument | undefined;
  /** Whether the last character would join with the next. */
  dangling: "\\" | "$" | undefined;
  #line = "";

  get inside(): Nesting | undefined {
    return this.#nesting.at(-1);
  }

  /** Whether a variable in this place is split into words. */
  get isBare(): boolean {
    const outer = this.#nesting.findLast((nesting) => nesting !== "{");
    return outer !== '"' && !(this.document && outer === undefined);
  }

  read(text: string): void {
    for (let at = 0; at < text.length; at++) {
      const character = text.charAt(at);
      const [before, previous] = [this.dangling, this.#line.at(-1) ?? " "];
      this.dangling = undefined;
      if (character === "\n" && before !== "\\") this.#endLine();
      else this.#line += character;
      if (before === "\\" || this.document?.isQuoted || this.inside === "#") continue;
      if (this.inside === "'") {
        if (character === "'") this.#nesting.pop();
      } else if (character === "\\" || (character === "$" && before !== "$")) this.dangling = character;
      else if (before === "$" && (character === "(" || character === "{")) this.#nesting.push(character);
      else if (character === "`") this.#toggle(character);
      else if (character === "}" && this.inside === "{") this.#nesting.pop();
      else if (character === '"' && (!this.document || this.inside)) this.#toggle(character);
      else if (this.isBare) this.#readBare(text, at, previous);
    }
  }

  #readBare(text: string, at: number, previous: string): void {
    const character = text.charAt(at);
    if (character === "'" || character === "(") this.#nesting.push(character);
    else if (character === ")" && this.inside === "(") this.#nesting.pop();
    else if (character === "#" && /[\s;&|(]/.test(previous)) this.#nesting.push(character);
    else if (character === "<" && previous !== "<" && this.#nesting.join("").slice(-2) !== "((") {
      hereDocumentStart.lastIndex = at;
      const [, quote, quoted, backslash, bare] = hereDocumentStart.exec(text) ?? [];
      const delimiter = quoted ?? bare;
      if (delimiter) this.#waiting.push({ delimiter, isQuoted: Boolean(quote ?? backslash) });
    }
  }

  #toggle(quote: Nesting): void {
    if (this.inside === quote) this.#nesting.pop();
    else this.#nesting.push(quote);
  }

  #endLine(): void {
    if (this.inside === "#") this.#nesting.pop();
    const hasEnded = this.#line.replace(/^\t+/, "") === this.document?.delimiter;
    if (hasEnded || (!this.document && this.isBare && this.inside !== "'"))
      this.document = this.#waiting.shift();
    this.#line = "";
  }
}

/** Nothing is expanded in a here-document with a quoted delimiter, and only that delimiter can end it. */
function inQuotedDocument(text: string, { delimiter }: HereDocument, line: readonly Piece[]): string {
  const ends = (whole: string) => whole.split("\n").filter((each) => each.trim() === delimiter).length;
  const own = textOf(line.map((piece) => (piece.outside ? { text: "\0" } : piece)));
  if (ends(textOf(line)) === ends(own)) return text;
  const message = `A value holds the line "${delimiter}", which would end the command's here-document.`;
  throw new BuildError({ code: "TB3062", message, hint: "Take the quotes off the delimiter." });
}

/**
 * Outside text is never written into the script. A variable stands for it, and `sh` does not read a variable's
 * value as syntax. So a mistake about the quotes could garble the text, but never run it.
 */
export function toPosixLine(line: readonly Piece[]): ShellLine {
  const scanner = new Scanner();
  const variables: Record<string, string> = {};
  let script = "";
  for (const [index, { text, outside }] of line.entries()) {
    if (!outside || /^[\w./:@+,-]+$/.test(text)) {
      scanner.read(text);
      script += text;
    } else if (scanner.document?.isQuoted) script += inQuotedDocument(text, scanner.document, line);
    else {
      const name = `THISBUILD_TEXT_${index}`;
      const reference = `\${${name}}`;
      variables[name] = text;
      if (scanner.dangling) script = `${script.slice(0, -1)}\\${scanner.dangling}`;
      if (scanner.inside === "'") script += `'"${reference}"'`;
      else script += scanner.isBare && outside === "text" ? `"${reference}"` : reference;
      scanner.dangling = undefined;
      scanner.read("x");
    }
  }
  return { script, variables };
}
