import { checkItemCount, checkTotalLength } from "../expressions/value-length.ts";
import type { PathSet } from "../files/path-set.ts";
import { nameKey } from "../name-key.ts";
import type { OutsideText } from "../outside/outside-text.ts";
import type { Origin } from "../syntax/tree.ts";
import { ItemList } from "./item-list.ts";
import { ItemInstance, noMetadata, type ItemOwner, type MetadataTable } from "./item.ts";

const lengthOf = (items: readonly ItemInstance[]) =>
  items.reduce((sum, item) => sum + item.escaped.length, 0);

/** A project's items and item definitions. Types are case-insensitive. */
export class ItemTable {
  onRead: ((type: string) => void) | undefined;
  readonly #owner: ItemOwner;
  readonly #outside: OutsideText;
  readonly #lists = new Map<string, ItemList>();
  readonly #definitions = new Map<string, MetadataTable>();
  #count = 0;
  #length = 0;

  constructor(owner: ItemOwner, outside: OutsideText) {
    this.#outside = outside;
    this.#owner = owner;
  }

  /** The live list: copy it to keep it across a change. */
  get(type: string): readonly ItemInstance[] {
    this.onRead?.(type);
    this.#outside.noteItemRead(type);
    const list = this.#lists.get(nameKey(type));
    return list ? this.#settle(list).all() : [];
  }

  /** The items whose path is one of `paths`, in no set order. */
  find(type: string, paths: PathSet): ItemInstance[] {
    const list = this.#lists.get(nameKey(type));
    return list ? this.#settle(list).find(paths) : [];
  }

  types(): string[] {
    return [...this.#lists.values()].map(({ type }) => type);
  }

  /** An item with its type's defaults, not yet in the table. */
  create(type: string, escaped: string, origin: Origin): ItemInstance {
    const item = new ItemInstance(this.#owner, type, escaped, origin);
    item.defaults = this.definition(type);
    return item;
  }

  add(type: string, items: readonly ItemInstance[]): void {
    checkItemCount(this.#count + items.length);
    const length = lengthOf(items);
    checkTotalLength(this.#length + length);
    this.#count += items.length;
    this.#length += length;
    this.#settle(this.#list(type)).add(items);
  }

  remove(type: string, matches: (item: ItemInstance) => boolean): void {
    this.removeItems(type, this.get(type).filter(matches));
  }

  /** Takes items that are in the table. */
  removeItems(type: string, items: readonly ItemInstance[]): void {
    this.#count -= items.length;
    this.#length -= lengthOf(items);
    this.#list(type).remove(items);
  }

  definition(type: string): MetadataTable {
    return this.#definitions.get(nameKey(type)) ?? noMetadata;
  }

  define(type: string, name: string, value: string): void {
    this.#definitions.set(nameKey(type), new Map(this.definition(type)).set(nameKey(name), { name, value }));
  }

  defer(type: string, operation: () => void): void {
    this.#list(type).pending.push(operation);
  }

  isDeferred(type: string): boolean {
    return Boolean(this.#lists.get(nameKey(type))?.pending.length);
  }

  /** Runs every waiting operation. Due before anything changes the disk. */
  settle(): void {
    for (const list of this.#lists.values()) this.#settle(list);
  }

  #settle(list: ItemList): ItemList {
    if (list.pending.length > 0) for (const operation of list.pending.splice(0)) operation();
    return list;
  }

  #list(type: string): ItemList {
    const key = nameKey(type);
    let list = this.#lists.get(key);
    if (!list) this.#lists.set(key, (list = new ItemList(type)));
    return list;
  }
}
