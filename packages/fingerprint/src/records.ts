import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import manifest from "../package.json" with { type: "json" };
import { digestOf } from "./aspects.ts";
import { statusOf } from "./stamps.ts";

/** A record of another format or release is never read. */
const format = `thisbuild ${manifest.version} record 1`;

const keptDays = 30;

/**
 * A folder of disposable records, each JSON under a key. Nothing here throws: a record that is missing, damaged
 * or cannot be written only costs time.
 */
export class Records {
  readonly directory: string;

  constructor(directory: string) {
    this.directory = directory;
  }

  /** What `write` was last given under this key. */
  read(key: string): unknown {
    try {
      const text = readFileSync(this.#pathOf(key), "utf8");
      const body = text.slice(text.indexOf("\n") + 1);
      return text.startsWith(headerOf(key, body)) ? JSON.parse(body) : undefined;
    } catch {
      return undefined;
    }
  }

  /** In one step, so that a kill or a second run leaves a whole record or none. */
  write(key: string, value: unknown): void {
    const path = this.#pathOf(key);
    const temporary = `${path}.${process.pid}-${Math.random().toString(36).slice(2)}`;
    try {
      if (!existsSync(path)) this.#prepare();
      const body = JSON.stringify(value);
      writeFileSync(temporary, headerOf(key, body) + body, { mode: 0o600 });
      renameSync(temporary, path);
    } catch {
      discard(temporary);
    }
  }

  /** Tells whether the record is gone. */
  remove(key: string): boolean {
    const path = this.#pathOf(key);
    discard(path);
    return !existsSync(path);
  }

  #pathOf(key: string): string {
    return join(this.directory, `${digestOf(key)}.record`);
  }

  /** Makes the folder, which git is to ignore, and drops the records that have long been out of date. */
  #prepare(): void {
    mkdirSync(this.directory, { recursive: true });
    const names = readdirSync(this.directory);
    if (!names.includes(".gitignore")) writeFileSync(join(this.directory, ".gitignore"), "*\n");
    // A look at every record each time would make a run of many targets slow.
    if (Math.random() * names.length > 16) return;
    for (const name of names.filter((name) => name.includes(".record"))) {
      const path = join(this.directory, name);
      if (Date.now() - (statusOf(path)?.mtimeMs ?? 0) > keptDays * 86_400_000) discard(path);
    }
  }
}

const headerOf = (key: string, body: string) => `${format} ${digestOf(key)} ${digestOf(body)}\n`;

function discard(path: string): void {
  try {
    rmSync(path, { force: true });
  } catch {
    // The folder is read-only, or something else is in its place.
  }
}
