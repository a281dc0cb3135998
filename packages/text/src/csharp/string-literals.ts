import { TextFault } from "./fault.ts";
import type { Quoted } from "./quoted.ts";

const escapes = new Map(
  Object.entries({ 0: "\0", a: "\x07", b: "\b", e: "\x1b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" }),
);
const escape = /\\(?:x[\da-fA-F]{1,4}|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}|.)/g;

/** Stands for a hole while a raw string loses its indentation. It is a noncharacter. */
const holeMark = "\uffff";

/** The values of the pieces of a literal, around its holes. */
export function decodePieces(text: string, { pieces, style, isInterpolated, start }: Quoted): string[] {
  const written = pieces.map((piece) => text.slice(piece.start, piece.end));
  if (style === "raw") {
    const whole = dedent(written.join(holeMark), start);
    const decoded = written.length > 1 ? whole.split(holeMark) : [whole];
    if (decoded.length === written.length) return decoded;
    throw new TextFault("this raw string cannot be split at its interpolations", start);
  }
  return written
    .map((piece) => (isInterpolated ? piece.replace(/([{}])\1/g, "$1") : piece))
    .map((piece) => (style === "verbatim" ? piece.replaceAll('""', '"') : unescape(piece, start)));
}

function unescape(text: string, offset: number): string {
  return text.replace(escape, (sequence) => {
    if (sequence.length > 2) return String.fromCodePoint(parseInt(sequence.slice(2), 16));
    const letter = sequence.charAt(1);
    const character = `'"\\`.includes(letter) ? letter : escapes.get(letter);
    if (character === undefined) throw new TextFault(`${sequence} is not an escape sequence`, offset);
    return character;
  });
}

/** The closing line's indentation is taken off each line, and the line ends stay as the file has them. */
function dedent(content: string, offset: number): string {
  const lines = content.split(/(\r\n|[\r\n])/);
  if (lines.length === 1) return content;
  const indentation = lines.at(-1) ?? "";
  return lines
    .slice(2, -2)
    .map((line, index) => {
      if (index % 2 === 1) return line;
      if (line.startsWith(indentation)) return line.slice(indentation.length);
      if (line.trim()) throw new TextFault("a line of this raw string is indented too little", offset);
      return "";
    })
    .join("");
}
