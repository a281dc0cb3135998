import { ConditionalCompilation } from "./conditional-compilation.ts";
import { literals, skipping, withoutHoles, type Syntax } from "./syntax.ts";

const skipLineTrivia = skipping(/\s+|\/\/.*/y);

/** Block comments nest, and a string within one hides its brackets. `(*)` is an operator. */
function skip(text: string, offset: number): number {
  if (!text.startsWith("(*", offset) || text.startsWith("(*)", offset)) return skipLineTrivia(text, offset);
  const marks = /\(\*\)?|\*\)|'\\?"'|"[^"\\]*(?:\\[^][^"\\]*)*"/g;
  marks.lastIndex = offset;
  let depth = 0;
  for (const { 0: mark, index } of text.matchAll(marks)) {
    if (mark === "(*") depth++;
    if (mark === "*)" && --depth === 0) return index + mark.length;
  }
  return text.length;
}

/** An unknown escape stays as it is written, and one before a line break joins the lines. */
function unescape(body: string): string {
  const sequences = /\\(\r?\n[ \t]*|\d{3}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|x[\da-fA-F]{2}|[abfnrtv\\"'])/g;
  return body.replace(sequences, (_, sequence: string) => {
    if (/^\s/.test(sequence)) return "";
    if (/^\d/.test(sequence)) return String.fromCharCode(Number(sequence) % 256);
    if (sequence.length === 1) return "\x07\b\f\n\r\t\v"["abfnrtv".indexOf(sequence)] ?? sequence;
    return String.fromCodePoint(Math.min(parseInt(sequence.slice(1), 16), 0x10ffff));
  });
}

export const fsharp: Syntax = {
  ignoresCase: false,
  skip,
  directive: /#(if|elif|else|endif)\b(.*)/y,
  conditions: (defined) => new ConditionalCompilation(defined, false),
  literal: literals(
    { pattern: /(\$*)"""([^]*?)"""/y, value: ([, prefix = "", body = ""]) => withoutHoles(prefix, body) },
    {
      pattern: /(\$?@\$?)"([^"]*(?:""[^"]*)*)"/y,
      value: ([, prefix = "", body = ""]) => withoutHoles(prefix, body.replaceAll('""', '"')),
    },
    {
      pattern: /(\$?)"([^"\\]*(?:\\[^][^"\\]*)*)"/y,
      value: ([, prefix = "", body = ""]) => withoutHoles(prefix, unescape(body)),
    },
    { pattern: /'(\\.[^'\s]*|[^'\n])'/y, value: ([, body = ""]) => unescape(body) },
  ),
  name: /``(.+?)``|([\w\u0080-\uffff][\w'\u0080-\uffff]*)/y,
  brackets: ["[<", ">]"],
  separator: ";",
  sharesTarget: false,
  aliasKeyword: "type",
  endTokens: new Set(),
};
