import type { Location } from "../diagnostics.ts";
import { nameKey } from "../name-key.ts";
import type { Assignment, ItemNode, Origin, ProjectNode } from "../syntax/tree.ts";
import type { Omission } from "./code-import.ts";
import type { EvaluatedProject } from "./evaluated-project.ts";

/** A read of a value that the real SDK may have set otherwise. */
export interface Doubt {
  /** `$(Name)` or `@(Type)`. */
  readonly reference: string;
  readonly location?: Location;
}

export type FollowedStep = ProjectNode | ItemNode | Assignment;

/** The properties and item types that a step may set. Undefined for an import, which may set any. */
function setBy(step: FollowedStep): string[] | undefined {
  if ("type" in step) return [`@(${nameKey(step.type)})`];
  if (!("kind" in step)) return [`$(${nameKey(step.name)})`];
  const inner: readonly FollowedStep[] | undefined =
    step.kind === "PropertyGroup"
      ? step.properties
      : step.kind === "Choose"
        ? step.branches.flatMap(({ children }) => children)
        : "items" in step
          ? step.items
          : undefined;
  return inner?.flatMap((each) => setBy(each) ?? []);
}

function originOf(step: FollowedStep): Origin | undefined {
  return "origin" in step ? step.origin : step.kind === "Choose" ? step.branches[0]?.origin : step.element;
}

/**
 * Follows, through one evaluation, the values that a stand-in leaves out. A read by the user's own files
 * counts at once. What a package's file derives from such a value is in doubt itself, and counts when read.
 */
export class Doubts {
  /** The reads that count. */
  readonly reads: Doubt[] = [];
  /** Set where the stand-in lacks more than single values. */
  prefersInstalled = false;
  readonly #omissions: Omission[] = [];
  /** These are by reference, in lower case. */
  readonly #derived = new Map<string, Doubt>();
  readonly #assigned = new Map<string, { readonly after: number; readonly isEmpty: boolean }>();
  readonly #extended = new Set<string>();
  #project: EvaluatedProject | undefined;
  /** What the current step of XML has read. Undefined while a stand-in's code runs. */
  #step: { key: string; doubt: Doubt }[] | undefined;
  #isAsking = false;

  watch(project: EvaluatedProject): void {
    this.#project = project;
    for (const name in project.escapedGlobalProperties)
      this.#assigned.set(`$(${nameKey(name)})`, { after: Infinity, isEmpty: false });
    project.propertyTable.onRead = (name) => this.#read("$", name);
    project.itemTable.onRead = (type) => this.#read("@", type);
  }

  stop(): void {
    if (this.#project) this.#project.propertyTable.onRead = this.#project.itemTable.onRead = undefined;
  }

  get isPossible(): boolean {
    return this.#omissions.length > 0;
  }

  leaveOut(omission: Omission): void {
    this.#omissions.push(omission);
  }

  /** Why the value of `$(Name)` or `@(Type)` may by now differ from the real one. */
  of(reference: string): Doubt | undefined {
    const key = reference.toLowerCase();
    return this.#derived.get(key) ?? (this.#isOmitted(key) ? { reference } : undefined);
  }

  /** Puts what a package sets in doubt, and tells whether any of it was not so before. */
  derive(keys: Iterable<string>, doubt: Doubt): boolean {
    const before = this.#derived.size;
    for (const key of keys) if (!this.#derived.has(key)) this.#derived.set(key, doubt);
    return this.#derived.size > before;
  }

  /** The properties in doubt that the project's own files, or the stand-in, have given a value. */
  ownProperties(): string[] {
    const project = this.#project;
    return [...this.#extended, ...this.#derived.keys()].flatMap((key) => {
      const entry = key.startsWith("$") ? project?.propertyTable.entry(key.slice(2, -1)) : undefined;
      const file = entry?.origin?.location.file;
      return entry && (this.#extended.has(key) || !file || !project?.packageOf(file)) ? entry.name : [];
    });
  }

  /** Runs a stand-in's code, which knows what it leaves out. */
  inCode(action: () => void): void {
    const outer = this.#step;
    this.#step = undefined;
    try {
      action();
    } finally {
      this.#step = outer;
    }
  }

  /** Runs a step of XML that stands in `file`. Steps inside it answer for their own reads. */
  follow(step: FollowedStep, file: string, action: () => void): void {
    const outer = this.#step;
    const read: { key: string; doubt: Doubt }[] = (this.#step = []);
    try {
      action();
    } finally {
      this.#step = outer;
      if (read.length > 0) this.#spread(step, file, read);
      else if ("value" in step) this.#noteAssignment(step);
    }
  }

  #noteAssignment({ name, origin }: Assignment): void {
    const entry = this.#project?.propertyTable.entry(name);
    if (entry?.origin !== origin) return;
    const key = `$(${nameKey(name)})`;
    this.#derived.delete(key);
    this.#extended.delete(key);
    this.#assigned.set(key, { after: this.#omissions.length, isEmpty: entry.value === "" });
  }

  #spread(step: FollowedStep, file: string, read: readonly { key: string; doubt: Doubt }[]): void {
    const sets = setBy(step);
    const isPackage = this.#project?.packageOf(file) !== undefined;
    const location = originOf(step)?.location;
    for (const { key, doubt } of read) {
      // Adding to a value, or giving it a default, leaves it in the doubt that it was in.
      if (sets?.length === 1 && sets[0] === key) {
        if (!isPackage) this.#extended.add(key);
      } else if (sets && isPackage) {
        this.derive(
          sets.filter((each) => !this.#isGlobal(each)),
          { location, ...doubt },
        );
      } else this.reads.push({ location, ...doubt });
    }
  }

  #isGlobal(key: string): boolean {
    return this.#assigned.get(key)?.after === Infinity;
  }

  #read(sign: string, name: string): void {
    if (this.#isAsking || (!this.#step && this.#derived.size === 0)) return;
    const key = `${sign}(${nameKey(name)})`;
    const derived = this.#derived.get(key);
    if (!this.#step) {
      if (derived) this.reads.push(derived);
    } else if (derived ?? this.#isOmitted(key)) {
      this.#step.push({ key, doubt: derived ?? { reference: `${sign}(${name})` } });
    }
  }

  #isOmitted(key: string): boolean {
    this.#isAsking = true;
    try {
      const assigned = this.#assigned.get(key);
      for (let index = assigned?.after ?? 0; index < this.#omissions.length; index++) {
        const kind = this.#omissions[index]?.(key);
        if (kind === "always") return true;
        if (kind && (assigned ? assigned.isEmpty : !this.#isInherited(key))) return true;
      }
      return false;
    } finally {
      this.#isAsking = false;
    }
  }

  /** Whether the environment gives the property its value. */
  #isInherited(key: string): boolean {
    const [table, name] = [this.#project?.propertyTable, key.slice(2, -1)];
    return key.startsWith("$") && !table?.entry(name) && Boolean(table?.get(name));
  }
}
