import type { Location } from "./diagnostics.ts";

/** Names are case-insensitive, and values are plain text, with MSBuild's `%XX` escapes decoded. */
export interface Item {
  readonly type: string;
  readonly include: string;
  /** The element that added the item. */
  readonly location: Location;
  /** Custom or well-known metadata; empty where there is none. */
  metadata(name: string): string;
  setMetadata(name: string, value: string): void;
  /** Every custom metadata value, with the item definition's defaults. */
  customMetadata(): Record<string, string>;
}

/** An item as plain text: nothing in it is expanded, split or globbed. */
export interface NewItem {
  readonly include: string;
  readonly metadata?: Readonly<Record<string, string>>;
  readonly location?: Location;
}

/** Names are case-insensitive, and values are plain text, with MSBuild's `%XX` escapes decoded. */
export interface Properties {
  /** Empty where the property is not defined. */
  property(name: string): string;
  /** The element that last set the property, where a file did. */
  propertyLocation(name: string): Location | undefined;
  /** `outside` marks text that the project's author did not write, such as a branch's name. A shell never runs it. */
  setProperty(name: string, value: string, source?: "outside"): void;
  /** Sets a property from an MSBuild expression, which keeps a `;` a separator and a `*` a wildcard. */
  setExpression(name: string, expression: string): void;
  /** Expands an MSBuild expression. */
  expand(expression: string): string;
  /** Evaluates an MSBuild condition. */
  condition(expression: string): boolean;
}

/** An evaluated project, for one set of global properties. Targets change it as they run. */
export interface Project extends Properties {
  /** Absolute. */
  readonly path: string;
  readonly directory: string;
  readonly globalProperties: Readonly<Record<string, string>>;
  /** Every property but those that only the environment sets. */
  properties(): Record<string, string>;
  items(type: string): readonly Item[];
  addItem(type: string, item: NewItem): Item;
  removeItems(type: string, matches: (item: Item) => boolean): void;
}
