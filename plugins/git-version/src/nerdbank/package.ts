import { basename } from "node:path";
import type { Project } from "@thisbuild/core";

export const nerdbank = { name: "Nerdbank.GitVersioning", marker: "NerdbankGitVersioningTasksPath" };

/** Whether a property got its value after the place at which a restore would import the package. */
export function isSetAfterPackage(project: Project, name: string): boolean {
  return basename(project.propertyLocation(name)?.file ?? "") === "Directory.Build.targets";
}

/** The properties that `GetBuildVersion` sets. */
export const outputNames = [
  "BuildVersion",
  "AssemblyInformationalVersion",
  "AssemblyFileVersion",
  "FileVersion",
  "BuildVersionSimple",
  "PrereleaseVersion",
  "MajorMinorVersion",
  "AssemblyVersion",
  "GitCommitId",
  "GitCommitIdShort",
  "GitCommitDateTicks",
  "GitCommitAuthorDateTicks",
  "GitVersionHeight",
  "BuildNumber",
  "BuildVersionNumberComponent",
  "PublicRelease",
  "BuildingRef",
  "CloudBuildNumber",
  "SemVerBuildSuffix",
  "NuGetPackageVersion",
  "ChocolateyPackageVersion",
  "Version",
  "PackageVersion",
  "NPMPackageVersion",
  "BuildVersion3Components",
] as const;

export type Outputs = Record<(typeof outputNames)[number], string | number>;
