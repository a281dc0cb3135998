import { basename, dirname } from "node:path";
import { BuildError, type Location } from "../diagnostics.ts";
import type { Target } from "./target.ts";

/** A target that has been started and has not finished. */
export class Frame {
  readonly target: Target;
  /** The path of the target's project. */
  readonly #project: string;
  /** Whether a package brought it into the build. */
  isUninvited = false;
  /** The targets that this one cannot finish without: several, where projects build in parallel. */
  readonly #waitsFor: Frame[] = [];
  readonly #caller: Frame | undefined;
  #finished: Promise<void> | undefined;
  #finish: (() => void) | undefined;

  constructor(target: Target, project: string, caller: Frame | undefined) {
    this.#project = project;
    this.target = target;
    this.#caller = caller;
    if (caller) caller.#waitsFor.push(this);
  }

  /** To be asked only of one that is still running. */
  get finished(): Promise<void> {
    return (this.#finished ??= new Promise((resolve) => (this.#finish = resolve)));
  }

  finish(): void {
    if (this.#caller) this.#caller.#release(this);
    this.#finish?.();
  }

  /** Waits for a target that another request has started, unless that one is waiting for this. */
  async join(other: Frame, location: Location): Promise<void> {
    const chain = other.#chainTo(this);
    if (chain) {
      const spansProjects = chain.some((frame) => frame.#project !== other.#project);
      const names = [...chain, other].map((frame) => (spansProjects ? frame.#fullName : frame.target.name));
      const message = `Targets depend on each other in a cycle: ${names.join(" → ")}.`;
      const hint = chain.every(({ target }) => target.definition)
        ? "Take one of them out of another's dependsOn, before or after."
        : "Take one of them out of another's DependsOnTargets, BeforeTargets or AfterTargets.";
      throw new BuildError({ code: "TB3002", msbuildCode: "MSB4006", message, location, hint });
    }
    this.#waitsFor.push(other);
    await other.finished;
    this.#release(other);
  }

  get #fullName(): string {
    const file = basename(this.#project);
    return `${file === "package.json" ? basename(dirname(this.#project)) : file}#${this.target.name}`;
  }

  #release(other: Frame): void {
    this.#waitsFor.splice(this.#waitsFor.lastIndexOf(other), 1);
  }

  #chainTo(goal: Frame): Frame[] | undefined {
    const reachedFrom = new Map<Frame, Frame | undefined>([[this, undefined]]);
    for (const frame of reachedFrom.keys()) {
      for (const next of frame.#waitsFor) if (!reachedFrom.has(next)) reachedFrom.set(next, frame);
    }
    if (!reachedFrom.has(goal)) return undefined;
    const chain: Frame[] = [];
    for (let frame: Frame | undefined = goal; frame; frame = reachedFrom.get(frame)) chain.push(frame);
    return chain.reverse();
  }
}
