import { preset } from "@thisbuild/api/preset";
import { generate, type Diagnostic, type GenerateResult } from "@thisbuild/core";
import { parseArguments, UsageError } from "../arguments.ts";
import { createReporter, displayPath } from "../output/reporter.ts";
import { painter, type Terminal } from "../terminal.ts";
import { toVerbosity } from "../verbosity.ts";

const mostListed = 20;

function summarize({ outputs, removed }: GenerateResult, terminal: Terminal): string {
  const paint = painter(terminal.stdout, terminal);
  const written = outputs.filter(({ changed }) => changed);
  const count = (files: number) => `${files} ${files === 1 ? "file" : "files"}`;
  const lines = [
    ...(written.length > mostListed
      ? [count(written.length)]
      : written.map(({ path }) => displayPath(path, terminal))
    ).map((what) => `${paint("green", "wrote")} ${what}`),
    ...removed.map((path) => `${paint("yellow", "removed")} ${displayPath(path, terminal)}`),
  ];
  if (written.length < outputs.length)
    lines.push(paint("dim", `${count(outputs.length - written.length)} up to date`));
  return lines.map((line) => `${line}\n`).join("");
}

function toJson(result: GenerateResult, indent: number): string {
  const { success, inputs, removed, diagnostics, diff, profile } = result;
  const outputs = result.outputs.map((output) => ({ ...output, contents: undefined }));
  return `${JSON.stringify({ success, inputs, outputs, removed, diagnostics, diff, profile }, null, indent)}\n`;
}

/** Other task runners take a target where this command takes a path. */
function withTargetHint(diagnostic: Diagnostic, word = ""): Diagnostic {
  const isName = /^TB402[02]$/.test(diagnostic.code) && /^\w[\w:-]*$/.test(word) && !diagnostic.location;
  const hint =
    `To run a target or a script, write \`thisbuild run ${word}\`. ${diagnostic.hint ?? ""}`.trim();
  return isName ? { ...diagnostic, hint } : diagnostic;
}

const kinds = {
  ...({ lang: "list", out: "value", v: "value", verbosity: "value" } as const),
  ...({
    check: "switch",
    force: "switch",
    json: "switch",
    watch: "switch",
    workspaces: "switch",
    "via-dotnet": "switch",
  } as const),
};

export async function generateCommand(args: readonly string[], terminal: Terminal): Promise<number> {
  const { flags, positionals, options } = parseArguments(args, kinds, 1);
  const { lang: languages, out, check, json, watch, workspaces } = flags;
  if (watch && check) throw new UsageError("--watch writes and --check does not, so give one of them.");
  const verbosity = toVerbosity(flags.v ?? flags.verbosity ?? "minimal");
  const reporter = createReporter(terminal, verbosity);
  const request = {
    ...reporter.options,
    ...options,
    ...{ path: positionals[0], languages, out, check, workspaces, profile: verbosity === "diagnostic" },
    onDiagnostic: (diagnostic: Diagnostic) =>
      reporter.options.onDiagnostic?.(withTargetHint(diagnostic, positionals[0])),
    force: flags.force,
    viaDotnet: flags["via-dotnet"],
  };

  async function print(result: GenerateResult): Promise<number> {
    const { success, diagnostics, diff, profile } = result;
    const { stdout } = terminal;
    reporter.clear();
    // A watcher prints a line for each run.
    if (json) stdout.write(toJson(result, watch ? 0 : 2));
    else {
      if (profile) stdout.write((await import("../output/profile.ts")).formatProfile(profile));
      if (diff) stdout.write((await import("../output/diff.ts")).formatDiff(diff, terminal));
      if (success && verbosity !== "quiet") stdout.write(summarize(result, terminal));
    }
    // Plugins add languages, so a wrong --lang is known only once they are loaded.
    const isWrongUsage = diagnostics.some(
      ({ code, location }) => code === "TB4030" && !location && languages,
    );
    return success ? 0 : isWrongUsage ? 2 : 1;
  }

  if (!watch) return print(await generate({ ...request, reject: false }, preset));
  return (await import("./watch.ts")).watchCommand(request, print, json ?? verbosity === "quiet", terminal);
}
