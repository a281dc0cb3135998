import type { Effects } from "./effects.ts";
import type { TargetGraph } from "./target-graph.ts";
import type { Target } from "./target.ts";

/** Whether a target's effects are known, so that it can be left out: it is in XML, or says what it sets. */
export function isOptional({ definition }: Target): boolean {
  return !definition || (definition.sets !== undefined && !definition.standIn);
}

function append<K, V>(map: Map<K, V[]>, key: K, value: V): void {
  const list = map.get(key);
  if (list) list.push(value);
  else map.set(key, [value]);
}

/** Works out which of the optional targets that `root` leads to must run, for `reads` to have their real values. */
export class SelectionPlan {
  /** Every target that `root` leads to. */
  readonly reached: Set<Target>;
  readonly running = new Set<Target>();
  /** Those that run, and those on the way to one that does. */
  readonly visited: Set<Target>;
  /** What is read, by generation or by a target that runs. */
  readonly needed: Set<string>;
  readonly #graph: TargetGraph;
  readonly #effectsOf: (target: Target) => Effects;
  readonly #dependents = new Map<Target, Target[]>();
  readonly #parents = new Map<Target, Target[]>();
  /** Those that depend on `root`, and so cannot run within it. */
  readonly #later: Set<Target>;

  constructor(
    graph: TargetGraph,
    root: Target,
    called: Iterable<Target>,
    reads: Iterable<string>,
    effectsOf: (target: Target) => Effects,
  ) {
    this.#graph = graph;
    this.#effectsOf = effectsOf;
    this.reached = this.#explore([root, ...called]);
    this.#later = new Set([root]);
    for (const target of this.#later)
      for (const next of this.#dependents.get(target) ?? []) if (isOptional(next)) this.#later.add(next);
    this.needed = new Set(reads);
    for (const target of this.#unconditional([root, ...called])) this.#run(target);
    this.#runSetters();
    this.visited = new Set(this.running);
    for (const target of this.visited) {
      for (const parent of this.#parents.get(target) ?? [])
        if (!this.#later.has(parent)) this.visited.add(parent);
    }
  }

  #needs(target: Target): Target[] {
    return this.#effectsOf(target).needs.flatMap((name) => this.#graph.find(name) ?? []);
  }

  #hooks(target: Target): Target[] {
    return [
      ...this.#graph.before(target),
      ...(target.definition?.endsGeneration ? [] : this.#graph.after(target)),
    ];
  }

  #explore(roots: readonly Target[]): Set<Target> {
    const reached = new Set(roots);
    for (const target of reached) {
      const needs = this.#needs(target);
      for (const next of needs) append(this.#dependents, next, target);
      for (const next of [...needs, ...this.#hooks(target)]) {
        append(this.#parents, next, target);
        reached.add(next);
      }
    }
    return reached;
  }

  /** The targets that run whatever they set: those in code, and all that is tied to one by other than stand-ins. */
  #unconditional(roots: readonly Target[]): Set<Target> {
    const found = new Set(roots);
    const steps = new Set(roots);
    for (const step of steps) {
      const isReal = found.has(step) && !step.isStandIn;
      for (const next of [...this.#needs(step), ...this.#hooks(step)]) {
        const isFound = !isOptional(next) || (isReal && !next.isStandIn);
        // One that turns out to run unconditionally is looked at again, as that changes what its hooks do.
        if (isFound && !found.has(next)) steps.delete(next);
        if (isFound) found.add(next);
        if (isFound || next.isStandIn) steps.add(next);
      }
    }
    return found;
  }

  #run(first: Target): void {
    const targets = new Set([first]);
    for (const target of targets) {
      if (this.running.has(target)) continue;
      this.running.add(target);
      for (const key of this.#effectsOf(target).uses) this.needed.add(key);
      if (isOptional(target)) for (const next of this.#needs(target)) if (!next.isStandIn) targets.add(next);
    }
  }

  /** `needed` grows while it is being walked, as each target that is to run adds what it uses. */
  #runSetters(): void {
    const setters = new Map<string, Target[]>();
    for (const target of this.reached)
      for (const key of this.#effectsOf(target).sets) append(setters, key, target);
    const chosen = new Set<Target>();
    for (const key of this.needed) {
      const targets = new Set(setters.get(key));
      for (const target of targets) {
        if (chosen.has(target) || this.#later.has(target) || !isOptional(target)) continue;
        chosen.add(target);
        this.#run(target);
        if (!target.isStandIn)
          for (const dependent of this.#dependents.get(target) ?? []) targets.add(dependent);
      }
    }
  }
}
