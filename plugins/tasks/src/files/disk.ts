import {
  accessSync,
  appendFileSync,
  chmodSync,
  constants,
  createWriteStream,
  mkdirSync,
  realpathSync,
  rmSync,
  statSync,
  truncateSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { pipeline } from "node:stream/promises";
import { setTimeout } from "node:timers/promises";
import { threadId } from "node:worker_threads";
import { messageOf, type Problem, type TaskContext } from "@thisbuild/core";
import { renameOnto } from "@thisbuild/processes/replacing";

/** Tasks that change the disk look at it afresh, as the cache of reads may be behind their own changes. */
export function statOf(path: string) {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

const temporaryFor = (path: string) =>
  join(dirname(path), `.${basename(path).slice(0, 64)}.${process.pid}-${threadId}.tmp`);

/** As `replaceFile`, from a stream. `finish` is given the whole file before it takes its place. */
export async function streamToFile(
  path: string,
  source: NodeJS.ReadableStream | AsyncIterable<Uint8Array>,
  signal: AbortSignal,
  finish?: (temporary: string) => void,
): Promise<void> {
  const temporary = temporaryFor(path);
  try {
    await pipeline(source, createWriteStream(temporary), { signal });
    finish?.(temporary);
    renameOnto(temporary, path);
  } finally {
    rmSync(temporary, { force: true });
  }
}

/** Has `create` make the file under another name first, so that a kill or a full disk leaves no half of it. */
export function replaceFile(path: string, create: (temporary: string) => void): void {
  const temporary = temporaryFor(path);
  try {
    create(temporary);
    renameOnto(temporary, path);
  } finally {
    rmSync(temporary, { force: true });
  }
}

/** Writes a whole file, through a link and with the mode that it had. */
export function overwriteFile(path: string, bytes: Uint8Array): void {
  const existing = statOf(path);
  // Such as /dev/stdout, which must not be replaced.
  if (existing && !existing.isFile()) return writeFileSync(path, bytes);
  if (existing) accessSync(path, constants.W_OK);
  else mkdirSync(dirname(path), { recursive: true });
  replaceFile(existing ? realpathSync(path) : path, (temporary) => {
    writeFileSync(temporary, bytes);
    if (existing) chmodSync(temporary, existing.mode);
  });
}

/** Appends in place, since other processes may append too. What a full disk cuts short is taken back. */
export function appendToFile(path: string, bytes: Uint8Array): void {
  const existing = statOf(path);
  if (!existing) mkdirSync(dirname(path), { recursive: true });
  try {
    appendFileSync(path, bytes);
  } catch (error) {
    if (["ENOSPC", "EDQUOT", "EFBIG"].includes((error as NodeJS.ErrnoException).code ?? "")) {
      if (!existing) rmSync(path, { force: true });
      else if (existing.isFile()) truncateSync(path, existing.size);
    }
    throw error;
  }
}

export interface Retries {
  readonly Retries?: number | undefined;
  readonly RetryDelayMilliseconds?: number | undefined;
}

/** Tries again while another process holds the file. */
export async function retrying(options: Retries, signal: AbortSignal, action: () => void): Promise<void> {
  for (let left = options.Retries ?? 0; ; left--) {
    try {
      return action();
    } catch (error) {
      if (left <= 0 || (error as NodeJS.ErrnoException).code !== "EBUSY") throw error;
      await setTimeout(options.RetryDelayMilliseconds ?? 1000, undefined, { signal });
    }
  }
}

/** Reports an error and lets the task go on to its next file. */
export function refuse(context: TaskContext, problem: Problem): false {
  context.report({ ...problem, severity: "error" });
  return false;
}

/** The system's reason for a failed operation, after what was being done. */
export function diskProblem(doing: string, error: unknown, msbuildCode: string): Problem {
  return { code: "TB3511", msbuildCode, message: `Could not ${doing}: ${messageOf(error)}` };
}
