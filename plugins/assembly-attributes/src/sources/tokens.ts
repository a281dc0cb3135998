import { matchAt } from "@thisbuild/text";
import type { Syntax, Token } from "./syntax.ts";

const symbol = /\[<|>\]|::|:=|[^]/y;
const restOfLine = /.+|[^]/y;

function readToken(text: string, offset: number, syntax: Syntax): [Token, number] {
  const literal = syntax.literal(text, offset);
  if (literal) return [{ kind: "string", text: literal.value, offset }, literal.end - offset];
  const name = matchAt(syntax.name, text, offset);
  if (name) return [{ kind: "name", text: name[1] ?? name[2], offset }, name[0].length];
  const [mark = " "] = matchAt(symbol, text, offset) ?? [];
  return [{ kind: "symbol", text: mark, offset }, mark.length];
}

/** The tokens that the compiler sees, given the symbols that the project defines. */
export function* tokenize(text: string, syntax: Syntax, defined: string): Generator<Token, undefined> {
  const conditions = syntax.conditions(defined);
  for (let offset = 0; offset < text.length;) {
    const directive = text[offset] === "#" && matchAt(syntax.directive, text, offset);
    if (directive) {
      conditions.apply(directive[1] ?? "", directive[2] ?? "");
      offset += directive[0].length;
    } else if (!conditions.isActive) {
      // Skipped code need not be code at all, so only the start of each line counts.
      offset += /\s/.test(text.charAt(offset)) ? 1 : (matchAt(restOfLine, text, offset)?.[0].length ?? 1);
    } else {
      const end = syntax.skip(text, offset);
      const [token, length] = end > offset ? [undefined, end - offset] : readToken(text, offset, syntax);
      if (token) yield token;
      offset += length;
    }
  }
}
