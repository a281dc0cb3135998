import type { Report } from "../diagnostics.ts";
import { unescape } from "../escaping.ts";
import { expand } from "../expressions/expansion.ts";
import { fullPath } from "../files/paths.ts";
import type { Names } from "./definitions.ts";
import { anything, effectsOf, toKeys, type Effects } from "./effects.ts";
import { command, fileEffects } from "./file-effects.ts";
import { Foresight } from "./foresight.ts";
import { attributesInSource, PackageGaps, viaDotnetHint } from "./package-gaps.ts";
import { isOptional, SelectionPlan } from "./selection-plan.ts";
import type { TargetGraph } from "./target-graph.ts";
import type { Target } from "./target.ts";

/**
 * Generation stands in for a real build, whose steps the user's targets hook on. This picks those of them
 * that bear on what is read. A project without targets of its own never needs a plan.
 */
export class Selection {
  readonly packages: PackageGaps;
  readonly #graph: TargetGraph;
  readonly #root: Target;
  readonly #reads: () => Names;
  readonly #report: Report;
  readonly #effects = new Map<Target, Effects>();
  #plan: SelectionPlan | undefined;
  /** What generation itself reads, as of the plan. */
  #read = new Set<string>();
  #foresight: Foresight | undefined;
  /** Targets that were asked for by name in a way that no plan foresaw. */
  readonly #called = new Set<Target>();

  constructor(graph: TargetGraph, root: Target, reads: () => Names, report: Report) {
    this.#graph = graph;
    this.#root = root;
    this.#reads = reads;
    this.#report = report;
    this.packages = new PackageGaps({
      graph,
      report,
      foresight: () => this.#currentForesight(),
      matters: (key) => this.#matters(key),
    });
  }

  startsAt(target: Target): boolean {
    return target === this.#root;
  }

  /** Makes targets that code or an `<OnError>` asks for by name run, whatever they set. */
  require(names: readonly string[]): void {
    for (const target of names.flatMap((name) => this.#graph.find(name) ?? [])) {
      if (this.#plan?.running.has(target)) continue;
      this.#called.add(target);
      this.#plan = undefined;
    }
  }

  /** Whether to go into a target at all. One that does not run may still lead to one that does. */
  visits(target: Target): boolean {
    return target.isStandIn || this.runs(target) || this.#currentPlan().visited.has(target);
  }

  runs(target: Target): boolean {
    return !isOptional(target) || this.#currentPlan().running.has(target);
  }

  /** A target that is in earnest gets all of its dependencies, and an error for one that is missing. */
  dependencies(target: Target, names: readonly string[]): readonly string[] {
    // An earlier target may have changed the list since the plan was made.
    const planned = this.#effects.get(target)?.needs;
    if (planned && names.some((name, index) => planned[index] !== name)) this.#plan = undefined;
    if (!target.definition?.standIn && this.runs(target)) return names;
    return names.filter((name) => {
      const dependency = this.#graph.find(name);
      if (!dependency) return false;
      return target.definition?.standIn
        ? this.visits(dependency)
        : this.#currentPlan().visited.has(dependency);
    });
  }

  /** Looks at a target that is about to run. Gives the folders that it names and a real build would have made. */
  prepare(target: Target): string[] {
    if (target.definition) return [];
    if (!this.packages.of(target)) {
      this.#warnOfMissingResults(target);
      this.#warnOfMissingFiles(target);
    }
    const scope = this.#graph.project.scope(target.origin.location.file);
    const plain = (path: string) => path.replaceAll("\\", "/").replace(/\/$/, "");
    const paths = this.#effectsOf(target).paths.map(plain);
    return [...this.#graph.all()]
      .flatMap(({ definition }) => (definition?.makes ? expand(definition.makes, scope).split(";") : []))
      .filter((folder) => folder && paths.some((path) => path.includes(plain(unescape(folder)))));
  }

  /** `ReadLinesFromFile` says nothing of a missing file, and a command need not name the files that it makes. */
  #warnOfMissingFiles(target: Target): void {
    const { project } = this.#graph;
    const { reads, sets } = this.#effectsOf(target);
    const isMissing = (path: string) =>
      !fileEffects.uses(path).uses.some((key) => sets.has(key)) &&
      !project.files.kind(fullPath(project.directory, path));
    const missing = reads.find((paths) => paths.length > 0 && paths.every(isMissing))?.[0];
    if (!missing) return;
    const { reached, running } = this.#currentPlan();
    const maker = [...reached].find(
      (other) => !running.has(other) && this.#effectsOf(other).sets.has(command),
    );
    if (!maker) return;
    this.#warn(
      target,
      "TB3042",
      `The target "${target.name}" reads "${missing}", which does not exist. If "${maker.name}", which does not run, makes it, add that to DependsOnTargets.`,
    );
  }

  /** Warns if a target reads what only the real step behind a stand-in would have set. */
  #warnOfMissingResults(target: Target): void {
    const { project } = this.#graph;
    const { uses, sets } = this.#effectsOf(target);
    for (const { name, definition } of this.#graph.all()) {
      const { properties = [], items = [] } = (definition?.standIn && definition.sets) || {};
      const isUsed = (reference: string) =>
        uses.has(reference.toLowerCase()) && !sets.has(reference.toLowerCase());
      const absent = [
        ...properties
          .filter((each) => isUsed(`$(${each})`) && !project.property(each))
          .map((each) => `$(${each})`),
        ...items
          .filter((each) => isUsed(`@(${each})`) && project.itemTable.get(each).length === 0)
          .map((each) => `@(${each})`),
      ];
      if (absent.length === 0) continue;
      this.#warn(
        target,
        "TB3040",
        `The target "${target.name}" reads ${absent.join(" and ")}, which only a real build's ${name} sets.`,
      );
    }
  }

  /** A hook on a step that no plugin stands in for would be lost without a word. */
  warnOfLooseHooks(): void {
    const graph = this.#graph;
    if (graph.inXml.length === 0 || ![...graph.all()].some(({ isStandIn }) => isStandIn)) return;
    for (const target of graph.inXml) {
      const hooks = [...graph.names(target, "BeforeTargets"), ...graph.names(target, "AfterTargets")];
      if (hooks.length === 0 || hooks.some((name) => graph.find(name))) continue;
      const plan = this.#currentPlan();
      const isRead = (key: string) =>
        key !== anything && (this.packages.of(target) ? this.#matters(key) : plan.needed.has(key));
      if (plan.reached.has(target) || ![...this.#effectsOf(target).sets].some(isRead)) continue;
      this.#warn(
        target,
        "TB3041",
        `The target "${target.name}" sets a value that is read, but it does not run, because "${hooks.join(";")}" is not a target here.`,
      );
    }
  }

  #warn({ origin }: Target, code: string, message: string): void {
    this.#report({ severity: "warning", code, message, hint: viaDotnetHint, location: origin.location });
  }

  /** Whether generation reads it, or a target of the user's that runs. */
  #matters(key: string): boolean {
    const { running } = this.#currentPlan();
    if (this.#read.has(key)) return true;
    return [...running].some((target) => !this.packages.of(target) && this.#effectsOf(target).uses.has(key));
  }

  #currentForesight(): Foresight {
    return (this.#foresight ??= new Foresight(this.#graph.all()));
  }

  #currentPlan(): SelectionPlan {
    if (this.#plan) return this.#plan;
    this.#effects.clear();
    const names = this.#reads();
    this.#read = new Set([anything, attributesInSource, ...toKeys(names), ...this.#filesRead(names)]);
    return (this.#plan = new SelectionPlan(this.#graph, this.#root, this.#called, this.#read, (target) =>
      this.#effectsOf(target),
    ));
  }

  /** Generation opens the files that its items name. Listing those is slow, so only if a target may write one. */
  #filesRead({ items = [] }: Names): string[] {
    const graph = this.#graph;
    const writes = (target: Target) =>
      [...this.#effectsOf(target).sets].some((key) => /^file .*\./.test(key));
    if (!graph.inXml.some(writes)) return [];
    return items
      .flatMap((type) => graph.project.itemTable.get(type))
      .flatMap(({ include }) => (/\.\w+$/.test(include) ? fileEffects.uses(include).uses : []));
  }

  #effectsOf(target: Target): Effects {
    let effects = this.#effects.get(target);
    if (effects) return effects;
    const scope = this.#graph.project.scope(target.origin.location.file);
    this.#effects.set(target, (effects = effectsOf(target, scope, this.#currentForesight())));
    if (this.packages.of(target)?.writesAttributes) effects.sets.add(attributesInSource);
    return effects;
  }
}
