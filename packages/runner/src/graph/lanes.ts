import { BuildError } from "@thisbuild/msbuild";

/** Lets a bounded number of pieces of work run, in the order in which they came. */
export class Slots {
  #free: number;
  readonly #waiting: (() => void)[] = [];

  constructor(count: number) {
    this.#free = count;
  }

  async take<T>(work: () => Promise<T>): Promise<T> {
    if (this.#free > 0) this.#free--;
    else await new Promise<void>((resolve) => this.#waiting.push(resolve));
    try {
      return await work();
    } finally {
      const next = this.#waiting.shift();
      if (next) next();
      else this.#free++;
    }
  }
}

/** Thrown in place of starting work after other work has failed. That failure has been reported. */
export class Withheld extends BuildError {}

/** The work of one run that goes on side by side. */
export class Lanes {
  readonly #slots: Slots;
  #groups = 0;
  #hasFailed = false;

  constructor(count: number) {
    this.#slots = new Slots(count);
  }

  /** Whether other work may be running, or may start at any time. */
  get isShared(): boolean {
    return this.#groups > 0;
  }

  /** Whether nothing new is to start. Where nothing runs side by side, the engine decides that. */
  get isClosed(): boolean {
    return this.#hasFailed;
  }

  fail(): void {
    this.#hasFailed ||= this.isShared;
  }

  /** Starts all at once, and waits for all, also after a failure. Tells whether each succeeded. */
  async together(branches: readonly (() => Promise<boolean>)[]): Promise<boolean> {
    if (branches.length < 2) return (await branches[0]?.()) ?? true;
    this.#groups++;
    const results = await Promise.allSettled(
      branches.map(async (branch) => {
        let success = false;
        try {
          return (success = await branch());
        } finally {
          if (!success) this.fail();
        }
      }),
    );
    if (--this.#groups === 0) this.#hasFailed = false;
    for (const result of results) if (result.status === "rejected") throw result.reason;
    return results.every((result) => result.status === "fulfilled" && result.value);
  }

  /** Runs work that counts against `-m`, when its turn comes. */
  occupy<T>(work: () => Promise<T>): Promise<T> {
    return this.#slots.take(async () => {
      if (this.#hasFailed) throw new Withheld();
      try {
        return await work();
      } catch (error) {
        // Before the slot is handed on.
        this.fail();
        throw error;
      }
    });
  }
}
