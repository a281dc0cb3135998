import type { Item, Project } from "@thisbuild/core";

const named = (name: string) => (item: Item) => item.include.toLowerCase() === name.toLowerCase();

/**
 * The project's reference to a package, unless that leaves out the package's targets. A
 * `GlobalPackageReference` that applies has become a `PackageReference` by now.
 */
export function findReference(project: Project, name: string): Item | undefined {
  const hasBuild = (assets: string) => /(?:^|;)\s*(?:all|build)\s*(?:;|$)/i.test(assets);
  return project
    .items("PackageReference")
    .filter(named(name))
    .find(
      (item) =>
        hasBuild(item.metadata("IncludeAssets") || "all") && !hasBuild(item.metadata("ExcludeAssets")),
    );
}

/** The version or range that the reference asks for; empty where it names none. */
export function referencedVersion(project: Project, reference: Item): string {
  const central = project.items("PackageVersion").findLast(named(reference.include));
  return (
    reference.metadata("VersionOverride") ||
    reference.metadata("Version") ||
    (central?.metadata("Version") ?? "")
  );
}

/** The lowest major version that the reference allows. */
export function referencedMajor(project: Project, reference: Item): number | undefined {
  const major = /\d+/.exec(referencedVersion(project, reference));
  return major ? Number(major[0]) : undefined;
}

export interface VersioningPackage {
  readonly name: string;
  /** A property that its targets file sets. That file can also come through packages.config or another project. */
  readonly marker: string;
}

export function isImported(project: Project, { marker }: VersioningPackage): boolean {
  return project.property(marker) !== "";
}

export function uses(project: Project, used: VersioningPackage): boolean {
  return isImported(project, used) || findReference(project, used.name) !== undefined;
}

/**
 * Expressions that give these target names only in a project that has the package. Hooks on a target
 * run even if it is skipped, so other projects must not reach its stand-in at all.
 */
export function whenUsed({ name, marker }: VersioningPackage, targets: readonly string[]): string[] {
  const list = targets.join(";");
  return [
    ...targets.map((target) => `@(PackageReference->WithMetadataValue('Identity', '${name}')->'${target}')`),
    `$([MSBuild]::Unescape($(${marker}.Equals('').ToString().Replace('True', '').Replace('False', '${list}'))))`,
  ];
}

/** Whether `-p:` or the rc file's `properties` give the version. */
export function isVersionGiven(project: Project): boolean {
  return Object.keys(project.globalProperties).some((name) => name.toLowerCase() === "version");
}
