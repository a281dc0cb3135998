import { identifier, maxDepth, TextFault, type Span } from "@thisbuild/text/csharp";

export interface Token extends Span {
  readonly kind: "name" | "number" | "quoted" | "sign" | "end";
  readonly text: string;
}

const number = String.raw`0[xXbB]\w+|(?:\d[\d_]*(?:\.\d[\d_]*)?|\.\d[\d_]*)(?:[eE][+-]?[\d_]+)?\w*`;
// Each `>` is a token, since two may close nested type arguments.
const token = new RegExp(
  String.raw`(${number})|(${identifier})|(" *")|::|<<|[<>=!]=|&&|\|\||\?\?|\+\+|--|\S`,
  "g",
);

/** A cursor over a piece of preprocessed code that starts at `offset` in its file. */
export class Tokens {
  position = 0;
  readonly #tokens: readonly Token[];
  readonly #end: Token;
  #depth: number;

  constructor(code: string, offset: number, outer?: Tokens) {
    this.#depth = outer ? outer.#depth : 0;
    this.#tokens = Array.from(code.matchAll(token), ({ 0: text, 1: number, 2: name, 3: quoted, index }) => ({
      kind: number ? "number" : name ? "name" : quoted ? "quoted" : "sign",
      text,
      start: offset + index,
      end: offset + index + text.length,
    }));
    this.#end = { kind: "end", text: "", start: offset + code.length, end: offset + code.length };
  }

  peek(ahead = 0): Token {
    return this.#tokens[this.position + ahead] ?? this.#end;
  }

  next(): Token {
    return this.#tokens[this.position++] ?? this.#end;
  }

  accept(text: string): boolean {
    return this.peek().text === text && ++this.position > 0;
  }

  /** An empty text is the end. */
  expect(text: string): void {
    if (!this.accept(text)) this.fail();
  }

  fail(): never {
    const { text, start } = this.peek();
    throw new TextFault(text ? `"${text}" is not expected here` : "it ends too early", start);
  }

  /** Parses one level deeper. */
  nest<T>(parse: () => T): T {
    if (this.#depth >= maxDepth) throw new TextFault("it nests too deeply", this.peek().start);
    this.#depth++;
    try {
      return parse();
    } finally {
      this.#depth--;
    }
  }

  /** Gives what `parse` gives, or steps back if that is nothing or a fault. */
  attempt<T>(parse: () => T | undefined): T | undefined {
    const { position } = this;
    try {
      const result = parse();
      if (result !== undefined) return result;
    } catch (error) {
      if (!(error instanceof TextFault)) throw error;
    }
    this.position = position;
    return undefined;
  }
}
