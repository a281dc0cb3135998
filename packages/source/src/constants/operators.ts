import { TextFault } from "@thisbuild/text/csharp";
import { isSameType } from "../symbols/types.ts";
import { narrow, toNumeric, type Setting } from "./conversions.ts";
import { bitsOf, describe, integer, isQuantity, real } from "./values.ts";
import type { Integer, Numeric, Quantity, Value } from "./values.ts";

type Table<Operand, Result> = Readonly<Record<string, (left: Operand, right: Operand) => Result>>;

const comparisons: Table<bigint | number, boolean> = {
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
  "<": (a, b) => a < b,
  ">": (a, b) => a > b,
  "<=": (a, b) => a <= b,
  ">=": (a, b) => a >= b,
};

const onIntegers: Table<bigint, bigint> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
};

const onReals: Table<number, number> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
};

const onBooleans: Table<boolean, boolean> = {
  "&&": (a, b) => a && b,
  "&": (a, b) => a && b,
  "||": (a, b) => a || b,
  "|": (a, b) => a || b,
  "^": (a, b) => a !== b,
  "!=": (a, b) => a !== b,
  "==": (a, b) => a === b,
};

/** The compiler's own limit on the strings of an assembly. */
const longestString = 2 ** 24;

/** An operator works in the first of these types that takes all its operands. */
const promotions: readonly Numeric[] = ["Int32", "UInt32", "Int64", "UInt64", "Single", "Double"];

function promote(operands: readonly Quantity[], types = promotions): Quantity[] {
  const candidates = types.map((type) => operands.flatMap((operand) => toNumeric(operand, type) ?? []));
  return candidates.find(({ length }) => length === operands.length) ?? [];
}

function refuse(operator: string, operands: readonly Value[], { offset }: Setting): never {
  throw new TextFault(`${operator} gives no constant for ${operands.map(describe).join(" and ")}`, offset);
}

export function unary(operator: string, operand: Value, setting: Setting): Value {
  if (operand.kind === "boolean" && operator === "!") return { ...operand, value: !operand.value };
  const wrapping = { ...setting, isUnchecked: true };
  if (operand.kind === "integer" && operand.enum && operator === "~") {
    return { ...operand, ...narrow(~operand.value, operand.type, wrapping) };
  }
  const types = operator === "-" ? promotions.filter((type) => !type.startsWith("U")) : promotions;
  const [number] = isQuantity(operand) ? promote([operand], types) : [];
  if (number && operator === "+") return number;
  if (number?.kind === "real" && operator === "-") return real(-number.value, number.type);
  if (number?.kind === "integer" && operator === "-") return narrow(-number.value, number.type, setting);
  if (number?.kind === "integer" && operator === "~") return narrow(~number.value, number.type, wrapping);
  return refuse(operator, [operand], setting);
}

export function binary(operator: string, left: Value, right: Value, setting: Setting): Value {
  return operate(operator, left, right, setting) ?? refuse(operator, [left, right], setting);
}

function operate(operator: string, left: Value, right: Value, setting: Setting): Value | undefined {
  if (left.kind === "boolean" && right.kind === "boolean") {
    return truth(onBooleans[operator]?.(left.value, right.value));
  }
  if (!isQuantity(left) || !isQuantity(right)) return onStrings(operator, left, right, setting);
  if (left.kind === "integer" && right.kind === "integer") {
    if (left.enum ?? right.enum) return onEnums(operator, left, right, setting);
    if (/^(<<|>>>?)$/.test(operator)) return shift(operator, left, right, setting);
  }
  const [a, b] = promote([left, right]);
  if (!a || !b) return undefined;
  if (a.kind === "real" || b.kind === "real") {
    const result = onReals[operator]?.(Number(a.value), Number(b.value));
    if (result !== undefined) return real(result, a.type === "Single" ? a.type : "Double");
  } else {
    if (b.value === 0n && "/%".includes(operator)) throw new TextFault("it divides by zero", setting.offset);
    const result = onIntegers[operator]?.(a.value, b.value);
    if (result !== undefined) return narrow(result, a.type, setting);
  }
  return truth(comparisons[operator]?.(a.value, b.value));
}

function truth(value: boolean | undefined): Value | undefined {
  return value === undefined ? undefined : { kind: "boolean", value };
}

function onStrings(operator: string, left: Value, right: Value, { offset }: Setting): Value | undefined {
  const [a, b] = [left, right].map((operand) => {
    return operand.kind === "string" ? operand.value : operand.kind === "null" ? null : undefined;
  });
  if (a === undefined || b === undefined) return undefined;
  if (operator !== "+") return truth({ "==": a === b, "!=": a !== b }[operator]);
  const value = (a ?? "") + (b ?? "");
  if (value.length > longestString) throw new TextFault("the string is too long", offset);
  return { kind: "string", value };
}

function onEnums(operator: string, left: Integer, right: Integer, setting: Setting): Value | undefined {
  if (left.enum && right.enum && !isSameType(left.enum, right.enum)) return undefined;
  const result = "+-&|^".includes(operator) ? onIntegers[operator]?.(left.value, right.value) : undefined;
  if (result === undefined) return truth(comparisons[operator]?.(left.value, right.value));
  const member = left.enum ? left : right;
  const number = narrow(result, member.type, setting);
  const isDistance = operator === "-" && left.enum && right.enum;
  return isDistance ? number : { ...member, ...number };
}

function shift(operator: string, left: Integer, right: Integer, setting: Setting): Value | undefined {
  const [{ type, value } = left] = promote([left]).filter((number) => number.kind === "integer");
  if (!toNumeric(right, "Int32")) return undefined;
  const bits = bitsOf(type);
  const count = right.value & BigInt(bits - 1);
  if (operator === ">>") return integer(value >> count, type);
  const shifted = operator === "<<" ? value << count : BigInt.asUintN(bits, value) >> count;
  return narrow(shifted, type, { ...setting, isUnchecked: true });
}
