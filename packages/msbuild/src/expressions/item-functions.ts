import { dirname, isAbsolute, sep } from "node:path";
import { BuildError } from "../diagnostics.ts";
import { escape, unescape } from "../escaping.ts";
import { fullPath, nativeSlashes } from "../files/paths.ts";
import { callStringMember } from "../functions/calls.ts";
import { ItemInstance, type ItemOwner } from "../items/item.ts";
import { wellKnownMetadata } from "../items/well-known-metadata.ts";
import { splitList, type ItemStep, type ItemVector } from "./item-vectors.ts";
import { expandMetadata } from "./metadata-references.ts";
import { checkItemCount, checkTotalLength } from "./value-length.ts";

/** One value of an item vector, with the item whose metadata it carries. */
export interface VectorEntry {
  /** Escaped. */
  readonly value: string;
  readonly item?: ItemInstance;
}

type Entries = readonly VectorEntry[];

interface ItemFunction {
  readonly parameters: number;
  apply(entries: Entries, args: readonly string[], owner: ItemOwner): Entries;
}

/** MSBuild fails on both of these. */
function escapedMetadata({ item, value }: VectorEntry, name: string): string {
  if (item && name) return item.escapedMetadata(name);
  const message = name
    ? `"${unescape(value)}" has no metadata "${name}" to read, because an earlier function left only its text.`
    : "An item function is given an empty name for the metadata.";
  throw new BuildError({ code: "TB2104", message });
}

/** After a transform, well-known metadata describes the new value. */
function metadataOf(entry: VectorEntry, name: string, owner: ItemOwner): string {
  const { value, item } = entry;
  const read = item?.escaped === value ? undefined : wellKnownMetadata.get(name.toLowerCase());
  return read && item ? read(new ItemInstance(owner, "", value, item.origin)) : escapedMetadata(entry, name);
}

const pathOf = ({ value }: VectorEntry, owner: ItemOwner) => fullPath(owner.directory, unescape(value));

function hasValue(entry: VectorEntry, [name = "", value = ""]: readonly string[]): boolean {
  return escapedMetadata(entry, name).toLowerCase() === value.toLowerCase();
}

function distinct(entries: Entries, key: (value: string) => string): Entries {
  const seen = new Set<string>();
  return entries.filter(({ value }) => value && seen.size < seen.add(key(value)).size);
}

function directoriesAbove(entries: Entries, owner: ItemOwner): Entries {
  const directories = new Set<string>();
  for (const entry of entries) {
    for (let path = pathOf(entry, owner); dirname(path) !== path;) directories.add((path = dirname(path)));
  }
  const sorted = [...directories].sort((a, b) => (a.toUpperCase() < b.toUpperCase() ? -1 : 1));
  return sorted.map((directory) => ({ value: escape(directory) }));
}

function combine(folder: string, path: string): string {
  if (isAbsolute(path)) return path;
  return /[\\/]$/.test(folder) ? folder + path : folder + sep + path;
}

function metadataValues(entries: Entries, name: string): Entries {
  let count = 0;
  return entries.flatMap((entry) => {
    const { item } = entry;
    const whole = item ? escapedMetadata(entry, name) : "";
    const values = whole.includes(";") ? splitList(whole) : whole ? [whole] : [];
    checkItemCount((count += values.length));
    return values.map((value) => ({ value, item }));
  });
}

const define = (parameters: number, apply: ItemFunction["apply"]): ItemFunction => ({ parameters, apply });

const itemFunctions = new Map<string, ItemFunction>(
  Object.entries({
    count: define(0, (entries) => [{ value: String(entries.length) }]),
    distinct: define(0, (entries) => distinct(entries, (value) => value.toUpperCase())),
    distinctwithcase: define(0, (entries) => distinct(entries, (value) => value)),
    reverse: define(0, (entries) => entries.toReversed()),
    clearmetadata: define(0, (entries) => entries.map(({ value }) => ({ value }))),
    exists: define(0, (entries, _, owner) =>
      entries.filter((entry) => owner.files.kind(pathOf(entry, owner))),
    ),
    directoryname: define(0, (entries, _, owner) =>
      entries.map((entry) => ({ ...entry, value: escape(dirname(`${pathOf(entry, owner)}_`)) })),
    ),
    combine: define(1, (entries, [path = ""]) =>
      entries.map(({ value }) => ({ value: combine(value, escape(nativeSlashes(path))) })),
    ),
    getpathsofalldirectoriesabove: define(0, (entries, _, owner) => directoriesAbove(entries, owner)),
    metadata: define(1, (entries, [name = ""]) => metadataValues(entries, name)),
    hasmetadata: define(1, (entries, [name = ""]) => entries.filter((entry) => escapedMetadata(entry, name))),
    withmetadatavalue: define(2, (entries, args) => entries.filter((entry) => hasValue(entry, args))),
    withoutmetadatavalue: define(2, (entries, args) => entries.filter((entry) => !hasValue(entry, args))),
    anyhavemetadatavalue: define(2, (entries, args) => {
      const match = entries.find((entry) => entry.item && hasValue(entry, args));
      return [match ? { value: "true", item: match.item } : { value: "false" }];
    }),
  }),
);

/** A value that an earlier step emptied stays empty. */
function mapValues(entries: Entries, change: (entry: VectorEntry) => string): Entries {
  let length = 0;
  return entries.map((entry) => {
    const value = entry.value && change(entry);
    checkTotalLength((length += value.length));
    return { value, item: entry.item };
  });
}

function transform(entries: Entries, template: string, owner: ItemOwner): Entries {
  return mapValues(entries, (entry) =>
    expandMetadata(template, (type, name) => {
      if (type === undefined) return metadataOf(entry, name, owner);
      throw new BuildError({
        code: "TB2101",
        message: `A transform cannot name an item type, as "%(${type}.${name})" does.`,
        hint: `Write "%(${name})".`,
      });
    }),
  );
}

function applyStep(entries: Entries, step: ItemStep, owner: ItemOwner): Entries {
  if ("template" in step) return transform(entries, step.template, owner);
  const key = step.function.toLowerCase();
  const known = wellKnownMetadata.has(key)
    ? define(0, () => transform(entries, `%(${key})`, owner))
    : itemFunctions.get(key);
  if (!known) {
    const args = step.arguments.map(unescape);
    if (entries.some(({ value }) => value === "")) {
      const message = `The item function ${step.function} cannot be applied to a value that an earlier step has left empty.`;
      throw new BuildError({ code: "TB2104", message });
    }
    return mapValues(entries, ({ value }) => escape(callStringMember(unescape(value), step.function, args)));
  }
  if (known.parameters === step.arguments.length) return known.apply(entries, step.arguments, owner);
  throw new BuildError({
    code: "TB2102",
    message: `The item function ${step.function} takes ${known.parameters} arguments, not ${step.arguments.length}.`,
  });
}

/** The values of a vector, before any separator joins them. A transform may leave some empty. */
export function evaluateVector(
  vector: ItemVector,
  items: readonly ItemInstance[],
  owner: ItemOwner,
): Entries {
  let entries: Entries = items.map((item) => ({ value: item.escaped, item }));
  for (const step of vector.steps) entries = applyStep(entries, step, owner);
  return entries;
}
