import type { BuildContext, EvaluatedProject } from "@thisbuild/msbuild";
import { describeCommand } from "./commands/command.ts";
import { callFunction, recallProperty } from "./commands/function.ts";
import { digestOfFacts, fingerprintOf, Freshness, type Outcome } from "./freshness/freshness.ts";
import { undeclared, wouldRun } from "./freshness/outcomes.ts";
import { Withheld } from "./graph/lanes.ts";
import type { Runner } from "./runner.ts";
import type { Progress } from "./station.ts";
import type { Work } from "./work.ts";

/** One target's work in one run: whether it is needed, and the doing of it. */
export class Performance {
  readonly #runner: Runner;
  readonly #work: Work;
  readonly #context: BuildContext;
  readonly #project: EvaluatedProject;
  readonly #progress: Progress;
  readonly #name: string;
  readonly #key: string;

  constructor(runner: Runner, work: Work, context: BuildContext, progress: Progress) {
    this.#runner = runner;
    this.#work = work;
    this.#context = context;
    this.#project = context.project as EvaluatedProject;
    this.#progress = progress;
    this.#name = runner.stationOf(this.#project).nameOf(work.name);
    this.#key = `${this.#project.path}#${work.name.toLowerCase()}`;
  }

  async perform(): Promise<void> {
    try {
      if (this.#runner.lanes.isClosed) throw new Withheld();
      this.#progress.outcome = await this.#decide();
    } catch (error) {
      if (error instanceof Withheld) this.#progress.idle = "withheld";
      throw error;
    }
  }

  async #decide(): Promise<Outcome> {
    const { force, noDependencies, dryRun, vigil } = this.#runner.options;
    const { log, signal } = this.#context;
    const { outputs, commands } = this.#work;
    const freshness = this.#check();
    const reason = !freshness
      ? "it has no inputs"
      : force || noDependencies
        ? "it is forced"
        : freshness.reason;
    const hasDependencies = this.#progress.dependencies.length > 0;
    const isAdopted = await vigil?.arrive(this.#key, { ...this.#work, freshness, hasDependencies }, signal);
    if (reason === undefined) {
      const why = "because its inputs, commands and outputs are unchanged.";
      if (dryRun) log(`Would skip "${this.#name}" ${why}`, "high");
      else log(`Skipping target "${this.#name}" ${why}`);
      if (!dryRun) freshness?.keep();
      this.#progress.idle = "skipped";
    } else if (dryRun) {
      const steps = commands.map((command) => `\n  ${describeCommand(command)}`);
      log(`Would run "${this.#name}" because ${reason}.${steps.join("")}`, "high");
      return wouldRun(this.#name);
    } else if (!isAdopted) await this.#start(reason, freshness);
    if (!outputs) return freshness ? { digest: digestOfFacts(freshness.inputs) } : undeclared(this.#name);
    return {
      digest: digestOfFacts(freshness && !isAdopted ? freshness.outputs : fingerprintOf(outputs.list())),
    };
  }

  #check(): Freshness | undefined {
    const { inputs, outputs, commands, cwd, env, run } = this.#work;
    const { files, location, environment } = this.#context;
    environment.markUnrepeatable?.(`the target ${this.#name} has a command or a function`);
    if (!inputs) return undefined;
    const values = new Map([
      ["its command", JSON.stringify(commands)],
      ["its working folder", cwd],
      ...Object.entries(env).map(([name, value]) => [`its variable ${name}`, value] as const),
    ]);
    if (run) {
      // A function has no command in which a value would show.
      values.set(
        "its function",
        String(run) + (files.kind(location.file) ? files.readText(location.file) : ""),
      );
      values.set("a global property", JSON.stringify(this.#project.globalProperties));
    }
    const freshness = new Freshness({
      ...{ key: this.#key, directory: this.#project.directory, inputs, outputs, values },
      dependencies: this.#runner.outcomes.ofDependencies(this.#progress),
      recall: run && ((name) => recallProperty(name, this.#project)),
    });
    // They are inputs of the whole run too. Under `run --watch` the vigil follows them, more exactly.
    if (!this.#runner.options.vigil) {
      for (const folder of freshness.listing.folders) files.list(folder);
      for (const path of freshness.listing.paths) files.modifiedTime(path);
    }
    return freshness;
  }

  #start(reason: string, freshness: Freshness | undefined): Promise<void> {
    const { lanes, exclusive, options } = this.#runner;
    const { run, isExclusive } = this.#work;
    const recorded = (work: () => Promise<ReadonlyMap<string, string> | void>) => {
      this.#context.log(`Running target "${this.#name}" because ${reason}.`);
      return freshness ? freshness.run(work) : work().then(() => undefined);
    };
    // A function takes no slot, since it may wait for targets that need one.
    if (run) return recorded(() => callFunction(run, this.#context));
    const job = (signal: AbortSignal) => recorded(() => this.#execute(signal));
    const { signal } = this.#context;
    const start = () => lanes.occupy(() => options.vigil?.run(this.#key, job, signal) ?? job(signal));
    return isExclusive ? exclusive.take(start) : start();
  }

  async #execute(signal: AbortSignal): Promise<void> {
    const { execute } = await import("./commands/execution.ts");
    const { commands, cwd, env, directory } = this.#work;
    const { environment, files, log } = this.#context;
    this.#project.itemTable.settle();
    try {
      await this.#runner.withTerminal(async (terminal) => {
        for (const command of commands) {
          signal.throwIfAborted();
          await execute(
            { ...command, variables: { ...env, ...command.variables } },
            {
              ...{ log, signal, directory: cwd, variables: environment.variables, ...terminal },
              packageDirectories: [cwd, this.#project.directory, directory],
            },
          );
        }
      });
    } finally {
      files.invalidate();
    }
  }
}
