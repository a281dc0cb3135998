import { basename, dirname, join, relative, sep } from "node:path";
import { BuildError, findFileAbove, isSolution, type Files } from "@thisbuild/msbuild";
import { addBuildScript, readScripts } from "./build-script.ts";
import { addNxPlugin, usesNext, wrapNextConfig } from "./other-tools.ts";
import type { Step, Surroundings } from "./step.ts";
import { addImport } from "./targets-import.ts";

export type { Step };

interface Folder {
  readonly directory: string;
  readonly manifest: string | undefined;
  readonly projects: readonly string[];
  readonly solutions: readonly string[];
}

function survey(path: string, files: Files): Folder {
  const isNamed = files.kind(path) === "file";
  const directory = isNamed ? dirname(path) : path;
  const all = files.list(directory).map(({ name }) => join(directory, name));
  const found = isNamed ? [path] : all;
  const projects = found.filter((file) => /\.(cs|vb|fs)proj$/i.test(file));
  const solutions = found.filter((file) => /\.slnx?$/i.test(file));
  const manifest = all.find((file) => basename(file) === "package.json");
  const isKnown =
    projects.length + solutions.length > 0 ||
    found.some((file) => basename(file) === "nx.json") ||
    (isNamed ? path === manifest : manifest);
  if (isKnown) return { directory, manifest, projects, solutions };
  throw new BuildError({
    code: "TB4060",
    message: `"${path}" is not a package.json, a .NET project or a solution, nor a folder that holds one.`,
    hint: "Give the path of one, or start one with npm init or dotnet new.",
  });
}

function createConfig(directory: string, installation: string, keys: object, detail: string): Step {
  const schema = relative(directory, join(installation, "dist/schema.json")).replaceAll(sep, "/");
  const config = { $schema: schema.startsWith(".") ? schema : `./${schema}`, ...keys };
  // Short lists stay on one line, as Prettier would leave them.
  const contents = `${JSON.stringify(config, null, 2).replace(/\[\s+(".*")\s+\]/g, "[$1]")}\n`;
  return { action: "created", path: join(directory, ".thisbuildrc.json"), detail, contents };
}

/** The edits that set thisbuild up at `path`. */
export async function plan(path: string, fallbackTargets: string | undefined, around: Surroundings) {
  const { files } = around;
  const { directory, manifest, projects, solutions } = survey(path, files);
  const installed = findFileAbove(directory, "node_modules/thisbuild/package.json", files);
  const installation = installed ? dirname(installed) : join(directory, "node_modules/thisbuild");
  const isSingle = projects.length === 1;
  const dotnet = isSingle ? projects[0] : (solutions.find(isSolution) ?? projects[0]);
  const nx = files.kind(join(directory, "nx.json"))
    ? addNxPlugin(join(directory, "nx.json"), around)
    : undefined;
  // The root of an Nx workspace has no code of its own to stamp.
  const isNxRoot = nx !== undefined && !files.kind(join(directory, "src"));
  // Beside a .NET project, a package.json without scripts is only there to install tools.
  const node = manifest && !isNxRoot && (readScripts(manifest, around) ?? !dotnet) ? manifest : undefined;
  const next = node && usesNext(node, around) ? wrapNextConfig(node, files) : undefined;
  // A solution has no one version to give a package.
  const project = node && !isSingle ? dotnet && node : dotnet;

  const existing = around.findConfig(directory);
  const steps = [nx, next].filter((step) => step !== undefined);
  if (existing) steps.push({ action: "kept", path: existing, detail: "it is the rc file" });
  else if (!node || next) {
    const keys = { project: project && basename(project) };
    if (project) steps.push(createConfig(directory, installation, keys, `the project is ${keys.project}`));
  } else {
    const language = await around.languageOf(node);
    const place = project && project !== node ? "src/generated" : undefined;
    const keys = {
      project: project && basename(project),
      outputs: [{ language, directory: place, exclude: ["Git.Root"] }],
    };
    const detail = `it writes src/generated/ThisAssembly.g.${language}, without Git.Root`;
    steps.push(createConfig(directory, installation, keys, detail));
  }
  if (node && !next) {
    const isShell =
      !dotnet && !files.kind(join(directory, "src")) && (await around.isWorkspaceRoot(directory));
    const isAmbiguous = dotnet && existing && !/\bproject["']?\s*:/.test(files.readText(existing));
    const argument = isShell ? " --workspaces" : isAmbiguous ? " package.json" : "";
    steps.push(addBuildScript(node, `thisbuild${argument}`, around));
  }
  if (dotnet) {
    const targets = (!installed && fallbackTargets) || join(installation, "thisbuild.targets");
    steps.push(addImport(directory, isSingle ? dotnet : undefined, targets, files));
  }
  return { steps, isInstalled: installed !== undefined, hasScript: !!node, hasImport: !!dotnet };
}
