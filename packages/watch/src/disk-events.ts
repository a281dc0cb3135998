import { setTimeout } from "node:timers/promises";
import { messageOf, type Report } from "@thisbuild/msbuild";
import Watchpack from "watchpack";
import type { ObservedFiles } from "./observed-files.ts";

/** An editor saves, and git checks out, in several steps. */
const quietTime = 10;
/** A file that is written without a pause, such as a log, must not hold up the others. */
const longestWait = 250;

/** Tells when it is worth looking at the disk again. An event is only a hint: it may mean no change. */
export class DiskEvents {
  readonly #watcher = new Watchpack({ depth: 0, followSymlinks: true });
  readonly #signal: AbortSignal;
  #isPending = false;
  #wake: (() => void) | undefined;

  constructor(signal: AbortSignal, report: Report | undefined) {
    this.#signal = signal;
    // `ready` covers what happened before the watchers were in place.
    this.#watcher.on("ready", this.#notice).on("change", this.#notice).on("remove", this.#notice);
    // Without a listener the library would print. At a limit of the system, every further folder fails alike.
    this.#watcher.on("error", () => undefined);
    this.#watcher.once("error", (error) =>
      report?.({
        severity: "warning",
        code: "TB4051",
        message: `A folder cannot be watched, so a change in it may be noticed late or not at all: ${messageOf(error)}`,
        hint: "On Linux, raise fs.inotify.max_user_watches. Or set WATCHPACK_POLLING=500.",
      }),
    );
    signal.addEventListener("abort", this.#notice);
  }

  follow(paths: ObservedFiles["paths"]): void {
    this.#watcher.watch(paths);
  }

  /** Waits for the end of the next burst of events. It rejects once the signal aborts. */
  async next(): Promise<void> {
    this.#signal.throwIfAborted();
    if (!this.#isPending) await new Promise<void>((resolve) => (this.#wake = resolve));
    for (let waited = 0; this.#isPending && waited < longestWait; waited += quietTime) {
      this.#isPending = false;
      await setTimeout(quietTime, undefined, { signal: this.#signal });
    }
  }

  close(): void {
    this.#signal.removeEventListener("abort", this.#notice);
    this.#watcher.close();
  }

  readonly #notice = () => {
    this.#isPending = true;
    this.#wake?.();
  };
}
