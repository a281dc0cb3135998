import type { Location } from "../diagnostics.ts";
import { escape, unescape } from "../escaping.ts";
import { expandMetadata } from "../expressions/metadata-references.ts";
import type { Environment } from "../environment.ts";
import type { Files } from "../files/files.ts";
import { comparablePath } from "../files/path-set.ts";
import { nativeSlashes } from "../files/paths.ts";
import { nameKey } from "../name-key.ts";
import type { Item } from "../project.ts";
import type { Origin } from "../syntax/tree.ts";
import { wellKnownMetadata } from "./well-known-metadata.ts";

export interface MetadataEntry {
  readonly name: string;
  /** Escaped. */
  readonly value: string;
}

/** By lower-case name. Never changed once an item has it, so items share it freely. */
export type MetadataTable = ReadonlyMap<string, MetadataEntry>;

export const noMetadata: MetadataTable = new Map();

export function mergeMetadata(base: MetadataTable, over: MetadataTable): MetadataTable {
  if (base.size === 0 || base === over) return over;
  return over.size === 0 ? base : new Map([...base, ...over]);
}

/** What an item needs of its project. */
export interface ItemOwner {
  readonly directory: string;
  readonly files: Files;
  readonly environment?: Environment;
  /** See `ProjectSetting`. */
  readonly keepsBackslashes?: boolean;
}

export class ItemInstance implements Item {
  readonly owner: ItemOwner;
  readonly type: string;
  /** The include, escaped. */
  readonly escaped: string;
  readonly origin: Origin;
  /** Set on the item itself. */
  own = noMetadata;
  /** From item definitions. */
  defaults = noMetadata;
  /** Escaped. */
  recursiveDir = "";
  #comparablePath: string | undefined;

  constructor(owner: ItemOwner, type: string, escaped: string, origin: Origin) {
    this.owner = owner;
    this.type = type;
    this.escaped = owner.keepsBackslashes ? escaped : nativeSlashes(escaped);
    this.origin = origin;
  }

  get include(): string {
    return unescape(this.escaped);
  }

  get comparablePath(): string {
    return (this.#comparablePath ??= comparablePath(this.owner.directory, this.include));
  }

  get location(): Location {
    return this.origin.location;
  }

  escapedMetadata(name: string): string {
    const key = nameKey(name);
    const own = this.own.get(key);
    if (own) return own.value;
    const inherited = this.defaults.get(key);
    // A definition's `%(Filename)` means that of each item, and is expanded only when read.
    if (inherited)
      return expandMetadata(inherited.value, (_, inner) => wellKnownMetadata.get(nameKey(inner))?.(this));
    return wellKnownMetadata.get(key)?.(this) ?? "";
  }

  setEscapedMetadata(name: string, value: string): void {
    this.own = new Map(this.own).set(nameKey(name), { name, value });
  }

  /** Custom metadata as stored: escaped, and with a definition's references unexpanded. */
  storedMetadata(): MetadataEntry[] {
    const inherited = [...this.defaults].filter(([key]) => !this.own.has(key));
    return [...this.own.values(), ...inherited.map(([, entry]) => entry)];
  }

  metadata(name: string): string {
    return unescape(this.escapedMetadata(name));
  }

  setMetadata(name: string, value: string): void {
    this.setEscapedMetadata(name, escape(value));
  }

  customMetadata(): Record<string, string> {
    return Object.fromEntries(this.storedMetadata().map(({ name }) => [name, this.metadata(name)]));
  }

  /** Gives this item the metadata of the one that it was made from. */
  inherit(source: ItemInstance): this {
    this.own = source.own;
    this.defaults = mergeMetadata(this.defaults, source.defaults);
    if (this.escaped === source.escaped) this.recursiveDir = source.recursiveDir;
    return this;
  }

  clone(): ItemInstance {
    return new ItemInstance(this.owner, this.type, this.escaped, this.origin).inherit(this);
  }
}
