import { relative } from "node:path";
import { digestOf, Fingerprint, type Fact } from "@thisbuild/fingerprint";
import type { FileSet, Listing } from "./file-set.ts";
import { Memo, type Success } from "./memo.ts";

/** What a target left for those that depend on it: a digest, or why that cannot be known. */
export type Outcome = { readonly digest: string } | { readonly unknown: string };

export interface Subject {
  readonly key: string;
  /** Where the record lives, and what paths are shown from. */
  readonly directory: string;
  readonly inputs: FileSet;
  readonly outputs: FileSet | undefined;
  /** All else that the work rests on, each under a name that reads well before "changed". */
  readonly values: ReadonlyMap<string, string>;
  readonly dependencies: ReadonlyMap<string, Outcome>;
  /** The present value of something that an earlier run turned out to read. */
  readonly recall?: (name: string) => string | undefined;
}

export function fingerprintOf({ paths }: Listing, earlier?: Fingerprint): Fingerprint {
  const fingerprint = new Fingerprint();
  for (const path of paths) fingerprint.addPath("content", path, earlier);
  return fingerprint;
}

export function digestOfFacts(fingerprint: Fingerprint): string {
  const facts = Array.from(fingerprint.facts, ({ subject, value }) => `${subject}\0${value}`);
  return digestOf(facts.sort().join("\0"));
}

function hasNewStamps(now: Fingerprint, earlier: Fingerprint): boolean {
  for (const { aspect, subject, stamp } of now.facts)
    if (earlier.get(aspect, subject)?.stamp !== stamp) return true;
  return false;
}

/** One target's state now, beside the state after its last run. */
export class Freshness {
  /** Why it has to run. It completes "because …". */
  readonly reason: string | undefined;
  /** The same for two checks that found the same work to do. Undefined where that cannot be told. */
  readonly signature: () => string | undefined;
  readonly listing: Listing;
  readonly inputs: Fingerprint;
  outputs: Fingerprint;
  readonly #subject: Subject;
  readonly #memo: Memo;

  constructor(subject: Subject) {
    const { inputs, outputs, values, dependencies, recall } = (this.#subject = subject);
    this.#memo = new Memo(subject.directory, `${subject.key}\0${outputs?.identity}`);
    const last = typeof this.#memo.last === "object" ? this.#memo.last : undefined;
    this.listing = inputs.list(outputs);
    this.inputs = fingerprintOf(this.listing, last?.inputs);
    for (const [name, value] of values) this.inputs.addValue(name, value);
    for (const [name, outcome] of dependencies)
      if ("digest" in outcome) this.inputs.addValue(`the result of "${name}"`, outcome.digest);
    for (const { aspect, subject: name } of (recall && last?.inputs.facts) ?? []) {
      const value = aspect === "value" ? recall?.(name) : undefined;
      if (value !== undefined) this.inputs.addValue(name, value);
    }
    const isKnown = [...dependencies.values()].every((outcome) => "digest" in outcome);
    this.signature = () => (isKnown ? digestOfFacts(this.inputs) : undefined);
    const made = outputs?.list();
    this.outputs = made && last ? fingerprintOf(made, last.outputs) : new Fingerprint();
    this.reason = this.#reasonToRun(made);
  }

  /** To be called where the target is skipped. */
  keep(): void {
    const { last } = this.#memo;
    if (typeof last !== "object") return;
    if (hasNewStamps(this.inputs, last.inputs) || hasNewStamps(this.outputs, last.outputs))
      this.#memo.refresh({ inputs: this.inputs, outputs: this.outputs });
  }

  /** Does the work, and records it if it succeeds. `work` gives the values that it turned out to read. */
  run(work: () => Promise<ReadonlyMap<string, string> | void>): Promise<void> {
    return this.#memo.during(async (): Promise<Success | undefined> => {
      for (const [name, value] of (await work()) ?? []) this.inputs.addValue(name, value);
      const { outputs } = this.#subject;
      if (outputs) this.outputs = fingerprintOf(outputs.list(), this.outputs);
      // The outputs may come from either state of an input that was edited meanwhile.
      return this.inputs.changes().next().done ? { inputs: this.inputs, outputs: this.outputs } : undefined;
    });
  }

  #reasonToRun(made: Listing | undefined): string | undefined {
    const { inputs, dependencies } = this.#subject;
    const { last } = this.#memo;
    if (this.listing.unmatched.length === inputs.size) return "its inputs match no file";
    if (!last) return "there is no record of an earlier run";
    if (last === "unfinished") return "its last run did not succeed, or an input changed during it";
    for (const outcome of dependencies.values()) if ("unknown" in outcome) return outcome.unknown;
    const [input] = this.inputs.differences(last.inputs);
    if (input) return this.#describe("input", input.fact, input.change);
    if (made?.unmatched[0] !== undefined)
      return `its output "${relative(this.#subject.directory, made.unmatched[0])}" does not exist`;
    const [output] = this.outputs.differences(last.outputs);
    return output && this.#describe("output", output.fact, output.change);
  }

  #describe(role: string, { aspect, subject, value }: Fact, change: string): string {
    if (aspect === "value") return `${subject} changed`;
    const verb =
      value === "none" || change === "removed" ? "was removed" : change === "added" ? "is new" : change;
    return `its ${role} "${relative(this.#subject.directory, subject)}" ${verb}`;
  }
}
