import { BuildError, isBuildError, messageOf, type Diagnostic, type Report } from "../diagnostics.ts";
import type { Environment } from "../environment.ts";
import type { EvaluatedProject } from "../evaluation/evaluated-project.ts";
import type { Files } from "../files/files.ts";
import type { Project } from "../project.ts";
import type { Step } from "../syntax/steps.ts";
import type { Origin } from "../syntax/tree.ts";
import type { BuildResult, Importance, LazyTask, ProjectRequest, TaskDefinition } from "./definitions.ts";
import type { Guide } from "./guide.ts";
import type { Lookup } from "./lookup.ts";
import type { Target } from "./target.ts";
import type { TaskRegistry } from "./task-registry.ts";
import type { StepSite } from "./task-runner.ts";

export interface LogMessage {
  readonly text: string;
  readonly importance: Importance;
  readonly project: Project;
  readonly target: string;
}

export interface BuildOptions {
  readonly files: Files;
  readonly environment: Environment;
  readonly report: Report;
  /** Makes a task's warning an error, or drops it. */
  readonly reclassify?: (diagnostic: Diagnostic, project: Project) => Diagnostic | undefined;
  readonly log?: (message: LogMessage) => void;
  readonly signal: AbortSignal;
  /** How many projects the MSBuild task may build at once. */
  readonly parallelism?: number;
  /** Of two with one name, the later is used. */
  readonly tasks: readonly (TaskDefinition | LazyTask)[];
  /** Whether a plugin of the user's supplies the task. */
  readonly isUsersTask?: (name: string) => boolean;
  /** Evaluates a project for the MSBuild task. The global properties are escaped, and complete. */
  readonly loadProject: (
    path: string,
    globalProperties: Readonly<Record<string, string>>,
    targets: readonly string[],
  ) => EvaluatedProject | Promise<EvaluatedProject>;
  readonly guide?: Guide;
  /** Around a target's own work, after its dependencies. Not called for one whose condition is false. */
  readonly beforeTarget?: (context: { project: Project; target: string }) => void | Promise<void>;
  readonly afterTarget?: (context: {
    project: Project;
    target: string;
    success: boolean;
  }) => void | Promise<void>;
}

/** What the steps of one running target can reach of the build. */
export interface Runtime {
  readonly options: BuildOptions;
  readonly tasks: TaskRegistry;
  readonly project: EvaluatedProject;
  readonly target: Target;
  /** The file that holds the target. */
  readonly file: string;
  readonly log: (text: string, importance?: Importance) => void;
  /** The targets start from `base`, and leave their changes in it. */
  readonly callTargets: (names: readonly string[], base: Lookup, origin: Origin) => Promise<BuildResult>;
  readonly buildProject: (request: ProjectRequest, origin: Origin) => Promise<BuildResult>;
  /** Runs the steps of a package's target during generation. */
  readonly runPackageStep?: (step: Step, site: StepSite) => Promise<void>;
  /** Whether a package brought the target into the build. */
  readonly isUninvited: boolean;
}

/** How a step or a target ended: one that `failed` lets the build go on, and one that `stopped` does not.
 * An `idle` target had no inputs or no outputs, and may run later, when it has. */
export type Ending = "succeeded" | "idle" | "failed" | "stopped";

export function worse(a: Ending, b: Ending): Ending {
  return a === "stopped" || b === "succeeded" ? a : b;
}

/** The errors that `error` stands for. One from a task's or target's own code is put down to `culprit`. */
export function errorsOf(error: unknown, culprit: string): readonly Diagnostic[] {
  if (isBuildError(error)) return error.diagnostics;
  const message = `${culprit} failed: ${messageOf(error)}`;
  return new BuildError({ code: "TB3020", msbuildCode: "MSB4018", message }).diagnostics;
}

/** Reports a fault in the project, and throws anything else on. */
export function reportFault(error: unknown, report: Report, origin: Origin): void {
  if (!isBuildError(error)) throw error;
  for (const fault of error.diagnostics) report({ ...fault, location: fault.location ?? origin.location });
}
