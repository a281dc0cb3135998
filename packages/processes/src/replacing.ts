import { renameSync } from "node:fs";
import { isWindows } from "./variables.ts";

/** Windows refuses to replace a file for as long as a scanner, an editor or another run has it open. */
export function renameOnto(source: string, target: string): void {
  for (let pause = 1; ; pause *= 2) {
    try {
      return renameSync(source, target);
    } catch (error) {
      const isHeld = isWindows && /^E(PERM|BUSY|ACCES)$/.test((error as { code?: string }).code ?? "");
      if (!isHeld || pause > 1000) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
}
