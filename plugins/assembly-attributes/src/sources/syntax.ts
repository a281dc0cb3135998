import { matchAt } from "@thisbuild/text";

export interface Token {
  readonly kind: "name" | "string" | "symbol";
  /** Of a string, its value. Undefined where only the compiler can work that out. */
  readonly text: string | undefined;
  readonly offset: number;
}

/** A kind of string literal. `pattern` is sticky. */
interface Literal {
  readonly pattern: RegExp;
  value(match: RegExpExecArray): string | undefined;
}

/** As much of a language as it takes to find its assembly and module attributes. */
export interface Syntax {
  readonly ignoresCase: boolean;
  /** Where the white space or comment at `offset` ends: `offset` itself, if there is none. */
  skip(text: string, offset: number): number;
  /** Sticky. Captures a directive's name, and the rest of its line. */
  readonly directive: RegExp;
  /** Follows one file's directives, given the project's symbols. */
  conditions(defined: string): { readonly isActive: boolean; apply(name: string, rest: string): void };
  /** The string or character literal at `offset`, if one starts there. */
  literal(text: string, offset: number): { value: string | undefined; end: number } | undefined;
  /** Sticky. Captures a name without its escape. */
  readonly name: RegExp;
  readonly brackets: readonly [open: string, close: string];
  readonly separator: string;
  /** Whether a target holds for the attributes that follow it within the brackets. */
  readonly sharesTarget: boolean;
  /** The words before `Alias = Name`. */
  readonly aliasKeyword: string;
  /** Tokens after which no such attribute can stand, in lower case if the language ignores case. */
  readonly endTokens: ReadonlySet<string>;
  /** Names that stand for constant text, in lower case if the language ignores case. */
  readonly constants?: ReadonlyMap<string, string>;
}

export function literals(...kinds: Literal[]): Syntax["literal"] {
  return (text, offset) => {
    for (const kind of kinds) {
      const match = matchAt(kind.pattern, text, offset);
      if (match) return { value: kind.value(match), end: offset + match[0].length };
    }
    return undefined;
  };
}

export function skipping(pattern: RegExp): Syntax["skip"] {
  return (text, offset) => offset + (matchAt(pattern, text, offset)?.[0].length ?? 0);
}

/** An interpolated string is known here only if it has no holes. `prefix` holds its `$` signs. */
export function withoutHoles(prefix: string, text: string): string | undefined {
  if (!prefix.includes("$")) return text;
  return /[{}]/.test(text) ? undefined : text;
}
