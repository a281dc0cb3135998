import { matchAt } from "@thisbuild/text";
import { decodePieces, Directives, scanQuoted } from "@thisbuild/text/csharp";
import { skipping, type Syntax } from "./syntax.ts";

export const csharp: Syntax = {
  ignoresCase: false,
  skip: skipping(/\s+|\/\/.*|\/\*[^]*?(?:\*\/|$)/y),
  directive: /#[ \t]*(\w*)(.*)/y,
  conditions(defined) {
    const directives = new Directives(new Set(defined.match(/[^,;\s]+/g)));
    return {
      get isActive() {
        return directives.isActive;
      },
      apply: (name, rest) => directives.apply(name + rest, 0),
    };
  },
  literal(text, offset) {
    if (!matchAt(/[$@]*"|'/y, text, offset)) return undefined;
    const quoted = scanQuoted(text, offset);
    return { value: quoted.holes.length > 0 ? undefined : decodePieces(text, quoted)[0], end: quoted.end };
  },
  name: /@?([\w\u0080-\uffff]+)/y,
  brackets: ["[", "]"],
  separator: ",",
  sharesTarget: true,
  aliasKeyword: "using",
  endTokens: new Set(["namespace", "{"]),
};
