import { BuildError } from "../diagnostics.ts";
import { unescape } from "../escaping.ts";
import { adjustSlashes } from "../files/paths.ts";
import type { ItemInstance, ItemOwner } from "../items/item.ts";
import { evaluateVector, type VectorEntry } from "./item-functions.ts";
import { parseItemVectors, splitList, type ItemVector } from "./item-vectors.ts";
import { expandMetadata, type MetadataSource } from "./metadata-references.ts";
import type { PropertyContext } from "./property-context.ts";
import { expandProperties } from "./property-expansion.ts";
import { checkItemCount, checkValueLength } from "./value-length.ts";

/** What an expression can see. A reference to a kind that is absent stays as it was written. */
export interface Scope {
  readonly properties: PropertyContext;
  /** The project, whose folder items and `Exists` start from. */
  readonly owner: ItemOwner;
  readonly items?: (type: string) => readonly ItemInstance[];
  readonly metadata?: MetadataSource;
}

/** The first two of MSBuild's three rounds: metadata, then properties. */
export function expandScalars(text: string, { metadata, properties }: Scope): string {
  return expandProperties(metadata ? expandMetadata(text, metadata) : text, properties);
}

function entriesOf(vector: ItemVector, scope: Scope): readonly VectorEntry[] {
  return evaluateVector(vector, scope.items?.(vector.type) ?? [], scope.owner);
}

function joinVector(vector: ItemVector, scope: Scope): string {
  const values = entriesOf(vector, scope).map(({ value }) => value);
  const separator = vector.separator ?? ";";
  checkValueLength(values.reduce((length, value) => length + value.length + separator.length, 0));
  return values.join(separator);
}

const mayChange = /[$@%]\(|\\/;

/** Expands to escaped text. */
export function expand(text: string, scope: Scope): string {
  if (!mayChange.test(text)) return text;
  let result = expandScalars(text, scope);
  if (scope.items && result.includes("@(")) {
    const parts = parseItemVectors(result);
    result = "";
    for (const part of parts) {
      result += typeof part === "string" ? part : joinVector(part, scope);
      checkValueLength(result.length);
    }
  }
  return adjustSlashes(result, scope.properties.directory, scope.properties.files);
}

/** Expands to a list of plain texts, such as target names. */
export function expandList(text: string, scope: Scope): string[] {
  return splitList(expand(text, scope)).map(unescape);
}

/** A part of an item list: escaped text that may be a glob, or the values of an item vector. */
export type Fragment = string | readonly VectorEntry[];

/** Splits an item list whose properties and metadata are already expanded. */
export function toFragments(expanded: string, scope: Scope): Fragment[] {
  const { directory, files } = scope.properties;
  let count = 0;
  return splitList(adjustSlashes(expanded, directory, files)).map((text) => {
    const parts = parseItemVectors(text);
    const vector = parts.find((part) => typeof part !== "string");
    if (!vector) return text;
    if (parts.length > 1) {
      throw new BuildError({
        code: "TB2103",
        message: `"${text}" joins an item list to other text, where a list of items is expected.`,
        hint: `Separate them with ";", or use a transform such as @(${vector.type}->'%(Identity).txt').`,
      });
    }
    const entries =
      vector.separator === undefined ? entriesOf(vector, scope) : [{ value: joinVector(vector, scope) }];
    checkItemCount((count += entries.length));
    return entries.filter(({ value }) => value);
  });
}

export function expandFragments(text: string, scope: Scope): Fragment[] {
  return toFragments(expandScalars(text, scope), scope);
}

/** In a target, `Exclude` and `Remove` are expanded as text, and only then split. */
export function toEntries(expanded: string, scope: Scope): string[] {
  const parts = parseItemVectors(expanded).map((part) =>
    typeof part === "string"
      ? part
      : evaluateVector(part, scope.items?.(part.type) ?? [], scope.owner)
          .map(({ value }) => value)
          .join(part.separator ?? ";"),
  );
  return splitList(adjustSlashes(parts.join(""), scope.properties.directory, scope.properties.files));
}
