import * as core from "@thisbuild/core";
import { preset } from "./preset.ts";

export { BuildError, code, defineConfig, definePlugin, defineTask } from "@thisbuild/core";
export type {
  Config,
  GenerateOptions,
  GenerateResult,
  QueryOptions,
  QueryResult,
  RunOptions,
  RunResult,
  SdkSource,
  WatchOptions,
} from "@thisbuild/core";
export type * from "./plugin-types.ts";

/** Generates the code for a project or a solution. It rejects with a `BuildError` if that fails. */
export function generate(options: core.GenerateOptions = {}): Promise<core.GenerateResult> {
  return core.generate(options, preset);
}

/** Generates now, and again whenever an input changes. It resolves once `signal` aborts. */
export function watch(options: core.WatchOptions = {}): Promise<void> {
  return core.watch(options, preset);
}

/** Runs targets, as `dotnet msbuild` does. It rejects with a `BuildError` if the build fails. */
export function run(options: core.RunOptions = {}): Promise<core.RunResult> {
  return core.run(options, preset);
}

/** Evaluates projects, and runs no target. A broken project is in `diagnostics`, and hides no other. */
export function query(options: core.QueryOptions = {}): Promise<core.QueryResult> {
  return core.query(options, preset);
}
