import type { Diagnostic, Problem } from "../diagnostics.ts";
import { splitPath } from "../names.ts";
import { primitiveType, textOf, toScalar, typeOfValue, type PrimitiveValue } from "../primitives.ts";
import { forLeaf, type Fault } from "./faults.ts";
import { isArray, isRecord } from "./members.ts";
import type { Data, DataRecord, Leaf, MemberOptions, ResourceContent, TreeOptions } from "./members.ts";
import { checkString, describeString, localizedString, type StringOptions } from "./strings.ts";

/** Dots nest in a string. In an array, each element is one name, whatever it holds. */
export type Path = string | readonly string[];

export interface ConstantOptions extends MemberOptions {
  /**
   * A primitive by its C# or CLR name, against which the value is checked. With any other type, the value
   * is code in the project's own language. The default follows from the value.
   */
  readonly type?: string;
}

export interface ListOptions extends MemberOptions {
  /** A record that is not listed but counts towards the type, so that an empty list has its fields too. */
  readonly template?: DataRecord;
}

export interface Entry extends MemberOptions {
  readonly path: readonly string[];
  readonly leaf: Leaf;
}

/** Named values in nested groups. Bad values and clashes are reported together, when it is rendered. */
export interface Tree {
  readonly options: TreeOptions;
  /** What was added, in order. */
  readonly entries: readonly Entry[];
  readonly descriptions: readonly { readonly path: readonly string[]; readonly comment: string }[];
  readonly faults: readonly Fault[];
  readonly tolerated: readonly { readonly group: string; readonly isUnused: () => boolean }[];
  addConstant(path: Path, value: PrimitiveValue, options?: ConstantOptions): void;
  /** Two to four numbers: a `System.Version` in .NET, and text elsewhere. */
  addVersion(path: Path, version: string, options?: MemberOptions): void;
  /** A read-only list, whose type is inferred from all its records. */
  addList(path: Path, records: readonly DataRecord[], options?: ListOptions): void;
  /** Text that follows the user's culture. Placeholders such as `{0}` or `{date:yyyy}` make it a method. */
  addString(path: Path, neutralText: string, options: StringOptions): void;
  /** An embedded file, with `GetBytes()`, `GetStream()` and perhaps `Text`. `place` is its path in the project. */
  addResource(path: Path, place: string, options: ResourceContent & MemberOptions): void;
  /** Reports a fault of a member or group, unless an output excludes it. */
  addFault(path: Path, diagnostic: Diagnostic): void;
  /** If a group has faults and `isUnused` holds, the members at fault are left out, with one warning. */
  tolerate(group: string, isUnused: () => boolean): void;
  /** Gives a group its doc comment. A group exists only if it has members. */
  describe(path: Path, comment: string): void;
}

const maxDepth = 64;

export function createTree(options: TreeOptions): Tree {
  const entries: Entry[] = [];
  const descriptions: Tree["descriptions"][number][] = [];
  const faults: Fault[] = [];
  const tolerated: Tree["tolerated"][number][] = [];

  function addFault(path: Path, diagnostic: Diagnostic): void {
    faults.push({ path: splitPath(path), diagnostic });
  }

  function add(path: Path, leaf: Leaf | Problem, { comment, location }: MemberOptions): void {
    const parts = splitPath(path);
    if (parts.length > maxDepth)
      addFault(parts, forLeaf(leaf, { ...tooDeep(parts), severity: "error", location }));
    else if ("kind" in leaf) entries.push({ path: parts, leaf, comment: comment || undefined, location });
    else
      addFault(parts, {
        ...leaf,
        severity: "error",
        message: `${parts.join(".")}: ${leaf.message}`,
        location,
      });
  }

  return {
    options,
    entries,
    descriptions,
    faults,
    tolerated,
    addConstant: (path, value, member = {}) => add(path, constant(value, member.type?.trim()), member),
    addVersion: (path, text, member = {}) => add(path, version(text), member),
    addList: (path, value, member = {}) =>
      add(path, { kind: "list", value: value.map(copyRecord), template: member.template }, member),
    addString(path, text, member) {
      const leaf = localizedString(text, member);
      const { location } = member;
      for (const diagnostic of checkString(leaf)) addFault(path, diagnostic);
      add(path, leaf, { comment: describeString(text, member.comment), location });
    },
    addResource: (path, value, { comment, location, ...content }) =>
      add(path, { kind: "resource", value, ...content }, { comment: comment || value, location }),
    addFault,
    tolerate(group, isUnused) {
      let answer: boolean | undefined;
      tolerated.push({ group, isUnused: () => (answer ??= isUnused()) });
    },
    describe: (path, comment) => void descriptions.push({ path: splitPath(path), comment }),
  };
}

function constant(value: PrimitiveValue, typeName: string | undefined): Leaf | Problem {
  // A plugin in plain JavaScript can pass anything, and "undefined" must not become its value.
  if (!["string", "number", "boolean", "bigint"].includes(typeof value)) {
    const given = value === null ? "null" : typeof value;
    return { code: "TB5001", message: `a constant is a string, number, boolean or bigint, not ${given}.` };
  }
  const type = typeName ? primitiveType(typeName) : typeOfValue(value);
  if (type) {
    const scalar = toScalar(value, type);
    return "code" in scalar ? scalar : { kind: "constant", ...scalar };
  }
  if (textOf(value).trim()) return { kind: "code", type: String(typeName), value: textOf(value) };
  return { code: "TB5001", message: `a value of type ${typeName} is code, and cannot be empty.` };
}

function tooDeep(path: readonly string[]): Problem {
  const message = `The name that starts with "${path[0]}" nests ${path.length} deep, and the limit is ${maxDepth}.`;
  return { code: "TB5008", message };
}

/** A field that is `undefined` is absent, as in JSON. */
function copyRecord(record: DataRecord): DataRecord {
  const fields = Object.entries(record).filter(([, value]) => value !== undefined);
  return Object.fromEntries(fields.map(([name, value]) => [name, copy(value)]));
}

function copy(data: Data): Data {
  if (isArray(data)) return data.map((item) => copy(item ?? null));
  return isRecord(data) ? copyRecord(data) : data;
}

function version(text: string): Leaf | Problem {
  const parts = text.split(".").map(Number);
  if (/^\d+(\.\d+){1,3}$/.test(text) && parts.every((part) => part < 2 ** 31)) {
    return { kind: "version", value: parts.join(".") };
  }
  return {
    code: "TB5001",
    message: `"${text}" is not a valid System.Version.`,
    hint: "Give two to four whole numbers, such as 1.2.0.0.",
  };
}
