import { matchAt } from "@thisbuild/text";
import { limits } from "../limits.ts";
import { cutShort, malformed, pastLimit } from "./malformed.ts";
import type { Source } from "./source.ts";

export interface Attribute {
  readonly name: string;
  /** As written. */
  readonly value: string;
  readonly start: number;
}

export interface Tag {
  readonly kind: "start" | "empty" | "end";
  readonly start: number;
  readonly end: number;
  readonly name: string;
  readonly attributes: readonly Attribute[];
}

export type Token =
  | Tag
  | {
      readonly kind: "text" | "comment" | "cdata" | "instruction" | "doctype";
      readonly start: number;
      readonly end: number;
    };

const name = String.raw`[A-Za-z_\xc0-\u1679\u1681-\u1fff\u3001-\ud7ff][\w.:\xb7\xc0-\u1679\u1681-\u1fff\u3001-\ud7ff-]*`;
const space = String.raw`[ \t\r\n]`;
const tagName = new RegExp(`</?(${name})`, "y");
const attribute = new RegExp(`(${space}+)(${name})${space}*=${space}*(?:"([^"<]*)"|'([^'<]*)')`, "y");
const tagEnd = new RegExp(`${space}*(/?)>`, "y");

const sections = [
  { kind: "comment", opener: "<!--", closer: "-->", what: "a comment" },
  { kind: "cdata", opener: "<![CDATA[", closer: "]]>", what: "a CDATA section" },
  { kind: "instruction", opener: "<?", closer: "?>", what: "a processing instruction" },
] as const;

function badTag(source: Source, element: string, start: number, at: number): Error {
  const { text } = source;
  if (!text.includes(">", at)) return cutShort(source, `the tag <${element}>`, start);
  const lessThan = matchAt(/\s+[^\s=]+\s*=\s*(?:"[^"<]*|'[^'<]*)</y, text, at);
  if (lessThan) {
    const hint = 'Write "<" as &lt;, or close the quote.';
    return malformed(source, at + lessThan[0].length - 1, `an attribute of <${element}> holds a "<"`, hint);
  }
  const offset = at + (matchAt(/\s*/y, text, at)?.[0].length ?? 0);
  const hint = 'Write attributes as Name="value", with straight quotes and a space before each.';
  return malformed(source, offset, `the tag <${element}> cannot be read from here on`, hint);
}

export function readTag(source: Source, start: number): Tag {
  const { text } = source;
  const [opening, element] = matchAt(tagName, text, start) ?? [];
  if (opening === undefined || element === undefined) {
    if (!text.includes(">", start)) throw cutShort(source, "a tag", start);
    throw malformed(source, start, 'this "<" starts no tag', 'In text, write "<" as &lt;.');
  }
  const isEnd = opening[1] === "/";
  const attributes: Attribute[] = [];
  let at = start + opening.length;
  for (let match; !isEnd && (match = matchAt(attribute, text, at)); at += match[0].length) {
    const [, gap = "", name = "", double, single = ""] = match;
    if (attributes.push({ name, value: double ?? single, start: at + gap.length }) > limits.xmlAttributes) {
      throw pastLimit(
        source,
        start,
        `<${element}> has more attributes than the limit of ${limits.xmlAttributes}.`,
      );
    }
  }
  const [closing, slash] = matchAt(tagEnd, text, at) ?? [];
  if (closing === undefined || (isEnd && slash)) throw badTag(source, element, start, at);
  const kind = isEnd ? "end" : slash ? "empty" : "start";
  return { kind, start, end: at + closing.length, name: element, attributes };
}

/** Its declarations nest, and may hold brackets in quotes and comments. */
function endOfDoctype(source: Source, start: number): number {
  const part = /"[^"]*(?:"|$)|'[^']*(?:'|$)|<!--[^]*?(?:-->|$)|[<>]/g;
  part.lastIndex = start;
  for (let depth = 0, match; (match = part.exec(source.text));) {
    if (match[0] === "<") depth++;
    else if (match[0] === ">" && --depth === 0) return part.lastIndex;
  }
  throw cutShort(source, "the document type", start);
}

export function readToken(source: Source, start: number): Token {
  const { text } = source;
  if (text[start] !== "<") {
    const end = text.indexOf("<", start);
    return { kind: "text", start, end: end === -1 ? text.length : end };
  }
  if (text[start + 1] !== "!" && text[start + 1] !== "?") return readTag(source, start);
  if (text.startsWith("<!DOCTYPE", start))
    return { kind: "doctype", start, end: endOfDoctype(source, start) };
  const section = sections.find(({ opener }) => text.startsWith(opener, start));
  if (!section) return readTag(source, start);
  const end = text.indexOf(section.closer, start + section.opener.length);
  if (end === -1) throw cutShort(source, section.what, start);
  return { kind: section.kind, start, end: end + section.closer.length };
}
