import { decodePieces, preprocess, scanQuoted, TextFault, type Span } from "@thisbuild/text/csharp";
import { Tokens } from "./tokens.ts";
import { isTypeKeyword, parseName, parseType, type NameSyntax, type TypeSyntax } from "./type-syntax.ts";

/** What can be a constant, or an attribute's argument. */
export type Expression = { readonly offset: number } & (
  | { readonly kind: "number" | "character" | "keyword" | "nameof"; readonly text: string }
  | { readonly kind: "string"; readonly pieces: readonly string[]; readonly holes: readonly Expression[] }
  | { readonly kind: "name"; readonly name: NameSyntax }
  | { readonly kind: "typeof" | "sizeof" | "default"; readonly type: TypeSyntax }
  | { readonly kind: "cast"; readonly type: TypeSyntax; readonly operand: Expression }
  /** `checked` and `unchecked` are among the operators. */
  | { readonly kind: "unary"; readonly operator: string; readonly operand: Expression }
  /** Operators of one precedence, from left to right. A list, as a concatenation can be very long. */
  | { readonly kind: "chain"; readonly first: Expression; readonly rest: readonly Operation[] }
  | { readonly kind: "conditional"; readonly operands: readonly [Expression, Expression, Expression] }
  | { readonly kind: "collection"; readonly items: readonly Expression[] }
  | {
      readonly kind: "array";
      readonly element: TypeSyntax | undefined;
      readonly size: Expression | undefined;
      readonly items: readonly Expression[] | undefined;
    }
);

export interface Operation {
  readonly operator: string;
  readonly operand: Expression;
}

const precedences = new Map(
  ["||", "&&", "|", "^", "&", "== !=", "< > <= >=", "<< >> >>>", "+ -", "* / %"].flatMap((operators, level) =>
    operators.split(" ").map((operator) => [operator, level] as const),
  ),
);

/** `code` is `text` after preprocessing. */
export function parseExpressionAt(text: string, code: string, { start, end }: Span): Expression {
  return new ExpressionParser(text, new Tokens(code.slice(start, end), start)).whole();
}

class ExpressionParser {
  readonly #text: string;
  readonly #tokens: Tokens;

  constructor(text: string, tokens: Tokens) {
    this.#text = text;
    this.#tokens = tokens;
  }

  whole(): Expression {
    return this.#until("", () => this.#expression());
  }

  #until<T>(close: string, parse: () => T): T {
    const result = parse();
    this.#tokens.expect(close);
    return result;
  }

  #expression(): Expression {
    const condition = this.#binary(0);
    if (!this.#tokens.accept("?")) return condition;
    const branch = () => this.#tokens.nest(() => this.#expression());
    const operands = [condition, this.#until(":", branch), branch()] as const;
    return { kind: "conditional", operands, offset: condition.offset };
  }

  /** The binary operator that comes next, with adjacent `>` joined. */
  #operator(): string {
    const tokens = this.#tokens;
    let { text } = tokens.peek();
    while (/^>>?$/.test(text) && tokens.peek(text.length).text === ">") text += ">";
    return text;
  }

  #binary(lowest: number): Expression {
    let first = this.#unary();
    for (let level; (level = precedences.get(this.#operator()) ?? -1) >= lowest;) {
      const rest: Operation[] = [];
      for (let operator; precedences.get((operator = this.#operator())) === level;) {
        this.#tokens.position += operator.startsWith(">>") ? operator.length : 1;
        rest.push({ operator, operand: this.#binary(level + 1) });
      }
      first = { kind: "chain", first, rest, offset: first.offset };
    }
    return first;
  }

  #unary(): Expression {
    const tokens = this.#tokens;
    return tokens.nest((): Expression => {
      const { text, start: offset } = tokens.peek();
      if (/^[-+!~]$/.test(text)) {
        tokens.next();
        return { kind: "unary", operator: text, operand: this.#unary(), offset };
      }
      const type = text === "(" ? tokens.attempt(() => this.#castType()) : undefined;
      if (type) return { kind: "cast", type, operand: this.#unary(), offset };
      const primary = this.#primary();
      tokens.accept("!");
      return primary;
    });
  }

  /** `(A) - 1` is a subtraction, but `(int) - 1` and `(A) 1` are casts. */
  #castType(): TypeSyntax | undefined {
    const tokens = this.#tokens;
    tokens.next();
    if (tokens.peek().kind !== "name") return undefined;
    const isKeyword = isTypeKeyword(tokens.peek().text) && tokens.peek(1).text !== ".";
    const type = this.#until(")", () => parseType(tokens));
    const { kind, text } = tokens.peek();
    const startsOperand = kind === "sign" ? "(~!".includes(text) : kind !== "end";
    return isKeyword || type.kind !== "name" || startsOperand ? type : undefined;
  }

  #primary(): Expression {
    const tokens = this.#tokens;
    const { kind, text, start: offset } = tokens.next();
    if (kind === "number") return { kind, text, offset };
    if (kind === "quoted") return this.#quoted(offset);
    if (text === "(") return this.#until(")", () => this.#expression());
    if (text === "[") return { kind: "collection", items: this.#list("]"), offset };
    if (text === "new") return this.#array(offset);
    if (/^(typeof|sizeof|default|nameof|checked|unchecked)$/.test(text) && tokens.accept("(")) {
      return this.#until(")", () => this.#inParentheses(text, offset));
    }
    if (/^(true|false|null|default)$/.test(text)) return { kind: "keyword", text, offset };
    tokens.position--;
    const name = parseName(tokens, true);
    if (tokens.peek().text === "(") throw new TextFault("a call is not a constant", offset);
    return { kind: "name", name, offset };
  }

  #inParentheses(keyword: string, offset: number): Expression {
    if (keyword === "typeof" || keyword === "sizeof" || keyword === "default") {
      return { kind: keyword, type: parseType(this.#tokens), offset };
    }
    if (keyword !== "nameof")
      return { kind: "unary", operator: keyword, operand: this.#expression(), offset };
    return { kind: "nameof", text: parseName(this.#tokens).parts.at(-1)?.name ?? "", offset };
  }

  #list(close: string): Expression[] {
    const items: Expression[] = [];
    while (!this.#tokens.accept(close)) {
      items.push(this.#expression());
      if (this.#tokens.peek().text !== close) this.#tokens.expect(",");
    }
    return items;
  }

  #array(offset: number): Expression {
    const tokens = this.#tokens;
    let element: TypeSyntax | undefined;
    let size: Expression | undefined;
    if (tokens.accept("[")) tokens.expect("]");
    else {
      element = parseType(tokens);
      if (tokens.accept("[")) size = this.#until("]", () => this.#expression());
      else if (element.kind === "suffixed" && element.suffix === "[]") element = element.of;
      else throw new TextFault("a new object is not a constant", offset);
    }
    if (!size && tokens.peek().text !== "{") tokens.fail();
    return { kind: "array", element, size, items: tokens.accept("{") ? this.#list("}") : undefined, offset };
  }

  #quoted(offset: number): Expression {
    const quoted = scanQuoted(this.#text, offset);
    const pieces = decodePieces(this.#text, quoted);
    if (quoted.style === "character") return { kind: "character", text: pieces.join(""), offset };
    const holes = quoted.holes.map(({ start, end }) => {
      const { code } = preprocess(this.#text.slice(start, end), new Set());
      return new ExpressionParser(this.#text, new Tokens(code, start, this.#tokens)).whole();
    });
    return { kind: "string", pieces, holes, offset };
  }
}
