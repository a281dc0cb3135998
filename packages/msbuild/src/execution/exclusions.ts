import { unescape } from "../escaping.ts";
import { expandScalars, toEntries, type Scope } from "../expressions/expansion.ts";
import { Glob, matchesPath } from "../files/glob.ts";
import { singleSeparators } from "../files/paths.ts";
import { expandGlob } from "../files/walk.ts";
import type { ItemInstance, ItemOwner } from "../items/item.ts";
import { toPathSet } from "../items/operations.ts";

/** Beside an `Exclude` in a target, MSBuild takes even an escaped wildcard for one. */
export const withWildcards = (name: string) => name.replace(/%2a|%3f/gi, unescape);

const comparable = (name: string) =>
  name
    .replaceAll("\\", "/")
    .replace(/(?<=.)\/$/, "")
    .toUpperCase();

const segmentsOf = (name: string) => name.toLowerCase().split(/[\\/]+/);

/**
 * In a target, only a wildcard's files are excluded by their paths. A name is compared with each entry as both are
 * spelled, so `./a` is not `a`. An item of a list is compared with the files that the entries find.
 */
function toExclusion(entries: readonly string[], { directory, files }: ItemOwner) {
  const patterns = entries.map(withWildcards);
  const parsed = patterns.map((pattern) => Glob.parse(pattern, directory) ?? unescape(pattern));
  const globs = parsed.filter((each) => typeof each !== "string");
  const names = new Set(parsed.filter((each) => typeof each === "string").map(comparable));
  const tidyNames = new Set(Array.from(names, singleSeparators));
  const spellings = globs.map(({ prefix, pattern }) => [...segmentsOf(prefix).slice(0, -1), ...pattern]);
  let found: Set<string> | undefined;
  const find = () =>
    new Set(globs.flatMap((glob) => expandGlob(glob, files)).map(({ path }) => comparable(path)));
  return {
    paths: toPathSet(patterns, directory),
    hasName: (name: string) =>
      tidyNames.has(singleSeparators(comparable(name))) ||
      spellings.some((pattern) => matchesPath(pattern, segmentsOf(name), 0)),
    hasItem: (name: string) => names.has(comparable(name)) || (found ??= find()).has(comparable(name)),
  };
}

/** Batches that see the same lists share one set, which keeps `Exclude="@(Other)"` linear. */
export function exclusions(text: string, project: ItemOwner) {
  const lists = new Map<string, readonly ItemInstance[] | undefined>();
  let last: { entries: string[]; exclusion: ReturnType<typeof toExclusion> } | undefined;
  return (scope: Scope) => {
    const isSame = !text.includes("%(") && [...lists].every(([type, list]) => scope.items?.(type) === list);
    if (!last || !isSame) {
      const items = (type: string) => lists.set(type, scope.items?.(type)).get(type) ?? [];
      const entries = toEntries(expandScalars(text, scope), { ...scope, items });
      last = { entries, exclusion: toExclusion(entries, project) };
    }
    return last.entries.length > 0 ? last.exclusion : undefined;
  };
}
