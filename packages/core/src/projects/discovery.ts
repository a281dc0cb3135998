import { basename, dirname, extname, join, parse, sep } from "node:path";
import {
  BuildError,
  escape,
  letterCaseHint,
  projectConfiguration,
  isSolution,
  readSolution,
  type Files,
  type Location,
} from "@thisbuild/msbuild";
import { mergeProperties, type GlobalProperties, type Session } from "../session.ts";

/** A project that a command names, directly or through a solution. */
export interface Entry {
  readonly path: string;
  readonly globalProperties: GlobalProperties;
  /** Where a solution lists it. */
  readonly location?: Location;
}

export const isProjectFile = (name: string) => /\.\w*proj$/i.test(name);

function checkExists(path: string, files: Files, location: Location | undefined): void {
  if (files.kind(path)) return;
  const hint = letterCaseHint(path, files) ?? "Give a project, a solution, a package.json or a folder.";
  throw new BuildError({ code: "TB4020", message: `"${path}" does not exist.`, location, hint });
}

function candidatesIn(directory: string, files: Files): string[] {
  const names = files
    .list(directory, () => true)
    .filter(({ kind }) => kind === "file")
    .map(({ name }) => name);
  const found = names.filter(
    (name) => isProjectFile(name) || /\.slnx?$/i.test(name) || name === "package.json",
  );
  const solutions = found.filter(isSolution);
  // As in MSBuild, a solution beside the project that it is named after is no ambiguity.
  const isPair =
    found.length === 2 && solutions.length === 1 && new Set(found.map((name) => parse(name).name)).size === 1;
  return isPair ? solutions : found.length > 0 ? found : names.filter(isSolution);
}

function projectsBelow(directory: string, files: Files): string[] {
  return files.list(directory).flatMap(({ name, kind, isLink }) => {
    if (kind === "file") return isProjectFile(name) ? [join(directory, name)] : [];
    return isLink || /^(\..*|node_modules|bin|obj)$/.test(name)
      ? []
      : projectsBelow(join(directory, name), files);
  });
}

/** The files that the session's path stands for. With `deep`, a folder without any is searched through. */
export function findInputs({ path, files, options, config }: Session, deep = false): string[] {
  checkExists(path, files, options.path === undefined ? config.locate(["project"]) : undefined);
  return findInputsAt(path, files, deep);
}

export function findInputsAt(path: string, files: Files, deep = false): string[] {
  checkExists(path, files, undefined);
  if (files.kind(path) === "file") return [path];
  const candidates = candidatesIn(path, files);
  if (candidates.length > 1) {
    throw new BuildError({
      code: "TB4021",
      message: `The folder "${path}" holds more than one project or solution: ${candidates.join(", ")}.`,
      hint: 'Name one on the command line, or as "project" in the rc file.',
    });
  }
  const found = candidates[0] ? [join(path, candidates[0])] : deep ? projectsBelow(path, files) : [];
  if (found.length > 0) return found;
  throw new BuildError({
    code: "TB4022",
    message: `The folder "${path}" holds no project, solution or package.json.`,
    hint: "Give the path of one.",
  });
}

function solutionEntries(file: string, session: Session, isBuild: boolean): Entry[] {
  const solution = readSolution(file, session.files);
  const { path, projects } = solution;
  const described = {
    SolutionDir: escape(join(dirname(path), sep)),
    SolutionPath: escape(path),
    SolutionFileName: escape(basename(path)),
    SolutionName: escape(parse(path).name),
    SolutionExt: extname(path),
  };
  const globalProperties = mergeProperties(described, session.globalProperties);
  const given = (name: string) =>
    Object.entries(globalProperties).find(([key]) => key.toLowerCase() === name)?.[1];
  const wanted = { configuration: given("configuration"), platform: given("platform") };
  return projects.map((project) => ({
    path: project.path,
    location: project.location,
    globalProperties: mergeProperties(
      globalProperties,
      isBuild ? projectConfiguration(solution, project, wanted) : {},
    ),
  }));
}

/**
 * A build gives each project the configuration that its solution maps to. A survey evaluates each as it stands,
 * and searches through a folder that holds none.
 */
export function findEntries(session: Session, purpose: "build" | "survey" = "build"): Entry[] {
  const entries = findInputs(session, purpose === "survey").flatMap((path) =>
    isSolution(path)
      ? solutionEntries(path, session, purpose === "build")
      : [{ path, globalProperties: session.globalProperties }],
  );
  for (const { path } of entries) session.entryPaths.add(path);
  return [...new Map(entries.map((entry) => [entry.path, entry])).values()];
}

/** Works on each entry in turn. One that fails does not stop the others. */
export async function forEachEntry(
  session: Session,
  entries: readonly Entry[],
  work: (entry: Entry) => Promise<void>,
) {
  for (const [done, entry] of entries.entries()) {
    session.options.onProgress?.({ path: entry.path, done, total: entries.length });
    await session.attempt(() => {
      checkExists(entry.path, session.files, entry.location);
      return work(entry);
    });
  }
}
