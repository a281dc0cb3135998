import { lstatSync } from "node:fs";
import { dirname, parse, sep } from "node:path";
import { escape } from "../escaping.ts";
import { fullPath, singleSeparators } from "../files/paths.ts";
import type { ItemInstance } from "./item.ts";

/** As .NET splits a name: `.gitignore` is all extension, and a last dot alone is none. */
export function splitFileName(path: string): [stem: string, extension: string] {
  const name = path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1);
  const dot = name.lastIndexOf(".");
  return dot === -1 ? [name, ""] : [name.slice(0, dot), dot === name.length - 1 ? "" : name.slice(dot)];
}

function directoryPart(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1);
}

const pathOf = (item: ItemInstance) => fullPath(item.owner.directory, item.include);

function fileTime(item: ItemInstance, which: "mtimeNs" | "birthtimeNs" | "atimeNs"): string {
  const path = pathOf(item);
  if (item.owner.files.kind(path) !== "file") return "";
  item.owner.environment?.markUnrepeatable?.("a file's time was read");
  // A link that leads nowhere has only its own times.
  const nanoseconds = lstatSync(item.owner.files.realPath(path), { bigint: true, throwIfNoEntry: false })?.[
    which
  ];
  return nanoseconds === undefined ? "" : formatFileTime(nanoseconds);
}

/** As `%(ModifiedTime)` has it: local time, to 100 ns. */
export function formatFileTime(nanoseconds: bigint): string {
  const time = new Date(Number(nanoseconds / 1_000_000n));
  const local = new Date(time.getTime() - time.getTimezoneOffset() * 60_000).toISOString();
  const ticks = String((nanoseconds % 1_000_000_000n) / 100n).padStart(7, "0");
  return `${local.slice(0, 10)} ${local.slice(11, 19)}.${ticks}`;
}

/** Each gives escaped text. The order is the one in which MSBuild prints them. */
const wellKnown: Readonly<Record<string, (item: ItemInstance) => string>> = {
  Identity: (item) => item.escaped,
  FullPath: (item) => escape(pathOf(item)),
  RootDir: (item) => escape(parse(pathOf(item)).root),
  Filename: (item) => splitFileName(item.escaped)[0],
  Extension: (item) => splitFileName(item.escaped)[1],
  RelativeDir: (item) => singleSeparators(directoryPart(item.escaped)),
  Directory: (item) => {
    const path = pathOf(item);
    return escape(directoryPart(path).slice(parse(path).root.length));
  },
  RecursiveDir: (item) => item.recursiveDir,
  ModifiedTime: (item) => fileTime(item, "mtimeNs"),
  CreatedTime: (item) => fileTime(item, "birthtimeNs"),
  AccessedTime: (item) => fileTime(item, "atimeNs"),
  DefiningProjectFullPath: (item) => escape(item.location.file),
  DefiningProjectDirectory: (item) => escape(fullPath(dirname(item.location.file), `.${sep}`)),
  DefiningProjectName: (item) => escape(splitFileName(item.location.file)[0]),
  DefiningProjectExtension: (item) => escape(splitFileName(item.location.file)[1]),
};

export const wellKnownMetadataNames = Object.keys(wellKnown);

/** By lower-case name. */
export const wellKnownMetadata = new Map(
  Object.entries(wellKnown).map(([name, read]) => [name.toLowerCase(), read]),
);

export function isWellKnownMetadata(name: string): boolean {
  return wellKnownMetadata.has(name.toLowerCase());
}
