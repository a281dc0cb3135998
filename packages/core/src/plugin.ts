import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Language, Model, Tree } from "@thisbuild/codegen";
import type {
  CodeImport,
  Diagnostic,
  Environment,
  Files,
  LazyTask,
  Names,
  Project,
  Report,
  SdkDefinition,
  TargetDefinition,
  TaskDefinition,
  TaskOutputs,
  TaskParameters,
} from "@thisbuild/msbuild";
import type { Inputs, Output } from "./results.ts";

export interface Plugin<Options = unknown> {
  readonly name: string;
  /** Any Standard Schema. A plugin without one takes no options. */
  readonly options?: StandardSchemaV1<unknown, Options>;
  /**
   * Promises that the plugin reads only through its host and changes nothing outside the run. Then a result
   * that it had a part in can be remembered.
   */
  readonly pure?: boolean;
  /** Called once for each run, so what it keeps in local variables is never stale. */
  apply(host: Host, options: Options): void | Promise<void>;
}

/** Only adds types: the bare object works too. */
export function definePlugin<Options = undefined>(plugin: Plugin<Options>): Plugin<Options> {
  return plugin;
}

/** What a plugin is given. */
export interface Host {
  readonly hooks: Hooks;
  /** Reads through it are cached, and become inputs of the run, which `--watch` follows. */
  readonly files: Files;
  readonly environment: Environment;
  /** An error fails the run, and nothing is written. The same diagnostic is given only once. */
  readonly report: Report;
  readonly signal: AbortSignal;
  /** True where no process may be started, as under `query --untrusted`. */
  readonly untrusted: boolean;
  addTask<const P extends TaskParameters, const O extends TaskOutputs>(
    task: TaskDefinition<P, O> | LazyTask,
  ): void;
  /** Adds a target to every project. One of the same name in the project's own files replaces it. */
  addTarget(target: TargetDefinition): void;
  addSdk(sdk: SdkDefinition): void;
  addLanguage(language: Language): void;
  /** Declares what the plugin reads, so that `generate` runs the user's targets that set it. */
  reads(names: Names | ((project: Project) => Names)): void;
}

/** Taps run in plugin order, one after another. */
export interface Hook<Context, Result = void> {
  /** An async callback is awaited. */
  tap(name: string | TapOptions, callback: (context: Context) => Result | Promise<Result>): void;
  tapPromise(name: string | TapOptions, callback: (context: Context) => Promise<Result>): void;
}

export interface SyncHook<Context> {
  tap(name: string | TapOptions, callback: (context: Context) => void): void;
}

export interface TapOptions {
  readonly name: string;
  /** Lower runs earlier; the default is 0. */
  readonly stage?: number;
}

export interface Hooks {
  /** The first tap that returns a project answers. The core answers last, for MSBuild files. */
  readonly load: Hook<LoadContext, Project | undefined>;
  /** After the target `PrepareThisAssembly` and all that hooks on it. */
  readonly collect: Hook<CollectContext>;
  readonly resolve: Hook<ResolveContext>;
  /** After the languages have rendered the model. */
  readonly emit: Hook<EmitContext>;
  /** Once for a run, after changed files are written. */
  readonly done: Hook<DoneContext>;
  readonly beforeTarget: Hook<TargetContext>;
  readonly afterTarget: Hook<TargetContext & { readonly success: boolean }>;
  readonly diagnostic: SyncHook<{ readonly diagnostic: Diagnostic }>;
}

export interface LoadContext {
  /** Absolute. */
  readonly path: string;
  /** Evaluates `path` as a project whose whole content is `content`. */
  readonly evaluate: (content: CodeImport) => Project;
}

export interface CollectContext {
  readonly project: Project;
}

export interface ResolveContext {
  readonly project: Project;
  readonly model: Model;
  readonly thisAssembly: Tree;
  /** The names of the languages that the model will be rendered in. */
  readonly languages: readonly string[];
  /** Whether thisbuild generates the file at this absolute path. */
  readonly isOutput: (path: string) => boolean;
  /** Evaluates another project with this run's global properties and these. `undefined` removes one. */
  readonly loadProject: (
    path: string,
    properties?: Readonly<Record<string, string | undefined>>,
  ) => Promise<Project>;
  /** Runs those of the targets that a project from `loadProject` has. `reads` replaces what plugins declare. */
  readonly runTargets: (project: Project, targets: readonly string[], reads?: Names) => Promise<void>;
}

export interface EmitContext {
  readonly project: Project;
  readonly model: Model;
  /** The project's output folder. */
  readonly directory: string;
  /** Change these, or push more. */
  readonly files: GeneratedFile[];
}

export interface GeneratedFile {
  /** Absolute, or relative to the output folder. */
  path: string;
  contents: string;
  language?: string;
}

export interface DoneContext {
  readonly inputs: Inputs;
  readonly outputs: readonly Output[];
  readonly diagnostics: readonly Diagnostic[];
}

export interface TargetContext {
  readonly project: Project;
  readonly target: string;
}
