import type { Importance } from "@thisbuild/msbuild";
import type { Summary, TargetEvent, TerminalAccess } from "@thisbuild/runner";
import type { Options } from "../options.ts";
import type { Result } from "../results.ts";
import type { ProjectReport, ReportOptions } from "./project-report.ts";
import type { WarningOptions } from "./warnings.ts";

export interface RunOptions extends Options, ReportOptions, WarningOptions {
  /** The default is the project's default targets. An empty list runs none. */
  readonly targets?: readonly string[];
  /** What follows `--`: arguments for the last command of each named target. */
  readonly args?: readonly string[];
  /** As `--workspaces`: runs the targets in each package that has them. */
  readonly workspaces?: boolean;
  /** As `--dry-run`: logs what would run, and why. */
  readonly dryRun?: boolean;
  /** As `--no-dependencies`: for a tool that has run the rc file's other targets, and decided that these must run. */
  readonly noDependencies?: boolean;
  /** As `-m`: how many commands may run at once, one per CPU by default, and how many projects, 1 by default. */
  readonly parallelism?: number;
  /** Without it, commands have no input, and their lines go to `onMessage`. */
  readonly terminal?: TerminalAccess;
  /** As `--watch`: runs again after each change, until `signal` aborts. The result is that of the last run. */
  readonly watch?: {
    readonly onChange?: (changed: readonly string[]) => void;
    /** Is given the result of each run that no change has cut short. */
    readonly onResult?: (result: RunResult) => void;
  };
  /** Is given what tasks log, with the target that they are in. */
  readonly onMessage?: (message: string, importance: Importance, target?: string) => void;
  /** Follows the project's own targets, the rc file's, scripts and `GenerateThisAssembly`. */
  readonly onTarget?: (event: TargetEvent) => void;
  /** `false` resolves with `success: false` where the run would reject. */
  readonly reject?: boolean;
}

export interface RunResult extends Result {
  /** As MSBuild's exit status: a build that goes on past an error, by `IgnoreExitCode` say, can succeed. */
  readonly success: boolean;
  /** Absent where the project could not be loaded, and for a solution or a workspace. */
  readonly project?: ProjectReport;
  /** What `--list` shows. */
  readonly listing?: readonly { readonly name: string; readonly description: string }[];
  readonly summary?: Summary;
}
