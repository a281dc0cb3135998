import type { EvaluatedProject } from "../evaluation/evaluated-project.ts";
import type { Origin } from "../syntax/tree.ts";
import type { Frame } from "./frame.ts";
import type { Target } from "./target.ts";

/** A target that waits for another build's, so that a cycle through both is found. */
export interface Waiter {
  readonly frame: Frame;
  readonly origin: Origin;
}

/** A target whose condition holds, and whose dependencies are due. */
export interface GuidedStep {
  readonly project: EvaluatedProject;
  readonly target: Target;
  readonly dependencies: readonly string[];
  readonly waiter: Waiter;
  has(name: string): boolean;
  /** Runs a target of the same project, and tells whether the build goes on. Several may run at once. */
  run(name: string): Promise<boolean>;
}

/** Follows a build, and adds to its order what MSBuild does not have. */
export interface Guide {
  /** May run the dependencies itself, and then tells whether the build goes on. */
  arrive(step: GuidedStep): Promise<boolean> | undefined;
  start(project: EvaluatedProject, target: Target): void;
  /** Stands around a target's code, and around each task that may change the disk. It may leave `work` undone. */
  perform<T>(
    project: EvaluatedProject,
    target: Target,
    task: string | undefined,
    work: () => T | Promise<T>,
  ): T | Promise<T | undefined> | undefined;
  /** Its outputs are up to date, in XML or in a plugin. */
  skip(project: EvaluatedProject, target: Target): void;
  end(project: EvaluatedProject, target: Target, success: boolean): void;
  /** Whether another program runs `hook` along with the target `name`. */
  dropsHook(project: EvaluatedProject, hook: Target, name: string): boolean;
}
