import type { Step } from "@thisbuild/init";
import type { Options, Preset } from "../options.ts";

export interface InitOptions extends Pick<Options, "path" | "cwd" | "env" | "signal"> {
  /** The thisbuild.targets to import where the folder has no `thisbuild` package in reach. */
  readonly fallbackTargets?: string;
}

export interface InitResult {
  readonly steps: readonly Omit<Step, "contents">[];
  /** Whether the `thisbuild` package, which the script and the import need, is in reach. */
  readonly isInstalled: boolean;
  readonly hasScript: boolean;
  readonly hasImport: boolean;
}

/** Writes an rc file, and wires up the build. It rejects with a `BuildError`, and has then changed nothing. */
export async function init(options: InitOptions, preset: Preset): Promise<InitResult> {
  return (await import("./set-up.ts")).setUp(options, preset);
}
