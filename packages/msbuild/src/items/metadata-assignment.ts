import { holds } from "../conditions/evaluate.ts";
import { locate } from "../diagnostics.ts";
import { expand, type Scope } from "../expressions/expansion.ts";
import { metadataReferences, type MetadataSource } from "../expressions/metadata-references.ts";
import { checkTotalLength } from "../expressions/value-length.ts";
import { adjustSlashes } from "../files/paths.ts";
import type { Assignment } from "../syntax/tree.ts";
import { mergeMetadata, type ItemInstance, type MetadataEntry, type MetadataTable } from "./item.ts";

/** Evaluates each assignment whose condition holds, in order, and hands its escaped value to `set`. */
export function evaluateMetadata(
  assignments: readonly Assignment[],
  scope: Scope,
  set: (name: string, value: string) => void,
): void {
  for (const assignment of assignments) {
    if (!holds(assignment, scope)) continue;
    try {
      set(assignment.name, expand(assignment.value, scope));
    } catch (error) {
      throw locate(error, assignment.origin.location);
    }
  }
}

const readsMetadata = ({ value, condition }: Assignment) =>
  metadataReferences(value).length > 0 || metadataReferences(condition).length > 0;

/** For an `Update`, the item of another type that matched `item`. */
export type MatchedItem = (item: ItemInstance, type: string) => ItemInstance | undefined;

/** Sets an item element's metadata during evaluation, where `%(…)` means the item's own. */
export function assignMetadata(
  items: readonly ItemInstance[],
  assignments: readonly Assignment[],
  scope: Scope,
  matched?: MatchedItem,
): void {
  if (assignments.length === 0) return;
  // Whatever the working folder, an item's metadata is also tried as a path from the project's.
  const asPath = (value: string) => adjustSlashes(value, scope.owner.directory, scope.owner.files);
  if (assignments.some(readsMetadata)) {
    let length = 0;
    // A value that reads the list itself sees it as it was before this element.
    const drafts = assignments.some(({ value }) => value.includes("@("))
      ? items.map((item) => item.clone())
      : items;
    for (const item of drafts) {
      const metadata: MetadataSource = (type, name) => {
        const isOwn = type === undefined || type.toLowerCase() === item.type.toLowerCase();
        return (isOwn ? item : matched?.(item, type))?.escapedMetadata(name) ?? "";
      };
      const own = new Map(item.own);
      item.own = own;
      evaluateMetadata(assignments, { ...scope, metadata }, (name, value) => {
        checkTotalLength((length += value.length));
        own.set(name.toLowerCase(), { name, value: asPath(value) });
      });
    }
    if (drafts !== items)
      for (const [index, item] of items.entries()) item.own = drafts[index]?.own ?? item.own;
    return;
  }
  const shared = new Map<string, MetadataEntry>();
  evaluateMetadata(assignments, scope, (name, value) => {
    // Sharing it costs nothing here, but whatever prints the items repeats it.
    checkTotalLength(value.length * items.length);
    shared.set(name.toLowerCase(), { name, value: asPath(value) });
  });
  const merged = new Map<MetadataTable, MetadataTable>();
  for (const item of items) {
    const table = merged.get(item.own) ?? mergeMetadata(item.own, shared);
    merged.set(item.own, table);
    item.own = table;
  }
}
