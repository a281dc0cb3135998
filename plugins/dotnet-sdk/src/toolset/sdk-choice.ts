import { dirname } from "node:path";
import { findFileAbove, fullPath, isBuildError, isRecord, readJson, type Files } from "@thisbuild/core";

/** What the `sdk` of a global.json asks for. */
export interface SdkRequest {
  readonly file: string;
  readonly version?: string;
  /** In lower case. */
  readonly rollForward: string;
  readonly allowPrerelease: boolean;
  /** The installations to look in. `undefined` among them is that of the `dotnet` program. */
  readonly roots: readonly (string | undefined)[];
  readonly workloadVersion?: string;
}

export const sdkVersion = /^(\d+)\.(\d+)\.(\d+)(?:-([\w.-]+))?(?:\+.*)?$/;

/** How many of major, minor and feature band each policy keeps. */
const keptParts = new Map([
  ["disable", 3],
  ["patch", 3],
  ["feature", 2],
  ["minor", 1],
  ["major", 0],
]);

const scopeOf = (policy: string) => keptParts.get(policy.replace(/^latest(?!disable)/, ""));

/** As `dotnet` does, this ignores a global.json that it cannot make sense of. */
export function readSdkRequest(directory: string, files: Files): SdkRequest | undefined {
  const file = findFileAbove(directory, "global.json", files);
  const sdk = file && readSettings(file, files);
  if (!file || !isRecord(sdk)) return undefined;
  const text = (value: unknown) => (typeof value === "string" ? value : undefined);
  const version = text(sdk.version);
  const rollForward = text(sdk.rollForward)?.toLowerCase() ?? (version ? "patch" : "latestmajor");
  if (scopeOf(rollForward) === undefined) return undefined;
  if (version === undefined ? rollForward !== "latestmajor" : !sdkVersion.test(version)) return undefined;
  const paths: unknown[] = Array.isArray(sdk.paths) ? sdk.paths : ["$host$"];
  return {
    file,
    version,
    rollForward,
    allowPrerelease: sdk.allowPrerelease !== false || Boolean(version?.includes("-")),
    roots: paths.map((path) => (path === "$host$" ? undefined : fullPath(dirname(file), String(path)))),
    workloadVersion: text(sdk.workloadVersion),
  };
}

function readSettings(file: string, files: Files): unknown {
  try {
    const { value } = readJson(file, files);
    return isRecord(value) ? value.sdk : undefined;
  } catch (error) {
    if (isBuildError(error)) return undefined;
    throw error;
  }
}

function parse(version: string): { numbers: number[]; label: string } {
  const [, major, minor, patch, label = ""] = sdkVersion.exec(version) ?? [];
  return { numbers: [Number(major), Number(minor), Math.floor(Number(patch) / 100), Number(patch)], label };
}

/** Semantic versions, in which a prerelease comes before its release. */
export function compareSdkVersions(left: string, right: string): number {
  const [a, b] = [parse(left), parse(right)];
  const difference = a.numbers.map((part, index) => part - (b.numbers[index] ?? 0)).find(Boolean);
  if (difference !== undefined || a.label === b.label) return difference ?? 0;
  if (!a.label || !b.label) return a.label ? -1 : 1;
  return a.label.localeCompare(b.label, "en", { numeric: true });
}

function shareParts(left: string, right: string, count: number): boolean {
  const other = parse(right).numbers;
  return parse(left).numbers.every((part, index) => index >= count || part === other[index]);
}

/** The one of the installed versions that `dotnet` would start. */
export function chooseVersion(installed: readonly string[], request?: SdkRequest): string | undefined {
  const { version, rollForward = "latestmajor", allowPrerelease = true } = request ?? {};
  const allowed = installed.filter((each) => allowPrerelease || !parse(each).label).sort(compareSdkVersions);
  if (version === undefined) return allowed.at(-1);
  const exact = allowed.find((each) => compareSdkVersions(each, version) === 0);
  if (rollForward === "disable" || (exact && rollForward === "patch")) return exact;
  const matching = allowed.filter(
    (each) => compareSdkVersions(each, version) >= 0 && shareParts(each, version, scopeOf(rollForward) ?? 0),
  );
  const [lowest] = matching;
  if (!lowest || rollForward.startsWith("latest")) return matching.at(-1);
  return matching.findLast((each) => shareParts(each, lowest, 3));
}
