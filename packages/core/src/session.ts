import { dirname, resolve } from "node:path";
import {
  Build,
  BuildError,
  DiskFiles,
  evaluateProject,
  formatLocation,
  isBuildError,
  RecordingEnvironment,
  type BuildOptions,
  type Diagnostic,
  type EvaluatedProject,
  type ImportScope,
  type Report,
  type EvaluationOptions,
} from "@thisbuild/msbuild";
import type { Runner } from "@thisbuild/runner";
import type { LoadedConfig, Scalar, SdkSource } from "./config/config.ts";
import { checkConfig, loadConfig, loadWorkspaceConfig } from "./config/load.ts";
import { projectAdditions } from "./config/project-additions.ts";
import { findConfigFiles } from "./config/search.ts";
import type { Options, Preset } from "./options.ts";
import { ModuleLoader } from "./plugins/module-loader.ts";
import { Registry } from "./plugins/registry.ts";
import { selectPlugins } from "./plugins/selection.ts";
import type { Demand } from "./projects/demand.ts";
import { evaluateWithSdk } from "./projects/sdk-source.ts";
import type { Inputs, Result } from "./results.ts";
import { addConfigTargets, addFallbackTargets } from "./run/config-targets.ts";

export interface SessionOptions extends Options {
  /** Confines the run to this folder, and keeps out its code and the environment. */
  readonly untrustedRoot?: string;
  /** A view of the disk that outlives the session. */
  readonly disk?: DiskFiles;
  readonly nodeCount?: number;
  readonly runner?: Runner;
  /** Where another project's target depends on this one: the folder of the rc file that the run started from. */
  readonly reachedFrom?: string;
  /** Changes or drops a diagnostic before it counts, as `-warnAsError` and `-nowarn` do. */
  readonly reclassify?: (diagnostic: Diagnostic) => Diagnostic | undefined;
}

interface LoadSetting extends Partial<EvaluationOptions> {
  readonly demand?: Demand;
}

/** Escaped values, by name. */
export type GlobalProperties = Readonly<Record<string, string>>;

/** Later sets win, whatever the case of the name, and `undefined` removes one. */
export function mergeProperties(
  ...sets: (Readonly<Record<string, Scalar | undefined>> | undefined)[]
): GlobalProperties {
  const entries = sets.flatMap((set) => Object.entries(set ?? {}));
  const byName = new Map(entries.map((entry) => [entry[0].toLowerCase(), entry]));
  const kept = [...byName.values()].filter(([, value]) => value !== undefined);
  return Object.fromEntries(kept.map(([name, value]) => [name, String(value)]));
}

/** One run of a command: its view of the disk, its configuration, its plugins and its diagnostics. */
export class Session {
  readonly options: SessionOptions;
  readonly cwd: string;
  readonly files: DiskFiles;
  readonly environment: RecordingEnvironment;
  readonly signal: AbortSignal;
  readonly registry = new Registry();
  readonly diagnostics: Diagnostic[] = [];
  config: LoadedConfig;
  globalProperties: GlobalProperties = {};
  /** A generation has one only where the rc file has targets. */
  runner: Runner | undefined;
  /** The projects that the command names. They alone get the rc file's items, imports and targets. */
  readonly entryPaths = new Set<string>();
  readonly startTime = Date.now();
  /** Whether an rc file or a plugin of the user's has run, which may read anything. */
  hasRunUserCode = false;
  /** While set, the work is known to be done again, so its diagnostics are dropped and it does not succeed. */
  isTentative = false;
  /** Whether a plugin may have read, while at one project, what it needs for another. */
  sharesReads = false;
  /** Is given each diagnostic, also one that was given before. */
  onReport: Report | undefined;
  #errors = 0;
  readonly #reported = new Set<string>();

  constructor(options: SessionOptions) {
    this.options = options;
    this.cwd = resolve(options.cwd ?? "");
    this.files = options.disk ?? new DiskFiles(options.untrustedRoot);
    const variables = options.untrustedRoot === undefined ? { ...(options.env ?? process.env) } : {};
    this.environment = new RecordingEnvironment(this.cwd, variables);
    this.signal = options.signal ?? new AbortController().signal;
    this.config = { config: {}, directory: this.cwd, locate: () => undefined };
  }

  /** Loads the rc file and applies the plugins. */
  async start(preset: Preset): Promise<void> {
    const { options, files, environment, report, signal } = this;
    const own = typeof preset.modules === "function" ? await preset.modules() : preset.modules;
    const modules = new ModuleLoader(files, environment, own);
    if (options.profile) this.registry.profiler = new (await import("./plugins/profiler.ts")).Profiler();
    this.config = (await this.#loadConfig(modules)) ?? this.config;
    if (modules.hasLoaded) environment.markUnrepeatable("the rc file is a program");
    this.globalProperties = mergeProperties(this.config.config.properties, options.properties);
    this.runner = options.runner;
    if (this.config.config.targets)
      this.runner ??= new (await import("@thisbuild/runner")).Runner({ force: options.force });
    const given = options.plugins
      ? [await checkConfig({ plugins: options.plugins }, this.cwd, () => undefined)]
      : [];
    if (options.sdk !== undefined) await checkConfig({ sdk: options.sdk }, this.cwd, () => undefined);
    const untrusted = options.untrustedRoot !== undefined;
    const defaults = typeof preset.plugins === "function" ? await preset.plugins() : preset.plugins;
    for (const plugin of await selectPlugins(defaults, [this.config, ...given], modules)) {
      if (!plugin.isDefault) this.sharesReads = true;
      if (!plugin.isDefault && plugin.plugin.pure !== true)
        environment.markUnrepeatable(`the plugin ${plugin.plugin.name} does not declare itself pure`);
      await this.registry.apply(plugin, { files, environment, report, signal, untrusted });
    }
    this.hasRunUserCode = modules.hasLoaded;
  }

  get sdk(): SdkSource {
    return this.options.sdk ?? this.config.config.sdk ?? "auto";
  }

  /** What the command is to work on. */
  get path(): string {
    const { project } = this.config.config;
    if (this.options.path !== undefined) return resolve(this.cwd, this.options.path);
    return project === undefined ? this.cwd : resolve(this.config.directory, project.replaceAll("\\", "/"));
  }

  /** Frameworks and projects share files, so the same diagnostic is given only once. */
  readonly report: Report = (diagnostic) => {
    if (this.isTentative) return;
    this.onReport?.(diagnostic);
    const { code, message, location } = diagnostic;
    const key = `${code}\0${message}\0${location ? formatLocation(location) : ""}`;
    if (this.#reported.has(key)) this.#errors += diagnostic.severity === "error" ? 1 : 0;
    else this.reportAlways(diagnostic);
    this.#reported.add(key);
  };

  /** For a build, in which a task may well say the same thing twice. */
  readonly reportAlways: Report = (given) => {
    const diagnostic = this.options.reclassify ? this.options.reclassify(given) : given;
    if (!diagnostic) return;
    if (diagnostic.severity === "error") this.#errors++;
    this.diagnostics.push(diagnostic);
    this.options.onDiagnostic?.(diagnostic);
    const { diagnostic: hook } = this.registry.hooks;
    try {
      hook.call({ diagnostic });
    } catch (error) {
      // Reporting its failure through the hook would fail again.
      hook.taps = [];
      hook.intercept({});
      this.#reportThrown(error);
    }
  };

  /** Runs one independent part of the work, and tells whether it went without an error. */
  async attempt(work: () => unknown): Promise<boolean> {
    const before = this.#errors;
    try {
      await work();
    } catch (error) {
      this.#reportThrown(error);
    }
    return this.#errors === before;
  }

  async loadProject(
    path: string,
    globalProperties: GlobalProperties,
    { demand, ...setting }: LoadSetting = {},
  ): Promise<EvaluatedProject> {
    this.signal.throwIfAborted();
    const { files, environment, report, registry } = this;
    const epilogue = (scope: ImportScope) => {
      projectAdditions(this.config)(scope);
      addConfigTargets(scope, this, path);
    };
    const evaluate = (more: Partial<EvaluationOptions>) =>
      evaluateProject(path, {
        files,
        environment,
        report,
        globalProperties,
        sdks: registry.sdks,
        targets: registry.targets,
        nodeCount: this.options.nodeCount,
        epilogue: this.entryPaths.has(path) ? epilogue : undefined,
        ...setting,
        ...more,
      });
    if (setting.content) return evaluate({});
    // A loader can only have its project from `evaluate`.
    const loaded = await registry.hooks.load.promise({ path, evaluate: (content) => evaluate({ content }) });
    const project =
      (loaded as EvaluatedProject | undefined) ??
      (await evaluateWithSdk(this, path, evaluate, { demand, trace: setting.trace }));
    if (this.runner) addFallbackTargets(this.runner, project, this);
    return project;
  }

  createBuild(overrides: Partial<BuildOptions> = {}): Build {
    const { hooks, tasks } = this.registry;
    return new Build({
      files: this.files,
      environment: this.environment,
      report: this.report,
      log: ({ text, importance }) => this.options.onMessage?.(text, importance),
      signal: this.signal,
      parallelism: this.options.nodeCount ?? 1,
      tasks,
      isUsersTask: (name) => this.registry.usersTasks.has(name.toLowerCase()),
      guide: this.runner,
      loadProject: (path, properties, targets) => this.loadProject(path, properties, { demand: { targets } }),
      beforeTarget: hooks.beforeTarget.isUsed()
        ? (context) => hooks.beforeTarget.promise(context)
        : undefined,
      afterTarget: hooks.afterTarget.isUsed() ? (context) => hooks.afterTarget.promise(context) : undefined,
      ...overrides,
    });
  }

  get success(): boolean {
    return this.#errors === 0 && !this.isTentative;
  }

  inputs(outputs: ReadonlySet<string> = new Set()): Inputs {
    const sorted = (names: Iterable<string>) => [...names].filter((name) => !outputs.has(name)).sort();
    const { found, listed, foundDirectories, missing } = this.files;
    return {
      files: sorted(found),
      directories: sorted(listed),
      present: sorted(foundDirectories).filter((path) => !listed.has(path)),
      missing: sorted(missing),
      environment: sorted(this.environment.read),
    };
  }

  result(outputs?: ReadonlySet<string>): Result {
    const { success, diagnostics } = this;
    const profile = this.registry.profiler?.profiles;
    return { success, diagnostics, inputs: this.inputs(outputs), ...(profile && { profile }) };
  }

  /** Takes over the records of a session that did a part of this one's work, on the same `disk`. */
  absorb({ environment, registry }: Session): void {
    for (const name of environment.read) this.environment.read.add(name);
    if (registry.profiler) this.registry.profiler?.absorb(registry.profiler);
  }

  #reportThrown(error: unknown): void {
    if (!isBuildError(error)) throw error;
    for (const diagnostic of error.diagnostics) this.report(diagnostic);
  }

  async #loadConfig(modules: ModuleLoader): Promise<LoadedConfig | undefined> {
    const { config, untrustedRoot } = this.options;
    if (typeof config === "object") return checkConfig(config, this.cwd, () => undefined);
    if (config === false || untrustedRoot !== undefined) return undefined;
    if (config !== undefined) return loadConfig(resolve(this.cwd, config), this.files, modules);
    const directory = this.files.kind(this.path) === "directory" ? this.path : dirname(this.path);
    const [file, other] = findConfigFiles(directory, this.cwd, this.files);
    if (file === undefined) return loadWorkspaceConfig(directory, this.files, modules);
    if (other !== undefined) {
      const message = `This configuration is ignored, because "${file}" comes first.`;
      this.report({
        severity: "warning",
        code: "TB4003",
        message,
        location: { file: other },
        hint: "Merge the two.",
      });
    }
    return loadConfig(file, this.files, modules);
  }
}

/** A build script that ignores a result must still fail, so the API rejects unless it is told not to. */
export function settle<T extends Result>(result: T, reject = true): T {
  if (result.success || !reject) return result;
  const errors = result.diagnostics.filter(({ severity }) => severity === "error");
  const error = new BuildError(...errors);
  error.message = errors
    .map(({ location, message }) => (location ? `${formatLocation(location)}: ${message}` : message))
    .join("\n");
  throw error;
}
