import { holds, type ConditionScope } from "../conditions/evaluate.ts";
import { locate } from "../diagnostics.ts";
import { unescape } from "../escaping.ts";
import {
  expandList,
  expandScalars,
  toFragments,
  type Fragment,
  type Scope,
} from "../expressions/expansion.ts";
import { referencedItemTypes, splitList } from "../expressions/item-vectors.ts";
import { metadataReferences, type MetadataSource } from "../expressions/metadata-references.ts";
import { referencedProperties } from "../expressions/property-expansion.ts";
import { Glob } from "../files/glob.ts";
import { fullPath } from "../files/paths.ts";
import { checkGlobScope } from "../files/walk.ts";
import type { ItemInstance } from "../items/item.ts";
import { runsOf, type Literals } from "../items/literal-items.ts";
import { assignMetadata, evaluateMetadata, type MatchedItem } from "../items/metadata-assignment.ts";
import { includeItems, matchOnMetadata, toPathSet } from "../items/operations.ts";
import { isWellKnownMetadata } from "../items/well-known-metadata.ts";
import { invalidSyntax } from "../syntax/checks.ts";
import { attributeLocation, type Assignment, type ItemGroupNode, type ItemNode } from "../syntax/tree.ts";
import type { EvaluatedProject } from "./evaluated-project.ts";
import type { Failures } from "./failures.ts";
import type { PropertyTable } from "./property-table.ts";

/** Evaluates item definitions and items, once the properties are final. */
export class ItemPass {
  readonly #project: EvaluatedProject;
  readonly #failures: Failures;
  #frozenProperties: PropertyTable | undefined;

  constructor(project: EvaluatedProject, failures: Failures) {
    this.#failures = failures;
    this.#project = project;
  }

  defineGroup(group: ItemGroupNode, file: string): void {
    const { itemTable, propertyTable } = this.#project;
    const scope: ConditionScope = { ...this.#project.scope(file), items: undefined };
    if (!holds(group, scope)) return;
    for (const node of group.items) {
      // Well-known metadata stays as written, to be expanded for each item.
      const metadata: MetadataSource = (type, name) => {
        if (type !== undefined && type.toLowerCase() !== node.type.toLowerCase()) return "";
        return isWellKnownMetadata(name)
          ? undefined
          : (itemTable.definition(node.type).get(name.toLowerCase())?.value ?? "");
      };
      if (!holds(node, { ...scope, metadata })) continue;
      node.metadata.forEach(checkDefinition);
      const mark = propertyTable.outside.reads;
      evaluateMetadata(node.metadata, { ...scope, metadata }, (name, value) =>
        itemTable.define(node.type, name, value),
      );
      propertyTable.outside.markType(node.type, propertyTable.outside.since(mark));
    }
  }

  applyGroup(group: ItemGroupNode, file: string): void {
    if (!holds(group, this.#project.scope(file))) return;
    for (const { nodes, literals } of runsOf(group)) {
      if (literals && !this.#project.itemTable.isDeferred(literals.type))
        this.#failures.attempt(() => located(literals.first, () => this.#addLiterals(literals)));
      else
        for (const node of nodes)
          this.#failures.attempt(() => this.#project.follow(node, file, () => this.apply(node, file)));
    }
  }

  #addLiterals({ type, items }: Literals): void {
    const { itemTable } = this.#project;
    const made = items.map(({ include, origin, metadata }) => {
      const item = itemTable.create(type, include, origin);
      item.own = metadata;
      return item;
    });
    itemTable.add(type, made);
  }

  apply(node: ItemNode, file: string): void {
    const project = this.#project;
    const scope = project.scope(file);
    if (!holds(node, scope)) return;
    const { outside } = project.propertyTable;
    const mark = outside.reads;
    located(node, () => {
      const spec = expandScalars(node.include ?? node.remove ?? node.update ?? "", scope);
      const exclude = expandScalars(node.exclude ?? "", scope);
      if (!this.#canWait(node, spec, exclude)) return this.#operate(node, spec, exclude, scope);
      const frozen = mayReadProperties(node) ? this.#freeze(scope) : scope;
      // What the metadata will read when its turn comes counts as read now.
      for (const { value, condition } of node.metadata)
        for (const name of referencedProperties(value + condition)) project.propertyTable.get(name);
      project.itemTable.defer(node.type, () =>
        located(node, () => this.#operate(node, spec, exclude, frozen)),
      );
    });
    outside.markType(node.type, outside.since(mark));
  }

  /** Targets may change properties before anything reads a list that waits. */
  #freeze(scope: Scope): Scope {
    this.#frozenProperties ??= this.#project.propertyTable.clone();
    const properties = this.#project.propertyContext(scope.properties.file, this.#frozenProperties);
    return { ...scope, properties };
  }

  /** An operation can wait if it is, or follows, a glob, and depends on no other item type. */
  #canWait(node: ItemNode, spec: string, exclude: string): boolean {
    const { directory, itemTable } = this.#project;
    const hasWildcard = node.include !== undefined && /[*?]/.test(spec);
    if (!hasWildcard && !itemTable.isDeferred(node.type)) return false;
    const globs = hasWildcard ? splitList(spec).map((part) => Glob.parse(part, directory)) : [];
    for (const glob of globs) if (glob) checkGlobScope(glob);
    const own = node.type.toLowerCase();
    const needsOthers = (text: string) =>
      referencedItemTypes(text).some((type) => type.toLowerCase() !== own);
    if (needsOthers(spec) || needsOthers(exclude)) return false;
    return !node.metadata.some(
      ({ value, condition }) => this.#mayReadItems(value) || this.#mayReadItems(condition),
    );
  }

  #mayReadItems(text: string): boolean {
    if (text.includes("@(")) return true;
    const names = text.includes("$(") ? referencedProperties(text) : [];
    return names.some((name) => this.#project.propertyTable.entry(name)?.value.includes("@("));
  }

  #operate(node: ItemNode, spec: string, exclude: string, scope: Scope): void {
    const project = this.#project;
    const { directory, itemTable } = project;
    const { type } = node;
    if (node.include !== undefined) {
      const excluded = exclude ? toPathSet(toFragments(exclude, scope), directory) : undefined;
      const create = (escaped: string) => itemTable.create(type, escaped, node.origin);
      const items = includeItems(toFragments(spec, scope), excluded, project, create);
      assignMetadata(items, node.metadata, scope);
      return itemTable.add(type, items);
    }
    const fragments = toFragments(spec, scope);
    const names = node.remove === undefined ? [] : expandList(node.matchOnMetadata ?? "", scope);
    if (names.length > 0) {
      return itemTable.remove(
        type,
        matchOnMetadata(fragments, names, node.matchOnMetadataOptions, directory),
      );
    }
    const matched = itemTable.find(type, toPathSet(fragments, directory));
    if (node.remove !== undefined) itemTable.removeItems(type, matched);
    else assignMetadata(matched, node.metadata, scope, matchedItems(fragments, directory));
  }
}

function located(node: ItemNode, action: () => void): void {
  try {
    action();
  } catch (error) {
    const attribute =
      node.include !== undefined ? "Include" : node.remove !== undefined ? "Remove" : "Update";
    throw locate(error, attributeLocation(node.origin, attribute));
  }
}

/** Once its lists are expanded. */
function mayReadProperties({ metadata, matchOnMetadata }: ItemNode): boolean {
  return (
    Boolean(matchOnMetadata) || metadata.some(({ value, condition }) => /[$%]\(/.test(value + condition))
  );
}

function checkDefinition({ value, condition, origin }: Assignment): void {
  if (referencedItemTypes(value).length > 0) {
    const hint = "Definitions are evaluated before any item exists. Set it with an Update.";
    throw invalidSyntax(
      `An item definition cannot refer to items, as "${value}" does.`,
      origin.location,
      hint,
    );
  }
  const wellKnown = metadataReferences(condition).find(({ name }) => isWellKnownMetadata(name));
  if (wellKnown) {
    const message = `The condition of an item definition cannot read ${wellKnown.source}.`;
    throw invalidSyntax(message, attributeLocation(origin, "Condition"), "Set it with an Update.");
  }
}

/** In `Update="@(Other)"`, `%(Other.Name)` is read from the last item of `Other` with the same path. */
function matchedItems(fragments: readonly Fragment[], directory: string): MatchedItem {
  const keyOf = (type: string, path: string) => `${type}\0${fullPath(directory, path)}`.toLowerCase();
  let index: Map<string, ItemInstance> | undefined;
  return (item, type) => {
    index ??= new Map(
      fragments
        .flatMap((fragment) => (typeof fragment === "string" ? [] : fragment))
        .flatMap(({ value, item }) => (item ? [[keyOf(item.type, unescape(value)), item] as const] : [])),
    );
    return index.get(keyOf(type, item.include));
  };
}
