import type { EvaluatedProject, Target, Waiter } from "@thisbuild/msbuild";
import type { Outcome } from "./freshness/freshness.ts";

/** A project of a run, with the rc file and the plugins that it was loaded with. */
export interface Site {
  readonly project: EvaluatedProject;
  /** Runs one of its targets, and tells whether that succeeded. */
  run(name: string, waiter?: Waiter): Promise<boolean>;
}

/** A target of some project. */
export interface Address {
  readonly project: EvaluatedProject;
  readonly name: string;
}

/** How far a target has come. */
export interface Progress {
  readonly target: Target;
  readonly dependencies: Address[];
  /** Of its own work, without its dependencies'. */
  outcome?: Outcome;
  /** Whether its lines have to say whose they are. */
  isLabelled?: boolean;
  /** Why it did no work. */
  idle?: "skipped" | "withheld";
}

/** What the runner knows of one project. Targets go by their lower-case names. */
export class Station {
  /** Empty for the project that the command names. */
  label = "";
  /** Those that the command line names. */
  readonly named = new Set<string>();
  readonly progress = new Map<string, Progress>();
  /** The MSBuild files that only the rc file imports. */
  readonly rcImports = new Set<string>();

  nameOf(target: string): string {
    return this.label ? `${this.label}#${target}` : target;
  }
}
