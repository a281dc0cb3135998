import { basename, extname } from "node:path";
import { fullPath, letterCaseHint, type Host, type Project } from "@thisbuild/core";
import { decodeSource, type Decoded } from "../text/decoding.ts";

/** The texts of a project's items of one type, by path and in the order of their paths. */
export function readItems(
  project: Project,
  type: "Compile" | "ExternalDeclaration",
  host: Host,
  isOutput: (path: string) => boolean,
): [string, Decoded][] {
  const pathOf = (include: string) => fullPath(project.directory, include);
  const items = new Map(project.items(type).map((item) => [pathOf(item.include), item]));
  // Only a real build has these two, and the result must be the same in one.
  for (const name of ["GeneratedAssemblyInfoFile", "GeneratedGlobalUsingsFile"])
    items.delete(pathOf(project.property(name)));
  const codePage = project.property("CodePage").trim();
  const sorted = [...items].sort(([left], [right]) => (sortable(left) < sortable(right) ? -1 : 1));
  return sorted.flatMap(([path, { location }]): [string, Decoded][] => {
    if (type === "Compile" && (extname(path).toLowerCase() !== ".cs" || isOutput(path))) return [];
    if (host.files.kind(path)) return [[path, decodeSource(host.files, path, codePage)]];
    host.report({
      severity: "warning",
      code: "TB6503",
      message: `${basename(path)} does not exist, so its declarations are not seen.`,
      hint:
        letterCaseHint(path, host.files) ??
        "If the real build makes it, use `thisbuild generate --via-dotnet`.",
      location,
    });
    return [];
  });
}

/** The same order on every system. */
function sortable(path: string): string {
  return path.replaceAll("\\", "/");
}

/** What the SDK writes for the project's `Using` items, on behalf of the project file. */
export function globalUsings(project: Project): [string, Decoded] {
  const lines = project.items("Using").map((item) => {
    const alias = item.metadata("Alias").trim();
    // Unlike a condition, the SDK takes no other spelling here, such as `yes`.
    const isStatic = item.metadata("Static").trim().toLowerCase() === "true";
    return `global using ${isStatic ? "static " : ""}${alias && `${alias} = `}global::${item.include};`;
  });
  return [project.path, { text: lines.join(" ").replaceAll("global::global::", "global::"), isLossy: false }];
}

export function definedSymbols(project: Project): Set<string> {
  return new Set(project.property("DefineConstants").split(/[\s;,]+/));
}

export function friendsOf(project: Project): string[] {
  const attributes = project
    .items("AssemblyAttribute")
    .filter(({ include }) => include.includes("InternalsVisibleTo"));
  return [
    ...project.items("InternalsVisibleTo").map(({ include }) => include),
    ...attributes.map((item) => item.metadata("_Parameter1")),
  ];
}
