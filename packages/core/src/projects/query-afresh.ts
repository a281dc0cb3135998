import { dirname, join, resolve } from "node:path";
import {
  DiskFiles,
  findFileAbove,
  fullPath,
  letterCaseHint,
  wellKnownMetadataNames,
  type Item,
  type EvaluatedProject,
  type Problem,
} from "@thisbuild/msbuild";
import { RecordedFiles } from "@thisbuild/watch/recorded-files";
import { Memory } from "../memory/memory.ts";
import type { Recollection } from "../memory/recollection.ts";
import type { Preset } from "../options.ts";
import { Session } from "../session.ts";
import type { Demand } from "./demand.ts";
import { findEntries, forEachEntry } from "./discovery.ts";
import { loadFrameworks } from "./frameworks.ts";
import { toRecords } from "./item-records.ts";
import type { QueriedProject, QueryOptions, QueryResult } from "./query.ts";
import { isRestored } from "./restored.ts";

function describeItem(item: Item): Record<string, string> {
  // File times would make two answers to one question differ.
  const wellKnown = wellKnownMetadataNames.filter((name) => !name.endsWith("Time"));
  return {
    Identity: item.include,
    ...item.customMetadata(),
    ...Object.fromEntries(wellKnown.map((name) => [name, item.metadata(name)])),
  };
}

function packageReferences(project: EvaluatedProject): QueriedProject["packageReferences"] {
  const isCentral = project.condition(
    "'$(ManagePackageVersionsCentrally)' == 'true' and '$(CentralPackageVersionsFileImported)' == 'true'",
  );
  const central = new Map<string, Item>();
  for (const item of isCentral ? project.items("PackageVersion").toReversed() : [])
    central.set(item.include.toLowerCase(), item);
  const references = new Map<string, { name: string; version: string }>();
  for (const item of project.items("PackageReference")) {
    const key = item.include.toLowerCase();
    const version =
      (isCentral && item.metadata("VersionOverride")) ||
      item.metadata("Version") ||
      central.get(key)?.metadata("Version");
    // Of two references to one package, NuGet keeps the first.
    if (!references.has(key)) references.set(key, { name: item.include, version: version?.trim() ?? "" });
  }
  return [...references.values()];
}

function demandOf({ propertyNames, itemTypes }: QueryOptions): Demand {
  const items = ["ProjectReference", "PackageReference", "PackageVersion"];
  return {
    properties: propertyNames,
    items: [...items, ...(itemTypes ?? [])],
    everyProperty: !propertyNames && !itemTypes,
  };
}

/** Without those that the real SDK would set otherwise, unless the project has a hand in them. */
function certainProperties(project: EvaluatedProject): Record<string, string> {
  const own = new Set(project.doubts?.ownProperties());
  const all = Object.entries(project.properties());
  return Object.fromEntries(all.filter(([name]) => own.has(name) || !project.doubts?.of(`$(${name})`)));
}

function describe(project: EvaluatedProject, { propertyNames, itemTypes }: QueryOptions): QueriedProject {
  const references = project
    .items("ProjectReference")
    .map((item) => fullPath(project.directory, item.include));
  const named = (propertyNames ?? []).map((name) => [name, project.property(name)] as const);
  return {
    path: project.path,
    targetFramework: project.property("TargetFramework"),
    restored: isRestored(project),
    sdk: project.usesInstalledSdk ? "installed" : "builtin",
    properties: propertyNames || itemTypes ? Object.fromEntries(named) : certainProperties(project),
    items: Object.fromEntries(
      (itemTypes ?? []).map((type) => [type, toRecords(project.items(type), describeItem)]),
    ),
    projectReferences: [...new Set(references)],
    packageReferences: packageReferences(project),
  };
}

/** A root that is mistyped must not widen to the folder above it. */
function rootOf({ cwd = "", path = "", root }: QueryOptions, disk: DiskFiles): string | Problem {
  const given = resolve(cwd, root ?? path);
  const kind = disk.kind(given);
  if (kind === "directory") return given;
  if (kind && root === undefined) return dirname(given);
  return {
    code: "TB4020",
    message: kind ? `The root "${given}" is not a folder.` : `"${given}" does not exist.`,
    hint: letterCaseHint(given, disk) ?? "Check the path.",
  };
}

/** A project's own folder is a narrow root, and the settings that it shuts out would change values unseen. */
function warnOfHiddenSettings(session: Session, root: string, disk: DiskFiles): void {
  for (const name of ["Directory.Build.props", "Directory.Build.targets", "Directory.Packages.props"]) {
    const file = session.files.missing.has(join(root, name)) && findFileAbove(root, name, disk);
    if (!file || dirname(file) === root) continue;
    session.report({
      severity: "warning",
      code: "TB4025",
      message: `This file was not read, because it is outside "${root}".`,
      hint: "If it belongs to the repository, give the repository's folder as --root.",
      location: { file },
    });
  }
}

async function evaluateAll(
  session: Session,
  options: QueryOptions,
  preset: Preset,
): Promise<QueriedProject[]> {
  const projects: QueriedProject[] = [];
  await session.attempt(async () => {
    await session.start(preset);
    await forEachEntry(session, findEntries(session, "survey"), async (entry) => {
      for (const project of await loadFrameworks(session, entry, demandOf(options), true))
        await session.attempt(() => projects.push(describe(project, options)));
    });
  });
  return projects;
}

export async function queryAfresh(
  options: QueryOptions,
  preset: Preset,
  recollection: Recollection<never, QueriedProject[]>,
): Promise<QueryResult> {
  const disk = new DiskFiles();
  const root = options.untrusted ? rootOf(options, disk) : undefined;
  if (typeof root === "object") {
    const session = new Session(options);
    session.report({ ...root, severity: "error" });
    return { projects: [], ...session.result() };
  }
  const recorded = recollection.shelf && new RecordedFiles();
  const memory = recorded && new Memory(recollection, recorded);
  const session = new Session({
    ...(memory?.listening(options) ?? options),
    untrustedRoot: root,
    disk: recorded,
  });
  memory?.expect(session);
  const projects = await evaluateAll(session, options, preset);
  memory?.save(session, projects);
  if (root !== undefined && options.root === undefined) warnOfHiddenSettings(session, root, disk);
  return { projects, ...session.result() };
}
