import { readdirSync, readFileSync } from "node:fs";
import { execaSync } from "execa";
import { isWindows } from "./variables.ts";

interface Entry {
  readonly id: number;
  readonly parent: number;
  readonly isMarked: boolean;
}

/** The processes that a command started. It has a process group of its own, or else `mark` in its environment. */
export class ProcessTree {
  readonly #root: number;
  readonly #mark: string | undefined;
  /** Remembered, because a process that outlives its parent can no longer be traced to the command. */
  readonly #members: Set<number>;
  #isKilled = false;

  constructor(root: number, mark: string | undefined) {
    this.#root = root;
    this.#mark = mark;
    this.#members = new Set([root]);
  }

  /** The group or the mark finds those whose parent has ended, and descent those that left the group. */
  survey(): void {
    const children = new Map<number, number[]>();
    for (const { id, parent, isMarked } of processes(this.#mark)) {
      children.set(parent, [...(children.get(parent) ?? []), id]);
      if (isMarked) this.#members.add(id);
    }
    for (const member of this.#members)
      for (const child of children.get(member) ?? []) this.#members.add(child);
  }

  kill(signal: NodeJS.Signals): void {
    const taskkill = () => execaSync("taskkill", ["/pid", String(this.#root), "/t", "/f"], { reject: false });
    // Windows soon gives the number of an ended process to another. 128 means that the command has ended.
    if (isWindows && (this.#isKilled || [0, 128].includes(taskkill().exitCode ?? 1))) return;
    this.#isKilled = true;
    this.survey();
    for (const id of this.#mark || isWindows ? this.#members : [-this.#root, ...this.#members]) {
      try {
        process.kill(id, signal);
      } catch {
        // It has already ended.
      }
    }
  }
}

/** Small Linux images have no `ps`, and other systems no `/proc`. */
function processes(mark: string | undefined): Entry[] {
  if (process.platform === "linux") {
    return readdirSync("/proc")
      .filter((name) => /^\d+$/.test(name))
      .map((id) => ({
        id: Number(id),
        parent: Number(/^PPid:\s*(\d+)/m.exec(fileOf(id, "status"))?.[1]),
        isMarked: mark !== undefined && fileOf(id, "environ").includes(`${mark}=`),
      }));
  }
  if (isWindows) {
    // For where taskkill cannot end a tree, as under Wine.
    const { stdout = "" } = execaSync("wmic", ["process", "get", "ParentProcessId,ProcessId"], {
      reject: false,
    });
    return [...stdout.replaceAll("\0", "").matchAll(/^(\d+) +(\d+)/gm)].map(([, parent, id]) => ({
      id: Number(id),
      parent: Number(parent),
      isMarked: false,
    }));
  }
  const withVariables = mark && process.platform === "darwin" ? ["-E", "-ww"] : [];
  const columns = ["-o", "pid=", "-o", "ppid=", "-o", "command="];
  const { stdout = "" } = execaSync("ps", ["-A", ...withVariables, ...columns], { reject: false });
  return [...stdout.matchAll(/^ *(\d+) +(\d+) (.*)/gm)].map(([, id, parent, rest = ""]) => ({
    id: Number(id),
    parent: Number(parent),
    isMarked: mark !== undefined && rest.includes(`${mark}=`),
  }));
}

function fileOf(id: string, name: string): string {
  try {
    return readFileSync(`/proc/${id}/${name}`, "latin1");
  } catch {
    return "";
  }
}
