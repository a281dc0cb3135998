import { cloudBuildNumber, inSemVer1, type Build } from "./forms.ts";
import type { Outputs } from "./package.ts";

type Variables = Record<string, string | number>;

/** These have the name of their property. */
const sameNames = [
  "AssemblyVersion",
  "AssemblyFileVersion",
  "AssemblyInformationalVersion",
  "PublicRelease",
  "PrereleaseVersion",
  "BuildNumber",
  "MajorMinorVersion",
  "GitCommitId",
  "GitCommitIdShort",
  "BuildingRef",
  "NuGetPackageVersion",
  "ChocolateyPackageVersion",
  "NPMPackageVersion",
] as const;

function allVariables(build: Build, outputs: Outputs): Variables {
  const { settings, numbers, isPublic, shortCommit } = build;
  const prerelease = String(outputs.PrereleaseVersion);
  return {
    ...Object.fromEntries(sameNames.map((name) => [name, outputs[name]])),
    CloudBuildNumber: cloudBuildNumber(build),
    VersionFileFound: "True",
    PrereleaseVersionNoLeadingHyphen: prerelease.slice(1),
    SimpleVersion: outputs.BuildVersionSimple,
    Version: outputs.BuildVersion,
    VersionMajor: numbers[0] ?? 0,
    VersionMinor: numbers[1] ?? 0,
    VersionRevision: numbers[3] ?? -1,
    VersionHeight: outputs.GitVersionHeight,
    VersionHeightOffset: build.height - Number(outputs.GitVersionHeight),
    GitCommitDate: dateOf(String(outputs.GitCommitDateTicks)),
    GitCommitAuthorDate: dateOf(String(outputs.GitCommitAuthorDateTicks)),
    BuildMetadataFragment: outputs.SemVerBuildSuffix,
    SemVer1: `${outputs.BuildVersion3Components}${inSemVer1(prerelease, settings.padding)}${isPublic ? "" : `-${shortCommit}`}`,
    SemVer2: outputs.NPMPackageVersion,
    SemVer1NumericIdentifierPadding: settings.padding ?? 4,
  };
}

/** .NET counts time in ticks of 100 ns since the year 1. */
const secondsBefore1970 = 62_135_596_800n;
const ticksPerSecond = 10_000_000n;

export const ticksOf = (seconds: string) => String((BigInt(seconds) + secondsBefore1970) * ticksPerSecond);

function dateOf(ticks: string): string {
  const seconds = Number(BigInt(ticks) / ticksPerSecond - secondsBefore1970);
  return ticks && new Date(seconds * 1000).toISOString().replace("Z", "0000+00:00");
}

/** What the package tells a build service, as `cloudBuild` asks. */
export function serviceVariables(build: Build, outputs: Outputs): Variables {
  const { setsVariables = true, setsAllVariables } = build.settings;
  const all = Object.entries(setsAllVariables ? allVariables(build, outputs) : {});
  return {
    ...Object.fromEntries(all.map(([name, value]) => [`NBGV_${name}`, value])),
    ...(setsVariables && {
      GitAssemblyInformationalVersion: outputs.AssemblyInformationalVersion,
      GitBuildVersion: outputs.BuildVersion,
      GitBuildVersionSimple: outputs.BuildVersionSimple,
    }),
  };
}
