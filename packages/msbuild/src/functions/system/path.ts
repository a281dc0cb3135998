import { tmpdir } from "node:os";
import { delimiter, join, parse, relative, resolve, sep } from "node:path";
import { fullPath, isWindows, nativeSlashes } from "../../files/paths.ts";
import { fn, type Statics } from "../overloads.ts";
import { rest } from "../parameters.ts";
import { character, joinChecked, list, refuse, type Parameter } from "../values.ts";

/** MSBuild turns backslashes into slashes in what it passes to `Path`, `File` and `Directory`. */
export const path: Parameter<string> = {
  convert: (value) => (typeof value === "string" ? nativeSlashes(value) : undefined),
};

const nothing: Parameter<null> = { convert: (value) => (value === null ? null : undefined) };

function isSeparator(unit: string | undefined): boolean {
  return unit === "/" || unit === sep;
}

function rootOf(value: string): string {
  return parse(value).root;
}

export function endsInSeparator(value: string): boolean {
  return isSeparator(value.at(-1));
}

export function nonEmpty(value: string): string {
  return value || refuse("The path is empty.", "Is a property empty or undefined here?");
}

/** `Path.Join`, which unlike Node's `join` tidies nothing. */
export function joinPaths(parts: readonly string[]): string {
  const present = parts.filter(Boolean);
  const needsSeparator = (index: number) =>
    index > 0 && !endsInSeparator(present[index - 1] ?? "") && !isSeparator(present[index]?.[0]);
  return joinChecked(
    present.map((part, index) => (needsSeparator(index) ? sep + part : part)),
    "",
  );
}

/** `Path.Combine`: a rooted part drops those before it. */
export function combine(parts: readonly string[]): string {
  return joinPaths(parts.slice(Math.max(parts.findLastIndex(rootOf), 0)));
}

export function fileName(value: string): string {
  return value.slice(Math.max(value.lastIndexOf("/") + 1, value.lastIndexOf(sep) + 1, rootOf(value).length));
}

export function directoryName(value: string): string | null {
  const root = rootOf(value).length;
  if (value.length <= root) return null;
  let end = value.length - fileName(value).length;
  while (end > root && isSeparator(value[end - 1])) end--;
  return (
    value.slice(0, root).replaceAll("/", sep) +
    value.slice(root, end).replace(isWindows ? /[\\/]+/g : /\/+/g, sep)
  );
}

/** From the last dot of the file name on. */
function fromDot(value: string): string {
  const name = fileName(value);
  return name.includes(".") ? name.slice(name.lastIndexOf(".")) : "";
}

function withoutExtension(value: string): string {
  return value.slice(0, value.length - fromDot(value).length);
}

export function extension(value: string): string {
  return fromDot(value).replace(/^\.$/, "");
}

function randomFileName(): string {
  const letters = Array.from(
    crypto.getRandomValues(new Uint8Array(11)),
    (byte) => "abcdefghijklmnopqrstuvwxyz012345"[byte % 32],
  ).join("");
  return `${letters.slice(0, 8)}.${letters.slice(8)}`;
}

export function pathStatics(): Statics {
  const isFullyQualified = (value: string) => rootOf(value).length > (isWindows ? 2 : 0);
  return {
    DirectorySeparatorChar: () => character(sep),
    AltDirectorySeparatorChar: () => character("/"),
    PathSeparator: () => character(delimiter),
    VolumeSeparatorChar: () => character(isWindows ? ":" : "/"),
    Combine: fn([rest(path)], combine),
    Join: fn([rest<string>({ convert: (value) => path.convert(value ?? "") })], joinPaths),
    GetDirectoryName: fn([path], directoryName),
    GetFileName: fn([path], fileName),
    GetFileNameWithoutExtension: fn([path], (value) => withoutExtension(fileName(value))),
    GetExtension: fn([path], extension),
    HasExtension: fn([path], (value) => extension(value) !== ""),
    ChangeExtension: [
      fn([path, nothing], withoutExtension),
      fn([path, path], (value, suffix) => value && `${withoutExtension(value)}.${suffix.replace(/^\./, "")}`),
    ],
    // The root of a share has no last separator.
    GetPathRoot: fn([path], (value) =>
      rootOf(value)
        .replaceAll("/", sep)
        .replace(/^(\\\\[^?.].*)\\$/, "$1"),
    ),
    IsPathRooted: fn([path], (value) => rootOf(value) !== ""),
    IsPathFullyQualified: fn([path], isFullyQualified),
    EndsInDirectorySeparator: fn([path], endsInSeparator),
    TrimEndingDirectorySeparator: fn([path], (value) =>
      endsInSeparator(value) && value !== rootOf(value) ? value.slice(0, -1) : value,
    ),
    GetFullPath: [
      fn([path], (value, { directory }) => fullPath(directory, nonEmpty(value))),
      fn([path, path], (value, base) =>
        isFullyQualified(base)
          ? fullPath(base, value)
          : refuse(`The base path "${base}" is not a full path.`),
      ),
    ],
    GetRelativePath: fn([path, path], (from, to, { directory }) => {
      const route = relative(resolve(directory, nonEmpty(from)), resolve(directory, nonEmpty(to)));
      return route === "" ? "." : endsInSeparator(to) && !route.endsWith("..") ? route + sep : route;
    }),
    Exists: fn(
      [path],
      (value, { files, directory }) => value !== "" && files.kind(resolve(directory, value)) !== undefined,
    ),
    GetTempPath: ({ environment }) =>
      join(isWindows ? (environment.get("TMP") ?? tmpdir()) : environment.get("TMPDIR") || "/tmp", sep),
    GetRandomFileName: randomFileName,
    GetInvalidFileNameChars: () =>
      list((isWindows ? [...'"<>|:*?\\/', ...controls()] : ["\0", "/"]).map(character), "System.Char[]"),
    GetInvalidPathChars: () =>
      list((isWindows ? ["|", ...controls()] : ["\0"]).map(character), "System.Char[]"),
  };
}

function controls(): string[] {
  return Array.from({ length: 32 }, (_, code) => String.fromCharCode(code));
}
