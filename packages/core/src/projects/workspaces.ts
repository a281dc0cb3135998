import { basename, dirname, join, posix, relative, sep } from "node:path";
import { BuildError, type Files } from "@thisbuild/msbuild";
import type { Config } from "../config/config.ts";
import { isRecord, readJson } from "../json-document.ts";
import type { Session } from "../session.ts";

export function fieldsOf(manifest: string, files: Files): Record<string, unknown> {
  const { value } = readJson(manifest, files);
  return isRecord(value) ? value : {};
}

/** npm and Bun list them in `workspaces`, Yarn also in `workspaces.packages`, and pnpm in a file of its own. */
async function patternsOf(root: string, files: Files): Promise<string[]> {
  const pnpm = join(root, "pnpm-workspace.yaml");
  const declared = files.kind(pnpm)
    ? (await import("../config/formats.ts")).readYaml(pnpm, files)
    : fieldsOf(join(root, "package.json"), files).workspaces;
  const patterns = isRecord(declared) ? declared.packages : declared;
  return Array.isArray(patterns) ? patterns.filter((pattern) => typeof pattern === "string") : [];
}

export async function isWorkspaceRoot(directory: string, files: Files): Promise<boolean> {
  return (await listPackages(directory, files)).length > 0;
}

/** The package.json of each package in the workspace whose root this folder is. */
export async function listPackages(root: string, files: Files): Promise<string[]> {
  const patterns = await patternsOf(root, files);
  if (patterns.length === 0) return [];
  const { default: picomatch } = await import("picomatch");
  const toManifest = (pattern: string) => posix.join(pattern.replace(/^!/, ""), "package.json");
  const included = patterns.filter((pattern) => !pattern.startsWith("!")).map(toManifest);
  const ignore = patterns.filter((pattern) => pattern.startsWith("!")).map(toManifest);
  const isPackage = picomatch(included, { ignore });
  const found = included.flatMap((pattern) => {
    const { base, glob, isGlob } = picomatch.scan(pattern);
    const depth = !isGlob ? 0 : glob.includes("**") ? Infinity : glob.split("/").length - 1;
    return manifestsBelow(join(root, isGlob ? base : posix.dirname(pattern)), depth, files);
  });
  return [...new Set(found)].filter((path) => isPackage(relative(root, path).replaceAll(sep, "/"))).sort();
}

function manifestsBelow(directory: string, depth: number, files: Files): string[] {
  const manifest = join(directory, "package.json");
  const below = (depth > 0 ? files.list(directory) : [])
    .filter(({ name, kind }) => kind === "directory" && !/^(\.|node_modules$)/.test(name))
    .flatMap(({ name, isLink }) => manifestsBelow(join(directory, name), isLink ? 0 : depth - 1, files));
  return files.kind(manifest) === "file" ? [manifest, ...below] : below;
}

/** The root of the workspace that the package in this folder belongs to. `matters` spares listing its packages. */
export async function findWorkspaceRoot(
  directory: string,
  files: Files,
  matters: (root: string) => boolean,
): Promise<string | undefined> {
  if (!files.kind(join(directory, "package.json"))) return undefined;
  for (let root = directory; root !== dirname(root) && !files.kind(join(root, ".git"));) {
    root = dirname(root);
    if (files.kind(join(root, "package.json")) !== "file" || !matters(root)) continue;
    if ((await listPackages(root, files)).includes(join(directory, "package.json"))) return root;
  }
  return undefined;
}

/** An rc file that names a project, or a fixed place to write to, cannot serve several packages. */
export function isForOneProject({ project, outputs = [] }: Config): boolean {
  const places = outputs.map(({ file, directory }) => file ?? directory);
  return project !== undefined || places.some((place) => place !== undefined && !place.includes("$("));
}

/**
 * The packages that a command works on in place of the file that its path stands for. Like a solution,
 * the folder of a workspace stands for its packages, unless its root is a package in its own right.
 */
export async function packagesFor(
  { files, config, path }: Session,
  [input = ""]: readonly string[],
  workspaces?: boolean,
): Promise<string[]> {
  const isRootOnly = () =>
    path === input || fieldsOf(input, files).version !== undefined || isForOneProject(config.config);
  const isWanted = basename(input) === "package.json" && (workspaces ?? !isRootOnly());
  const packages = isWanted ? await listPackages(dirname(input), files) : [];
  if (packages.length > 0 || !workspaces) return packages;
  throw new BuildError({
    code: "TB4023",
    message: "This is not the root of a workspace with packages.",
    hint: 'List them under "workspaces" in package.json, or under "packages" in pnpm-workspace.yaml.',
    location: { file: input },
  });
}
