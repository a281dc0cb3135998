/** A place in a file. Lines and columns count from 1; without them the whole file is meant. */
export interface Location {
  readonly file: string;
  readonly line?: number;
  readonly column?: number;
}

/** What went wrong, before it is known whether that is an error or a warning. */
export interface Problem {
  /** Stable, such as `TB1001`. */
  readonly code: string;
  readonly message: string;
  readonly location?: Location;
  /** What the user can do about it. */
  readonly hint?: string;
  /** The code that MSBuild gives the same problem, so that `-nowarn` takes either. */
  readonly msbuildCode?: string;
}

export interface Diagnostic extends Problem {
  readonly severity: "error" | "warning";
}

export type Report = (diagnostic: Diagnostic) => void;

/** `file(line,col)`, the form that editors and CI systems parse. */
export function formatLocation({ file, line, column }: Location): string {
  if (line === undefined) return file;
  return column === undefined ? `${file}(${line})` : `${file}(${line},${column})`;
}
