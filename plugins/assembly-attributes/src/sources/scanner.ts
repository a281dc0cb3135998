import { TextFault } from "@thisbuild/text/csharp";
import { csharp } from "./csharp.ts";
import { fsharp } from "./fsharp.ts";
import type { Syntax, Token } from "./syntax.ts";
import { tokenize } from "./tokens.ts";
import { visualBasic } from "./visual-basic.ts";

export interface ScannedAttribute {
  /** Undefined where F# leaves it to the attribute's type. */
  readonly target: string | undefined;
  /** As written, with aliases resolved and without `global`. */
  readonly name: string;
  /** The positional arguments: undefined for one that is not constant text. */
  readonly values: readonly (string | undefined)[];
  readonly offset: number;
}

/** Deeper parentheses than this are left to the compiler. */
const maxDepth = 64;

class Scanner {
  readonly #syntax: Syntax;
  readonly #tokens: Iterator<Token, undefined>;
  readonly #ahead: (Token | undefined)[] = [];
  readonly #aliases = new Map<string, string>();

  constructor(text: string, syntax: Syntax, defined: string) {
    this.#syntax = syntax;
    this.#tokens = tokenize(text, syntax, defined);
  }

  *attributes(): Generator<ScannedAttribute> {
    const { aliasKeyword, brackets, endTokens } = this.#syntax;
    while (this.#peek() && !endTokens.has(this.#word())) {
      if (this.#accept(brackets[0])) yield* this.#section();
      else if (this.#word() === aliasKeyword && this.#word(2) === "=") this.#alias();
      else if (this.#peek()?.kind === "name") this.#name();
      else this.#next();
    }
  }

  #peek(distance = 0): Token | undefined {
    while (this.#ahead.length <= distance) this.#ahead.push(this.#tokens.next().value);
    return this.#ahead[distance];
  }

  #next(): Token | undefined {
    return this.#peek() && this.#ahead.shift();
  }

  /** A name or symbol, in the form in which the language compares it. */
  #word(distance = 0): string {
    const token = this.#peek(distance);
    const text = (token?.kind !== "string" && token?.text) || "";
    return this.#syntax.ignoresCase ? text.toLowerCase() : text;
  }

  #accept(...words: string[]): boolean {
    return words.includes(this.#word()) && this.#next() !== undefined;
  }

  #alias(): void {
    const alias = this.#word(1);
    this.#ahead.splice(0, 3);
    this.#aliases.set(alias, this.#name());
  }

  #name(): string {
    const parts: string[] = [];
    while (this.#peek()?.kind === "name") {
      const word = this.#word();
      const text = this.#next()?.text ?? "";
      if (parts.length > 0) parts.push(text);
      else if (word !== "global") parts.push(this.#aliases.get(word) ?? text);
      if (!this.#accept(".", "::")) break;
    }
    return parts.join(".");
  }

  *#section(): Generator<ScannedAttribute> {
    const { separator, sharesTarget } = this.#syntax;
    let target: string | undefined;
    do {
      if (!sharesTarget) target = undefined;
      if (this.#word(1) === ":") {
        target = this.#word();
        this.#ahead.splice(0, 2);
      }
      const offset = this.#peek()?.offset ?? 0;
      const name = this.#name();
      if (name) yield { target, name, values: this.#arguments(), offset };
      // F# needs no separator between attributes that stand on lines of their own.
    } while (this.#accept(separator) || (this.#peek()?.kind === "name" && this.#word(1) === ":"));
  }

  #arguments(): (string | undefined)[] {
    // F# needs no parentheses around a single argument.
    if (this.#peek()?.kind === "string") return [this.#next()?.text];
    if (!this.#accept("(")) return [];
    const values: (string | undefined)[] = [];
    while (this.#peek() && !this.#accept(")")) {
      const label = [":", ":=", "="].includes(this.#word(1)) ? this.#word() : undefined;
      if (label !== undefined) this.#ahead.splice(0, 2);
      const value = this.#expression(0);
      // The one attribute of interest with two parameters is AssemblyMetadata(key, value).
      if (label === "key") values.unshift(value);
      else values.push(value);
      this.#accept(",");
    }
    return values;
  }

  /** Reads up to the comma or parenthesis that ends an argument. */
  #expression(depth: number): string | undefined {
    let value: string | undefined = "";
    do {
      const term = this.#term(depth);
      value = value === undefined || term === undefined ? undefined : value + term;
    } while (this.#accept("+", "&"));
    for (let open = 0; this.#peek() && (open > 0 || ![",", ")"].includes(this.#word())); this.#next()) {
      open += Number(this.#word() === "(") - Number(this.#word() === ")");
      value = undefined;
    }
    return value;
  }

  #term(depth: number): string | undefined {
    if (this.#peek()?.kind === "string") return this.#next()?.text;
    const constant = this.#syntax.constants?.get(this.#word());
    if (constant !== undefined) return this.#next() && constant;
    const isNameOf = this.#accept("nameof");
    if (depth > maxDepth || !this.#accept("(")) return undefined;
    const value = isNameOf ? this.#name().split(".").at(-1) : this.#expression(depth + 1);
    return this.#accept(")") ? value : undefined;
  }
}

/** The attributes of a source file that stand where an assembly's or a module's can. */
export function scan(text: string, extension: string, defined: string): ScannedAttribute[] {
  const syntax = extension === ".vb" ? visualBasic : extension === ".fs" ? fsharp : csharp;
  const found: ScannedAttribute[] = [];
  try {
    for (const attribute of new Scanner(text, syntax, defined).attributes()) found.push(attribute);
  } catch (error) {
    // Such a file does not compile, and the compiler says why.
    if (!(error instanceof TextFault)) throw error;
  }
  return found;
}
