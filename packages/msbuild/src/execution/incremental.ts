import { BuildError } from "../diagnostics.ts";
import { unescape } from "../escaping.ts";
import { expand, expandScalars, toFragments, type Scope } from "../expressions/expansion.ts";
import type { VectorEntry } from "../expressions/item-functions.ts";
import { parseItemVectors, splitList } from "../expressions/item-vectors.ts";
import { DiskFiles } from "../files/disk.ts";
import { Glob } from "../files/glob.ts";
import { fullPath } from "../files/paths.ts";
import { expandGlob } from "../files/walk.ts";
import type { ItemInstance } from "../items/item.ts";
import type { Narrowing } from "./lookup.ts";
import type { Target } from "./target.ts";

export type Freshness =
  | { readonly kind: "out of date" | "up to date" | "no inputs" | "no outputs" }
  | { readonly kind: "partly out of date"; readonly stale: Narrowing; readonly fresh: Narrowing };

/** One entry of `Inputs` or `Outputs`. */
interface Part {
  /** In lower case, where the entry is an item list. */
  readonly type?: string;
  readonly isTransformed?: boolean;
  readonly files: readonly { readonly path: string; readonly item?: ItemInstance }[];
}

const outOfDate: Freshness = { kind: "out of date" };

function toParts(text: string, scope: Scope, globs: "inputs" | "outputs" | undefined): Part[] {
  const { directory, files } = scope.properties;
  const toFile = ({ value, item }: VectorEntry) => ({ path: unescape(value), item });
  const toPart = (entry: string): Part => {
    const [vector, ...rest] = parseItemVectors(entry);
    if (typeof vector === "object" && vector.separator !== undefined && rest.length === 0) {
      // A list with a separator is the name of one file.
      const value = expand(entry, scope);
      return { files: value ? [toFile({ value })] : [] };
    }
    if (typeof vector === "object" || rest.length > 0) {
      const entries = toFragments(entry, scope).flatMap((fragment) =>
        typeof fragment === "string" ? [] : fragment,
      );
      const { type, steps } = typeof vector === "object" ? vector : { type: "", steps: [] };
      // What a function has thinned out is no longer compared item by item.
      if (steps.some((step) => "function" in step) && entries.length !== scope.items?.(type).length)
        return { files: entries.map(toFile) };
      return { type: type.toLowerCase(), isTransformed: steps.length > 0, files: entries.map(toFile) };
    }
    const isFolder = globs && files.kind(fullPath(directory, unescape(entry))) === "directory";
    const glob = globs && Glob.parse(isFolder ? `${entry}/**` : entry, directory);
    const matches = glob && expandGlob(glob, files);
    // An output that matches nothing has yet to be made.
    return {
      files: matches && (matches.length > 0 || globs === "inputs") ? matches : [toFile({ value: entry })],
    };
  };
  const entries = splitList(expandScalars(text, scope));
  const exclusions = globs ? entries.filter((entry) => entry.startsWith("!")) : [];
  if (exclusions.length === 0) return entries.map(toPart);
  const excluded = new Set(
    exclusions.flatMap((entry) => toPart(entry.slice(1)).files.map(({ path }) => fullPath(directory, path))),
  );
  return entries
    .filter((entry) => !exclusions.includes(entry))
    .map(toPart)
    .map((part) => ({
      ...part,
      files: part.files.filter(({ path }) => !excluded.has(fullPath(directory, path))),
    }));
}

/** Compares a target's inputs with its outputs, item by item where the outputs are made from the same list. */
export function checkFreshness(target: Target, scope: Scope): Freshness {
  const { Inputs, Outputs } = target.attributes;
  // MSBuild finds a fault in `Outputs` before the target runs.
  if (!Inputs && !target.definition && /[@$]\(/.test(Outputs)) toParts(Outputs, scope, undefined);
  if (!Inputs) return outOfDate;
  if (!Outputs) {
    const message = `The target "${target.name}" has inputs, so it needs outputs too.`;
    throw new BuildError({ code: "TB3004", msbuildCode: "MSB4058", message });
  }
  const inputs = toParts(Inputs, scope, target.definition && "inputs").filter(
    ({ files }) => files.length > 0,
  );
  const outputs = toParts(Outputs, scope, target.definition && "outputs").filter(
    ({ files }) => files.length > 0,
  );
  if (outputs.length === 0) return { kind: "no outputs" };
  const { files: disk, directory } = scope.properties;
  if (disk instanceof DiskFiles && disk.listener)
    for (const { path } of outputs.flatMap(({ files }) => files))
      disk.listener.output(fullPath(directory, path));
  if (inputs.length === 0) return target.definition ? outOfDate : { kind: "no inputs" };

  const isStale = staleness(scope);
  const plainTypes = new Set(
    inputs.flatMap(({ type, isTransformed }) => (type && !isTransformed ? type : [])),
  );
  const isPaired = outputs.every(({ type = "" }) => plainTypes.has(type));
  const pairedTypes = new Set(isPaired ? outputs.map(({ type = "" }) => type) : []);
  const shared = inputs.filter(({ type = "", isTransformed }) => isTransformed || !pairedTypes.has(type));
  const pathsOf = (parts: readonly Part[]) => parts.flatMap(({ files }) => files.map(({ path }) => path));
  if (shared.length > 0 && isStale(pathsOf(shared), pathsOf(outputs))) return outOfDate;

  const made = new Map<ItemInstance | undefined, string[]>();
  for (const { item, path } of outputs.flatMap(({ files }) => files))
    made.set(item, [...(made.get(item) ?? []), path]);
  const [stale, fresh] = [new Map<string, ItemInstance[]>(), new Map<string, ItemInstance[]>()];
  for (const type of pairedTypes) {
    const [changed, unchanged]: [ItemInstance[], ItemInstance[]] = [[], []];
    for (const item of scope.items?.(type) ?? [])
      (isStale([item.include], made.get(item) ?? []) ? changed : unchanged).push(item);
    stale.set(type, changed);
    fresh.set(type, unchanged);
  }
  const isEmpty = (lists: typeof stale) => [...lists.values()].every((items) => items.length === 0);
  if (isEmpty(stale)) return { kind: "up to date" };
  return isEmpty(fresh) ? outOfDate : { kind: "partly out of date", stale, fresh };
}

/** Tells whether any input is newer than any output. What is not a file always counts as a change. */
function staleness({ properties: { directory, files } }: Scope) {
  const timeOf = (path: string) => {
    const absolute = fullPath(directory, path);
    // In whole milliseconds, which is as exactly as Node can give a copy the time of its source.
    return files.kind(absolute) === "file" ? Math.floor(files.modifiedTime(absolute)) : NaN;
  };
  return (inputs: readonly string[], outputs: readonly string[]) => {
    if (outputs.length === 0) return false;
    const oldest = outputs.reduce((time, path) => Math.min(time, timeOf(path)), Infinity);
    return Number.isNaN(oldest) || inputs.some((path) => !(timeOf(path) <= oldest));
  };
}
