import { dirname, extname, join, sep } from "node:path";
import type { Files } from "@thisbuild/msbuild";
import { isRecord, readJson } from "../json-document.ts";

const extensions = ["", ".json", ".yaml", ".yml", ".js", ".ts", ".cjs", ".mjs"];

/** cosmiconfig's places, in its order. They are searched here so that each look becomes an input of the run. */
const searchPlaces = [
  "package.json",
  ...extensions.map((extension) => `.thisbuildrc${extension}`),
  ...extensions.map((extension) => `.config/thisbuildrc${extension}`),
  ...[".js", ".ts", ".cjs", ".mjs"].map((extension) => `thisbuild.config${extension}`),
];

function hasConfigKey(packageJson: string, files: Files): boolean {
  if (!files.readText(packageJson).includes('"thisbuild"')) return false;
  const { value } = readJson(packageJson, files);
  return isRecord(value) && value.thisbuild !== undefined;
}

export function findIn(directory: string, files: Files): string[] {
  const hasConfigFolder = files.kind(join(directory, ".config")) === "directory";
  return searchPlaces
    .filter((place) => hasConfigFolder || !place.startsWith(".config/"))
    .map((place) => join(directory, place))
    .filter(
      (path) => files.kind(path) === "file" && (!path.endsWith("package.json") || hasConfigKey(path, files)),
    );
}

function* upFrom(start: string, files: Files): Generator<string> {
  for (let directory = start; ; directory = dirname(directory)) {
    yield directory;
    const isRoot = files.kind(join(directory, "package.json")) ?? files.kind(join(directory, ".git"));
    if (isRoot || dirname(directory) === directory) return;
  }
}

/**
 * The rc files of the nearest folder that has any: first on the project's own side of the tree, then from
 * `cwd` upwards. A search ends at the root of a package or a repository.
 */
export function findConfigFiles(projectDirectory: string, cwd: string, files: Files): string[] {
  const holdsCwd = (directory: string) => join(cwd, sep).startsWith(join(directory, sep));
  const above = [...upFrom(projectDirectory, files)];
  for (const directory of new Set([
    ...above.filter((folder) => !holdsCwd(folder)),
    ...upFrom(cwd, files),
    ...above,
  ])) {
    const found = findIn(directory, files);
    if (found.length > 0) return found;
  }
  return [];
}

/** A file without an extension is JSON or YAML. */
export function isJson(file: string, files: Files): boolean {
  const extension = extname(file).toLowerCase();
  return (
    /^\.jsonc?$/.test(extension) || (extension === "" && /^\s*(\{\s*["/}]|\/[/*])/.test(files.readText(file)))
  );
}
