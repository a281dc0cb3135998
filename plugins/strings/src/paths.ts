import { toIdentifier } from "@thisbuild/core";

type Path = readonly string[];

const narrow = /[^_.]+/g;
const wide = /[^_.:;|<>]+/g;

/**
 * Gives the names under which each key nests. Nothing can nest under a string, so beside `Save`, the key
 * `Save_Tooltip` keeps its underscore. So does `_Save`, the same word with an access key.
 */
function nesting(keys: readonly string[], word: RegExp): (key: string) => Path {
  const namesOf = (key: string) => key.match(word) ?? [key];
  const strings = new Set(keys.map((key) => namesOf(key).join("_")));
  const written = new Set(keys);
  return (key) => {
    const names = namesOf(key);
    if (key.startsWith("_") && written.has(key.slice(1))) return [key];
    let prefix = "";
    const taken = names.findIndex((name) => strings.has((prefix += prefix ? `_${name}` : name)));
    return [...names.slice(0, taken), names.slice(taken).join("_")];
  };
}

/** A path and those of its groups, as any language would tell them apart. */
function placesOf(path: Path): string[] {
  const names = path.map((name) => toIdentifier(name).toLowerCase());
  return names.map((_, index) => names.slice(0, index + 1).join("."));
}

/**
 * A key nests at `_` and `.`. One with `:`, `;`, `|`, `<` or `>` has a second path that nests at those too, as in
 * the ThisAssembly packages, where no other key is in its way.
 */
export function pathsOfKeys(keys: readonly string[]): (key: string) => Path[] {
  const first = nesting(keys, narrow);
  const odd = [...new Set(keys.filter((key) => /[:;|<>]/.test(key)))];
  if (odd.length === 0) return (key) => [first(key)];
  const second = nesting(keys, wide);
  const [groups, strings] = [new Set<string>(), new Map<string, number>()];
  for (const path of [...[...new Set(keys)].map(first), ...odd.map(second)]) {
    const places = placesOf(path);
    const own = places.pop() ?? "";
    strings.set(own, (strings.get(own) ?? 0) + 1);
    for (const place of places) groups.add(place);
  }
  const isFree = (path: Path) => {
    const [own = "", ...above] = placesOf(path).reverse();
    return strings.get(own) === 1 && !groups.has(own) && !above.some((place) => strings.has(place));
  };
  const nested = new Set(odd.filter((key) => isFree(second(key))));
  return (key) => (nested.has(key) ? [second(key), first(key)] : [first(key)]);
}
