import { basename, dirname, join, resolve, sep } from "node:path";
import type { EvaluatedProject, Files, ImportScope } from "@thisbuild/msbuild";
import type { Manifest, Runner } from "@thisbuild/runner";
import { isRecord, readJson } from "../json-document.ts";
import type { Session } from "../session.ts";

function readManifest(path: string, files: Files): Manifest {
  const document = readJson(path, files);
  return {
    path,
    fields: isRecord(document.value) ? document.value : {},
    locate: (keys) => document.locate(keys),
  };
}

/**
 * What the paths of the rc file's targets start from in this project. Undefined where the project is only a
 * dependency, and the rc file that was found for it is another project's.
 */
function baseOf(
  { config: { config, directory }, options, files }: Session,
  path: string,
): string | undefined {
  const folder = dirname(path);
  const named =
    config.project === undefined ? undefined : resolve(directory, config.project.replaceAll("\\", "/"));
  if (named !== undefined)
    return !options.reachedFrom || [path, folder].includes(named) ? directory : undefined;
  if (basename(path) === "package.json") {
    const spansPackages = Object.values(config.targets ?? {}).some(({ dependsOn = [] }) =>
      [dependsOn].flat().some((name) => name.startsWith("^")),
    );
    return folder.startsWith(directory + sep) && (options.reachedFrom || spansPackages) ? folder : directory;
  }
  const isAnothers = options.reachedFrom === directory || files.kind(join(directory, "package.json"));
  return options.reachedFrom && isAnothers ? undefined : directory;
}

export function addConfigTargets(scope: ImportScope, session: Session, path: string): void {
  const { config, directory: rcDirectory, locate } = session.config;
  const directory = config.targets && baseOf(session, path);
  if (directory === undefined) return;
  // A package's own script is nearer to it than the rc file of its workspace.
  const isShared = session.options.reachedFrom !== undefined && directory !== rcDirectory;
  const scripts = isShared ? readManifest(path, session.files).fields.scripts : undefined;
  const own = new Set(Object.keys(isRecord(scripts) ? scripts : {}).map((name) => name.toLowerCase()));
  for (const [name, target] of Object.entries(config.targets ?? {})) {
    if (own.has(name.toLowerCase())) continue;
    const location = locate(["targets", name]);
    session.runner?.catalogue.addRcTarget(scope, { ...target, name, directory, rcDirectory, location });
  }
}

/** Adds the targets that a name falls back to. */
export function addFallbackTargets(runner: Runner, project: EvaluatedProject, session: Session): void {
  const { files, config, entryPaths } = session;
  if (runner.options.neighbours) runner.catalogue.addDotnetSteps(project);
  if (!entryPaths.has(project.path)) return;
  const rcFile = config.locate([])?.file;
  const folders = [project.directory, ...(rcFile && baseOf(session, project.path) ? [config.directory] : [])];
  const manifest = folders
    .map((folder) => join(folder, "package.json"))
    .find((path) => files.kind(path) === "file");
  if (manifest) runner.catalogue.addScripts(project, readManifest(manifest, files));
  const { rcImports } = runner.stationOf(project);
  for (const { file, origin } of config.config.imports ? project.imports : []) {
    const from = origin.location.file;
    if (file && (from === rcFile || rcImports.has(from))) rcImports.add(file);
  }
}
