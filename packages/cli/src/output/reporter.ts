import { basename, isAbsolute, relative } from "node:path";
import type { Options } from "@thisbuild/core";
import { isInteractive, type Terminal } from "../terminal.ts";
import { lowestVerbosity, reaches, type Verbosity } from "../verbosity.ts";
import { formatDiagnostic } from "./diagnostics.ts";

/** Short where the file is in the current folder. */
export function displayPath(path: string, { cwd }: Terminal): string {
  const short = relative(cwd, path);
  return short.startsWith("..") || isAbsolute(short) ? path : short;
}

export interface Reporter {
  /** Connects a run to the terminal. */
  readonly options: Options;
  /** Takes the progress line off the screen. */
  clear(): void;
}

export function createReporter(terminal: Terminal, verbosity: Verbosity = "minimal"): Reporter {
  const { cwd, env, signal, stderr } = terminal;
  let isShowing = false;
  function clear() {
    if (isShowing) stderr.write("\r\x1b[K");
    isShowing = false;
  }
  const options: Options = {
    cwd,
    env,
    signal,
    onDiagnostic(diagnostic) {
      clear();
      stderr.write(formatDiagnostic(diagnostic, terminal));
    },
    onMessage(message, importance) {
      if (!reaches(verbosity, lowestVerbosity[importance])) return;
      clear();
      stderr.write(`  ${message}\n`);
    },
    onProgress({ path, done, total }) {
      if (total < 2 || !isInteractive(stderr, terminal)) return;
      stderr.write(
        `\r\x1b[K${`[${done + 1}/${total}] ${basename(path)}`.slice(0, (stderr.columns || 80) - 1)}`,
      );
      isShowing = true;
    },
  };
  return { options, clear };
}

export function describeChange([first, ...others]: readonly string[], terminal: Terminal): string {
  return `changed ${displayPath(first ?? "", terminal)}${others.length > 0 ? ` and ${others.length} more` : ""}`;
}
