import type { Scope } from "../expressions/expansion.ts";
import { referencedItemTypes } from "../expressions/item-vectors.ts";
import { metadataReferences } from "../expressions/metadata-references.ts";
import { referencedProperties } from "../expressions/property-expansion.ts";
import type { Names } from "./definitions.ts";
import { fileEffects, fileParameters, type FileUse } from "./file-effects.ts";
import type { Foresight } from "./foresight.ts";
import { itemExpressions } from "./groups.ts";
import { taskExpressions, type Step, type TaskNode } from "../syntax/steps.ts";
import type { Target } from "./target.ts";

/** What a target may do, found without running it. Things are named `$(property)` or `@(item)`, and files as in file-effects.ts. */
export interface Effects {
  readonly sets: Set<string>;
  readonly uses: Set<string>;
  /** The targets that it depends on or calls. */
  readonly needs: string[];
  /** The paths and commands that it may use, expanded. */
  readonly paths: string[];
  /** For each `ReadLinesFromFile` without a condition, the paths that it may read. */
  readonly reads: string[][];
}

/** Among `sets`, it stands for a name that is known only when the target runs. */
export const anything = "*";

const property = (name: string) => `$(${name.toLowerCase()})`;
const item = (type: string) => `@(${type.toLowerCase()})`;

export function toKeys({ properties = [], items = [] }: Names = {}): string[] {
  return [...properties.map(property), ...items.map(item)];
}

const parameterOf = ({ parameters }: TaskNode, wanted: string) =>
  [...parameters].find(([name]) => name.toLowerCase() === wanted)?.[1] ?? "";

/** Only a build of the project itself, with the same properties, shares its state. */
export const buildsItself = (task: TaskNode) =>
  /^\s*\$\(MSBuildProject(File|FullPath)\)\s*$/i.test(parameterOf(task, "projects")) &&
  !parameterOf(task, "properties");

class Survey implements Effects {
  readonly sets = new Set<string>();
  readonly uses = new Set<string>();
  readonly needs: string[] = [];
  readonly paths: string[] = [];
  readonly reads: string[][] = [];
  readonly #scope: Scope;
  readonly #foresight: Foresight;

  constructor(scope: Scope, foresight: Foresight) {
    this.#scope = scope;
    this.#foresight = foresight;
  }

  read(text: string): void {
    const properties = referencedProperties(text);
    // A property's value may itself name item lists.
    const texts = [text, ...properties.map((name) => this.#scope.properties.escapedProperty(name) ?? "")];
    const items = [
      ...texts.flatMap(referencedItemTypes),
      ...metadataReferences(text).flatMap(({ type }) => type ?? []),
    ];
    for (const key of toKeys({ properties, items })) this.uses.add(key);
    if (/Exists\s*\(|IO\.(File|Directory)\]/i.test(text)) this.files(text.replaceAll("$([", "(["), "uses");
  }

  need(text: string): void {
    for (const name of this.#foresight.names(text, this.#scope)) this.needs.push(name);
  }

  files(text: string, use: FileUse): void {
    for (const value of this.#foresight.values(text, this.#scope)) {
      this.paths.push(value);
      const { sets, uses } = fileEffects[use](value);
      for (const key of sets) this.sets.add(key);
      for (const key of uses) this.uses.add(key);
    }
  }

  step(step: Step): void {
    this.read(step.condition);
    if (step.kind === "Task") return this.#task(step);
    if (step.kind === "PropertyGroup") {
      for (const { name, value, condition } of step.properties) {
        this.sets.add(property(name));
        for (const text of [value, condition]) this.read(text);
      }
      return;
    }
    for (const node of step.items) {
      this.sets.add(item(node.type));
      if (node.include === undefined) this.uses.add(item(node.type));
      if (node.include?.includes("*")) this.files(node.include, "uses");
      for (const text of itemExpressions(node)) this.read(text);
    }
  }

  #task(task: TaskNode): void {
    for (const text of taskExpressions(task)) this.read(text);
    for (const { into, name } of task.outputs) {
      this.sets.add(/[$@%]\(/.test(name) ? anything : into === "item" ? item(name) : property(name));
    }
    for (const [name, text] of task.parameters) {
      const key = `${task.name}.${name}`.toLowerCase();
      const effect = fileParameters[key];
      if (effect)
        this.files(text, effect === "copies" && !parameterOf(task, "destinationfolder") ? "uses" : effect);
      if (key === "readlinesfromfile.file" && !task.condition)
        this.reads.push(this.#foresight.names(text, this.#scope));
      if (key === "calltarget.targets" || (key === "msbuild.targets" && buildsItself(task))) this.need(text);
    }
  }
}

/** Of one step, or of the expressions that decide whether some steps run. */
export function effectsOfPart(part: Step | readonly string[], scope: Scope, foresight: Foresight): Effects {
  const survey = new Survey(scope, foresight);
  if ("kind" in part) survey.step(part);
  else for (const text of part) survey.read(text);
  return survey;
}

export function effectsOf(target: Target, scope: Scope, foresight: Foresight): Effects {
  const { DependsOnTargets, Inputs, Outputs } = target.attributes;
  const survey = new Survey(scope, foresight);
  // The lists of a build's own steps are looked at again when their turn comes.
  if (target.definition) survey.needs.push(...foresight.currentNames(DependsOnTargets, scope));
  else survey.need(DependsOnTargets);
  for (const text of [target.condition, DependsOnTargets, Inputs, Outputs, target.returns ?? ""])
    survey.read(text);
  if (Inputs) survey.files(Outputs, "sets");
  for (const step of target.body.steps) survey.step(step);
  if (!target.definition?.standIn) for (const key of toKeys(target.definition?.sets)) survey.sets.add(key);
  return survey;
}
