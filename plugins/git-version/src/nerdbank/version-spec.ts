/** The `version` of a version.json, such as `1.2-beta.{height}`. */
export interface VersionSpec {
  /** Two to four. */
  readonly numbers: readonly number[];
  /** With its `-`, or empty. */
  readonly prerelease: string;
  /** With its `+`, or empty. It reaches no version, yet a change of it counts as a change. */
  readonly metadata: string;
}

const number = "(?:0|[1-9]\\d*)";
const identifier = "(?:[\\da-z-]+|\\{height\\})";
const identifiers = `${identifier}(?:\\.${identifier})*`;
const pattern = new RegExp(`^v?(${number}(?:\\.${number}){1,3})(-${identifiers})?(\\+${identifiers})?$`, "i");

export function parseSpec(text: string): VersionSpec | undefined {
  const [, numbers, prerelease = "", metadata = ""] = pattern.exec(text) ?? [];
  return numbers ? { numbers: numbers.split(".").map(Number), prerelease, metadata } : undefined;
}

/** Where the height goes. Four numbers leave it no room. */
export function heightPosition({
  numbers,
  prerelease,
}: VersionSpec): "prerelease" | "build" | "revision" | "none" {
  if (prerelease.includes("{height}")) return "prerelease";
  return numbers.length === 2 ? "build" : numbers.length === 3 ? "revision" : "none";
}

/** Whether the height keeps counting where one version follows the other. */
export function sharesHeight(a: VersionSpec, b: VersionSpec): boolean {
  const key = (spec: VersionSpec) =>
    spec.numbers.join(".") + (heightPosition(spec) === "prerelease" ? spec.prerelease + spec.metadata : "");
  return key(a) === key(b);
}
