import { statSync } from "node:fs";
import { resolve } from "node:path";
import type { PropertyContext } from "../../expressions/property-context.ts";
import type { DirectoryEntry } from "../../files/files.ts";
import { matchesName } from "../../files/glob.ts";
import { fullPath, isWindows } from "../../files/paths.ts";
import { limits } from "../../limits.ts";
import { fn, type Statics } from "../overloads.ts";
import { choice, optional } from "../parameters.ts";
import { dateOf, localDate, ticksOf, unixEpoch } from "../time/ticks.ts";
import { checkCount, instance, list, quote, refuse, type Value } from "../values.ts";
import { directoryName, endsInSeparator, extension, fileName, joinPaths, nonEmpty, path } from "./path.ts";

/** .NET's searches ignore case where the system's disks usually do. */
const folded = (name: string) => (isWindows || process.platform === "darwin" ? name.toLowerCase() : name);

type Kind = DirectoryEntry["kind"];

export function exists(kind: Kind) {
  return fn(
    [path],
    (value, { files, directory }) =>
      value !== "" &&
      (kind === "directory" || !endsInSeparator(value)) &&
      files.kind(resolve(directory, value)) === kind,
  );
}

function existing(value: string, kind: Kind, { files, directory }: PropertyContext): string {
  const full = resolve(directory, nonEmpty(value));
  return files.kind(full) === kind
    ? full
    : refuse(`There is no ${kind} ${quote(full)}.`, "Test for it with Exists(…) in a condition.");
}

/** What is not there dates from 1601, as on Windows. */
function time(which: "mtimeNs" | "atimeNs" | "birthtimeNs") {
  return fn([path], (value, { files, directory }) => {
    const full = resolve(directory, nonEmpty(value));
    const stats = files.kind(full) && statSync(full, { bigint: true, throwIfNoEntry: false });
    return localDate(dateOf(stats ? unixEpoch + stats[which] / 100n : (ticksOf([1601]) ?? 0n), "Utc"));
  });
}

export function fileStatics(): Statics {
  return {
    Exists: exists("file"),
    ReadAllText: fn([path], (value, context) => context.files.readText(existing(value, "file", context))),
    GetCreationTime: time("birthtimeNs"),
    GetLastAccessTime: time("atimeNs"),
    GetLastWriteTime: time("mtimeNs"),
    GetAttributes: fn([path], (value, context) => {
      if (isWindows) refuse("Node cannot read a file's attributes on Windows.");
      const isFolder = context.files.kind(resolve(context.directory, value)) === "directory";
      const full = existing(value, isFolder ? "directory" : "file", context);
      const attributes = [
        (statSync(full).mode & 0o222) === 0 && "ReadOnly",
        fileName(full).startsWith(".") && "Hidden",
        isFolder && "Directory",
      ];
      return instance("System.IO.FileAttributes", attributes.filter(Boolean).join(", ") || "Normal");
    }),
  };
}

function entries(kind: Kind) {
  const depth = optional(choice("TopDirectoryOnly", "AllDirectories"));
  return fn([path, optional(path), depth], (folder, pattern = "", option, context) => {
    const start = joinPaths([folder, directoryName(pattern) ?? ""]);
    const names = fileName(pattern).replace(/^(\*\.\*|\.|)$/, "*");
    const found: string[] = [];
    const queue = [{ shown: start, full: existing(start, "directory", context) }];
    let links = 0;
    for (const { shown, full } of queue) {
      for (const entry of context.files.list(full)) {
        const child = { shown: joinPaths([shown, entry.name]), full: joinPaths([full, entry.name]) };
        if (entry.kind === kind && matchesName(folded(names), folded(entry.name)))
          checkCount(found.push(child.shown));
        const descends = option === "AllDirectories" && entry.kind === "directory";
        if (descends && entry.isLink && ++links > limits.globLinks)
          refuse(`It follows more links to folders than the limit of ${limits.globLinks}.`);
        if (descends && !(entry.isLink && leadsBack(child.full, context))) checkCount(queue.push(child));
      }
    }
    return list(found);
  });
}

/** Whether a link points at a folder on the way to itself, which would never end. */
function leadsBack(link: string, { files }: PropertyContext): boolean {
  const target = files.realPath(link);
  for (let folder = directoryName(link); folder !== null; folder = directoryName(folder)) {
    if (files.realPath(folder) === target) return true;
  }
  return false;
}

function directoryInfo(full: string | null, context: PropertyContext): Value {
  if (full === null) return null;
  return instance("System.IO.DirectoryInfo", full, () => ({
    FullName: () => full,
    Name: () => fileName(full) || full,
    Extension: () => extension(full),
    Exists: () => context.files.kind(full) === "directory",
    Parent: () => directoryInfo(directoryName(full), context),
    Root: () => directoryInfo(resolve(full, "/"), context),
  }));
}

export function directoryStatics(): Statics {
  return {
    Exists: exists("directory"),
    GetFiles: entries("file"),
    GetDirectories: entries("directory"),
    GetParent: fn([path], (value, context) =>
      directoryInfo(directoryName(fullPath(context.directory, nonEmpty(value))), context),
    ),
    GetLastAccessTime: time("atimeNs"),
    GetLastWriteTime: time("mtimeNs"),
  };
}
