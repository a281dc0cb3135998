import { readFileSync } from "node:fs";
import { basename, dirname, join, parse } from "node:path";
import { preset } from "@thisbuild/api/preset";
import { formatLocation, fullPath, survey, type Diagnostic, type SurveyOptions } from "@thisbuild/core";
import type { ProjectNode } from "./nx-types.ts";
import { fileProperties, gitInputs, Places } from "./places.ts";
import { dotnetTargets, generateTarget, rcTargets, readProperties, type Plan } from "./targets.ts";

/** The plugin's options in nx.json. */
export type Options = Pick<SurveyOptions, "properties" | "sdk">;

/** Paths are from the workspace's root. */
export interface Node {
  /** What it was inferred from. */
  readonly file: string;
  readonly root: string;
  readonly project: ProjectNode;
  /** The folders of the projects that it needs. */
  readonly needs: readonly string[];
}

const languages: Readonly<Record<string, string>> = { ".csproj": "C#", ".vbproj": "VB", ".fsproj": "F#" };

export const isProjectFile = (file: string) => Object.hasOwn(languages, parse(file).ext);

function readManifest(folder: string): { name?: unknown; thisbuild?: unknown } | undefined {
  try {
    return JSON.parse(readFileSync(join(folder, "package.json"), "utf8").replace(/^\uFEFF/, "")) as object;
  } catch {
    return undefined;
  }
}

/** Nx has one project in a folder: the .NET project there, or else a package that has an rc file. */
function findSubjects(files: readonly string[], root: string, warn: (text: string) => void) {
  const subjects = new Map<string, { file: string; path: string; name: string }>();
  for (const file of files.filter(isProjectFile).sort()) {
    const path = join(root, file);
    const other = subjects.get(dirname(path));
    if (other)
      warn(`${file} is left out, because Nx has one project in a folder, and ${other.file} is there too.`);
    else subjects.set(dirname(path), { file, path, name: parse(file).name });
  }
  for (const file of files.filter((each) => !isProjectFile(each))) {
    const path = join(root, dirname(file).replace(/(?:^|\/)\.config$/, ""));
    const manifest = subjects.has(path) ? undefined : readManifest(path);
    if (!manifest || (basename(file) === "package.json" && manifest.thisbuild === undefined)) continue;
    subjects.set(path, {
      file,
      path,
      name: typeof manifest.name === "string" ? manifest.name : basename(path),
    });
  }
  // Nx refuses two projects of one name.
  const counts = new Map<string, number>();
  for (const { name } of subjects.values()) counts.set(name, (counts.get(name) ?? 0) + 1);
  for (const subject of subjects.values())
    if (counts.get(subject.name) !== 1 && isProjectFile(subject.file))
      subject.name = subject.file.replace(/\.\w+$/, "").replaceAll("/", "-");
  return subjects;
}

const describe = ({ location, severity, code, message }: Diagnostic) =>
  `${location ? `${formatLocation(location)}: ` : ""}${severity} ${code}: ${message}`;

export async function inferNodes(
  files: readonly string[],
  root: string,
  options: Options,
  warn: (text: string) => void,
) {
  const subjects = findSubjects(files, root, warn);
  const [places, git] = [new Places(root), gitInputs(process.env)];
  const switches = Object.entries(options.properties ?? {}).map(([name, value]) => `-p:${name}=${value}`);
  const request = {
    ...{
      properties: options.properties,
      sdk: options.sdk,
      paths: Array.from(subjects.values(), ({ path }) => path),
    },
    ...{
      propertyNames: [...readProperties, ...fileProperties],
      itemTypes: ["ProjectReference", "PackageReference"],
    },
  };
  const holders = new Set<string>();
  for (const { path } of subjects.values()) {
    const folder = isProjectFile(path) ? dirname(path) : path;
    for (let above = folder; above.length > root.length;) holders.add((above = dirname(above)));
  }
  const nodes: Node[] = [];
  const [errors, warnings] = [new Set<string>(), new Set<string>()];
  for await (const found of survey(request, preset)) {
    const isDotnet = isProjectFile(found.path);
    const folder = isDotnet ? dirname(found.path) : found.path;
    const { file = "", name = "" } = subjects.get(folder) ?? {};
    for (const each of found.diagnostics) (each.severity === "error" ? errors : warnings).add(describe(each));
    const plan: Plan = {
      ...{ survey: found, places, switches, git, root: places.relative(folder) ?? "." },
      path: isDotnet ? basename(found.path) : "",
      // Nx gives the files of a project inside this one's folder to that one alone.
      inputs: [
        ...(isDotnet && holders.has(folder) ? places.pattern(folder, "/**/*") : ["{projectRoot}/**/*"]),
        ...places.inputsOf(found, folder),
      ],
      nameAt: (path) => subjects.get(path)?.name,
    };
    const targets = {
      ...(isDotnet && dotnetTargets(plan)),
      generate: generateTarget(plan),
      ...rcTargets(plan),
    };
    const needed = found.projects.flatMap((project) =>
      isDotnet
        ? project.items("ProjectReference").map(({ include }) => fullPath(project.directory, include))
        : project.path,
    );
    const needs = new Set(needed.flatMap((path) => places.relative(dirname(path)) ?? []));
    needs.delete(plan.root);
    const metadata = isDotnet ? { technologies: ["dotnet", languages[parse(file).ext] ?? ""] } : undefined;
    nodes.push({ file, root: plan.root, project: { name, targets, metadata }, needs: [...needs] });
  }
  for (const text of errors)
    warn(`${text}\n  The project may lack dependencies in the graph, and is not cached.`);
  const shown = process.env.NX_VERBOSE_LOGGING === "true" ? [...warnings] : [...warnings].slice(0, 1);
  for (const text of shown)
    warn(text + (shown.length < warnings.size ? ` (--verbose shows ${warnings.size - 1} more.)` : ""));
  return nodes;
}
