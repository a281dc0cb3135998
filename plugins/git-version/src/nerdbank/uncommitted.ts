import { isDeepStrictEqual } from "node:util";
import type { Settings } from "./version-file.ts";

/** The settings that the package compares, with their defaults. */
function compared(settings: Settings): unknown[] {
  return [
    settings.version,
    settings.offset,
    settings.offsetAppliesTo,
    settings.assemblyVersion?.numbers,
    settings.assemblyVersion?.precision ?? "minor",
    settings.semVer ?? 1,
    settings.packagePrecision ?? "build",
    settings.setsVariables ?? true,
    settings.setsAllVariables ?? false,
    settings.setsBuildNumber ?? false,
    settings.commitWhen ?? "nonPublicReleaseOnly",
    settings.commitWhere ?? "buildMetadata",
    settings.releaseTag ?? "v{version}",
    settings.releaseBranch ?? "v{version}",
    settings.releaseIncrement ?? "minor",
    settings.releaseLabel ?? "alpha",
  ];
}

/** Whether the files on disk differ from HEAD's in a way that makes the height 0. */
export function resetsHeight(working: Settings, committed: Settings): boolean {
  return !isDeepStrictEqual(compared(working), compared(committed));
}
