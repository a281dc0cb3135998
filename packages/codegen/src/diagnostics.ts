import { formatLocation, type Location, type Problem } from "@thisbuild/text";

export type { Diagnostic, Location, Problem, Report } from "@thisbuild/text";

/** Callers know a fault in the input by this shape, so no class is shared with them. */
export function buildError(problems: readonly Problem[]): Error {
  return Object.assign(new Error(problems.map((problem) => problem.message).join("\n")), {
    name: "BuildError",
    diagnostics: problems.map((problem) => ({ ...problem, severity: "error" })),
  });
}

/** The faults in the input that an error stands for. Any other error is a bug, and is thrown on. */
export function problemsOf(error: unknown): readonly Problem[] {
  const { diagnostics } = error as { diagnostics?: readonly Problem[] };
  if (!diagnostics) throw error;
  return diagnostics;
}

/** Gives a location to the faults that `work` finds in strings, which have none. */
export function locating<T>(location: Location | undefined, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw buildError(problemsOf(error).map((problem) => ({ location, ...problem })));
  }
}

/** ` at file(line,col)`, for the second of two places that a message names. */
export function at(location: Location | undefined): string {
  return location ? ` at ${formatLocation(location)}` : "";
}
