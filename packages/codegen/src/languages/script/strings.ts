import { quote } from "../../lines.ts";
import { nameClaimer, toIdentifier } from "../../names.ts";
import type { LocalizedString, Named } from "../../trees/members.ts";
import { parameterName, signaturesOf } from "../../trees/placeholders.ts";
import type { Lookup } from "./cultures.ts";
import { useOf } from "./formats.ts";
import { propertyName, variableName } from "./syntax.ts";

export interface Style {
  /** Adds what `as const` alone would not tell TypeScript. */
  readonly typed: boolean;
  readonly lookup: Lookup;
}

/** Plain text is a getter, so that it follows the culture. */
export function stringProperty(member: LocalizedString & Named, style: Style): string {
  return `get ${propertyName(member.name)}()${style.typed ? ": string" : ""} { return ${lookup(member, style)}; },`;
}

/** The function that fills in the placeholders. */
export function stringValue(member: LocalizedString, style: Style): string {
  const [used = [], all] = signaturesOf(member.placeholders);
  const list = (names: readonly string[]) => `[${names.map((name) => quote(name)).join(", ")}]`;
  const [values, names] = all
    ? ["values", `values.length > ${used.length} ? ${list(all)} : ${list(used)}`]
    : [`[${parameterNames(used).join(", ")}]`, list(used)];
  const head = style.typed
    ? `(${parameters(member)}): string`
    : `(${all ? "...values" : parameterNames(used).join(", ")})`;
  return `${head} => $format(${lookup(member, style)}, ${names}, ${values})`;
}

export function stringType(member: LocalizedString): string {
  return member.placeholders.length > 0 ? `(${parameters(member)}) => string` : "string";
}

function lookup(member: LocalizedString, style: Style): string {
  return `$text(${quote(member.value)}${style.lookup(member)})`;
}

function parameterNames(signature: readonly string[]): string[] {
  const claim = nameClaimer([], false);
  return signature.map((name) => claim(variableName(toIdentifier(parameterName(name)))));
}

function parameters({ placeholders }: LocalizedString): string {
  const types = new Map(placeholders.map(({ name, formats }) => [name, parameterType(formats)]));
  const lists = signaturesOf(placeholders).map((signature) =>
    parameterNames(signature)
      .map((name, index) => `${name}: ${types.get(signature[index] ?? "") ?? "unknown"}`)
      .join(", "),
  );
  return lists.length > 1 ? `...values: [${lists.join("] | [")}]` : lists.join("");
}

/** What all of a placeholder's formats can be applied to. */
function parameterType(formats: readonly string[]): string {
  const uses = formats.map(useOf);
  const types = [
    ...(uses.every(({ isNumber }) => isNumber) ? ["number", "bigint"] : []),
    ...(uses.every(({ isDate }) => isDate) ? ["Date"] : []),
  ];
  return uses.length > 0 && types.length > 0
    ? types.join(" | ")
    : "string | number | bigint | boolean | Date";
}
