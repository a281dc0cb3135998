import { holds } from "../conditions/evaluate.ts";
import { BuildError, locate } from "../diagnostics.ts";
import {
  expandFragments,
  expandList,
  expandScalars,
  toEntries,
  toFragments,
  type Fragment,
  type Scope,
} from "../expressions/expansion.ts";
import type { MetadataSource } from "../expressions/metadata-references.ts";
import { checkItemCount } from "../expressions/value-length.ts";
import { mergeMetadata, type ItemInstance, type MetadataEntry, type MetadataTable } from "../items/item.ts";
import { evaluateMetadata } from "../items/metadata-assignment.ts";
import { includeItems, matchOnMetadata } from "../items/operations.ts";
import { expandForProperty } from "../outside/pieces.ts";
import type { ItemGroupNode, ItemNode, Origin, PropertyGroupNode } from "../syntax/tree.ts";
import { toBatches } from "./batching.ts";
import { exclusions, withWildcards } from "./exclusions.ts";
import { itemIdentity } from "./item-lists.ts";
import type { Lookup } from "./lookup.ts";

function at(origin: Origin, action: () => void): void {
  try {
    action();
  } catch (error) {
    throw locate(error, origin.location);
  }
}

/** Runs a `<PropertyGroup>` or an `<ItemGroup>` inside a target. */
export function runGroup(group: PropertyGroupNode | ItemGroupNode, lookup: Lookup, file: string): void {
  if (!holds(group, lookup.scope(file))) return;
  if (group.kind !== "PropertyGroup") {
    for (const node of group.items) at(node.origin, () => runItem(node, lookup, file));
    return;
  }
  for (const property of group.properties) {
    const { name, value, condition, origin } = property;
    at(origin, () => {
      // Every batch starts from the value before the element, so the last one wins.
      const batches = toBatches([value, condition], lookup, file).filter(({ scope }) =>
        holds(property, scope),
      );
      const last = batches.map(({ scope }) => expandForProperty(value, scope, lookup)).at(-1);
      if (last) lookup.setProperty({ name, origin, ...last });
    });
  }
}

/** Every expression of an item element, which together decide its batches. */
export function itemExpressions(node: ItemNode): string[] {
  const metadata = node.metadata.flatMap(({ value, condition }) => [value, condition]);
  return [node.include ?? "", node.exclude ?? "", node.remove ?? "", node.condition, ...metadata];
}

function runItem(node: ItemNode, lookup: Lookup, file: string): void {
  const mark = lookup.outside.reads;
  const scopes = toBatches(itemExpressions(node), lookup, file, node.type)
    .map(({ scope }) => scope)
    .filter((scope) => holds(node, scope));
  if (node.include !== undefined) include(node, scopes, lookup);
  else if (node.remove !== undefined) remove(node, scopes, lookup);
  // MSBuild ignores `Update` in a target, and changes every item of the batch.
  else modify(node, scopes, lookup);
  if (node.remove === undefined) lookup.outside.markType(node.type, lookup.outside.since(mark));
}

const itemsOf = (node: ItemNode, scope: Scope) => scope.items?.(node.type) ?? [];

function include(node: ItemNode, scopes: readonly Scope[], lookup: Lookup): void {
  const { project } = lookup;
  const create = (escaped: string) => project.itemTable.create(node.type, escaped, node.origin);
  const identities = new Map<readonly ItemInstance[], Set<string>>();
  const exclusionsIn = node.exclude ? exclusions(node.exclude, project) : undefined;
  let count = 0;
  const added = scopes.flatMap((scope) => {
    const fragments = expandFragments(node.include ?? "", scope);
    const excluded = fragments.some(({ length }) => length > 0) ? exclusionsIn?.(scope) : undefined;
    const items = excluded
      ? fragments.flatMap((each) => {
          const isName = typeof each === "string";
          if (isName && /[*?]/.test(withWildcards(each)))
            return includeItems([withWildcards(each)], excluded.paths, project, create);
          const isExcluded = isName ? excluded.hasName : excluded.hasItem;
          return includeItems([each], undefined, project, create).filter(
            ({ include }) => !isExcluded(include),
          );
        })
      : includeItems(fragments, undefined, project, create);
    const change = metadataChange(node, scope, project.itemTable.definition(node.type));
    for (const item of items) item.own = change(item.own);
    if (holds({ condition: node.keepDuplicates ?? "", origin: node.origin }, scope)) {
      checkItemCount((count += items.length));
      return items;
    }
    const existing = itemsOf(node, scope);
    const known = identities.get(existing) ?? new Set(existing.map(itemIdentity));
    identities.set(existing, known);
    const seen = new Set<string>();
    const fresh = items.filter((item) => {
      const identity = itemIdentity(item);
      return !known.has(identity) && seen.size < seen.add(identity).size;
    });
    checkItemCount((count += fresh.length));
    return fresh;
  });
  lookup.add(node.type, added);
}

function remove(node: ItemNode, scopes: readonly Scope[], lookup: Lookup): void {
  const { project } = lookup;
  // Batches that see the same list search it together, which keeps `Remove="%(Other.Name)"` linear.
  const searches = new Map<readonly ItemInstance[], { scope: Scope; fragments: Fragment[] }>();
  for (const scope of scopes.filter((each) => itemsOf(node, each).length > 0)) {
    const search = searches.get(itemsOf(node, scope)) ?? { scope, fragments: [] };
    searches.set(itemsOf(node, scope), search);
    const split = expandList(node.matchOnMetadata ?? "", scope).length > 0 ? toFragments : toEntries;
    for (const fragment of split(expandScalars(node.remove ?? "", scope), scope))
      search.fragments.push(fragment);
  }
  const removed = [...searches].flatMap(([items, { scope, fragments }]) => {
    const names = expandList(node.matchOnMetadata ?? "", scope);
    if (names.length > 0)
      return items.filter(matchOnMetadata(fragments, names, node.matchOnMetadataOptions, project.directory));
    // Unlike in evaluation, names are compared as written, and a wildcard matches only files that exist.
    const create = (escaped: string) => project.itemTable.create(node.type, escaped, node.origin);
    const nameOf = (item: ItemInstance) => item.include.toUpperCase();
    const removed = new Set(includeItems(fragments, undefined, project, create).map(nameOf));
    return items.filter((item) => removed.has(nameOf(item)));
  });
  lookup.remove(node.type, removed);
}

function modify(node: ItemNode, scopes: readonly Scope[], lookup: Lookup): void {
  const edits = scopes
    .filter((scope) => itemsOf(node, scope).length > 0)
    .map((scope) => ({ items: itemsOf(node, scope), change: metadataChange(node, scope) }));
  for (const { items, change } of edits) {
    for (const item of items.map((each) => lookup.edit(each))) item.own = change(item.own);
  }
}

/**
 * What an element does to the metadata of a batch's items. In an element that adds items, for which
 * `defaults` is given, one value can build on those before it.
 */
function metadataChange(node: ItemNode, scope: Scope, defaults?: MetadataTable) {
  const assigned = new Map<string, MetadataEntry>();
  const metadata: MetadataSource = (type, name) => {
    const isOwn = defaults && (type === undefined || type.toLowerCase() === node.type.toLowerCase());
    const batched = scope.metadata?.(type, name);
    if (!isOwn) return batched;
    return (
      assigned.get(name.toLowerCase())?.value ?? (batched || defaults.get(name.toLowerCase())?.value) ?? ""
    );
  };
  evaluateMetadata(node.metadata, { ...scope, metadata }, (name, value) =>
    assigned.set(name.toLowerCase(), { name, value }),
  );

  const keeps = metadataFilter(node, scope);
  const results = new Map<MetadataTable, MetadataTable>();
  return (own: MetadataTable): MetadataTable => {
    const result =
      results.get(own) ??
      mergeMetadata(keeps ? new Map([...own].filter(([, { name }]) => keeps(name))) : own, assigned);
    results.set(own, result);
    return result;
  };
}

function metadataFilter(node: ItemNode, scope: Scope): ((name: string) => boolean) | undefined {
  if (!node.keepMetadata && !node.removeMetadata) return undefined;
  // With `Include`, and nowhere else, MSBuild minds the letter case of these names.
  const keyOf = (name: string) => (node.include === undefined ? name.toLowerCase() : name);
  const keys = (text = "") => new Set(expandList(text, scope).map(keyOf));
  const [kept, removed] = [keys(node.keepMetadata), keys(node.removeMetadata)];
  if (kept.size > 0 && removed.size > 0) {
    throw new BuildError({
      code: "TB3032",
      message: `<${node.type}> cannot have both KeepMetadata and RemoveMetadata.`,
    });
  }
  return (name) => (kept.size > 0 ? kept.has(keyOf(name)) : !removed.has(keyOf(name)));
}
