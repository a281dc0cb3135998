type Value = string | number;

const comparisons: Readonly<Record<string, (left: Value, right: Value) => boolean>> = {
  "=": (left, right) => left === right,
  "==": (left, right) => left === right,
  "<>": (left, right) => left !== right,
  "!=": (left, right) => left !== right,
  "<": (left, right) => left < right,
  "<=": (left, right) => left <= right,
  ">": (left, right) => left > right,
  ">=": (left, right) => left >= right,
};

/** Visual Basic's `True`, with which its symbols are defined. */
const truth = (holds: unknown) => (holds ? -1 : 0);

/** Follows the `#if` directives of one F# or Visual Basic file. The two differ only in how they spell them. */
export class ConditionalCompilation {
  readonly #symbols = new Map<string, Value>();
  readonly #ignoresCase: boolean;
  readonly #branches: { isActive: boolean; isTaken: boolean }[] = [];

  /** `defined` is the project's list: `A;B` or, where case is ignored, Visual Basic's `A=1,B="x"`. */
  constructor(defined: string, ignoresCase: boolean) {
    this.#ignoresCase = ignoresCase;
    const entries = defined.match(ignoresCase ? /(?:"[^"]*"|[^,;:])+/g : /[^,;\s]+/g) ?? [];
    for (const entry of entries) this.#define(entry.replaceAll('\\"', '"'));
  }

  get isActive(): boolean {
    return this.#branches.at(-1)?.isActive ?? true;
  }

  apply(directive: string, rest: string): void {
    const name = directive.toLowerCase();
    if (name === "if") this.#branches.push({ isActive: false, isTaken: !this.isActive });
    const branch = this.#branches.at(-1);
    if (branch && ["if", "elif", "elseif", "else"].includes(name)) {
      const condition = name === "else" ? (/^\s*if\b([^]*)/i.exec(rest)?.[1] ?? "true") : rest;
      branch.isActive = !branch.isTaken && Boolean(this.#evaluate(condition));
      branch.isTaken ||= branch.isActive;
    }
    if (name === "endif" || (name === "end" && /^\s*if\b/i.test(rest))) this.#branches.pop();
    if (this.isActive && name === "const") this.#define(rest);
  }

  #key(name: string): string {
    return this.#ignoresCase ? name.toLowerCase() : name;
  }

  #define(definition: string): void {
    const [, name = "", value = "true"] = /^\s*([^\s=/]*)\s*(?:=([^]*))?/.exec(definition) ?? [];
    this.#symbols.set(this.#key(name), this.#evaluate(value));
  }

  #evaluate(expression: string): Value {
    const code = expression.replace(/("[^"]*")|(?:\/\/|').*|\s_\s/g, " $1");
    const tokens = (code.match(/"[^"]*"|&&|\|\||[<>=!]=|<>|-?[\w.]+|\S/g) ?? []).reverse();
    const accept = (pattern: RegExp) => (pattern.test(tokens.at(-1) ?? "") ? tokens.pop() : undefined);

    const operand = (): Value => {
      const token = tokens.pop() ?? "";
      if (token === "!") return truth(!operand());
      if (this.#ignoresCase && /^not$/i.test(token)) return truth(!comparison());
      if (token === "(") return [either(), accept(/^\)$/)][0] ?? 0;
      if (token.startsWith('"')) return token.slice(1, -1);
      if (/^-?\d/.test(token)) return Number(token);
      return this.#key(token) === "true" ? -1 : (this.#symbols.get(this.#key(token)) ?? 0);
    };
    const chain =
      (operator: RegExp, next: () => Value, join: (a: Value, b: Value, by: string) => unknown) => () => {
        let value = next();
        for (let by = accept(operator); by; by = accept(operator)) value = truth(join(value, next(), by));
        return value;
      };
    const comparison = chain(/^([<>=!]=|<>|[<>=])$/, operand, (a, b, by) => comparisons[by]?.(a, b));
    const both = chain(/^(&&|and|andalso)$/i, comparison, (a, b) => a && b);
    const either = chain(/^(\|\||or|orelse|xor)$/i, both, (a, b, by) =>
      /xor/i.test(by) ? !a !== !b : a || b,
    );
    return either();
  }
}
