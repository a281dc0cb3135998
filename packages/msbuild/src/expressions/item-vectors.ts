import { matchAt } from "@thisbuild/text";
import { BuildError } from "../diagnostics.ts";
import { limits } from "../limits.ts";
import { cached } from "./parse-cache.ts";
import { checkItemCount } from "./value-length.ts";

/** `->'template'` or `->Function(arguments)`. */
export type ItemStep =
  { readonly template: string } | { readonly function: string; readonly arguments: readonly string[] };

/** `@(Type->step->step, 'separator')`. */
export interface ItemVector {
  readonly source: string;
  readonly type: string;
  readonly steps: readonly ItemStep[];
  readonly separator?: string;
}

const head = /@\(\s*([A-Za-z_](?:\w|-(?!>))*)\s*/y;
const template = /->\s*'([^']*)'\s*/y;
const call = /->\s*([A-Za-z_][\w-]*)\s*\(/y;
const tail = /\s*(?:,\s*'([^']*)'\s*)?\)/y;

/** Reads from after `(` to its `)`. */
function readArguments(text: string, start: number): { values: string[]; end: number } | undefined {
  const values: string[] = [];
  for (let at = start, from = start, depth = 0; at < text.length && depth <= limits.expressionDepth; at++) {
    const character = text.charAt(at);
    if ("'\"`".includes(character)) {
      at = text.indexOf(character, at + 1);
      if (at === -1) return undefined;
    } else if (character === "(") depth++;
    else if (character === ")" && depth > 0) depth--;
    else if (depth === 0 && (character === "," || character === ")")) {
      const value = text.slice(from, at).trim();
      if (value || character === "," || values.length > 0)
        values.push(value.replace(/^(['"`])([^]*)\1$/, "$2"));
      if (character === ")") return { values, end: at + 1 };
      from = at + 1;
    }
  }
  return undefined;
}

function readVector(text: string, start: number): ItemVector | undefined {
  const opening = matchAt(head, text, start);
  if (!opening) return undefined;
  const steps: ItemStep[] = [];
  let at = start + opening[0].length;
  for (;;) {
    while (/\s/.test(text.charAt(at))) at++;
    const quoted = matchAt(template, text, at);
    const named = quoted ? null : matchAt(call, text, at);
    if (quoted) {
      steps.push({ template: quoted[1] ?? "" });
      at += quoted[0].length;
    } else if (named) {
      const list = readArguments(text, at + named[0].length);
      if (!list) return undefined;
      steps.push({ function: named[1] ?? "", arguments: list.values });
      at = list.end;
    } else break;
  }
  const closing = matchAt(tail, text, at);
  if (!closing) return undefined;
  return {
    source: text.slice(start, at + closing[0].length),
    type: opening[1] ?? "",
    steps,
    separator: closing[1],
  };
}

const parse = cached((text): readonly (string | ItemVector)[] => {
  const parts: (string | ItemVector)[] = [];
  let [from, malformed] = [0, 0];
  for (let at = text.indexOf("@("); at !== -1; at = text.indexOf("@(", Math.max(at + 1, from))) {
    const vector = readVector(text, at);
    // Each failed read may have scanned the rest of the text.
    if (!vector && ++malformed > limits.expressionDepth) {
      throw new BuildError({
        code: "TB2104",
        message: `The text has more than ${limits.expressionDepth} item lists that are malformed or not closed.`,
        hint: "For a plain @, write %40.",
      });
    }
    if (!vector) continue;
    if (at > from) parts.push(text.slice(from, at));
    parts.push(vector);
    from = at + vector.source.length;
  }
  if (from < text.length) parts.push(text.slice(from));
  return parts;
});

/** A malformed `@(…)` is plain text to MSBuild. */
export function parseItemVectors(text: string): readonly (string | ItemVector)[] {
  return text.includes("@(") ? parse(text) : [text];
}

export function referencedItemTypes(text: string): string[] {
  return parseItemVectors(text).flatMap((part) => (typeof part === "string" ? [] : part.type));
}

/**
 * Splits at each `;` outside an item vector, trims, and drops what is empty. To MSBuild a vector ends at its first
 * `)` outside quotes, so a `;` after a function's `)` splits it.
 */
export function splitList(text: string): string[] {
  if (!text.includes(";")) {
    const entry = text.trim();
    return entry ? [entry] : [];
  }
  const list: string[] = [];
  const hasVector = text.includes("@(");
  for (let from = 0; from <= text.length;) {
    const end = hasVector ? endOfEntry(text, from) : text.indexOf(";", from);
    const entry = text.slice(from, end === -1 ? undefined : end).trim();
    if (entry) checkItemCount(list.push(entry));
    from = end === -1 ? Infinity : end + 1;
  }
  return list;
}

function endOfEntry(text: string, from: number): number {
  let [isInVector, isQuoted] = [false, false];
  for (let at = from; at < text.length; at++) {
    const character = text[at];
    if (character === ";" && !isInVector) return at;
    if (character === "@" && text[at + 1] === "(") isInVector = true;
    else if (character === ")" && !isQuoted) isInVector = false;
    else if (character === "'" && isInVector) isQuoted = !isQuoted;
  }
  return -1;
}
