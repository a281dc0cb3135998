import { randomUUID } from "node:crypto";
import { join } from "node:path";
import { factsIn, Fingerprint, Records, type StoredFingerprint } from "@thisbuild/fingerprint";
import { recordsFolder } from "./file-set.ts";

export interface Success {
  readonly inputs: Fingerprint;
  readonly outputs: Fingerprint;
}

/** A run that has succeeded, or one that has begun. */
type Stored = { inputs: StoredFingerprint; outputs: StoredFingerprint } | { pid: number; token: string };

/** The runs of this process that have begun and not ended. */
const open = new Set<string>();

function isUnderWay(stored: Stored | undefined): boolean {
  if (!stored || !("pid" in stored) || stored.pid === 0) return false;
  if (stored.pid === process.pid) return open.has(stored.token);
  try {
    return process.kill(stored.pid, 0);
  } catch {
    return false;
  }
}

/** What is known of a target's last run. */
export class Memo {
  readonly last: Success | "unfinished" | undefined;
  readonly #records: Records;
  readonly #key: string;

  constructor(directory: string, key: string) {
    this.#records = new Records(join(directory, recordsFolder));
    this.#key = key;
    const stored = this.#read();
    this.last =
      stored && "inputs" in stored
        ? {
            inputs: new Fingerprint(factsIn(stored.inputs)),
            outputs: new Fingerprint(factsIn(stored.outputs)),
          }
        : stored && "unfinished";
  }

  /** Keeps newer stamps for the same contents, unless another run has begun since. */
  refresh(success: Success): void {
    const [stored, { last }] = [this.#read(), this];
    const isSame = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b);
    if (isSame(stored, last)) this.#records.write(this.#key, success);
  }

  /**
   * The old record goes before the work starts, so that a kill or a full disk leaves none. Of two runs that
   * overlap neither is recorded, since either may have written the outputs last.
   */
  async during(work: () => Promise<Success | undefined>): Promise<void> {
    const token = randomUUID();
    const isContested = isUnderWay(this.#read());
    this.#records.remove(this.#key);
    this.#records.write(this.#key, { pid: process.pid, token });
    open.add(token);
    let success: Success | undefined;
    try {
      success = await work();
    } finally {
      open.delete(token);
      const stored = this.#read();
      const isAlone = !isContested && stored !== undefined && "token" in stored && stored.token === token;
      this.#records.remove(this.#key);
      if (isAlone) this.#records.write(this.#key, success ?? { pid: 0, token });
    }
  }

  #read(): Stored | undefined {
    return this.#records.read(this.#key) as Stored | undefined;
  }
}
