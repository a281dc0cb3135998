import { unescape } from "../escaping.ts";
import { expandScalars, toEntries, type Scope } from "../expressions/expansion.ts";
import { Glob } from "../files/glob.ts";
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

/** In a target, a name is matched as a path. An item of a list is compared, as it is spelled, with what is on disk. */
function toExclusion(entries: readonly string[], project: ItemOwner) {
  const patterns = entries.map(withWildcards);
  const all = toPathSet(patterns, project.directory);
  const plain =
    all.globs.length === 0
      ? all
      : toPathSet(
          patterns.filter((each) => !/[*?]/.test(each) || each.startsWith(".")),
          project.directory,
        );
  let names: Set<string> | undefined;
  const namesOf = (pattern: string) => {
    const glob = Glob.parse(pattern, project.directory);
    return glob ? expandGlob(glob, project.files).map(({ path }) => path) : unescape(pattern);
  };
  return {
    /** A wildcard does not see through the dots of `./a`. */
    pathsFor: (name: string) => (/(?:^|[\\/])\.\.?[\\/]/.test(name) && !/[*?]/.test(name) ? plain : all),
    hasItem: (name: string) =>
      (names ??= new Set(patterns.flatMap(namesOf).map(comparable))).has(comparable(name)),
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
