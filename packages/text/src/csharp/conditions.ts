import { maxDepth, TextFault } from "./fault.ts";
import { identifier, nameOf } from "./identifiers.ts";

const token = new RegExp(String.raw`${identifier}|[=!]=|&&|\|\||\S`, "g");
const symbol = new RegExp(`^${identifier}$`);

/** From the loosest binding to the tightest. */
const levels: readonly Readonly<Record<string, (left: boolean, right: boolean) => boolean>>[] = [
  { "||": (left, right) => left || right },
  { "&&": (left, right) => left && right },
  { "==": (left, right) => left === right, "!=": (left, right) => left !== right },
];

/** Evaluates what follows `#if` or `#elif`. */
export function holds(condition: string, symbols: ReadonlySet<string>, offset: number): boolean {
  const tokens = condition.match(token) ?? [];
  let position = 0;

  function fail(): never {
    throw new TextFault("this directive's condition is not valid", offset);
  }

  function operand(depth: number): boolean {
    const next = tokens[position++] ?? "";
    if (depth > maxDepth) fail();
    if (next === "!") return !operand(depth + 1);
    if (next === "(") {
      const value = binary(0, depth + 1);
      return tokens[position++] === ")" ? value : fail();
    }
    if (!symbol.test(next)) fail();
    // The compiler takes `True` and `FALSE` for the keywords here.
    return /^(true|false)$/i.test(next) ? /true/i.test(next) : symbols.has(nameOf(next));
  }

  function binary(level: number, depth: number): boolean {
    const operators = levels[level];
    if (!operators) return operand(depth);
    let value = binary(level + 1, depth);
    for (;;) {
      const next = tokens[position] ?? "";
      const operate = Object.hasOwn(operators, next) && operators[next];
      if (!operate) return value;
      position++;
      value = operate(value, binary(level + 1, depth));
    }
  }

  const value = binary(0, 0);
  return position === tokens.length ? value : fail();
}
