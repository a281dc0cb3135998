import type { ConditionScope } from "../conditions/evaluate.ts";
import type { EvaluatedProject } from "../evaluation/evaluated-project.ts";
import type { PropertyEntry } from "../evaluation/property-table.ts";
import type { MetadataSource } from "../expressions/metadata-references.ts";
import { checkItemCount, checkTotalLength } from "../expressions/value-length.ts";
import type { ItemInstance, MetadataTable } from "../items/item.ts";
import { nameKey } from "../name-key.ts";
import type { OutsideText, Piece } from "../outside/outside-text.ts";

/** Item lists by lower-case type, which stand in for the whole lists, as in a batch. */
export interface Narrowing {
  get(type: string): readonly ItemInstance[] | undefined;
}

interface Edit {
  /** The item as the parent showed it, and the metadata that it had then. */
  readonly source: ItemInstance;
  readonly before: MetadataTable;
  readonly copy: ItemInstance;
}

interface ItemChanges {
  readonly type: string;
  readonly added: ItemInstance[];
  readonly removed: Set<ItemInstance>;
  readonly edited: Map<ItemInstance, Edit>;
  /** The list with these changes, kept from when it was last read. */
  view?: ItemInstance[];
}

const originals = new WeakMap<ItemInstance, ItemInstance>();
const originalOf = (item: ItemInstance) => originals.get(item) ?? item;

/**
 * The properties and items that a running target sees. A lookup without a parent is the project itself.
 * Any other keeps its changes to itself until `commit`: so each batch starts from the same state, and a
 * called target does not see what its caller has set.
 */
export class Lookup {
  readonly project: EvaluatedProject;
  readonly #parent: Lookup | undefined;
  readonly #narrowing: Narrowing | undefined;
  #properties: Map<string, PropertyEntry> | undefined;
  #propertyLength = 0;
  #changes: Map<string, ItemChanges> | undefined;

  constructor(project: EvaluatedProject, parent?: Lookup, narrowing?: Narrowing) {
    this.project = project;
    this.#parent = parent;
    this.#narrowing = narrowing;
  }

  fork(narrowing?: Narrowing): Lookup {
    return new Lookup(this.project, this, narrowing);
  }

  scope(file: string, metadata?: MetadataSource): ConditionScope {
    const base = this.project.scope(file);
    if (!this.#parent && !metadata) return base;
    // Spelled out, because a spread is several times slower, and there is one of these for each batch.
    const { files, environment, outside, directory } = base.properties;
    const escapedProperty = (name: string) => {
      const pending = this.pendingProperty(name);
      outside?.noteRead(pending?.pieces);
      return pending?.value ?? base.properties.escapedProperty(name);
    };
    return {
      properties: { escapedProperty, files, environment, outside, directory, file },
      owner: base.owner,
      items: (type) => this.items(type),
      isServed: base.isServed,
      metadata,
    };
  }

  get outside(): OutsideText {
    return this.project.propertyTable.outside;
  }

  piecesOf(name: string): readonly Piece[] | undefined {
    const pending = this.pendingProperty(name);
    return pending ? pending.pieces : this.project.propertyTable.piecesOf(name);
  }

  /** A property that has been set, but has not reached the project yet. */
  pendingProperty(name: string): PropertyEntry | undefined {
    return this.#properties?.get(nameKey(name)) ?? this.#parent?.pendingProperty(name);
  }

  pendingProperties(): PropertyEntry[] {
    return [...(this.#parent?.pendingProperties() ?? []), ...(this.#properties?.values() ?? [])];
  }

  setProperty(entry: PropertyEntry): void {
    if (!this.#parent)
      return this.project.propertyTable.set(entry.name, entry.value, entry.origin, entry.pieces);
    const key = nameKey(entry.name);
    const growth = entry.value.length - (this.#properties?.get(key)?.value.length ?? 0);
    checkTotalLength(this.project.propertyTable.totalLength + this.#propertyLength + growth);
    this.#propertyLength += growth;
    (this.#properties ??= new Map()).set(key, entry);
  }

  /** The live list: copy it to keep it across a change. */
  items(type: string): readonly ItemInstance[] {
    if (!this.#parent) return this.project.itemTable.get(type);
    this.outside.noteItemRead(type);
    const key = nameKey(type);
    const changes = this.#changes?.get(key);
    if (changes?.view) return changes.view;
    const base = this.#narrowing?.get(key) ?? this.#parent.items(type);
    if (!changes) return base;
    const { added, removed, edited } = changes;
    const all = base.concat(added);
    const kept = removed.size > 0 ? all.filter((item) => !removed.has(originalOf(item))) : all;
    return (changes.view =
      edited.size > 0 ? kept.map((item) => edited.get(originalOf(item))?.copy ?? item) : kept);
  }

  add(type: string, items: readonly ItemInstance[]): void {
    if (items.length === 0) return;
    if (!this.#parent) return this.project.itemTable.add(type, items);
    const { added, view } = this.#changesOf(type);
    checkItemCount(added.length + items.length);
    for (const item of items) {
      added.push(item);
      view?.push(item);
    }
  }

  remove(type: string, items: readonly ItemInstance[]): void {
    if (items.length === 0) return;
    if (!this.#parent) {
      const removed = new Set(items.map(originalOf));
      return this.project.itemTable.remove(type, (item) => removed.has(item));
    }
    const changes = this.#changesOf(type);
    for (const item of items) changes.removed.add(originalOf(item));
    changes.view = undefined;
  }

  /** The instance on which to change the metadata of `item`. */
  edit(item: ItemInstance): ItemInstance {
    const original = originalOf(item);
    if (!this.#parent) return original;
    const changes = this.#changesOf(item.type);
    let edit = changes.edited.get(original);
    if (!edit) {
      changes.edited.set(original, (edit = { source: item, before: item.own, copy: item.clone() }));
      originals.set(edit.copy, original);
      changes.view = undefined;
    }
    return edit.copy;
  }

  /** Hands the changes to the parent, and starts afresh. */
  commit(): void {
    const parent = this.#parent;
    if (!parent) return;
    for (const entry of this.#properties?.values() ?? []) parent.setProperty(entry);
    for (const { type, added, removed, edited } of this.#changes?.values() ?? []) {
      parent.add(type, added);
      parent.remove(type, [...removed]);
      for (const { source, before, copy } of edited.values()) {
        if (copy.own === before) continue;
        const item = parent.edit(source);
        item.own = item.own === before ? copy.own : replay(before, copy.own, item.own);
      }
    }
    this.#properties = this.#changes = undefined;
    this.#propertyLength = 0;
  }

  /** Commits all the way down, and gives the lookup that is the project itself. */
  commitAll(): Lookup {
    this.commit();
    return this.#parent?.commitAll() ?? this;
  }

  #changesOf(type: string): ItemChanges {
    const key = nameKey(type);
    let changes = (this.#changes ??= new Map<string, ItemChanges>()).get(key);
    if (!changes)
      this.#changes.set(key, (changes = { type, added: [], removed: new Set(), edited: new Map() }));
    return changes;
  }
}

/** Makes to `table` the changes that turned `before` into `after`, as two batches may edit one item. */
function replay(before: MetadataTable, after: MetadataTable, table: MetadataTable): MetadataTable {
  const result = new Map(table);
  for (const key of before.keys()) if (!after.has(key)) result.delete(key);
  for (const [key, entry] of after) if (before.get(key) !== entry) result.set(key, entry);
  return result;
}
