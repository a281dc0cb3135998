import { holds } from "../conditions/evaluate.ts";
import { isBuildError } from "../diagnostics.ts";
import type { Doubt, Doubts } from "../evaluation/doubts.ts";
import type { EvaluatedProject } from "../evaluation/evaluated-project.ts";
import type { Step } from "../syntax/steps.ts";
import type { RunOptions } from "./build.ts";
import { anything, effectsOf, effectsOfPart, toKeys, type Effects } from "./effects.ts";
import { Foresight } from "./foresight.ts";
import { SelectionPlan } from "./selection-plan.ts";
import { TargetGraph } from "./target-graph.ts";
import type { Target } from "./target.ts";

export interface Forecast {
  /** The names of the targets that may run. */
  readonly targets: ReadonlySet<string>;
  /** What they read that is in doubt. */
  readonly doubts: readonly Doubt[];
}

/** Each element of a group on its own, so that doubt about one does not spread to the others. */
function partsOf(step: Step): Step[] {
  if (step.kind === "Task") return [step];
  return step.kind === "PropertyGroup"
    ? step.properties.map((property) => ({ ...step, origin: property.origin, properties: [property] }))
    : step.items.map((item) => ({ ...step, origin: item.origin, items: [item] }));
}

class Outlook {
  readonly #graph: TargetGraph;
  readonly #foresight: Foresight;
  readonly #effects = new Map<Target, Effects>();
  /** Those that run only for what generation reads. */
  readonly #selected = new Set<Target>();
  readonly running = new Set<Target>();

  constructor(project: EvaluatedProject, names: readonly string[], { reads, reader = "" }: RunOptions) {
    const graph = (this.#graph = new TargetGraph(project));
    this.#foresight = new Foresight(graph.all());
    const root = graph.find(reader);
    const find = (list: readonly string[]) => list.flatMap((name) => graph.find(name) ?? []);
    const { running } = this;
    for (const target of find([...project.initialTargets, ...names])) running.add(target);
    for (const target of running) {
      if (target === root) continue;
      const next = [...find(this.#effectsOf(target).needs), ...graph.before(target), ...graph.after(target)];
      for (const each of next) running.add(each);
    }
    if (!root || !running.has(root)) return;
    const read = [anything, ...toKeys(reads?.(project))];
    for (const target of new SelectionPlan(graph, root, [], read, (each) => this.#effectsOf(each)).running) {
      if (!running.has(target) || project.initialTargets.includes(target.name)) this.#selected.add(target);
      running.add(target);
    }
  }

  doubtfulReads(doubts: Doubts): Doubt[] {
    const { project } = this.#graph;
    const found = new Map<object, Doubt>();
    const inXml = [...this.running].filter(({ definition }) => !definition);
    // The order in which they run is not known, so this goes on until no more is in doubt.
    for (let isGrowing = true; isGrowing;) {
      isGrowing = false;
      for (const target of inXml) {
        const { uses } = this.#effectsOf(target);
        if (![...uses].some((key) => doubts.of(key)) || this.#staysOff(target, doubts)) continue;
        const { file } = target.origin.location;
        const isPackage = project.packageOf(file) !== undefined;
        const survey = (part: Step | string[]) => effectsOfPart(part, project.scope(file), this.#foresight);
        // That the SDK's own files are not among the inputs changes no value.
        const Inputs = target.attributes.Inputs.replace(/\$\(MSBuildAllProjects\)/gi, "");
        const head = [
          target.condition,
          ...Object.values({ ...target.attributes, Inputs }),
          target.returns ?? "",
        ];
        const ofHead = this.#firstDoubt(survey(head), target, target, doubts);
        if (ofHead && !isPackage) found.set(target, ofHead);
        for (const step of target.body.steps) {
          for (const part of partsOf(step)) {
            const effects = survey(part);
            const doubt = ofHead ?? this.#firstDoubt(effects, part, target, doubts);
            if (!doubt) continue;
            const isFelt = !isPackage || (part.kind === "Task" && !this.#selected.has(target));
            if (isFelt) found.set(ofHead ? target : part.origin, doubt);
            else if (doubts.derive(effects.sets, doubt)) isGrowing = true;
          }
        }
      }
    }
    return [...found.values()];
  }

  /** Adding to a value is no use of it. */
  #firstDoubt({ uses, sets }: Effects, { origin }: Target | Step, target: Target, doubts: Doubts) {
    const key = [...uses].find((each) => !sets.has(each) && doubts.of(each));
    if (key === undefined) return undefined;
    const xml = this.#graph.project.targets.get(target.name.toLowerCase())?.element?.innerXml ?? "";
    const spelling = new RegExp(`[$@]\\((${key.slice(2, -1).replace(/\W/g, ".")})\\b`, "i").exec(
      `${target.condition} ${xml}`,
    )?.[1];
    const doubt = doubts.of(spelling ? `${key[0]}(${spelling})` : key);
    return doubt && { ...doubt, location: doubt.location ?? origin.location };
  }

  /** Whether the target's condition is false, and nothing can change that. */
  #staysOff(target: Target, doubts: Doubts): boolean {
    const scope = this.#graph.project.scope(target.origin.location.file);
    const { uses } = effectsOfPart([target.condition], scope, this.#foresight);
    const isSettled = (key: string) =>
      key.startsWith("$") &&
      !doubts.of(key) &&
      [...this.running].every((other) => {
        const sets = this.#effectsOf(other).sets;
        const inCode = toKeys({ properties: other.definition?.maySet?.(this.#graph.project) });
        return !sets.has(key) && !sets.has(anything) && !inCode.includes(key);
      });
    return [...uses].every(isSettled) && !holds(target, scope);
  }

  #effectsOf(target: Target): Effects {
    let effects = this.#effects.get(target);
    if (effects) return effects;
    const { project } = this.#graph;
    effects = effectsOf(target, project.scope(target.origin.location.file), this.#foresight);
    effects.needs.push(...(target.definition?.mayDependOn?.(project) ?? []));
    this.#effects.set(target, effects);
    return effects;
  }
}

/**
 * Looks ahead at a build, which cannot start over with another SDK once a target has run. What the targets
 * of packages would derive from a doubtful value is in doubt from here on.
 */
export function forecast(project: EvaluatedProject, names: readonly string[], options: RunOptions): Forecast {
  try {
    const outlook = new Outlook(project, names.length > 0 ? names : project.defaultTargets, options);
    const doubts = project.doubts ? outlook.doubtfulReads(project.doubts) : [];
    return { targets: new Set([...outlook.running].map(({ name }) => name)), doubts };
  } catch (error) {
    // The build meets the same fault, and reports it in its turn.
    if (isBuildError(error)) return { targets: new Set(names), doubts: [] };
    throw error;
  }
}
