import { BuildError } from "../diagnostics.ts";
import { checkValueLength } from "../expressions/value-length.ts";
import { limits } from "../limits.ts";

/** A .NET value on its way through a property function. Strings are unescaped, and a number is a `Double`. */
export type Value =
  | string
  | boolean
  | number
  | null
  | Integer
  | Decimal
  | Char
  | List
  | DateTime
  | TimeSpan
  | Version
  | Instance;

/** Bits, and whether there is a sign. */
export const integerTypes = {
  SByte: [8, true],
  Byte: [8, false],
  Int16: [16, true],
  UInt16: [16, false],
  Int32: [32, true],
  UInt32: [32, false],
  Int64: [64, true],
  UInt64: [64, false],
} as const;

export type IntegerType = keyof typeof integerTypes;

export interface Integer {
  readonly kind: "Integer";
  readonly type: IntegerType;
  readonly value: bigint;
}

/** `units` ÷ 10^`scale`. Trailing zeros count: 1.50 prints as 1.50. */
export interface Decimal {
  readonly kind: "Decimal";
  readonly units: bigint;
  readonly scale: number;
}

export interface Char {
  readonly kind: "Char";
  readonly value: string;
}

export interface List {
  readonly kind: "List";
  readonly type: string;
  readonly items: readonly Value[];
  /** Where the indexer takes more than a position. */
  readonly lookUp?: (key: Value) => Value;
}

export interface DateTime {
  readonly kind: "DateTime";
  /** The time on the clock, in units of 100 ns since the year 1. */
  readonly ticks: bigint;
  /** A number makes it a `DateTimeOffset`, that many minutes ahead of UTC. */
  readonly zone: "Unspecified" | "Utc" | "Local" | number;
  /** Of a local time that came from UTC, since the clock alone is ambiguous for an hour each year. */
  readonly knownOffset?: number;
}

export interface TimeSpan {
  readonly kind: "TimeSpan";
  readonly ticks: bigint;
}

export interface Version {
  readonly kind: "Version";
  readonly parts: readonly number[];
}

/** Any other object, which brings its own members. */
export interface Instance {
  readonly kind: "Instance";
  readonly type: string;
  readonly text: string;
  readonly members?: () => Members<unknown>;
  /** Of a member of an enum. */
  readonly number?: number;
}

export interface Parameter<T> {
  /** Undefined where the value does not fit. */
  readonly convert: (value: Value) => T | undefined;
  /** `rest` converts a list of all the arguments that are left. */
  readonly count?: "optional" | "rest";
}

export interface Overload<Self> {
  readonly parameters: readonly Parameter<unknown>[];
  readonly run: (self: Self, args: readonly unknown[]) => Value;
}

/** A bare function takes no arguments. Of several overloads, the first that fits is called. */
export type Member<Self> = ((self: Self) => Value) | Overload<Self> | readonly Overload<Self>[];
export type Members<Self> = Readonly<Record<string, Member<Self>>>;

export function integer(value: number | bigint, type: IntegerType = "Int32"): Integer {
  return { kind: "Integer", type, value: BigInt(value) };
}

/** Drops the bits that `type` has no room for. */
export function wrap(value: bigint, type: IntegerType): bigint {
  const [bits, signed] = integerTypes[type];
  return signed ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value);
}

export function character(value: string): Char {
  return { kind: "Char", value };
}

export function list(items: readonly Value[], type = "System.String[]"): List {
  checkCount(items.length);
  return { kind: "List", type, items };
}

export function instance(type: string, text: string, members?: Instance["members"]): Instance {
  return { kind: "Instance", type, text, members };
}

type Tagged = Extract<Value, object>;

export function is<K extends Tagged["kind"]>(value: Value, kind: K): value is Extract<Tagged, { kind: K }> {
  return typeof value === "object" && value?.kind === kind;
}

/** What .NET would throw as an exception. */
export function refuse(message: string, hint?: string): never {
  throw new BuildError({ code: "TB2004", message, hint });
}

/** For what .NET can do and we cannot. */
export function unsupported(what: string): never {
  throw new BuildError({
    code: "TB2002",
    message: `${what} is not supported.`,
    hint: "Set the property another way, such as with -p:. docs/reference/property-functions.md lists what is supported.",
  });
}

export function checkCount(count: number): void {
  if (count > limits.items) refuse(`The array grows past the limit of ${limits.items} elements.`);
}

export function joinChecked(parts: readonly string[], separator: string): string {
  checkValueLength(
    parts.reduce((length, part) => length + part.length + separator.length, -separator.length),
  );
  return parts.join(separator);
}

/** For a message. */
export function quote(text: string): string {
  return `"${text.length > 200 ? `${text.slice(0, 200)}…` : text}"`;
}
