import { TextFault } from "@thisbuild/text/csharp";
import { display, elementOf, isSameType, systemNameOf, type Type } from "../symbols/types.ts";
import { bitsOf, describe, fits, integer, isIntegral, isQuantity, isSigned, numericOf } from "./values.ts";
import { real, typeOf, underlyingOf, widens } from "./values.ts";
import type { Integer, Integral, Numeric, Quantity, Value } from "./values.ts";

/** Where an operation stands, and whether an overflow there is an error. */
export interface Setting {
  readonly offset: number;
  readonly isUnchecked?: boolean;
}

export function narrow(value: bigint, type: Integral, { offset, isUnchecked }: Setting): Integer {
  if (fits(value, type)) return integer(value, type);
  if (!isUnchecked) throw new TextFault(`${value} does not fit in System.${type}`, offset);
  const bits = bitsOf(type);
  return integer(isSigned(type) ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value), type);
}

/** The implicit conversion of a constant, which may also go to a smaller type that holds it. */
export function toNumeric(from: Quantity, to: Numeric): Quantity | undefined {
  if (from.kind === "integer" && from.enum) return undefined;
  if (!isIntegral(to)) return widens(from.type, to) ? real(Number(from.value), to) : undefined;
  if (from.kind === "real") return undefined;
  const shrinks = from.type === "Int32" ? to !== "Char" : from.type === "Int64" && to === "UInt64";
  return widens(from.type, to) || (shrinks && fits(from.value, to)) ? integer(from.value, to) : undefined;
}

export function defaultOf(type: Type): Value {
  if (systemNameOf(type) === "Boolean") return { kind: "boolean", value: false };
  return numericOf(type) || underlyingOf(type)
    ? cast(integer(0n), type, { offset: 0 })
    : { kind: "null", type };
}

function isReference(type: Type): boolean {
  return elementOf(type) !== undefined || /^(String|Object|Type)$/.test(systemNameOf(type) ?? "");
}

/** The conversion that C# makes without a cast, if there is one. */
export function convert(value: Value, target: Type): Value | undefined {
  if (value.kind === "default") return defaultOf(target);
  const element = elementOf(target);
  if (value.kind === "collection") {
    const items = element && convertAll(value.items, element);
    return items && { kind: "array", element, items };
  }
  const source = typeOf(value);
  if (!source) return isReference(target) ? { kind: "null", type: target } : undefined;
  if (isSameType(source, target)) return value;
  if (systemNameOf(target) === "Object") return { kind: "boxed", of: value };
  if (!isQuantity(value)) return converts(source, target) ? value : undefined;
  const numeric = numericOf(target);
  if (numeric) return toNumeric(value, numeric);
  const isZero = Number(value.value) === 0 && value.type !== "Char" && numericOf(source);
  const underlying = isZero && underlyingOf(target);
  return underlying && target.kind === "named" ? { ...integer(0n, underlying), enum: target } : undefined;
}

function convertAll(values: readonly Value[], target: Type): Value[] | undefined {
  const converted = values.map((value) => convert(value, target));
  return converted.every((value) => value !== undefined) ? converted : undefined;
}

/** Whether every value of one type converts to the other. */
export function converts(source: Type, target: Type): boolean {
  if (isSameType(source, target) || systemNameOf(target) === "Object") return true;
  const [from, to] = [numericOf(source), numericOf(target)];
  if (from && to) return widens(from, to);
  const [fromElement, toElement] = [elementOf(source), elementOf(target)];
  return !!fromElement && !!toElement && isReference(fromElement) && converts(fromElement, toElement);
}

export function demand(value: Value, target: Type, offset: number): Value {
  const converted = convert(value, target);
  if (converted) return converted;
  throw new TextFault(`${describe(value)} does not convert to ${display(target)}`, offset);
}

export function cast(value: Value, target: Type, setting: Setting): Value {
  const numeric = numericOf(target) ?? underlyingOf(target);
  if (!numeric || !isQuantity(value)) return demand(value, target, setting.offset);
  if (!isIntegral(numeric)) return real(Number(value.value), numeric);
  if (value.kind === "real" && !Number.isFinite(value.value)) {
    throw new TextFault(`${value.value} is not a whole number`, setting.offset);
  }
  // What a real number becomes when it overflows is not specified, even in unchecked code.
  const whole =
    value.kind === "real"
      ? narrow(BigInt(Math.trunc(value.value)), numeric, { offset: setting.offset })
      : narrow(value.value, numeric, setting);
  return numericOf(target) || target.kind !== "named" ? whole : { ...whole, enum: target };
}

/** The one type of these values to which all of them convert. */
export function commonType(values: readonly Value[], offset: number): Type {
  const types = values.map(typeOf).filter((type) => type !== undefined);
  const common =
    types.find((target) => types.every((type) => converts(type, target))) ??
    types.find((target) => convertAll(values, target));
  if (common) return common;
  throw new TextFault("these values have no type in common", offset);
}
