import type { Diagnostic, Importance } from "@thisbuild/msbuild";
import type { Config, PluginEntry, Scalar, SdkSource } from "./config/config.ts";
import type { Plugin } from "./plugin.ts";

/** What every command takes. */
export interface Options {
  /** A project, solution, package.json or folder. The default is the rc file's `project`, else `cwd`. */
  readonly path?: string;
  /** What relative paths start from. The default is the process's folder. */
  readonly cwd?: string;
  /** Replaces the process's environment. */
  readonly env?: Readonly<Record<string, string | undefined>>;
  /** Global properties, written as for `-p:`: `%3B` is a semicolon that does not separate. */
  readonly properties?: Readonly<Record<string, Scalar>>;
  /** As `--sdk`. The default is the rc file's `sdk`, else `auto`. */
  readonly sdk?: SdkSource;
  /** An rc file, or its content. `false` turns the search for one off. */
  readonly config?: string | Config | false;
  /** Applied after the rc file's. */
  readonly plugins?: readonly PluginEntry[];
  /** As `-v:diag`: the result gets `profile`. */
  readonly profile?: boolean;
  /** As `--force`: does the work, whatever an earlier run's record says. */
  readonly force?: boolean;
  readonly signal?: AbortSignal;
  /** Is given each diagnostic as it arises. */
  readonly onDiagnostic?: (diagnostic: Diagnostic) => void;
  /** Is given what targets and tasks log. */
  readonly onMessage?: (message: string, importance: Importance) => void;
  /** Is called before each project of a solution. */
  readonly onProgress?: (progress: { path: string; done: number; total: number }) => void;
}

type Modules = Readonly<Record<string, unknown>>;

/** What a package built on the core brings to every run. */
export interface Preset {
  /** The default plugins, in order. A function spares loading them where a remembered result will do. */
  readonly plugins: readonly Plugin[] | (() => Promise<readonly Plugin[]>);
  /** Vouches that the plugins are pure, and changes whenever their code does. Without it no result is remembered. */
  readonly identity?: string;
  /** Modules that rc files and plugins can import by name even where they are not installed. */
  readonly modules?: Modules | (() => Promise<Modules>);
}
