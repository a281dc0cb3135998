import { ConditionalCompilation } from "./conditional-compilation.ts";
import { literals, skipping, withoutHoles, type Syntax } from "./syntax.ts";

export const visualBasic: Syntax = {
  ignoresCase: true,
  // Visual Basic takes curly quotes for straight ones, in comments as in strings.
  skip: skipping(/\s+|(?:['‘’]|rem\b).*|_(?=\s)/iy),
  directive: /#[ \t]*(\w*)((?:.*[ \t]_\r?\n)*.*)/y,
  conditions: (defined) => new ConditionalCompilation(defined, true),
  literal: literals(
    {
      pattern: /(\$?)["“”]([^"“”]*(?:["“”]{2}[^"“”]*)*)["“”](?:c\b)?/iy,
      value: ([, prefix = "", body = ""]) => withoutHoles(prefix, body.replace(/(["“”])["“”]/g, "$1")),
    },
    {
      pattern: /ChrW\((?:&H([\da-f]{1,4})|(\d{1,5}))\)/iy,
      value: ([, hex, decimal]) => String.fromCharCode(hex ? parseInt(hex, 16) : Number(decimal)),
    },
  ),
  name: /\[?([\w\u0080-\u2017\u2020-\uffff]+)\]?/y,
  brackets: ["<", ">"],
  separator: ",",
  sharesTarget: false,
  aliasKeyword: "imports",
  endTokens: new Set(["namespace", "class", "module", "structure", "interface", "enum", "delegate"]),
  constants: new Map(
    Object.entries({ vbcr: "\r", vblf: "\n", vbcrlf: "\r\n", vbnewline: "\r\n", vbtab: "\t" }),
  ),
};
