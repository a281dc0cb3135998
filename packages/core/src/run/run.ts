import {
  BuildError,
  isSolution,
  type Build,
  type BuildResult,
  type EvaluatedProject,
  type Importance,
  type Project,
} from "@thisbuild/msbuild";
import { Generation } from "../generate/generation.ts";
import { generateTarget, generationTargets } from "../generate/targets.ts";
import type { Options, Preset } from "../options.ts";
import { findEntries, findInputs, forEachEntry } from "../projects/discovery.ts";
import type { Result } from "../results.ts";
import { Session, settle } from "../session.ts";
import { isOwnTarget, reportOn, type ProjectReport, type ReportOptions } from "./project-report.ts";
import { reclassify, withProjectOptions, type WarningOptions } from "./warnings.ts";

export interface TargetEvent {
  readonly target: string;
  /** The project's absolute path. */
  readonly project: string;
  readonly status: "started" | "succeeded" | "failed";
}

export interface RunOptions extends Options, ReportOptions, WarningOptions {
  /** The default is the project's default targets. An empty list runs none. */
  readonly targets?: readonly string[];
  /** As `-m`: how many projects may build at once. The default is 1. */
  readonly parallelism?: number;
  /** Is given what tasks log, with the target that they are in. */
  readonly onMessage?: (message: string, importance: Importance, target?: string) => void;
  /** Follows the project's own targets, the rc file's and `GenerateThisAssembly`. */
  readonly onTarget?: (event: TargetEvent) => void;
  /** `false` resolves with `success: false` where the run would reject. */
  readonly reject?: boolean;
}

export interface RunResult extends Result {
  /** As MSBuild's exit status: a build that goes on past an error, by `IgnoreExitCode` say, can succeed. */
  readonly success: boolean;
  /** Absent where the project could not be loaded, and for a solution. */
  readonly project?: ProjectReport;
}

class Run {
  readonly session: Session;
  readonly generation: Generation;
  project: RunResult["project"];
  readonly #options: RunOptions;
  #hasFailed = false;
  /** The errors that targets reported, which fail the run only if they fail the build. */
  #buildErrors = 0;

  constructor(options: RunOptions) {
    this.#options = options;
    const nodeCount = options.parallelism;
    this.session = new Session({
      ...options,
      nodeCount,
      reclassify: (diagnostic) => reclassify(diagnostic, options),
    });
    this.generation = new Generation(this.session);
  }

  get success(): boolean {
    const errors = this.session.diagnostics.filter(({ severity }) => severity === "error");
    return !this.#hasFailed && errors.length === this.#buildErrors;
  }

  async execute(preset: Preset): Promise<void> {
    const { session } = this;
    const { targets, propertyNames = [], itemTypes = [] } = this.#options;
    session.registry.targets.push(...generationTargets((project) => this.#generate(project)));
    await session.start(preset);
    this.#followTargets();
    const isMany = findInputs(session).some(isSolution);
    if (isMany && (targets?.length === 0 || propertyNames.length + itemTypes.length > 0)) {
      const hint = "Name one of its projects, or use `thisbuild query`.";
      throw new BuildError({
        code: "TB3050",
        msbuildCode: "MSB1063",
        message: "A solution has no values or targets of its own.",
        hint,
      });
    }
    const build = this.#createBuild();
    // MSBuild evaluates from the folder that it was started in, and turns backslashes only for a build.
    const setting = {
      workingDirectory: session.cwd,
      keepsBackslashes: targets?.length === 0,
      demand: {
        properties: propertyNames,
        items: itemTypes,
        targets: targets?.length === 0 ? undefined : (targets ?? []),
      },
    };
    await forEachEntry(session, findEntries(session), async ({ path, globalProperties }) => {
      const project = await session.loadProject(path, globalProperties, setting);
      const built = targets?.length === 0 ? undefined : await this.#build(build, project);
      if (!isMany) this.project = reportOn(project, built, this.#options, session.config);
    });
  }

  #createBuild(): Build {
    return this.session.createBuild({
      report: (diagnostic) => {
        if (diagnostic.severity === "error") this.#buildErrors++;
        this.session.reportAlways(diagnostic);
      },
      reclassify: (diagnostic, project) => {
        const shown = reclassify(diagnostic, withProjectOptions(this.#options, project));
        // It fails the run even where the build goes on to succeed.
        this.#hasFailed ||= shown !== undefined && shown.severity !== diagnostic.severity;
        return shown;
      },
      log: ({ text, importance, target }) => this.#options.onMessage?.(text, importance, target),
    });
  }

  async #build(build: Build, project: EvaluatedProject): Promise<BuildResult> {
    const reads = (each: Project) => this.session.registry.reads(each);
    const result = await build.run(project, this.#options.targets ?? [], { reads, reader: generateTarget });
    this.#hasFailed ||= !result.success;
    return result;
  }

  /** The files are written at once, for the targets that follow. */
  async #generate(project: Project): Promise<void> {
    const { session, generation } = this;
    // The error is empty, because what went wrong has been reported.
    if (!(await session.attempt(() => generation.add(project)))) throw new BuildError();
    generation.write(generation.compare(false));
  }

  #followTargets(): void {
    const { onTarget } = this.#options;
    if (!onTarget) return;
    const { hooks } = this.session.registry;
    const tell = (
      { project, target }: { project: Project; target: string },
      status: TargetEvent["status"],
    ) => {
      const isShown =
        target === generateTarget || isOwnTarget(target, project as EvaluatedProject, this.session.config);
      if (isShown) onTarget({ target, project: project.path, status });
    };
    hooks.beforeTarget.tap("run", (context) => tell(context, "started"));
    hooks.afterTarget.tap("run", (context) => tell(context, context.success ? "succeeded" : "failed"));
  }
}

export async function run(options: RunOptions, preset: Preset): Promise<RunResult> {
  const current = new Run(options);
  const { session, generation } = current;
  await session.attempt(() => current.execute(preset));
  await session.attempt(() => generation.finish());
  return settle(
    { ...session.result(generation.paths), success: current.success, project: current.project },
    options.reject,
  );
}
