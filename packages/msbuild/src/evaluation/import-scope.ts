import { evaluateCondition, type ConditionScope } from "../conditions/evaluate.ts";
import type { Location, Report } from "../diagnostics.ts";
import type { Environment } from "../environment.ts";
import { escape, unescape } from "../escaping.ts";
import type { TargetDefinition } from "../execution/definitions.ts";
import { expand } from "../expressions/expansion.ts";
import type { Files } from "../files/files.ts";
import { nameKey } from "../name-key.ts";
import { expandForProperty } from "../outside/pieces.ts";
import type { Item, Project } from "../project.ts";
import type { Assignment, Origin } from "../syntax/tree.ts";
import type { CodeImport, ImportScope, ItemSyntax, Omission } from "./code-import.ts";
import type { EvaluatedProject } from "./evaluated-project.ts";
import type { PropertyPass } from "./property-pass.ts";

function toAssignments(metadata: ItemSyntax["metadata"], origin: Origin): Assignment[] {
  if (!metadata) return [];
  return Object.entries(metadata).map(([name, entry]) =>
    typeof entry === "string" ? { name, value: entry, condition: "", origin } : { name, ...entry, origin },
  );
}

/** What a `CodeImport` is given. */
export class CodeScope implements ImportScope {
  readonly files: Files;
  readonly environment: Environment;
  readonly #pass: PropertyPass;
  readonly #project: EvaluatedProject;
  readonly #origin: Origin;
  readonly #scope: ConditionScope;

  constructor(pass: PropertyPass, origin: Origin) {
    this.files = pass.project.files;
    this.environment = pass.project.environment;
    this.#pass = pass;
    this.#project = pass.project;
    this.#origin = origin;
    this.#scope = { ...pass.project.scope(), items: undefined };
  }

  get location(): Location {
    return this.#origin.location;
  }

  readonly report: Report = (diagnostic) =>
    this.#pass.report({ ...diagnostic, location: diagnostic.location ?? this.location });

  property(name: string): string {
    return this.#project.property(name);
  }

  propertyLocation(name: string): Location | undefined {
    return this.#project.propertyLocation(name);
  }

  setProperty(name: string, value: string, source?: "outside"): void {
    this.#assign(name, escape(value), false, source);
  }

  setDefault(name: string, value: string): void {
    this.#assign(name, escape(value), true);
  }

  #assign(name: string, value: string, onlyIfEmpty: boolean, source?: "outside"): void {
    const pieces = this.#project.propertyTable.outside.ofCodeValue(value, source);
    this.#pass.assignments.assignFromCode(name, value, this.#origin, onlyIfEmpty, pieces);
  }

  setExpression(name: string, expression: string): void {
    this.#pass.assignments.forgetReads();
    const { value, pieces } = expandForProperty(expression, this.#scope, this.#project.propertyTable);
    this.#pass.assignments.assignFromCode(name, value, this.#origin, false, pieces);
  }

  expand(expression: string): string {
    return unescape(expand(expression, this.#scope));
  }

  condition(expression: string): boolean {
    return evaluateCondition(expression, this.#scope);
  }

  import(expression: string, location?: Location): void {
    this.#pass.import({ project: expression, origin: location ? { location } : this.#origin }, this.#scope);
  }

  importCode(name: string, code: CodeImport): void {
    if (this.#pass.claim(name)) code(this);
  }

  defineItem(type: string, metadata: Readonly<Record<string, string>>): void {
    const place = { condition: "", origin: this.#origin };
    const items = [{ type, metadata: toAssignments(metadata, this.#origin), ...place }];
    const { path } = this.#project;
    this.#pass.definitionSteps.push((pass) =>
      pass.defineGroup({ kind: "ItemDefinitionGroup", items, ...place }, path),
    );
  }

  item(
    type: string,
    { location, metadata, condition = "", include, exclude, remove, update }: ItemSyntax,
  ): void {
    const origin = location ? { location } : this.#origin;
    const node = {
      type,
      include,
      exclude,
      remove,
      update,
      condition,
      origin,
      metadata: toAssignments(metadata, origin),
    };
    this.#pass.itemSteps.push((pass) => pass.apply(node, this.#project.path));
  }

  updateItems(type: string, update: (item: Item) => void): void {
    const { itemTable } = this.#project;
    this.#pass.itemSteps.push(() => itemTable.defer(type, () => itemTable.get(type).forEach(update)));
  }

  items(code: (project: Project) => void): void {
    this.#pass.itemSteps.push(() => code(this.#project));
  }

  addTarget(definition: TargetDefinition): void {
    this.#pass.addTarget({ name: definition.name, definition });
  }

  restoreTargets(names: readonly string[]): void {
    const { targets } = this.#project;
    // The host's own definitions come back at the end of the property pass.
    for (const key of names.map(nameKey)) if (targets.get(key)?.element) targets.delete(key);
  }

  leaveOut(omission: Omission): void {
    this.#project.doubts?.leaveOut(omission);
  }

  preferInstalled(): void {
    if (this.#project.doubts) this.#project.doubts.prefersInstalled = true;
  }

  setDefaultTargets(targets: string): void {
    this.#pass.offerDefaultTargets(targets, this.#scope);
  }
}
