import { resolve } from "node:path";
import { BuildError, type EvaluatedProject, type GuidedStep, type Waiter } from "@thisbuild/msbuild";
import type { Address, Site } from "../station.ts";
import type { Lanes } from "./lanes.ts";

/** The other projects that a run can reach. */
export interface Neighbours {
  /** Takes the absolute path of a project, a solution or a folder. */
  open(path: string, target: string, from: EvaluatedProject): Promise<Site[]>;
  /** The packages of its workspace that a project depends on. */
  dependenciesOf(project: EvaluatedProject): Promise<Site[]>;
  labelOf(project: EvaluatedProject): string;
}

/** Who needs a target, and is told of each that is run for it. */
export interface Need {
  readonly project: EvaluatedProject;
  /** What a path starts from. */
  readonly directory: string;
  readonly waiter?: Waiter;
  reach(address: Address): void;
}

export const hasTarget = ({ targets }: EvaluatedProject, name: string) => targets.has(name.toLowerCase());

/** A defined name wins over reading `#` or `^` in it. */
export const isElsewhere = (name: string, project: EvaluatedProject) =>
  /^\^.|.#./.test(name) && !hasTarget(project, name);

/** Runs targets of other projects: `path#target` and `^target`. */
export class Dependencies {
  readonly #neighbours: Neighbours | undefined;
  readonly #lanes: Lanes;

  constructor(neighbours: Neighbours | undefined, lanes: Lanes) {
    this.#neighbours = neighbours;
    this.#lanes = lanes;
  }

  /** Runs the dependencies of an rc file's target. */
  async runFor(step: GuidedStep, need: Need, isParallel: boolean): Promise<boolean> {
    const branches = step.dependencies.map((name) => async () => {
      if (this.#lanes.isClosed) return false;
      return isElsewhere(name, step.project) ? this.runElsewhere(name, need) : step.run(name);
    });
    if (isParallel) return this.#lanes.together(branches);
    for (const branch of branches) if (!(await branch())) return false;
    return true;
  }

  async runElsewhere(name: string, need: Need): Promise<boolean> {
    const neighbours = this.#neighboursFor(name);
    if (name.startsWith("^"))
      return this.runAcross(await neighbours.dependenciesOf(need.project), name.slice(1), need);
    // A path may hold a `#`, as `C#/App.csproj#Build` does.
    const at = name.lastIndexOf("#");
    const path = resolve(need.directory, name.slice(0, at).replaceAll("\\", "/"));
    const target = name.slice(at + 1);
    for (const site of await neighbours.open(path, target, need.project))
      if (!(await this.#runAt(site, target, need))) return false;
    return true;
  }

  /** Runs a target in these packages and those below them that have it, each after the ones that it depends on. */
  async runAcross(
    packages: readonly Site[],
    name: string,
    need: Pick<Need, "waiter" | "reach">,
  ): Promise<boolean> {
    const below = new Map<Site, Site[]>();
    for (const site of packages) await this.#survey(site, name, below, []);
    const runs = new Map<Site, Promise<boolean>>();
    const run = (site: Site): Promise<boolean> => {
      const running = runs.get(site) ?? visit(site);
      runs.set(site, running);
      return running;
    };
    const visit = async (site: Site) =>
      (await this.#lanes.together((below.get(site) ?? []).map((each) => () => run(each)))) &&
      (!hasTarget(site.project, name) || this.#runAt(site, name, need));
    return this.#lanes.together(packages.map((site) => () => run(site)));
  }

  async #survey(site: Site, name: string, below: Map<Site, Site[]>, trail: readonly Site[]): Promise<void> {
    if (below.has(site)) return;
    const neighbours = this.#neighboursFor(name);
    const kept: Site[] = [];
    const path = [...trail, site];
    for (const next of await neighbours.dependenciesOf(site.project)) {
      const cycle = path.includes(next) ? path.slice(path.indexOf(next)) : undefined;
      // There is no order to settle among packages of which only one has the target.
      if (cycle && cycle.filter(({ project }) => hasTarget(project, name)).length < 2) continue;
      if (cycle) {
        const names = [...cycle, next].map(({ project }) => neighbours.labelOf(project));
        throw new BuildError({
          code: "TB3061",
          message: `Packages depend on each other in a cycle, so "${name}" has no order to run in: ${names.join(" → ")}.`,
          hint: "Take one of them out of another's dependencies.",
          location: { file: site.project.path },
        });
      }
      await this.#survey(next, name, below, path);
      kept.push(next);
    }
    below.set(site, kept);
  }

  async #runAt(site: Site, name: string, need: Pick<Need, "waiter" | "reach">): Promise<boolean> {
    if (this.#lanes.isClosed) return false;
    need.reach({ project: site.project, name });
    return site.run(name, need.waiter);
  }

  #neighboursFor(name: string): Neighbours {
    if (this.#neighbours) return this.#neighbours;
    throw new BuildError({
      code: "TB3060",
      message: `"${name}" is in another project, which only \`thisbuild run\` can build.`,
      hint: "Run `thisbuild run GenerateThisAssembly`.",
    });
  }
}
