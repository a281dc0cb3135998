import type { Location, Report } from "../diagnostics.ts";
import type { Environment } from "../environment.ts";
import type { Files } from "../files/files.ts";
import type { Item, NewItem, Project } from "../project.ts";

export type Importance = "high" | "normal" | "low";

/** The properties and item types that something reads or sets. */
export interface Names {
  readonly properties?: readonly string[];
  readonly items?: readonly string[];
}

/** A target written in code. Its strings are MSBuild expressions, as the attributes of `<Target>` are. */
export interface TargetDefinition {
  readonly name: string;
  readonly dependsOn?: string | readonly string[];
  readonly before?: string | readonly string[];
  readonly after?: string | readonly string[];
  readonly condition?: string;
  /** Unlike a `<Target>`'s, the inputs and outputs may be globs, or folders that stand for all in them. `!` excludes. */
  readonly inputs?: string | readonly string[];
  readonly outputs?: string | readonly string[];
  readonly returns?: string;
  /**
   * Marks a step of a real build that is not carried out here, such as `CoreCompile`. During generation,
   * a user's target that is reached only through such steps runs only if it sets something that is read.
   */
  readonly standIn?: boolean;
  /**
   * All that the target sets. With it, generation can pass the target over as it does one in XML.
   * Of a `standIn`, it is what the real step would set, and a target that reads any of it gets a warning.
   */
  readonly sets?: Names;
  /** The properties that `run` may set in this project. Only `explain` asks, to name the target. */
  readonly maySet?: (project: Project) => readonly string[];
  /** The only package whose target of this name gives way to this one, which takes its place in the order of hooks. */
  readonly replacesPackage?: string;
  /** What `dependsOn` will name, where an earlier target works that out. `--sdk auto` asks, to see what is read. */
  readonly mayDependOn?: (project: Project) => readonly string[];
  /** The folders that the real step makes. Generation makes one only for a target that names it. */
  readonly makes?: string;
  /** Marks the step at which generation takes its values, so that targets hooked after it do not run then. */
  readonly endsGeneration?: boolean;
  readonly location?: Location;
  run?(context: BuildContext): void | Promise<void>;
}

export interface BuildResult {
  readonly success: boolean;
  /** What each requested target that ran returned, by the name it was requested under. */
  readonly targets: ReadonlyMap<string, TargetResult>;
}

export interface TargetResult {
  readonly status: "success" | "failure" | "skipped";
  readonly items: readonly Item[];
}

/** What a running target or task can do. Reporting an error fails it, and a target fails with what it calls or builds. */
export interface BuildContext {
  readonly project: Project;
  readonly files: Files;
  readonly environment: Environment;
  /** Of the task or target. */
  readonly location: Location;
  /** Aborts on Ctrl-C. */
  readonly signal: AbortSignal;
  /** A diagnostic without a location gets that of the task or target. */
  readonly report: Report;
  readonly log: (message: string, importance?: Importance) => void;
  /** Runs a task with parameters that are MSBuild expressions, and throws if it fails. */
  readonly runTask: (name: string, parameters: Readonly<Record<string, string>>) => Promise<void>;
  /** Runs targets of this project. Each runs once in a build. */
  readonly callTargets: (targets: readonly string[]) => Promise<BuildResult>;
  /** Builds targets of a project, once for each set of global properties. With none, its default ones. */
  readonly buildProject: (request: ProjectRequest) => Promise<BuildResult>;
  /** How many projects may build at once (`-m`). */
  readonly parallelism: number;
}

export interface ProjectRequest {
  /** Absolute. */
  readonly path: string;
  readonly targets: readonly string[];
  /** Global properties to add to this project's, as escaped MSBuild text. */
  readonly properties?: Readonly<Record<string, string>>;
  readonly removeProperties?: readonly string[];
  readonly skipMissingTargets?: boolean;
}

interface ParameterTypes {
  string: string;
  boolean: boolean;
  number: number;
  item: Item;
  strings: readonly string[];
  items: readonly Item[];
}

/** An item that a task makes. */
export interface OutputItem extends NewItem {
  /** Takes `include` as MSBuild text, in which `%3B` is a semicolon and a `;` may later separate. */
  readonly isEscaped?: boolean;
  /** Items whose metadata it keeps, where it has none of its own. An earlier one wins. */
  readonly inherits?: readonly Item[];
}

type OutputTypes = Omit<ParameterTypes, "item" | "items"> & {
  item: Item | OutputItem;
  items: readonly (Item | OutputItem)[];
};

export type ParameterType = keyof ParameterTypes;
export type TaskParameters = Readonly<Record<string, { type: ParameterType; required?: boolean }>>;
export type TaskOutputs = Readonly<Record<string, ParameterType>>;

/** A parameter that is absent or empty is `undefined`, but a required list may be empty. */
export type TaskArguments<P extends TaskParameters> = {
  readonly [K in keyof P]: ParameterTypes[P[K]["type"]] | (P[K]["required"] extends true ? never : undefined);
};

export type TaskResult<O extends TaskOutputs> = { readonly [K in keyof O]?: OutputTypes[O[K]] };

export interface TaskContext extends BuildContext {
  /** Fails the task without a message of its own, where a nested build has already given one. */
  readonly fail: () => void;
  /** Lets the target go on in spite of the errors that the task has reported so far. */
  readonly proceed: () => void;
}

export interface TaskDefinition<
  P extends TaskParameters = TaskParameters,
  O extends TaskOutputs = TaskOutputs,
> {
  readonly name: string;
  readonly parameters?: P;
  /** An output that is also a parameter has the argument's value unless `run` returns another. */
  readonly outputs?: O;
  /** Promises that the task changes nothing on disk, so that what was read before it stays cached. */
  readonly readOnly?: boolean;
  run(
    parameters: TaskArguments<P>,
    context: TaskContext,
  ): TaskResult<O> | void | Promise<TaskResult<O> | void>;
}

/** A task whose code is loaded when a target first reaches it. */
export interface LazyTask {
  readonly name: string;
  load(): Promise<TaskDefinition>;
}

/** Only adds types: `run` gets its parameter and output types from the declarations beside it. */
export function defineTask<const P extends TaskParameters, const O extends TaskOutputs>(
  task: TaskDefinition<P, O>,
): TaskDefinition<P, O> {
  return task;
}
