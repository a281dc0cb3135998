import { BuildError, isRecord, readJson, type Location, type Problem } from "@thisbuild/core";
import { parseFilter, type PathFilter } from "./path-filters.ts";
import { parseSpec, type VersionSpec } from "./version-spec.ts";

export const precisions = ["major", "minor", "build", "revision"] as const;
export type Precision = (typeof precisions)[number];

/** What one file says. A setting that it leaves out is absent, so that spreading it over its parent's inherits. */
export interface Settings {
  version?: VersionSpec;
  inherit?: boolean;
  prerelease?: string;
  assemblyVersion?: { numbers?: readonly number[]; precision?: Precision };
  offset?: number;
  offsetAppliesTo?: VersionSpec;
  padding?: number;
  commitLength?: number;
  commitMinimum?: number;
  commitPrefix?: string;
  semVer?: number;
  packagePrecision?: Precision;
  publicRefs?: readonly { pattern: string; location: Location }[];
  pathFilters?: readonly PathFilter[];
  /** Inheriting files add to the filters if the topmost file has a list. Otherwise each replaces its parent's. */
  keepsFilters?: boolean;
  setsVariables?: boolean;
  setsAllVariables?: boolean;
  setsBuildNumber?: boolean;
  commitWhen?: "always" | "nonPublicReleaseOnly" | "never";
  commitWhere?: "buildMetadata" | "fourthVersionComponent";
  /** Only the nbgv tool uses these, but an uncommitted change to them resets the height. */
  releaseTag?: string;
  releaseBranch?: string;
  releaseIncrement?: "major" | "minor" | "build";
  releaseLabel?: string;
}

export interface VersionFile {
  readonly settings: Settings;
  readonly unknown: readonly { name: string; location: Location }[];
  readonly locate: (setting: string) => Location;
}

/** A value in the file, whose methods give it as a type or fail at its place. */
class Entry {
  readonly value: unknown;
  readonly path: readonly (string | number)[];
  readonly #locate: (path: Entry["path"]) => Location;

  constructor(value: unknown, path: Entry["path"], locate: (path: Entry["path"]) => Location) {
    this.value = value;
    this.path = path;
    this.#locate = locate;
  }

  get location(): Location {
    return this.#locate(this.path);
  }

  fail(expected: string): never {
    const name = this.path.join(".") || "The content";
    throw invalid(`${name} is ${JSON.stringify(this.value)}, which is not ${expected}.`, this.location);
  }

  text<T>(expected: string, parse: (text: string) => T | undefined): T {
    return (typeof this.value === "string" ? parse(this.value) : undefined) ?? this.fail(expected);
  }

  /** The package takes a number or a boolean in quotes too. */
  number(form = /^\s*[-+]?\d+\s*$/, expected = "a whole number"): number {
    return form.test(JSON.stringify(this.value).replaceAll('"', ""))
      ? Number(this.value)
      : this.fail(expected);
  }

  boolean(): boolean {
    return typeof this.value === "boolean" ? this.value : this.oneOf(["false", "true"]) === "true";
  }

  oneOf<const T extends string>(names: readonly T[]): T {
    const { value } = this;
    const isMeant = (name: T, index: number) =>
      typeof value === "string" ? name.toLowerCase() === value.toLowerCase() : index === value;
    return names.find(isMeant) ?? this.fail(`one of ${names.join(", ")}`);
  }

  list(): Entry[] {
    if (!Array.isArray(this.value)) return this.fail("a list");
    return this.value.map((value, index) => new Entry(value, [...this.path, index], this.#locate));
  }

  members(): Entry[] {
    if (!isRecord(this.value)) return this.fail("an object");
    return Object.entries(this.value).map(
      ([key, value]) => new Entry(value, [...this.path, key], this.#locate),
    );
  }
}

export function invalid(message: string, location: Location | undefined, hint?: Problem["hint"]): BuildError {
  return new BuildError({ code: "TB6356", message, location, hint });
}

const spec = (entry: Entry) => entry.text("a version such as 1.2 or 1.2.3-beta.{height}", parseSpec);
const anyText = (entry: Entry) => entry.text("text", (text) => text);
const count = (entry: Entry) => entry.number(/^\d+$/, "a count");
const assemblyNumbers = (entry: Entry) =>
  entry.text("two to four numbers", (text) =>
    /^\d+(\.\d+){1,3}$/.test(text) ? text.split(".").map(Number) : undefined,
  );

/** Reads the members of an object. */
const group = "group";
type Reader = typeof group | ((entry: Entry, before: Settings, folder: string) => Settings);

/** By the setting's path in lower case, as the package ignores letter case. */
const readers: Record<string, Reader> = {
  version: (entry) => ({ version: spec(entry) }),
  inherit: (entry) => ({ inherit: entry.boolean() }),
  prerelease: (entry) => ({ prerelease: anyText(entry) }),
  // Unlike the other objects, this one replaces its parent's as a whole.
  assemblyversion: (entry) => ({
    assemblyVersion: isRecord(entry.value) ? {} : { numbers: assemblyNumbers(entry) },
  }),
  "assemblyversion.version": (entry, { assemblyVersion }) => ({
    assemblyVersion: { ...assemblyVersion, numbers: assemblyNumbers(entry) },
  }),
  "assemblyversion.precision": (entry, { assemblyVersion }) => ({
    assemblyVersion: { ...assemblyVersion, precision: entry.oneOf(precisions) },
  }),
  versionheightoffset: (entry) => ({ offset: entry.number() }),
  buildnumberoffset: (entry) => ({ offset: entry.number() }),
  versionheightoffsetappliesto: (entry) => ({ offsetAppliesTo: spec(entry) }),
  semver1numericidentifierpadding: (entry) => ({ padding: entry.number(/^\d{1,2}$/, "a count of digits") }),
  gitcommitidshortfixedlength: (entry) => ({ commitLength: count(entry) }),
  gitcommitidshortautominimum: (entry) => ({ commitMinimum: count(entry) }),
  gitcommitidprefix: (entry) => ({
    commitPrefix: entry.text("text that starts with a letter", (text) =>
      /^\p{L}/u.test(text) ? text : undefined,
    ),
  }),
  nugetpackageversion: group,
  "nugetpackageversion.semver": (entry) => ({ semVer: entry.number(/^\d+(\.\d+)?$/, "1 or 2") }),
  "nugetpackageversion.precision": (entry) => ({ packagePrecision: entry.oneOf(precisions) }),
  publicreleaserefspec: (entry) => ({
    publicRefs: entry.list().map((each) => ({ pattern: anyText(each), location: each.location })),
  }),
  pathfilters: (entry, _, folder) => ({
    pathFilters: entry
      .list()
      .map((each) => each.text("a path in the repository", (text) => parseFilter(text, folder))),
  }),
  release: group,
  "release.tagname": (entry) => ({ releaseTag: anyText(entry) }),
  "release.branchname": (entry) => ({ releaseBranch: anyText(entry) }),
  "release.versionincrement": (entry) => ({ releaseIncrement: entry.oneOf(["major", "minor", "build"]) }),
  "release.firstunstabletag": (entry) => ({ releaseLabel: anyText(entry) }),
  cloudbuild: group,
  "cloudbuild.setversionvariables": (entry) => ({ setsVariables: entry.boolean() }),
  "cloudbuild.setallvariables": (entry) => ({ setsAllVariables: entry.boolean() }),
  "cloudbuild.buildnumber": group,
  "cloudbuild.buildnumber.enabled": (entry) => ({ setsBuildNumber: entry.boolean() }),
  "cloudbuild.buildnumber.includecommitid": group,
  "cloudbuild.buildnumber.includecommitid.when": (entry) => ({
    commitWhen: entry.oneOf(["always", "nonPublicReleaseOnly", "never"]),
  }),
  "cloudbuild.buildnumber.includecommitid.where": (entry) => ({
    commitWhere: entry.oneOf(["buildMetadata", "fourthVersionComponent"]),
  }),
};

/** `$schema`, and keys that serve as comments. */
const withoutEffect = /(?:^|\.)[$/_#]/;

/** The package's JSON reader also takes single quotes and bare keys. */
function withDoubleQuotes(text: string): string {
  const token = /"(?:[^"\\]|\\.)*"|\/\/.*|\/\*[^]*?\*\/|'((?:[^'\\]|\\.)*)'|(?<![\w$])([\w$]+)(?=\s*:)/g;
  return text.replace(token, (all, quoted?: string, key?: string) => {
    const inner = key ?? quoted?.replace(/\\.|"/g, (part) => ({ "\\'": "'", '"': '\\"' })[part] ?? part);
    return inner === undefined ? all : `"${inner}"`;
  });
}

/** Reads a version.json, or the older version.txt. `folder` is where it stands in the repository. */
export function parseVersionFile(file: string, text: string, folder: string): VersionFile {
  if (file.endsWith(".txt")) {
    const [numbers = "", label = ""] = text.split(/\r\n?|\n/);
    const locate = () => ({ file, line: 1, column: 1 });
    const version = spec(new Entry(numbers + label.replace(/^(?=[^-])/, "-"), ["version"], locate));
    return { settings: { version }, unknown: [], locate };
  }
  const document = readJson(file, { readText: () => withDoubleQuotes(text) });
  const settings: Settings = {};
  const unknown: { name: string; location: Location }[] = [];
  const read = (parent: Entry) => {
    for (const entry of parent.members()) {
      const name = entry.path.join(".");
      const key = name.toLowerCase();
      const reader = Object.hasOwn(readers, key) ? readers[key] : undefined;
      if (entry.value === null || withoutEffect.test(key)) continue;
      if (!reader) unknown.push({ name, location: entry.location });
      else if (reader !== group) Object.assign(settings, reader(entry, settings, folder));
      if (reader === group || (reader && isRecord(entry.value))) read(entry);
    }
  };
  read(new Entry(document.value, [], (path) => document.locate(path)));
  return { settings, unknown, locate: (setting) => document.locate([setting]) };
}
