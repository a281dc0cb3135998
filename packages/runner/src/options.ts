import type { Importance, TargetDefinition } from "@thisbuild/msbuild";
import type { Neighbours } from "./graph/dependencies.ts";
import type { Vigil } from "./vigil.ts";

export interface TargetEvent {
  readonly target: string;
  /** The project's absolute path. */
  readonly project: string;
  readonly status: "started" | "succeeded" | "failed";
  /** The name with its project, where that is not the one that was asked for: `../api#Build`. */
  readonly label?: string;
  /** Set where it ended without doing its work: it was up to date, or another target had failed. */
  readonly skipped?: boolean;
}

/** Lets a command that runs alone use this process's own streams. */
export interface TerminalAccess {
  /** Whether it gets standard output and error too, and not only standard input. */
  readonly output: boolean;
  /** Is called before a command writes to them. */
  readonly onHandOver?: () => void;
}

/** The names of the targets that had work to do, by how they ended. */
export interface Summary {
  readonly ran: readonly string[];
  readonly skipped: readonly string[];
  readonly failed: readonly string[];
  /** Whether the run went beyond one project's targets, one after the other. */
  readonly isWide: boolean;
}

export interface RunnerOptions {
  readonly force?: boolean;
  readonly dryRun?: boolean;
  readonly noDependencies?: boolean;
  /** How many commands may run at once. */
  readonly parallelism?: number;
  readonly args?: readonly string[];
  readonly terminal?: TerminalAccess;
  readonly vigil?: Vigil;
  /** Without them the run is a generation, which stays in its project and never starts `dotnet`. */
  readonly neighbours?: Neighbours;
  /** Whether a target is the code of a user's plugin, which may do anything. */
  readonly isUserCode?: (definition: TargetDefinition) => boolean;
  /** The targets in code, besides the runner's own, that are worth following. */
  readonly followed?: readonly string[];
  readonly onTarget?: (event: TargetEvent) => void;
  readonly log?: (text: string, importance: Importance, target: string) => void;
}
