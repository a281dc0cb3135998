import { execFile } from "node:child_process";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { BuildError, escape, findFileAbove } from "@thisbuild/msbuild";
import type { Entry } from "../projects/discovery.ts";
import type { Session } from "../session.ts";
import type { Request } from "./request.ts";

export interface Invocation {
  readonly entries: readonly Entry[];
  readonly request: Request;
  /** The project or solution that the command names. */
  readonly input: string;
  readonly restores: boolean;
}

/** The package's `dist/msbuild` folder, from its bundle or from its sources. */
function ownFile(name: string, from = dirname(fileURLToPath(import.meta.url))): string {
  const path = join(from, "dist", "msbuild", name);
  if (existsSync(path)) return path;
  if (dirname(from) !== from) return ownFile(name, dirname(from));
  const hint = 'Install the package "thisbuild", which has it.';
  throw new BuildError({ code: "TB6243", message: `dist/msbuild/${name} is missing.`, hint });
}

const xml = (text: string) => text.replace(/[&<"\r\n\t]/g, (unit) => `&#${unit.charCodeAt(0)};`);

/** Builds each entry with what its solution adds to the global properties. Those may be secrets, and are not here. */
function driverProject({ entries, input }: Invocation, { globalProperties }: Session): string {
  const items = entries.map((entry) => {
    const own = Object.entries(entry.globalProperties).filter(
      ([name, value]) => globalProperties[name] !== value,
    );
    const assignments = own.map(([name, value]) => `${name}=${value}`).join(";");
    return `<Entry Include="${xml(escape(entry.path))}" AdditionalProperties="${xml(assignments)}" />`;
  });
  // As in `dotnet build`, every framework is restored, or the next build would lack the others.
  return `<Project>
    <ItemGroup>${items.join("\n")}</ItemGroup>
    <Target Name="Restore">
      <MSBuild Projects="${xml(escape(input))}" Targets="Restore" SkipNonexistentTargets="true" RemoveProperties="TargetFramework" />
    </Target>
    <Target Name="Build"><MSBuild Projects="@(Entry)" Targets="Build" BuildInParallel="true" /></Target>
  </Project>`;
}

function switches({ input, restores }: Invocation, { globalProperties, files }: Session): string[] {
  const responseFile = findFileAbove(dirname(input), "Directory.Build.rsp", files);
  const quoted = (value: string) => `"${value.replace(/["\\]/g, (unit) => (unit === '"' ? "%22" : "%5C"))}"`;
  return [
    ...["-noAutoResponse", "-m", "-p:BuildProjectReferences=false"],
    ...(responseFile ? [`@${responseFile}`] : []),
    ...Object.entries(globalProperties).map(([name, value]) => `-p:${name}=${quoted(value)}`),
    ...(restores ? ["-restore"] : []),
    ...["-t:Build", "-nologo", "-nodeReuse:false", "-v:m", "-tl:off", "-clp:NoSummary;DisableConsoleColor"],
  ];
}

/** Variables, since a global property would hide what the project itself puts in these lists. */
function variablesFor(prefix: string, { environment: { variables } }: Session): NodeJS.ProcessEnv {
  const adding = (name: string, file: string) => ({
    [name]: [variables[name], escape(ownFile(file))].filter(Boolean).join(";"),
  });
  return {
    DOTNET_NOLOGO: "1",
    DOTNET_CLI_FORCE_UTF8_ENCODING: "true",
    ...variables,
    ...adding("CustomBeforeDirectoryBuildProps", "thisbuild.via-dotnet.props"),
    ...adding("CustomAfterDirectoryBuildTargets", "thisbuild.via-dotnet.targets"),
    _ThisBuildRequest: escape(prefix),
  };
}

/** Runs the projects' builds up to the compiler, and gives what MSBuild printed. */
export async function runDotnet(invocation: Invocation, session: Session): Promise<string> {
  const folder = mkdtempSync(join(tmpdir(), "thisbuild-"));
  try {
    const prefix = join(folder, "request");
    writeFileSync(`${prefix}.proj`, driverProject(invocation, session));
    writeFileSync(`${prefix}.reads.txt`, String(invocation.request));
    writeFileSync(`${prefix}.projects.txt`, `|${invocation.entries.map(({ path }) => path).join("|")}|`);
    const args = ["msbuild", `${prefix}.proj`, ...switches(invocation, session)];
    const { signal } = session;
    // global.json is looked for from the working folder.
    const options = {
      cwd: dirname(invocation.input),
      env: variablesFor(prefix, session),
      maxBuffer: Infinity,
      signal,
    };
    const { error, output } = await new Promise<{
      error: { code?: unknown; message: string } | null;
      output: string;
    }>((resolve) =>
      execFile("dotnet", args, options, (error, out, err) =>
        resolve({ error, output: out + err }),
      ).stdin?.end(),
    );
    signal.throwIfAborted();
    if (typeof error?.code !== "string") return output;
    throw new BuildError({
      code: "TB6247",
      message: `--via-dotnet needs the .NET SDK, and "dotnet" ${error.code === "ENOENT" ? "is not on the PATH" : `cannot be started (${error.code})`}.`,
      hint: 'Install the SDK, or generate without --via-dotnet and the rc file\'s "viaDotnet".',
    });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
