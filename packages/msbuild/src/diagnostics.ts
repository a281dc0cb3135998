import type { Diagnostic, Location, Problem } from "@thisbuild/text";

export { formatLocation, type Diagnostic, type Location, type Problem, type Report } from "@thisbuild/text";

/** A fault in the user's input, as opposed to a bug: it is shown without a stack trace. */
export class BuildError extends Error {
  override readonly name = "BuildError";
  readonly diagnostics: readonly Diagnostic[];

  constructor(...problems: Problem[]) {
    super(problems.map((problem) => problem.message).join("\n"));
    this.diagnostics = problems.map((problem) => ({ ...problem, severity: "error" }));
  }
}

/** Goes by shape, because a plugin may bring its own copy of the class. */
export function isBuildError(error: unknown): error is BuildError {
  const candidate = error as Partial<BuildError> | null | undefined;
  return candidate?.name === "BuildError" && Array.isArray(candidate.diagnostics);
}

/** Gives a location to the errors that were thrown without one, by code that only saw a string. */
export function locate(error: unknown, location: Location | undefined): unknown {
  if (!isBuildError(error) || error.diagnostics.every((problem) => problem.location)) return error;
  return new BuildError(
    ...error.diagnostics.map((problem) => ({ ...problem, location: problem.location ?? location })),
  );
}

export function messageOf(error: unknown): string {
  const message = (error as Partial<Error> | null | undefined)?.message;
  return typeof message === "string" ? message : String(error);
}

/** Keeps a message short when it quotes what the user wrote. */
export function abbreviate(text: string): string {
  return text.length > 200 ? `${text.slice(0, 200)}…` : text;
}
