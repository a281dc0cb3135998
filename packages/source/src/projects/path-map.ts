import { dirname, join, sep } from "node:path";
import { nativeSlashes, type Files, type Project } from "@thisbuild/core";

type Mapping = readonly [from: string, to: string];

/** `from=to` pairs between commas. A comma or an equals sign in a path is written twice. */
function parsePathMap(text: string): Mapping[] {
  const split = (part: string, mark: string) =>
    (part.match(new RegExp(`(?:[^${mark}]|${mark}${mark})+`, "g")) ?? []).map((each) =>
      each.replaceAll(mark + mark, mark),
    );
  return split(text, ",").flatMap((pair) => {
    const [from, to] = split(pair, "=");
    return from && to ? [[from, to] as const] : [];
  });
}

function withLastSeparator(path: string): string {
  if (/[\\/]$/.test(path)) return path;
  const [hasSlash, hasBackslash] = [path.includes("/"), path.includes("\\")];
  return path + (hasSlash === hasBackslash ? sep : hasSlash ? "/" : "\\");
}

/** Source Link calls the root of the repository `/_/`. What it calls other roots depends on their order. */
function repositoryMapping(project: Project, files: Files): Mapping | undefined {
  const isOthers = (root: string) => project.directory.startsWith(root);
  if (project.items("SourceRoot").some((item) => !item.metadata("SourceControl") && isOthers(item.include)))
    return undefined;
  for (let folder = project.directory; dirname(folder) !== folder; folder = dirname(folder))
    if (files.kind(join(folder, ".git"))) return [folder, "/_/"];
  return undefined;
}

/** A file's path as the compiler writes it. Undefined where that cannot be known. */
export function mappedPath(path: string, project: Project, files: Files): string | undefined {
  const mappings = parsePathMap(nativeSlashes(project.property("PathMap")));
  if (project.condition("'$(DeterministicSourcePaths)' == 'true'")) {
    const root = repositoryMapping(project, files);
    if (!root || !path.startsWith(withLastSeparator(root[0]))) return undefined;
    mappings.unshift(root);
  }
  const [from = "", to = ""] =
    mappings
      .map((mapping) => mapping.map(withLastSeparator))
      .sort(([a = ""], [b = ""]) => b.length - a.length)
      .find(([start = ""]) => path.startsWith(start)) ?? [];
  const mapped = to + path.slice(from.length);
  if (to.includes("/") === to.includes("\\")) return mapped;
  return to.includes("/") ? mapped.replaceAll("\\", "/") : mapped.replaceAll("/", "\\");
}
