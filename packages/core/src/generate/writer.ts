import {
  chmodSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readlinkSync,
  realpathSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { BuildError, messageOf } from "@thisbuild/msbuild";
import { renameOnto } from "@thisbuild/processes/replacing";

interface Write {
  readonly path: string;
  readonly contents: string | Uint8Array;
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as { code?: string }).code === "EPERM";
  }
}

/** Removes what a killed run left behind. */
function removeOrphans(directory: string): void {
  for (const name of readdirSync(directory)) {
    const pid = /^\..+\.thisbuild-(\d+)-\w+\.tmp$/.exec(name)?.[1];
    if (pid && !isRunning(Number(pid))) rmSync(join(directory, name), { force: true });
  }
}

/** A link stays a link, also where what it points to is yet to be written. */
function behindLinks(path: string): string {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return behindLinks(resolve(realpathSync(dirname(path)), readlinkSync(path)));
}

/**
 * Writes every file beside its place first, and only then renames them all. So a full disk changes no
 * output, and no reader ever sees a part of one.
 */
export function writeAll(writes: readonly Write[]): void {
  const staged: { temporary: string; target: string }[] = [];
  const prepared = new Set<string>();
  const suffix = `thisbuild-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`;
  let current = "";
  try {
    for (const { path, contents } of writes) {
      current = path;
      const existing = statSync(path, { throwIfNoEntry: false });
      // Renaming would replace a device.
      if (existing && !existing.isFile()) throw new Error("it is not a regular file.");
      const target = behindLinks(path);
      const directory = dirname(target);
      if (!prepared.has(directory) && mkdirSync(directory, { recursive: true }) === undefined)
        removeOrphans(directory);
      prepared.add(directory);
      const temporary = join(directory, `.${basename(target)}.${suffix}`);
      staged.push({ temporary, target });
      writeFileSync(temporary, contents, { flag: "wx" });
      if (existing) chmodSync(temporary, existing.mode);
    }
    for (const { temporary, target } of staged) renameOnto(temporary, (current = target));
  } catch (error) {
    for (const { temporary } of staged) rmSync(temporary, { force: true });
    throw new BuildError({
      code: "TB4041",
      message: `The output cannot be written: ${messageOf(error)}`,
      location: { file: current },
      hint: "Check the free space, and the rights to its folder.",
    });
  }
}

export function removeAll(paths: readonly string[]): void {
  for (const path of paths) {
    try {
      rmSync(path, { force: true });
    } catch (error) {
      const message = `The stale output cannot be removed: ${messageOf(error)}`;
      const hint = "Check the rights to its folder.";
      throw new BuildError({ code: "TB4041", message, location: { file: path }, hint });
    }
    try {
      rmdirSync(dirname(path));
    } catch {
      // The folder still holds something.
    }
  }
}
