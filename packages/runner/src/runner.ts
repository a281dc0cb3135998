import { availableParallelism } from "node:os";
import type { EvaluatedProject, Guide, GuidedStep, LogMessage, Target } from "@thisbuild/msbuild";
import { Catalogue } from "./catalogue.ts";
import { Outcomes, wouldRun } from "./freshness/outcomes.ts";
import { Dependencies, isElsewhere } from "./graph/dependencies.ts";
import { Lanes, Slots } from "./graph/lanes.ts";
import type { RunnerOptions, TargetEvent } from "./options.ts";
import { Station, type Address, type Progress } from "./station.ts";

/** Guides the engine through one run, in all the projects that it reaches. */
export class Runner implements Guide {
  readonly options: RunnerOptions;
  readonly lanes: Lanes;
  readonly exclusive = new Slots(1);
  readonly outcomes = new Outcomes((project) => this.stationOf(project));
  readonly dependencies: Dependencies;
  readonly catalogue = new Catalogue(async (plan, name, context) => {
    const project = context.project as EvaluatedProject;
    const key = name.toLowerCase();
    const { named, progress } = this.stationOf(project);
    const work = plan(project, (named.has(key) && this.options.args) || []);
    const { Performance } = await import("./performance.ts");
    await new Performance(this, work, context, progress.get(key) as Progress).perform();
  });
  readonly summary = { ran: [] as string[], skipped: [] as string[], failed: [] as string[], isWide: false };
  readonly #stations = new Map<EvaluatedProject, Station>();
  #commands = 0;

  constructor(options: RunnerOptions = {}) {
    this.options = options;
    this.lanes = new Lanes(options.parallelism ?? availableParallelism());
    this.dependencies = new Dependencies(options.neighbours, this.lanes);
  }

  stationOf(project: EvaluatedProject): Station {
    let station = this.#stations.get(project);
    if (!station) this.#stations.set(project, (station = new Station()));
    return station;
  }

  /** For a target in code that knows what it has made. It counts for each framework of the project. */
  setResult(path: string, name: string, digest: string, isUnchanged: boolean): void {
    for (const [project, station] of this.#stations) {
      const progress = project.path === path ? station.progress.get(name.toLowerCase()) : undefined;
      if (!progress) continue;
      progress.idle = isUnchanged && (progress.idle || !progress.outcome) ? "skipped" : undefined;
      progress.outcome = { digest };
    }
  }

  /** Passes a message on. Where several targets may speak, each line says whose it is. */
  log({ text, importance, project, target }: LogMessage): void {
    const station = this.stationOf(project as EvaluatedProject);
    const name = station.nameOf(target);
    const isLabelled = station.progress.get(target.toLowerCase())?.isLabelled;
    this.options.log?.(isLabelled ? text.replace(/^/gm, () => `[${name}] `) : text, importance, name);
  }

  /** Runs a target's commands. If nothing else can run meanwhile, they get the terminal. */
  async withTerminal(
    work: (access: { hasInput: boolean; hasTerminal: boolean }) => Promise<void>,
  ): Promise<void> {
    const { terminal, vigil } = this.options;
    const isAlone =
      terminal !== undefined && !this.lanes.isShared && this.#commands === 0 && (vigil?.commands ?? 0) <= 1;
    if (isAlone && terminal.output) terminal.onHandOver?.();
    this.#commands++;
    try {
      await work({ hasInput: isAlone, hasTerminal: isAlone && terminal.output });
    } finally {
      this.#commands--;
    }
  }

  arrive(step: GuidedStep): Promise<boolean> | undefined {
    const { project, target, waiter, dependencies: names } = step;
    const rc = this.catalogue.entryOf(target.definition)?.rc;
    const here = rc ? names.filter((name) => !isElsewhere(name, project)) : names;
    const dependencies = here.map((name): Address => ({ project, name }));
    this.stationOf(project).progress.set(target.name.toLowerCase(), { target, dependencies });
    if (rc && this.options.noDependencies) {
      const kept = here.filter((name) => this.catalogue.find(project, name)?.kind !== "rc");
      return this.dependencies.runFor(
        { ...step, dependencies: kept },
        { project, directory: "", reach() {} },
        false,
      );
    }
    const isWide = rc && (here.length < names.length || (rc.parallel === true && names.length > 1));
    if (!isWide) return undefined;
    this.summary.isWide = true;
    const need = {
      project,
      directory: rc.rcDirectory,
      waiter,
      reach: (each: Address) => dependencies.push(each),
    };
    return this.dependencies.runFor(step, need, rc.parallel === true);
  }

  start(project: EvaluatedProject, target: Target): void {
    const progress = this.#progressOf(project, target);
    progress.isLabelled =
      !this.options.dryRun && (this.lanes.isShared || this.stationOf(project).label !== "");
    this.#tell(project, target, "started");
  }

  perform<T>(
    project: EvaluatedProject,
    target: Target,
    task: string | undefined,
    work: () => T | Promise<T>,
  ) {
    const { isUserCode, dryRun } = this.options;
    if (task === undefined && !(target.definition && isUserCode?.(target.definition))) return work();
    const progress = this.#progressOf(project, target);
    this.outcomes.writers.add(progress);
    if (!dryRun)
      return task === "Exec" && this.lanes.isShared ? this.lanes.occupy(async () => work()) : work();
    const name = this.stationOf(project).nameOf(target.name);
    const text = task === undefined ? `Would run "${name}".` : `Would run the task ${task} of "${name}".`;
    this.log({ text, importance: "high", project, target: target.name });
    progress.outcome = wouldRun(name);
    return undefined;
  }

  skip(project: EvaluatedProject, target: Target): void {
    this.#progressOf(project, target).idle = "skipped";
  }

  end(project: EvaluatedProject, target: Target, success: boolean): void {
    const { idle } = this.#progressOf(project, target);
    const hasWork = !target.definition || target.definition.run !== undefined;
    const isFollowed = this.#tell(project, target, success ? "succeeded" : "failed", idle !== undefined);
    if (!isFollowed || !hasWork || idle === "withheld") return;
    this.summary[!success ? "failed" : idle ? "skipped" : "ran"].push(
      this.stationOf(project).nameOf(target.name),
    );
  }

  /** `dotnet` runs the hooks that it can see, which those of the rc file and its imports are not. */
  dropsHook(project: EvaluatedProject, { definition, origin }: Target, name: string): boolean {
    if (definition || this.catalogue.find(project, name)?.kind !== "dotnet") return false;
    return !this.stationOf(project).rcImports.has(origin.location.file);
  }

  #progressOf(project: EvaluatedProject, { name }: Target): Progress {
    return this.stationOf(project).progress.get(name.toLowerCase()) as Progress;
  }

  /** Tells whether the target is one that is followed. */
  #tell(
    project: EvaluatedProject,
    { name, definition }: Target,
    status: TargetEvent["status"],
    skipped = false,
  ): boolean {
    const { followed, onTarget } = this.options;
    if (definition && !this.catalogue.entryOf(definition) && !followed?.includes(name)) return false;
    const station = this.stationOf(project);
    const label = station.label ? { label: station.nameOf(name) } : undefined;
    onTarget?.({ target: name, project: project.path, status, ...label, ...(skipped && { skipped }) });
    return true;
  }
}
