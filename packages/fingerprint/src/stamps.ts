import { statSync, type Stats } from "node:fs";

/** Undefined where nothing can be seen at the path. */
export function statusOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/**
 * A file system's clock moves in ticks, so two writes within one leave the same times. A tick is under 20 ms,
 * or up to two seconds where the times have no fraction.
 */
export function isSettled({ ctimeMs }: Pick<Stats, "ctimeMs">, now = Date.now()): boolean {
  return now - ctimeMs > (ctimeMs % 1000 === 0 ? 2050 : 50);
}

/**
 * While a file or folder keeps its stamp, it has not changed. A program can set the size and the modification
 * time back, but not the change time. The stamp is empty where it proves nothing, as a write may yet follow
 * within the same tick.
 */
export function stampOf(stats: Stats | undefined): string {
  return stats && isSettled(stats) ? stampText(stats) : "";
}

export function stampText({ ino, size, mtimeMs, ctimeMs }: Stats): string {
  return `${ino},${size},${Math.round(mtimeMs * 1000)},${Math.round(ctimeMs * 1000)}`;
}
