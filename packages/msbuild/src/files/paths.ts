import { dirname, join, parse, resolve, sep } from "node:path";
import type { Files } from "./files.ts";

export const isWindows = process.platform === "win32";

/** Projects are written with backslashes, which MSBuild reads as separators on every system. */
export function nativeSlashes(path: string): string {
  return isWindows || !path.includes("\\") ? path : path.replaceAll("\\", "/");
}

/** Makes each run of slashes one native separator, but for the two that start a Windows share. */
export function singleSeparators(path: string): string {
  return isWindows ? path.replace(/^[\\/]|[\\/]+/g, "\\") : path.replace(/[\\/]+/g, "/");
}

/** Makes a folder's two spellings equal. */
export function withoutLastSeparator(path: string): string {
  return path.endsWith(sep) ? path.slice(0, -1) : path;
}

const hasDotsOrGap = /\/\.{0,2}\/|\/\.{1,2}$/;

/** Like .NET's `Path.GetFullPath`, this keeps a trailing separator. */
export function fullPath(directory: string, path: string): string {
  const slashed = nativeSlashes(path);
  const joined = slashed[0] === "/" ? slashed : `${directory}/${slashed || "."}`;
  if (isWindows || directory[0] !== "/") {
    // Windows drops one dot from the end of a folder's name, and all dots and spaces from the end of the path.
    const isTrimmed = isWindows && !slashed.startsWith("\\\\?\\");
    const trimmed = isTrimmed
      ? slashed.replace(
          /(?<=[^.\\/])\.(?=[\\/])|(?<!(?:^|[\\/:])\.{0,2})[. ]+$|(?<=^|[\\/])(?:\.{3,}| )[. ]*$/g,
          "",
        )
      : slashed;
    const resolved = resolve(directory, trimmed);
    if (/[\\/]$/.test(trimmed)) return join(resolved, "/");
    // Node, unlike .NET, ends the root of a share in a separator.
    return trimmed.length === resolved.length - 1 && resolved.startsWith("\\\\")
      ? resolved.replace(/\\$/, "")
      : resolved;
  }
  // `resolve` goes a character at a time, which is slow before V8 has optimised it.
  if (!hasDotsOrGap.test(joined)) return joined;
  const segments = [""];
  for (const segment of joined.split("/")) {
    if (segment === "..") segments.length = Math.max(segments.length - 1, 1);
    else if (segment !== "" && segment !== ".") segments.push(segment);
  }
  if (segments.length === 1 || joined.endsWith("/")) segments.push("");
  return segments.join("/");
}

/**
 * Outside Windows, MSBuild turns the backslashes in any expanded text into slashes if the text looks
 * like a path: that is, if its first segment is a folder that exists.
 */
export function adjustSlashes(text: string, directory: string, files: Files): string {
  if (isWindows || !text.includes("\\")) return text;
  if (text.startsWith("$(") || text.startsWith("@(") || text.startsWith("\\\\")) return text;
  const quote = text.charAt(0);
  const isQuoted = (quote === '"' || quote === "'") && text.endsWith(quote);
  const start = /^([\\/]*)([^\\/]*)(.?)/.exec(isQuoted ? text.slice(1, -1) : text);
  const { 1: root, 2: name = "", 3: separator } = start ?? [];
  const kind = name.length > 255 ? undefined : files.kind(fullPath(root ? "/" : directory, name));
  return kind === "directory" || (kind && !separator) ? singleSeparators(text) : text;
}

/** The nearest `name` in `directory` or above it. */
export function findFileAbove(directory: string, name: string, files: Files): string | undefined {
  const isName = !/[\\/]|^\.*$/.test(name);
  for (let current = fullPath(directory, ""); ; current = dirname(current)) {
    const path = isName ? fullPath(current, name) : join(current, name);
    if (files.kind(path) === "file") return path;
    if (dirname(current) === current) return undefined;
  }
}

/** The path on disk that differs from `path` in letter case alone, as in a project written on Windows. */
export function findIgnoringCase(path: string, files: Files): string | undefined {
  if (files.kind(path)) return path;
  let found = parse(path).root;
  for (const segment of path.slice(found.length).split(sep).filter(Boolean)) {
    const wanted = segment.toLowerCase();
    const name = files.kind(join(found, segment))
      ? segment
      : files.list(found).find((entry) => entry.name.toLowerCase() === wanted)?.name;
    if (name === undefined) return undefined;
    found = join(found, name);
  }
  return found;
}

/** For the error about a missing file. */
export function letterCaseHint(path: string, files: Files): string | undefined {
  const near = findIgnoringCase(path, files);
  return near && near !== path ? `"${near}" differs only in letter case.` : undefined;
}
