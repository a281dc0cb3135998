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
import { parseItemVectors, referencedItemTypes, splitList } from "../expressions/item-vectors.ts";
import { metadataReferences, type MetadataSource } from "../expressions/metadata-references.ts";
import { referencedProperties } from "../expressions/property-expansion.ts";
import { Glob } from "../files/glob.ts";
import { comparablePath } from "../files/path-set.ts";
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
  /** By type, the names that the latest `Update`s have gathered. */
  readonly #gathered = new Map<string, Set<string>>();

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
    this.#gathered.delete(type.toLowerCase());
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
      const again = this.#updatedTwice(node, spec);
      const operate = (within: Scope) => {
        if (again) this.#operate(node, again, "", within);
        this.#operate(node, spec, exclude, within);
      };
      if (!this.#canWait(node, spec, exclude)) return operate(scope);
      const frozen = mayReadProperties(node) ? this.#freeze(scope) : scope;
      // What the metadata will read when its turn comes counts as read now.
      for (const { value, condition } of node.metadata)
        for (const name of referencedProperties(value + condition)) project.propertyTable.get(name);
      project.itemTable.defer(node.type, () => located(node, () => operate(frozen)));
    });
    outside.markType(node.type, outside.since(mark));
  }

  /**
   * MSBuild gathers the plain names of `Update`s, to apply them together. At a wildcard, a list or a name that it
   * has, it applies those, and then the whole element once more.
   */
  #updatedTwice({ type, update, metadata }: ItemNode, spec: string): string | undefined {
    const key = type.toLowerCase();
    if (update === undefined) return void (this.#gathered.size > 0 && this.#gathered.delete(key));
    const [names, known] = [splitList(spec), this.#gathered.get(key) ?? new Set<string>()];
    this.#gathered.set(key, known);
    const isNew = (name: string) =>
      known.size < known.add(comparablePath(this.#project.directory, name)).size;
    const end = names.findIndex((name) => /[*?%]|[@$]\(/.test(name) || !isNew(name));
    if (end !== -1) this.#gathered.delete(key);
    const mayShow = end > 0 && metadata.some(({ value, condition }) => `${value}${condition}`.includes("%("));
    return mayShow ? names.slice(0, end).join(";") : undefined;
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
      const excluded = exclude
        ? toPathSet(toFragments(exclude, scope).map(splitValues), directory)
        : undefined;
      const create = (escaped: string) => itemTable.create(type, escaped, node.origin);
      const items = includeItems(toFragments(spec, scope), excluded, project, create);
      assignMetadata(items, node.metadata, scope);
      return itemTable.add(type, items);
    }
    // With nothing to change, MSBuild applies no item function, and so finds no fault in one.
    if (spec.includes("->") && itemTable.get(type).length === 0) return;
    const fragments = toFragments(withoutOwnSeparator(spec, type), scope);
    const names = node.remove === undefined ? [] : expandList(node.matchOnMetadata ?? "", scope);
    if (names.length > 0) {
      return itemTable.remove(
        type,
        matchOnMetadata(fragments, names, node.matchOnMetadataOptions, directory),
      );
    }
    const matched = itemTable.find(type, toPathSet(fragments, directory));
    if (node.remove !== undefined) itemTable.removeItems(type, matched);
    else if (matched.length > 0)
      assignMetadata(matched, node.metadata, scope, matchedItems(fragments, directory));
  }
}

/** An `Exclude` is split again after its lists are expanded. */
function splitValues(fragment: Fragment): Fragment {
  if (typeof fragment === "string" || !fragment.some(({ value }) => value.includes(";"))) return fragment;
  return fragment.flatMap(({ value }) => splitList(value).map((part) => ({ value: part })));
}

/** MSBuild takes a list of the element's own type for all its items, whatever the separator. */
function withoutOwnSeparator(spec: string, type: string): string {
  const [vector, ...rest] = splitList(spec).flatMap(parseItemVectors);
  const isOwn = typeof vector === "object" && vector.type.toLowerCase() === type.toLowerCase();
  return isOwn && rest.length + vector.steps.length === 0 ? `@(${type})` : spec;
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
