import { precisions, type Precision, type Settings } from "./version-file.ts";
import { heightPosition } from "./version-spec.ts";

/** One build's version, before it is written in any form. */
export interface Build {
  readonly settings: Settings;
  /** Two to four. */
  readonly numbers: readonly number[];
  /** With the offset. */
  readonly height: number;
  readonly shortCommit: string;
  readonly isPublic: boolean;
  /** The project's `PrereleaseIdentifier` and `BuildMetadata` items. */
  readonly identifiers: readonly string[];
  readonly metadata: readonly string[];
}

/** `length` numbers, of which those past the precision are 0. */
function cut(numbers: readonly number[], length: number, precision: Precision = "revision"): string {
  const kept = numbers.slice(0, precisions.indexOf(precision) + 1);
  return Array.from({ length }, (_, index) => kept[index] ?? 0).join(".");
}

function plus(...parts: string[]): string {
  return parts
    .filter(Boolean)
    .join(".")
    .replace(/^(?=.)/, "+");
}

function prereleaseOf({ settings, height, identifiers }: Build): string {
  const own = settings.version?.prerelease.replaceAll("{height}", String(height)) ?? "";
  const separator = (settings.semVer ?? 1) >= 2 ? "." : "-";
  return identifiers.reduce((label, identifier) => label + (label ? separator : "-") + identifier, own);
}

/** SemVer 1 compares labels as text and has no dots, so numbers are padded to keep their order. */
export function inSemVer1(prerelease: string, padding = 4): string {
  const padded = (part: string) => (/^\d+$/.test(part) ? part.padStart(padding, "0") : part);
  return prerelease && `-${prerelease.slice(1).split(".").map(padded).join("-")}`;
}

function showsRevision({ version }: Settings): boolean {
  return version !== undefined && heightPosition(version) === "revision";
}

export function cloudBuildNumber(build: Build): string {
  const { settings, numbers, shortCommit, isPublic, metadata } = build;
  const { commitWhen = "nonPublicReleaseOnly", commitWhere = "buildMetadata" } = settings;
  const place = commitWhen === "always" || (commitWhen !== "never" && !isPublic) ? commitWhere : undefined;
  const isWhole =
    showsRevision(settings) || place === "fourthVersionComponent" || settings.version?.numbers.length === 4;
  const suffix = plus(place === "buildMetadata" ? shortCommit : "", ...metadata);
  return numbers.slice(0, isWhole ? 4 : 3).join(".") + prereleaseOf(build) + suffix;
}

/** The version as each kind of consumer wants it, under the names of the package's properties. */
export function formsOf(build: Build) {
  const { settings, numbers, shortCommit, isPublic, metadata } = build;
  const { assemblyVersion = {}, packagePrecision = "build", commitPrefix = "g", semVer = 1 } = settings;
  const prerelease = prereleaseOf(build);
  const commit = (separator: string) => (isPublic ? "" : separator + commitPrefix + shortCommit);
  const semVer1 = inSemVer1(prerelease, settings.padding) + commit("-");
  const semVer2 = prerelease + commit(prerelease ? "." : "-") + plus(...metadata);
  const packageNumbers = cut(numbers, packagePrecision === "revision" ? 4 : 3, packagePrecision);
  const nuGet = packageNumbers + (semVer === 1 ? semVer1 : semVer2);
  const buildSuffix = plus(shortCommit, ...metadata);
  const whole = numbers.join(".");
  return {
    BuildVersion: whole,
    BuildVersionSimple: numbers.slice(0, 3).join("."),
    BuildVersion3Components: cut(numbers, 3),
    MajorMinorVersion: cut(numbers, 2),
    BuildNumber: numbers[2] ?? 0,
    BuildVersionNumberComponent: numbers[2] ?? 0,
    PrereleaseVersion: prerelease,
    SemVerBuildSuffix: buildSuffix,
    AssemblyVersion: assemblyVersion.numbers
      ? cut(assemblyVersion.numbers, 4)
      : cut(numbers, 4, assemblyVersion.precision ?? "minor"),
    AssemblyFileVersion: whole,
    FileVersion: whole,
    AssemblyInformationalVersion: cut(numbers, showsRevision(settings) ? 4 : 3) + prerelease + buildSuffix,
    Version: nuGet,
    PackageVersion: nuGet,
    NuGetPackageVersion: nuGet,
    ChocolateyPackageVersion: packageNumbers + semVer1,
    NPMPackageVersion: cut(numbers, 3) + semVer2,
    CloudBuildNumber: settings.setsBuildNumber ? cloudBuildNumber(build) : "",
  };
}
