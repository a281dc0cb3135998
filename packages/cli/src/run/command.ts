import { statSync, writeFileSync } from "node:fs";
import { availableParallelism, EOL } from "node:os";
import { resolve } from "node:path";
import { preset } from "@thisbuild/api/preset";
import { messageOf, run, writeAll, type Diagnostic, type RunOptions, type RunResult } from "@thisbuild/core";
import manifest from "../../package.json" with { type: "json" };
import { UsageError } from "../arguments.ts";
import { formatDiagnostic } from "../output/diagnostics.ts";
import type { Terminal } from "../terminal.ts";
import { runHelp } from "./help.ts";
import { BuildLog } from "./log.ts";
import { automaticResponseFiles, expandResponseFiles } from "./response-files.ts";
import { parseSwitches, type Switches } from "./switches.ts";
import { formatTargets, formatValues } from "./values.ts";

function readSwitches(args: readonly string[], terminal: Terminal): Switches {
  const { cwd } = terminal;
  const given = expandResponseFiles(args, terminal);
  const switches = parseSwitches(given, cwd);
  if (switches.noAutoResponse || switches.answer) return switches;
  const automatic = automaticResponseFiles(resolve(cwd, switches.path ?? "")).map((file) => `@${file}`);
  return automatic.length > 0
    ? parseSwitches([...expandResponseFiles(automatic, terminal), ...given], cwd)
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
  const { dryRun, noDependencies, force, workspaces, isList } = switches;
  if (switches.watch && (dryRun || isList || listing || asksForValues(switches)))
    throw new UsageError("--watch runs targets, so it does not go with a switch that only prints.");
  const named = [...new Set([...switches.targets, ...switches.getTargetResult])];
  return {
    ...{ path, config, sdk, properties, warnNotAsError, noWarn, dryRun, noDependencies, force, workspaces },
    // Asking for values does not run the default targets.
    targets: listing || isList ? [] : named.length > 0 || asksForValues(switches) ? named : undefined,
    propertyNames: switches.getProperty,
    itemTypes: switches.getItem,
    preprocess: listing?.of === "preprocess",
    parallelism: switches.parallelism ?? availableParallelism(),
    warnAsError: warnAsError?.length === 0 || warnAsError,
  };
}

/** What the switches ask to have printed in place of the log, and the file that is to get it. */
function answerOf(result: RunResult, switches: Switches): { text: string; file?: string } | undefined {
  const { listing, resultFile } = switches;
  const { project } = result;
  if (switches.isList) return result.success ? { text: formatTargets(result) } : undefined;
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
    // A device or a pipe cannot be replaced.
    if (statSync(path, { throwIfNoEntry: false })?.isFile() === false) writeFileSync(path, text);
    else writeAll([{ path, contents: text }]);
  } catch (error) {
    throw new UsageError(`"${file}" cannot be written: ${messageOf(error)}`);
  }
}

async function build(switches: Switches, args: readonly string[], terminal: Terminal): Promise<number> {
  const { cwd, env, signal } = terminal;
  const { only, logVerbosity: verbosity = switches.verbosity } = switches;
  const printsValues = asksForValues(switches) && !switches.resultFile;
  const hasLog = !switches.isSilent && !only && !switches.listing && !switches.isList && !printsValues;
  const log = new BuildLog(terminal, hasLog ? verbosity : "quiet", switches);
  const show = (diagnostic: Diagnostic) => {
    if (!switches.isSilent && only?.includes(diagnostic.severity) !== false) log.diagnostic(diagnostic);
  };
  // With no target to run, the list of those that there are is the better answer.
  const isIdle = ({ code }: Diagnostic) =>
    code === "TB3003" && switches.targets.length === 0 && !switches.watch;
  const options: RunOptions = {
    ...toOptions(switches),
    ...{ cwd, env, signal, args, reject: false, profile: hasLog && verbosity === "diagnostic" },
    terminal: terminal.isOwn ? { output: log.canHandOver, onHandOver: () => log.handOver() } : undefined,
    watch: switches.watch
      ? { onChange: (paths) => log.change(paths), onResult: (each) => log.rest(each) }
      : undefined,
    onDiagnostic: (diagnostic) => isIdle(diagnostic) || show(diagnostic),
    onMessage: (text, importance, target) => log.message(text, importance, target),
    onTarget: log.isLive ? (event) => log.target(event) : undefined,
  };
  try {
    const result = await run(options, preset);
    if (switches.watch) return 130;
    const held = result.diagnostics.filter(isIdle);
    if (held.length > 0 && result.listing?.length && !result.summary?.ran.length) {
      print({ text: formatTargets(result) }, terminal);
      return 0;
    }
    held.forEach(show);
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
    const end = args.includes("--") ? args.indexOf("--") : args.length;
    const switches = readSwitches(args.slice(0, end), terminal);
    if (!switches.answer) return await build(switches, args.slice(end + 1), terminal);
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
