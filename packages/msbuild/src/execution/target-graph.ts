import { BuildError, locate, type Location } from "../diagnostics.ts";
import { unescape } from "../escaping.ts";
import type { EvaluatedProject } from "../evaluation/evaluated-project.ts";
import { expand, type Scope } from "../expressions/expansion.ts";
import { splitList } from "../expressions/item-vectors.ts";
import { cached } from "../expressions/parse-cache.ts";
import { nameKey } from "../name-key.ts";
import { attributeLocation } from "../syntax/tree.ts";
import type { Guide } from "./guide.ts";
import { didYouMean } from "./suggestion.ts";
import { toTarget, type ListAttribute, type Target } from "./target.ts";

const none: readonly never[] = [];
const toNames = cached((text): readonly string[] => splitList(text).map(unescape));

/** A project's targets, and which are hooked on which. Hooks are fixed before the first target runs. */
export class TargetGraph {
  readonly project: EvaluatedProject;
  readonly inXml: Target[] = [];
  readonly #targets = new Map<string, Target>();
  readonly #hooks = { BeforeTargets: new Map<string, Target[]>(), AfterTargets: new Map<string, Target[]>() };
  #filesWithReturns: Set<string> | undefined;
  readonly #guide: Guide | undefined;

  constructor(project: EvaluatedProject, guide?: Guide) {
    this.project = project;
    this.#guide = guide;
    const origin = { location: { file: project.path } };
    project.targets.forEach((source, key) => {
      const target = toTarget(source, origin);
      this.#targets.set(key, target);
      if (source.element) this.inXml.push(target);
      if (target.attributes.BeforeTargets) this.#hook(target, "BeforeTargets");
      if (target.attributes.AfterTargets) this.#hook(target, "AfterTargets");
    });
  }

  all(): Iterable<Target> {
    return this.#targets.values();
  }

  find(name: string): Target | undefined {
    return this.#targets.get(nameKey(name));
  }

  before(target: Target): readonly Target[] {
    return this.#hooks.BeforeTargets.get(nameKey(target.name)) ?? none;
  }

  after(target: Target): readonly Target[] {
    return this.#hooks.AfterTargets.get(nameKey(target.name)) ?? none;
  }

  names(target: Target, attribute: ListAttribute, scope?: Scope): readonly string[] {
    const text = target.attributes[attribute];
    if (!text) return none;
    try {
      return toNames(expand(text, scope ?? this.project.scope(target.origin.location.file)));
    } catch (error) {
      throw locate(error, attributeLocation(target.origin, attribute));
    }
  }

  /** `Outputs` stands for `Returns`, but only in a file where no target has `Returns`. */
  returnsOf(target: Target): string {
    const { Outputs } = target.attributes;
    if (target.returns !== undefined || !Outputs || target.definition) return target.returns ?? Outputs;
    this.#filesWithReturns ??= new Set(
      this.inXml.flatMap(({ returns, origin }) => (returns === undefined ? [] : origin.location.file)),
    );
    return this.#filesWithReturns.has(target.origin.location.file) ? "" : Outputs;
  }

  missing(name: string, location: Location): BuildError {
    const names = Array.from(this.all(), (target) => target.name);
    return new BuildError({
      code: "TB3001",
      msbuildCode: "MSB4057",
      message: `The target "${name}" does not exist in the project.`,
      location,
      hint: didYouMean(name, names) ?? "`thisbuild run --list` lists those that do.",
    });
  }

  #hook(target: Target, attribute: "BeforeTargets" | "AfterTargets"): void {
    const hooks = this.#hooks[attribute];
    for (const name of this.names(target, attribute)) {
      if (this.#guide?.dropsHook(this.project, target, name)) continue;
      const list = hooks.get(nameKey(name));
      if (list) list.push(target);
      else hooks.set(nameKey(name), [target]);
    }
  }
}
