import { BuildError } from "../diagnostics.ts";
import type { PropertyContext } from "../expressions/property-context.ts";
import { compare, comparable } from "./comparing.ts";
import { resultText, toText, typeName } from "./formatting.ts";
import { listMembers } from "./lists.ts";
import { numberMembers } from "./numbers/number-types.ts";
import { invoke, method } from "./overloads.ts";
import { anything } from "./parameters.ts";
import { staticTypes } from "./static-types.ts";
import { versionMembers } from "./system/version.ts";
import { stringMembers } from "./text/string-members.ts";
import { dateMembers } from "./time/date-time.ts";
import { spanMembers } from "./time/time-span.ts";
import { integer, quote, refuse, type Member, type Members, type Value } from "./values.ts";

type Table<Self> = () => Members<Self>;

/** Tables are built when first used, so a run pays only for the types that it calls. */
const indexes = new WeakMap<Table<never>, ReadonlyMap<string, Member<never>>>();
let types: ReadonlyMap<string, Table<PropertyContext>> | undefined;

function byLowerCase<T>(record: Readonly<Record<string, T>>): ReadonlyMap<string, T> {
  return new Map(Object.entries(record).map(([name, entry]) => [name.toLowerCase(), entry]));
}

function findMember<Self>(table: Table<Self>, name: string): Member<Self> | undefined {
  let index = indexes.get(table);
  if (!index) indexes.set(table, (index = byLowerCase(table())));
  const key = name.toLowerCase().replace(/^get_/, "");
  return index.get(key === "item" || key === "chars" ? "[]" : key) as Member<Self> | undefined;
}

function call<Self>(
  type: string,
  name: string,
  member: Member<Self> | undefined,
  self: Self,
  args: readonly Value[],
): Value {
  if (!member) {
    throw new BuildError({
      code: "TB2002",
      message: `${type} has no ${name === "[]" ? "indexer" : `member "${name}"`} that thisbuild supports.`,
      hint: "Check the spelling. docs/reference/property-functions.md lists the supported members.",
    });
  }
  const result = invoke(member, self, args);
  if (result !== undefined) return result;
  const given = args.map((value) =>
    typeof value === "string" ? quote(value) : value === null ? "null" : typeName(value),
  );
  throw new BuildError({
    code: "TB2003",
    message: `${type}.${name} does not take the arguments (${given.join(", ")}).`,
    hint: "Check their number and types. An undefined property is an empty string, which is not a number.",
  });
}

/** The functions that read the clock, the time zone, chance or the machine, of which no record is kept. */
const unrepeatable =
  /\.DateTime(Offset)?::|\.Environment::(?!Get(EnvironmentVariable|FolderPath)$|Expand|NewLine|Is64)|::(get_)?(NewGuid|GetRandom|GetTempFile|Get\w+Time|GetAttributes|GetRegistry|OSDescription|Is\w+VersionAtLeast)/i;

/** `[type]::name(args)`. */
export function callStatic(
  type: string,
  name: string,
  args: readonly Value[],
  context: PropertyContext,
): Value {
  const table = (types ??= byLowerCase(staticTypes())).get(type.toLowerCase());
  if (unrepeatable.test(`${type}::${name}`))
    context.environment.markUnrepeatable?.(`[${type}]::${name} was called`);
  if (table) return call(type, name, findMember(table, name), context, args);
  throw new BuildError({
    code: "TB2002",
    message: `The type "${type}" is not one that property functions support, so "${name}" cannot be called.`,
    hint: "Write the full name, such as [System.IO.Path]. docs/reference/property-functions.md lists the types.",
  });
}

function objectMembers(): Members<NonNullable<Value>> {
  return {
    ToString: (self) => toText(self),
    Equals: method([anything], (self, other) => compare(...comparable(self, other)) === 0),
    CompareTo: method([anything], (self, other) => integer(compare(...comparable(self, other)))),
  };
}

/** `self.name(args)`. */
export function callMember(self: Value, name: string, args: readonly Value[]): Value {
  if (self === null) return refuse(`"${name}" is called on a result that is null.`);
  const on = <Self extends NonNullable<Value>>(value: Self, table: Table<Self> | undefined): Value => {
    const member = (table && findMember(table, name)) ?? findMember(objectMembers, name);
    return call<Self>(typeName(value), name, member, value, args);
  };
  if (typeof self === "string") return on(self, stringMembers);
  if (typeof self === "number") return on(self, numberMembers);
  if (typeof self === "boolean") return on(self, undefined);
  switch (self.kind) {
    case "Integer":
    case "Decimal":
      return on(self, numberMembers);
    case "Char":
      return on(self, undefined);
    case "List":
      return on(self, listMembers);
    case "DateTime":
      return on(self, dateMembers);
    case "TimeSpan":
      return on(self, spanMembers);
    case "Version":
      return on(self, versionMembers);
    case "Instance":
      return on(self, self.members);
  }
}

/** Calls a method of .NET's `String`, as an item function does. Nothing that goes in or out is escaped. */
export function callStringMember(value: string, name: string, args: readonly (string | null)[]): string {
  return resultText(callMember(value, name, args));
}
