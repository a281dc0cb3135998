import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { preset } from "@thisbuild/api/preset";
import { init, isBuildError, type InitResult } from "@thisbuild/core";
import { parseArguments, UsageError } from "../arguments.ts";
import { formatDiagnostic } from "../output/diagnostics.ts";
import { displayPath } from "../output/reporter.ts";
import { painter, type Terminal } from "../terminal.ts";

/** That of the running copy, such as a global one. What npx or dlx fetched does not last. */
function ownTargets(from = dirname(fileURLToPath(import.meta.url))): string | undefined {
  if (/[\\/](_npx|dlx[\w-]*)[\\/]/.test(from) || dirname(from) === from) return undefined;
  const path = join(from, "thisbuild.targets");
  return existsSync(path) ? path : ownTargets(dirname(from));
}

function describe({ steps, isInstalled, hasScript, hasImport }: InitResult, terminal: Terminal): string {
  const paint = painter(terminal.stdout, terminal);
  const lines = steps.map(
    ({ action, path, detail }) =>
      `${paint(action === "kept" ? "dim" : "green", action)} ${displayPath(path, terminal)}: ${detail}`,
  );
  if (steps.every(({ action }) => action === "kept")) return [...lines, "Nothing to do.\n"].join("\n");
  if (!isInstalled) {
    const more = hasImport ? ", and have the Import name node_modules/thisbuild/thisbuild.targets" : "";
    lines.push(
      `thisbuild is not installed here. For the build to work anywhere, npm install -D thisbuild${more}.`,
    );
  }
  const hasNx = steps.some(({ path }) => basename(path) === "nx.json");
  const next = [hasScript && "npm run build", hasImport && "dotnet build", hasNx && "npx nx graph"].filter(
    Boolean,
  );
  return [...lines, `Next: ${next.join(", and ")}\n`].join("\n");
}

export async function initCommand(args: readonly string[], terminal: Terminal): Promise<number> {
  const { positionals, options } = parseArguments(args, {}, 1);
  if (options.sdk !== undefined) throw new UsageError("init evaluates nothing, so it takes no --sdk.");
  if (options.config !== undefined || Object.keys(options.properties ?? {}).length > 0)
    throw new UsageError("init evaluates nothing, so it takes neither -p: nor --config.");
  const { cwd, env, signal } = terminal;
  const request = { path: positionals[0], cwd, env, signal, fallbackTargets: ownTargets() };
  try {
    terminal.stdout.write(describe(await init(request, preset), terminal));
    return 0;
  } catch (error) {
    if (!isBuildError(error)) throw error;
    for (const diagnostic of error.diagnostics) terminal.stderr.write(formatDiagnostic(diagnostic, terminal));
    return 1;
  }
}
