// Runs before the engine is loaded, so it imports nothing of it.
import { resolve } from "node:path";
import type { Diagnostic, Importance } from "@thisbuild/msbuild";
import {
  factsIn,
  holds,
  inputListOf,
  type Fact,
  type StoredFingerprint,
  type Variables,
} from "@thisbuild/fingerprint";
import type { Options } from "../options.ts";
import type { Inputs } from "../results.ts";
import { Shelf } from "./shelf.ts";

/** What a run told its caller. */
export type Event = Diagnostic | { readonly message: string; readonly importance: Importance };

/** The work on one project of a run, which can be taken over while the others are done again. */
export interface Part<Work> {
  readonly path: string;
  /** What it read in its own folder. */
  facts: StoredFingerprint;
  readonly events: readonly Event[];
  readonly work: Work;
}

export interface RunRecord<Work, Answer> {
  /** What was read outside the projects' own folders. A change there may bear on any of them. */
  shared: StoredFingerprint;
  readonly parts: readonly Part<Work>[];
  /** What bears on the run's end alone, such as the other files in an output folder. */
  closing: StoredFingerprint;
  readonly events: readonly Event[];
  readonly answer: Answer;
}

/** JSON cannot hold a function, and a plugin that is handed over as an object has no file to vouch for it. */
function keyOf(command: string, options: Options, identity: string, asked: object): string | undefined {
  const { cwd = "", path, properties, config, plugins, sdk } = options;
  const machine = [identity, process.version, process.platform, process.arch];
  let hasCode = false;
  const key = JSON.stringify(
    [command, machine, resolve(cwd), path, properties, config, plugins, sdk, asked],
    (_, value: unknown) => ((hasCode ||= typeof value === "function"), value),
  );
  return hasCode ? undefined : key;
}

function describe({ aspect, subject }: Fact): string {
  return aspect === "listing" ? `the entries of "${subject}" have changed` : `"${subject}" has changed`;
}

/** The record of the last run with the same options, and how much of it still holds. */
export class Recollection<Work, Answer> {
  /** Absent where this run is not to be remembered. */
  readonly shelf: Shelf | undefined;
  /** Absent where none of it holds. */
  readonly record: RunRecord<Work, Answer> | undefined;
  /** The parts that hold, by path. */
  readonly parts = new Map<string, Part<Work>>();
  readonly #options: Options;
  readonly #variables: Variables;
  #reason: string | undefined;
  #hasNewStamps = false;

  /** Without an `identity` nothing is read or kept. `asked` holds the options that only this command has. */
  constructor(command: string, options: Options, identity: string | undefined, asked: object) {
    this.#options = options;
    this.#variables = { ...(options.env ?? process.env) };
    const key = identity && !options.profile ? keyOf(command, options, identity, asked) : undefined;
    this.shelf = key === undefined ? undefined : Shelf.open(key, this.#variables);
    if (!this.shelf) return;
    const found = options.force ? "--force was given" : this.shelf.read<RunRecord<Work, Answer>>();
    if (typeof found === "string") this.doubt(found);
    else if (this.#holds(found, "shared")) {
      this.record = found;
      for (const part of found.parts) if (this.#holds(part, "facts")) this.parts.set(part.path, part);
      if (this.#reason === undefined) this.#holds(found, "closing");
    }
  }

  get isWhole(): boolean {
    return this.record !== undefined && this.#reason === undefined;
  }

  /** Notes a reason why the record will not do as it is. */
  doubt(reason: string): void {
    this.#reason ??= reason;
  }

  /** Where the whole record holds, tells the caller again what that run told it. Otherwise says why not. */
  replay() {
    const { record, shelf } = this;
    const { onDiagnostic, onMessage, signal } = this.#options;
    signal?.throwIfAborted();
    if (!record || !this.isWhole) return this.explain();
    if (this.#hasNewStamps) shelf?.write(record, shelf.names);
    onMessage?.("Nothing has changed, so the remembered result is used.", "normal");
    for (const event of record.events) {
      if ("importance" in event) onMessage?.(event.message, event.importance);
      else onDiagnostic?.(event);
    }
    let inputs: Inputs | undefined;
    return {
      success: true,
      diagnostics: record.events.filter((event): event is Diagnostic => !("importance" in event)),
      get inputs() {
        return (inputs ??= inputsOf(record, shelf?.names ?? []));
      },
    };
  }

  explain(): undefined {
    if (this.#reason === undefined) return;
    const kept = this.parts.size > 0 ? ` in full, but for ${this.parts.size} of its projects` : "";
    this.#options.onMessage?.(`The remembered result is not used${kept}: ${this.#reason}.`, "normal");
  }

  #holds<Key extends string>(owner: Record<Key, StoredFingerprint>, key: Key): boolean {
    const stored = owner[key] as string[];
    let at = 3;
    for (const fact of factsIn(stored)) {
      if (!holds(fact, this.#variables)) return (this.doubt(describe(fact)), false);
      this.#hasNewStamps ||= fact.stamp !== stored[at];
      stored[at] = fact.stamp;
      at += 4;
    }
    return true;
  }
}

function inputsOf({ shared, parts }: RunRecord<unknown, unknown>, names: readonly string[]): Inputs {
  const paths = () => new Set<string>();
  const all = { files: paths(), directories: paths(), present: paths(), missing: paths() };
  const { files, directories, present, missing } = all;
  for (const stored of [shared, ...parts.map(({ facts }) => facts)]) {
    for (const fact of factsIn(stored)) {
      const list = inputListOf(fact);
      if (list) all[list].add(fact.subject);
    }
  }
  return {
    files: [...files].sort(),
    directories: [...directories].sort(),
    present: [...present].filter((path) => !directories.has(path)).sort(),
    missing: [...missing].sort(),
    environment: [...names].sort(),
  };
}
