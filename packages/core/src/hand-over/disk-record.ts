import { createHash } from "node:crypto";
import { lstatSync, readFileSync, realpathSync, type BigIntStats } from "node:fs";
import { resolve } from "node:path";
import { formatFileTime } from "@thisbuild/msbuild";
import type { Inputs } from "../results.ts";
import { lines } from "./request.ts";

/** A file's time can be set back, so the smallest files are compared by content too, within these bounds. */
const hashed = { files: 100, bytes: 256_000n };

const ticksBefore1970 = 621_355_968_000_000_000n;

/** What the disk was to a run: the paths for MSBuild to look at, and the text that it is to make of them. */
export interface DiskRecord {
  readonly paths: string;
  readonly expected: string;
}

/** A file system's clock lags behind, by up to two seconds where it keeps no fractions. */
function hasChangedSince({ ctimeMs, ctimeNs }: BigIntStats, start: number): boolean {
  return Number(ctimeMs) >= start - (ctimeNs % 1_000_000_000n === 0n ? 2000 : 20);
}

/**
 * The counterpart of `_ThisBuildCheckRecord` in thisbuild.hand-over.targets. There is no record
 * where an input has changed since `start`, as the run may have seen either content.
 */
export function recordDisk(
  inputs: Inputs,
  outputs: readonly string[],
  start: number,
): DiskRecord | undefined {
  const normal = (paths: readonly string[]) => [...new Set(paths.map((path) => resolve(path)))];
  // MSBuild gives a link's own time, so what it leads to is listed too.
  const look = (paths: readonly string[]): { path: string; stats: BigIntStats }[] =>
    normal(paths).flatMap((path) => {
      const stats = lstatSync(path, { bigint: true });
      return [{ path, stats }, ...(stats.isSymbolicLink() ? look([realpathSync(path)]) : [])];
    });
  try {
    const [read, written, folders] = [look(inputs.files), look(outputs), look(inputs.directories)];
    const small = read.filter(({ stats }) => stats.isFile() && stats.size <= hashed.bytes);
    const contents = small.sort((a, b) => Number(a.stats.size - b.stats.size)).slice(0, hashed.files);
    const digests = contents.map(({ path }) => createHash("sha256").update(readFileSync(path)).digest("hex"));
    const again = [...look(inputs.files), ...folders];
    if (again.some(({ stats }) => hasChangedSince(stats, start))) return undefined;

    const files = [...read, ...written];
    const [present, missing] = [normal(inputs.present), normal(inputs.missing)];
    const pathsOf = (entries: { path: string }[]) => entries.map(({ path }) => path);
    const kinds = {
      time: pathsOf(files),
      content: pathsOf(contents),
      listing: pathsOf(folders),
      present,
      missing,
    };
    // MSBuild would read such a path as another.
    const isUnsafe = (path: string) => /[\r\n]/.test(path) || (path.startsWith("/") && path.includes("\\"));
    if (Object.values(kinds).flat().some(isUnsafe)) return undefined;
    const times = files.map(({ stats }) => formatFileTime(stats.mtimeNs));
    const ticks = folders.map(({ stats }) => stats.mtimeNs / 100n + ticksBefore1970);
    return {
      paths: Object.entries(kinds)
        .map(([kind, paths]) => lines(kind, paths))
        .join(""),
      expected: [times.join(), digests.join(), ticks.join(), present.length, 0].join("/"),
    };
  } catch {
    // A file is gone already, or is a link that leads nowhere.
    return undefined;
  }
}
