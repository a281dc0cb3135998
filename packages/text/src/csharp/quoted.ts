import { matchAt } from "../match-at.ts";
import { maxDepth, TextFault, type Span } from "./fault.ts";

/** The extent of a string or character literal. */
export interface Quoted extends Span {
  readonly style: "character" | "regular" | "verbatim" | "raw";
  readonly isInterpolated: boolean;
  /** The text around the holes: one more piece than there are holes. */
  readonly pieces: readonly Span[];
  /** What is between the braces of each interpolation. */
  readonly holes: readonly Span[];
}

/** The source of a pattern for what opens a comment or a quoted literal. */
export const opener = String.raw`/[/*]|'|(?<![$@])[$@]*"`;

const opening = /([$@]*)("+|')/y;
const specials = {
  character: /\\.|'|[\r\n]/g,
  regular: /\\.|"|\{+|[\r\n]/g,
  verbatim: /""?|\{+/g,
  raw: /"+|\{+/g,
};
const inHole = new RegExp(String.raw`${opener}|::|[{}[\]():]`, "g");
const restOfLine = /[^\r\n\u0085\u2028\u2029]*/y;

export function endOfLine(text: string, offset: number): number {
  return offset + (matchAt(restOfLine, text, offset)?.[0].length ?? 0);
}

export function endOfComment(text: string, start: number): number {
  if (text[start + 1] === "/") return endOfLine(text, start);
  const close = text.indexOf("*/", start + 2);
  if (close < 0) throw new TextFault("this comment is never closed", start);
  return close + 2;
}

export function scanQuoted(text: string, start: number, depth = 0): Quoted {
  const [, prefix = "", quotes = ""] = matchAt(opening, text, start) ?? [];
  const style = styleOf(prefix, quotes);
  const closing = style === "raw" ? quotes : quotes.charAt(0);
  const braces = prefix.replaceAll("@", "").length;
  const pieces: Span[] = [];
  const holes: Span[] = [];
  let pieceStart = start + prefix.length + closing.length;
  for (let at = pieceStart; depth < maxDepth;) {
    const match = matchAt(specials[style], text, at);
    if (!match || /[\r\n]/.test(match[0])) break;
    const [found] = match;
    at = match.index + found.length;
    if (found === closing) {
      pieces.push({ start: pieceStart, end: match.index });
      return { start, end: at, style, isInterpolated: braces > 0, pieces, holes };
    }
    const opensHole = style === "raw" ? found.length >= braces : found.length % 2 === 1;
    if (braces === 0 || !found.startsWith("{") || !opensHole) continue;
    const end = endOfHole(text, at, depth);
    pieces.push({ start: pieceStart, end: at - braces });
    holes.push({ start: at, end });
    at = pieceStart = end + braces;
  }
  throw new TextFault("this literal is never closed", start);
}

function styleOf(prefix: string, quotes: string): Quoted["style"] {
  if (quotes === "'") return "character";
  if (prefix.includes("@")) return "verbatim";
  return quotes.length >= 3 ? "raw" : "regular";
}

function endOfHole(text: string, start: number, depth: number): number {
  let nesting = 0;
  for (let at = start, match; (match = matchAt(inHole, text, at));) {
    const [found] = match;
    at = match.index + found.length;
    if (found.startsWith("/")) at = endOfComment(text, match.index);
    else if (/["']/.test(found)) at = scanQuoted(text, match.index, depth + 1).end;
    else if ("{[(".includes(found)) nesting++;
    else if (nesting > 0) nesting -= "}])".includes(found) ? 1 : 0;
    else if (found !== "::") {
      // After a colon comes a format, in which quotes mean nothing.
      const end = text.indexOf("}", match.index);
      if (end >= 0) return end;
    }
  }
  throw new TextFault("this interpolation is never closed", start);
}
