import { mkdirSync, writeFileSync } from "node:fs";
import { availableParallelism, EOL } from "node:os";
import { dirname, resolve } from "node:path";
import { preset } from "@thisbuild/api/preset";
import { messageOf, run, type Diagnostic, type RunOptions, type RunResult } from "@thisbuild/core";
import manifest from "../../package.json" with { type: "json" };
import { UsageError } from "../arguments.ts";
import { formatDiagnostic } from "../output/diagnostics.ts";
import type { Terminal } from "../terminal.ts";
import { runHelp } from "./help.ts";
import { BuildLog } from "./log.ts";
import { automaticResponseFiles, expandResponseFiles } from "./response-files.ts";
import { parseSwitches, type Switches } from "./switches.ts";
import { formatValues } from "./values.ts";

function readSwitches(args: readonly string[], terminal: Terminal): Switches {
  const given = expandResponseFiles(args, terminal);
  const switches = parseSwitches(given);
  if (switches.noAutoResponse || switches.answer) return switches;
  const automatic = automaticResponseFiles(resolve(terminal.cwd, switches.path ?? "")).map(
    (file) => `@${file}`,
  );
  return automatic.length > 0
    ? parseSwitches([...expandResponseFiles(automatic, terminal), ...given])
    : switches;
}

function asksForValues({ getProperty, getItem, getTargetResult }: Switches): boolean {
  return getProperty.length + getItem.length + getTargetResult.length > 0;
}

function toOptions(switches: Switches): RunOptions {
  const { path, config, sdk, properties, listing, warnAsError, warnNotAsError, noWarn } = switches;
  if (warnNotAsError.length > 0 && warnAsError?.length !== 0) {
    throw new UsageError("-warnNotAsError goes with a -warnAsError that names no codes.");
  }
  const named = [...new Set([...switches.targets, ...switches.getTargetResult])];
  return {
    ...{ path, config, sdk, properties, warnNotAsError, noWarn },
    // Asking for values does not run the default targets.
    targets: listing ? [] : named.length > 0 || asksForValues(switches) ? named : undefined,
    propertyNames: switches.getProperty,
    itemTypes: switches.getItem,
    preprocess: listing?.of === "preprocess",
    parallelism: switches.parallelism ?? availableParallelism(),
    warnAsError: warnAsError?.length === 0 || warnAsError,
  };
}

/** What the switches ask to have printed in place of the log, and the file that is to get it. */
function answerOf({ project }: RunResult, switches: Switches): { text: string; file?: string } | undefined {
  const { listing, resultFile } = switches;
  if (!project) return undefined;
  if (listing) {
    const text = project.preprocessed ?? project.targetNames.map((name) => name + EOL).join("");
    return { text, file: listing.file };
  }
  if (!asksForValues(switches)) return undefined;
  const text = formatValues(project, switches);
  return { text: text + EOL, file: resultFile };
}

function print({ text, file }: { text: string; file?: string }, { cwd, stdout }: Terminal): void {
  if (!file) return void stdout.write(text);
  const path = resolve(cwd, file);
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  } catch (error) {
    throw new UsageError(`"${file}" cannot be written: ${messageOf(error)}`);
  }
}

/** Other task runners take a target where this one takes a path. */
function withTargetHint(diagnostic: Diagnostic, { path = "" }: Switches): Diagnostic {
  const isName =
    diagnostic.code === "TB4020" && /^[\w:-]+$/.test(path) && diagnostic.message.includes("does not exist");
  return isName ? { ...diagnostic, hint: `To run a target, write -t:${path}.` } : diagnostic;
}

async function build(switches: Switches, terminal: Terminal): Promise<number> {
  const { cwd, env, signal } = terminal;
  const { only, logVerbosity: verbosity = switches.verbosity } = switches;
  const hasLog = !switches.isSilent && !only && !switches.listing && !asksForValues(switches);
  const log = new BuildLog(terminal, hasLog ? verbosity : "quiet", switches.isPlain);
  const options: RunOptions = {
    ...toOptions(switches),
    ...{ cwd, env, signal, reject: false, profile: hasLog && verbosity === "diagnostic" },
    onDiagnostic: (diagnostic) => {
      if (!switches.isSilent && only?.includes(diagnostic.severity) !== false)
        log.diagnostic(withTargetHint(diagnostic, switches));
    },
    onMessage: (text, importance, target) => log.message(text, importance, target),
    onTarget: log.isLive ? (event) => log.target(event) : undefined,
  };
  try {
    const result = await run(options, preset);
    log.finish(result);
    const answer = answerOf(result, switches);
    if (answer) print(answer, terminal);
    return signal?.aborted ? 130 : result.success ? 0 : 1;
  } finally {
    log.close();
  }
}

export async function runCommand(args: readonly string[], terminal: Terminal): Promise<number> {
  try {
    const switches = readSwitches(args, terminal);
    if (!switches.answer) return await build(switches, terminal);
    terminal.stdout.write(switches.answer === "help" ? runHelp : `${manifest.version}\n`);
    return 0;
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    // Unlike the other commands, this one ends as MSBuild does on a wrong switch: with status 1.
    const hint = "thisbuild run --help lists the switches.";
    terminal.stderr.write(
      formatDiagnostic({ severity: "error", code: "TB4000", message: error.message, hint }, terminal),
    );
    return 1;
  }
}
