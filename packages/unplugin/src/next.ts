import { existsSync, readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { writeAll } from "@thisbuild/core";
import { renameImport, type Compiler } from "./compiler-hooks.ts";
import { moduleId } from "./declarations.ts";
import type { Options } from "./options.ts";
import { failure } from "./plugin.ts";
import { packageOf, VirtualModule, type Snapshot } from "./virtual-module.ts";

interface WebpackConfig {
  plugins?: unknown[];
}

interface NextConfig {
  readonly turbopack?: { readonly resolveAlias?: object };
  readonly webpack?: ((config: WebpackConfig, context: unknown) => WebpackConfig) | null;
}

type Loader<Config> = (phase: string, context: never) => Config | Promise<Config>;

/** Next.js loads its configuration more than once. */
const watchers = new Map<string, VirtualModule>();

/** Turbopack has no virtual modules, so both bundlers are given files, which they watch by themselves. */
function write(directory: string, { code, cultures = {}, errors, warnings }: Snapshot): void {
  const files = {
    ...Object.fromEntries(Object.entries(cultures).map(([culture, text]) => [`${culture}.mjs`, text])),
    // The last good code keeps the exports, so that the page shows this error and not a missing name.
    "index.mjs":
      errors.length > 0
        ? `throw new Error(${JSON.stringify(errors.join("\n"))});\n${lastCode(directory)}`
        : code,
    "../.gitignore": "*\n",
  };
  const writes = Object.entries(files).map(([name, contents]) => ({ path: join(directory, name), contents }));
  writeAll(
    writes.filter(({ path, contents }) => !existsSync(path) || readFileSync(path, "utf8") !== contents),
  );
  for (const text of [...errors, ...warnings]) process.emitWarning(text, "thisbuild");
}

function lastCode(directory: string): string {
  const path = join(directory, "index.mjs");
  return existsSync(path) ? readFileSync(path, "utf8").replace(/^throw .*\n/, "") : "";
}

async function generate(
  options: Options,
  root: string,
  directory: string,
  isDevelopment: boolean,
): Promise<void> {
  const module = new VirtualModule(options, (culture) => `./${culture}.mjs`);
  module.root = root;
  if (isDevelopment) {
    await watchers.get(directory)?.close();
    watchers.set(directory, module);
    module.watch(() => void module.load().then((snapshot) => write(directory, snapshot)));
  }
  const snapshot = await module.load();
  if (snapshot.errors.length > 0 && !isDevelopment) throw failure(snapshot.errors);
  write(directory, snapshot);
}

/** Wraps a Next.js configuration, so that `virtual:this-assembly` is served under Turbopack and webpack. */
function thisbuild<Config extends object>(
  config?: Config | Loader<Config>,
  options: Options = {},
): Loader<Config> {
  return async (phase, context) => {
    const own = (typeof config === "function" ? await config(phase, context) : (config ?? {})) as Config &
      NextConfig;
    // A deployed server has no sources.
    if (phase === "phase-production-server") return own;
    const root = packageOf(process.cwd());
    const directory = join(root, ".thisbuild", "next");
    const file = join(directory, "index.mjs");
    await generate(options, root, directory, phase === "phase-development-server");
    const alias = { [moduleId]: `./${relative(root, file).replaceAll(sep, "/")}` };
    return {
      ...own,
      turbopack: { ...own.turbopack, resolveAlias: { ...own.turbopack?.resolveAlias, ...alias } },
      webpack(webpack: WebpackConfig, more: unknown) {
        (webpack.plugins ??= []).push({ apply: (compiler: Compiler) => renameImport(compiler, file) });
        return own.webpack?.(webpack, more) ?? webpack;
      },
    };
  };
}

export type { Options };
// The second name is what `require()` returns.
export { thisbuild as default, thisbuild as "module.exports" };
