import { TextFault } from "@thisbuild/text/csharp";
import { fits, integer, real, type Integral, type Quantity } from "./values.ts";

/** A literal has the first of its suffix's types that holds it. */
const typesBySuffix: Readonly<Record<string, readonly Integral[]>> = {
  "": ["Int32", "UInt32", "Int64", "UInt64"],
  u: ["UInt32", "UInt64"],
  l: ["Int64", "UInt64"],
  ul: ["UInt64"],
  lu: ["UInt64"],
};

export function parseNumber(written: string, offset: number): Quantity {
  const text = written.replaceAll("_", "").toLowerCase();
  const [, whole, suffix = ""] = /^(0x[\da-f]+|0b[01]+|\d+)([ul]{0,2})$/.exec(text) ?? [];
  if (whole) {
    const type = typesBySuffix[suffix]?.find((candidate) => fits(BigInt(whole), candidate));
    if (type) return integer(BigInt(whole), type);
  } else {
    const value = real(Number(text.replace(/[fd]$/, "")), text.endsWith("f") ? "Single" : "Double");
    if (Number.isFinite(value.value)) return value;
  }
  throw new TextFault(`${written} is not a number that an attribute can hold`, offset);
}

/** `-2147483648` is an `int`, although its digits alone are not, and so it is with `long`. */
export function lowestInteger(digits: string): Quantity | undefined {
  const text = digits.replaceAll("_", "").toLowerCase();
  if (text === "2147483648") return integer(-(2n ** 31n));
  return /^9223372036854775808l?$/.test(text) ? integer(-(2n ** 63n), "Int64") : undefined;
}
