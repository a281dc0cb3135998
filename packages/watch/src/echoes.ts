import type { Diagnostic } from "@thisbuild/msbuild";
import { ObservedFiles } from "./observed-files.ts";

/** How many runs in a row a file must change in, and never between, to count as the run's own doing. */
export const proof = 3;

export const echoWarning = (file: string): Diagnostic => ({
  severity: "warning",
  code: "TB4050",
  message: "This input changed during each of the last runs, so such a change no longer starts another.",
  hint: "If a target writes it, give that target inputs and outputs. If you did, save it once more.",
  location: { file },
});

/**
 * Finds the inputs that a target or a plugin rewrites in every run, such as a build counter. Nothing but
 * repetition tells them from a save that happens to fall within a run.
 */
export class Echoes {
  #streaks = new Map<string, number>();
  /** The suspects as the last run left them. */
  #left = new ObservedFiles();

  /** Whether the next run should wait a little, in which time a person's further save would show. */
  get isInDoubt(): boolean {
    return [...this.#streaks.values()].includes(proof - 1);
  }

  beforeRun(): void {
    for (const path of this.#left.changes()) this.#streaks.delete(path);
  }

  /** Returns a warning for each file that it has just found out. */
  afterRun(files: ObservedFiles): Diagnostic[] {
    this.#streaks = new Map(files.changes().map((path) => [path, (this.#streaks.get(path) ?? 0) + 1]));
    this.#left = new ObservedFiles();
    for (const [path, streak] of this.#streaks) {
      this.#left.kind(path);
      if (streak >= proof) files.accept(path);
    }
    return [...this.#streaks].filter(([, streak]) => streak === proof).map(([file]) => echoWarning(file));
  }
}
