import { BuildError, isBuildError, type Problem } from "../diagnostics.ts";

/** Faults in how a file is written, which no earlier failure can have caused. */
const selfEvident = /^TB(100[1-3]|101\d|1020|200[12]|220[13])$/;

const pastLimit = /^TB(103[013]|1043|200[5-7])$/;

/** Lets evaluation go on past an error, to report with it the others that cannot follow from it. */
export class Failures {
  readonly #problems: Problem[] = [];
  #count = 0;
  #isStopped = false;
  readonly #excuse: (problems: readonly Problem[]) => boolean;

  /** `excuse` tells whether a step's problems were dealt with in another way. */
  constructor(excuse: (problems: readonly Problem[]) => boolean) {
    this.#excuse = excuse;
  }

  get any(): boolean {
    return this.#problems.length > 0;
  }

  /** `isIndependent` says that the step reads nothing that a failed step might have set. */
  attempt(step: () => void, isIndependent?: () => boolean): void {
    if (this.#isStopped) return;
    try {
      step();
    } catch (error) {
      if (!this.any && !isBuildError(error)) throw error;
      const problems = isBuildError(error) ? error.diagnostics : [];
      const isPastLimit = problems.some(({ code }) => pastLimit.test(code));
      if (!isPastLimit && this.#excuse(problems)) return;
      const keepsAll = !this.any || isIndependent?.();
      this.#problems.push(...problems.filter(({ code }) => keepsAll || selfEvident.test(code)));
      // Past a limit, each further step could be as costly as this one.
      if ((this.#count += problems.length) >= 100 || isPastLimit) this.#isStopped = true;
    }
  }

  throwAll(): void {
    if (this.any) throw new BuildError(...this.#problems);
  }
}
