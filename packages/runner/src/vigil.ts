import { Fingerprint } from "@thisbuild/fingerprint";
import type { FileSet, Listing } from "./freshness/file-set.ts";
import { fingerprintOf, type Freshness } from "./freshness/freshness.ts";

interface Arrival {
  readonly inputs?: FileSet;
  readonly outputs?: FileSet;
  readonly freshness: Freshness | undefined;
  readonly hasDependencies: boolean;
}

interface Watched extends Arrival {
  readonly signature: string | undefined;
  listing: Listing | undefined;
  seen: Fingerprint;
}

interface Job {
  readonly controller: AbortController;
  done: Promise<void>;
}

async function untilAborted(work: Promise<void>, signal: AbortSignal): Promise<void> {
  signal.throwIfAborted();
  let stop = () => {};
  signal.addEventListener("abort", () => stop(), { once: true });
  await Promise.race([work, new Promise<void>((resolve) => (stop = resolve))]);
  signal.throwIfAborted();
}

/**
 * What outlasts one round of `run --watch`: the inputs and outputs of each target, and the commands that are
 * still running. A command that a change does not affect, such as a dev server, is handed on to the next round.
 */
export class Vigil {
  readonly #targets = new Map<string, Watched>();
  readonly #jobs = new Map<string, Job>();
  /** Is called when there is more to listen to. */
  onArrival: (() => void) | undefined;

  get commands(): number {
    return this.#jobs.size;
  }

  get paths(): { files: string[]; directories: string[] } {
    const listings = [...this.#targets.values()].flatMap(({ listing }) => listing ?? []);
    return {
      files: listings.flatMap(({ paths }) => paths),
      directories: listings.flatMap(({ folders }) => folders),
    };
  }

  /** Tells whether the same work was still running, and has now succeeded. */
  async arrive(key: string, arrival: Arrival, signal: AbortSignal): Promise<boolean> {
    const { freshness } = arrival;
    const [earlier, signature] = [this.#targets.get(key), freshness?.signature()];
    const seen = freshness?.inputs ?? new Fingerprint();
    this.#targets.set(key, { ...arrival, signature, listing: freshness?.listing, seen });
    this.onArrival?.();
    const job = this.#jobs.get(key);
    const isSame = job !== undefined && signature !== undefined && signature === earlier?.signature;
    await (isSame ? untilAborted(job.done, signal) : this.#stop(key));
    return isSame;
  }

  /** `signal` ends the waiting, and not the work. */
  run(key: string, work: (signal: AbortSignal) => Promise<void>, signal: AbortSignal): Promise<void> {
    signal.throwIfAborted();
    const job = { controller: new AbortController(), done: Promise.resolve() };
    this.#jobs.set(key, job);
    job.done = work(job.controller.signal).finally(() => this.#jobs.delete(key));
    job.done.catch(() => undefined);
    return untilAborted(job.done, signal);
  }

  /** Whether a target makes this file or folder. A formatter's outputs are its inputs too, and do not count. */
  isOutput(path: string): boolean {
    const isSource = ({ inputs, outputs }: Arrival) => inputs?.identity === outputs?.identity;
    return [...this.#targets.values()].some((each) => !isSource(each) && each.outputs?.leadsTo(path));
  }

  /** The inputs that differ from the last look, each with the targets that have it. */
  changes(): Map<string, string[]> {
    const changed = new Map<string, string[]>();
    for (const [key, watched] of this.#targets) {
      if (!watched.inputs) continue;
      watched.listing = watched.inputs.list(watched.outputs);
      const now = fingerprintOf(watched.listing, watched.seen);
      for (const { fact } of now.differences(watched.seen)) {
        if (fact.aspect === "content") changed.set(fact.subject, [...(changed.get(fact.subject) ?? []), key]);
      }
      watched.seen = now;
    }
    return changed;
  }

  /** Ends the commands that a change to these targets' inputs may affect. One without inputs may read anything. */
  async stopAffected(keys: readonly string[]): Promise<void> {
    const isAffected = (key: string) => {
      const { inputs, outputs, hasDependencies } = this.#targets.get(key) ?? {};
      // Outputs must not be made from those of a dependency that is being built again.
      return !inputs || keys.includes(key) || (outputs !== undefined && hasDependencies);
    };
    await Promise.all([...this.#jobs.keys()].filter(isAffected).map((key) => this.#stop(key)));
  }

  /** Ends every command, and forgets the targets. */
  async reset(reason?: unknown): Promise<void> {
    await Promise.all([...this.#jobs.keys()].map((key) => this.#stop(key, reason)));
    this.#targets.clear();
  }

  async #stop(key: string, reason?: unknown): Promise<void> {
    const job = this.#jobs.get(key);
    job?.controller.abort(reason);
    await job?.done.catch(() => undefined);
  }
}
