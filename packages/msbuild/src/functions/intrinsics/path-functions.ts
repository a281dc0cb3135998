import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import type { PropertyContext } from "../../expressions/property-context.ts";
import { fullPath, isWindows, nativeSlashes } from "../../files/paths.ts";
import { fn, type Statics } from "../overloads.ts";
import { rest, text } from "../parameters.ts";
import { exists } from "../system/disk.ts";
import { combine, directoryName, endsInSeparator, fileName, nonEmpty } from "../system/path.ts";
import { quote, refuse, type Parameter } from "../values.ts";

// Outside Windows, these functions take a backslash for part of a name, and only then turn it into a slash.
// So `a\..\b` comes out as `a/../b`.

function absolute(directory: string, path: string): string {
  if (isWindows) return fullPath(directory, nonEmpty(path));
  const resolved = resolve(directory, nonEmpty(path));
  return endsInSeparator(path) ? join(resolved, sep) : resolved;
}

function normalize(parts: readonly string[], { directory }: PropertyContext): string {
  return nativeSlashes(absolute(directory, combine(parts)));
}

function withTrailingSlash(path: string): string {
  const native = nativeSlashes(path);
  return native === "" || endsInSeparator(native) ? native : native + sep;
}

function makeRelative(base: string, path: string, { directory }: PropertyContext): string {
  const [from, to] = [resolve(directory, nonEmpty(base)), resolve(directory, nonEmpty(path))];
  if (!isAbsolute(path) || (isWindows && /^[\\/](?![\\/])/.test(path))) return nativeSlashes(path);
  const top = (full: string) => (isWindows ? full.toLowerCase() : full).split(sep).find(Boolean);
  if (top(from) !== top(to)) return absolute(directory, path);
  const route = relative(from, to);
  return route === "" ? "." : endsInSeparator(path) ? route + sep : route;
}

function directoryAbove(start: string, file: string, context: PropertyContext): string {
  let folder: string | null = absolute(context.directory, start);
  while (folder !== null && context.files.kind(resolve(folder, file)) !== "file")
    folder = directoryName(folder);
  return folder ?? "";
}

function pathAbove(file: string, start: string, context: PropertyContext): string {
  if (fileName(file) !== file) refuse(`${quote(file)} must be a file name, without a folder.`);
  const folder = directoryAbove(start, file, context);
  return folder && normalize([folder, file], context);
}

export function pathFunctions(): Statics {
  const part: Parameter<string> = { convert: (value) => (typeof value === "string" ? value : undefined) };
  return {
    EnsureTrailingSlash: fn([text], withTrailingSlash),
    NormalizePath: fn([rest(part)], normalize),
    NormalizeDirectory: fn([rest(part)], (parts, context) => withTrailingSlash(normalize(parts, context))),
    MakeRelative: fn([text, text], makeRelative),
    GetDirectoryNameOfFileAbove: fn([text, text], directoryAbove),
    GetPathOfFileAbove: [
      fn([text], (file, context) => pathAbove(file, dirname(context.file), context)),
      fn([text, text], pathAbove),
    ],
    FileExists: exists("file"),
    DirectoryExists: exists("directory"),
  };
}
