import { resolve } from "node:path";
import type { BuildContext, Project, Report, TargetDefinition } from "@thisbuild/core";
import { meeting } from "@thisbuild/conventions";
import { calculateVersion } from "./calculation.ts";
import { findReference, isVersionGiven, referencedMajor, uses, whenUsed } from "./references.ts";
import { formatVersion, versionPattern, type SemanticVersion } from "./semantic-version.ts";
import { readSettings, type Settings } from "./settings.ts";

export interface TargetOptions {
  /** Whether projects that do not reference MinVer are versioned too. */
  readonly enabled: boolean;
  readonly tagPrefix: string;
  readonly paths: readonly string[];
}

/** The steps of a real build that the package runs before, and our own. */
const hooks = ["GetAssemblyVersion", "BeforeCompile", "CoreCompile", meeting.targets.prepare];

const minVer = { name: "MinVer", marker: "MinVerDetailed" };

const condition = "'$(MinVerSkip)' != 'true' and '$(DesignTimeBuild)' != 'true'";

export function minVerTarget(options: TargetOptions, report: Report): TargetDefinition {
  // The package overrides a given version. Without it there is no real build to agree with, and the user's word holds.
  const applies = (project: Project) =>
    uses(project, minVer) || (options.enabled && !isVersionGiven(project));
  return {
    name: "MinVer",
    replacesPackage: minVer.name,
    before: options.enabled ? hooks : whenUsed(minVer, hooks),
    condition,
    maySet: (project) =>
      applies(project) && project.condition(condition) ? Object.keys(propertiesOf(anyVersion, Infinity)) : [],
    async run(context) {
      const { project } = context;
      if (!applies(project)) return;
      const reference = findReference(project, minVer.name);
      const settings = readSettings(project, options.tagPrefix);
      const version =
        settings.override ?? (await versionFromTags({ ...context, report }, settings, options.paths));
      const properties = propertiesOf(
        version,
        (reference && referencedMajor(project, reference)) ?? Infinity,
      );
      for (const [name, value] of Object.entries(properties))
        project.setProperty(name, String(value), "outside");
    },
  };
}

async function versionFromTags(
  { project, files, report, runTask }: BuildContext,
  settings: Settings,
  paths: readonly string[],
): Promise<SemanticVersion> {
  // The same text and no location, so that a solution gives each once.
  const warn = (code: string, message: string, hint: string) =>
    report({ severity: "warning", code, message, hint });

  const prefix = settings.tagPrefix.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
  project.setProperty("_MinVerTagPattern", `^${prefix}${versionPattern}$`);
  for (const path of paths) {
    const absolute = resolve(project.directory, path);
    project.addItem("_MinVerPath", { include: path });
    if (files.kind(absolute)) continue;
    warn(
      "TB6355",
      `The git-version path ${absolute} does not exist.`,
      "Paths start at the project's folder, and take no wildcards.",
    );
  }
  await runTask(meeting.tasks.findNearestTags, { Pattern: "$(_MinVerTagPattern)", Paths: "@(_MinVerPath)" });

  const found = project.items(meeting.items.nearestTag);
  if (found.length === 0) {
    warn(
      "TB6352",
      "There is no git commit to take a version from, so the default version is used.",
      "Pass -p:MinVerVersionOverride=<version>.",
    );
  } else if (found.some((item) => item.metadata("IsShallow") === "true")) {
    warn(
      "TB6353",
      "The history of this shallow clone ends before a version tag, so the version may be too low.",
      "Fetch the whole history: git fetch --unshallow --tags, or fetch-depth: 0 on GitHub Actions.",
    );
  }
  const candidates = found.map((item) => ({
    tag: item.metadata("Tag"),
    height: Number(item.metadata("Height")),
  }));
  return calculateVersion(candidates, settings);
}

const anyVersion: SemanticVersion = { major: 0, minor: 0, patch: 0, preRelease: "", build: "" };

function propertiesOf(version: SemanticVersion, packageMajor: number): Record<string, string | number> {
  const { major, minor, patch } = version;
  const full = formatVersion(version);
  // Since MinVer 6, build metadata is in the informational version alone.
  const keepsMetadata = packageMajor < 6;
  const packageVersion = keepsMetadata ? full : formatVersion({ ...version, build: "" });
  return {
    MinVerVersion: full,
    MinVerMajor: major,
    MinVerMinor: minor,
    MinVerPatch: patch,
    MinVerPreRelease: version.preRelease,
    MinVerBuildMetadata: version.build,
    AssemblyVersion: `${major}.0.0.0`,
    FileVersion: `${major}.${minor}.${patch}.0`,
    PackageVersion: packageVersion,
    Version: packageVersion,
    ...(!keepsMetadata && { InformationalVersion: full }),
  };
}
