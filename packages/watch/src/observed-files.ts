import { readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { digestOf, holds, isSettled, stampText, statusOf, type Fact } from "@thisbuild/fingerprint";
import type { DirectoryEntry } from "@thisbuild/msbuild";
import { RecordedFiles } from "./recorded-files.ts";

const absent = "absent";
const folder = "folder";

function attempt<T>(look: () => T): T | undefined {
  try {
    return look();
  } catch {
    return undefined;
  }
}

function stampOf(path: string): { stamp: string; isRecent?: boolean } {
  const stats = statusOf(path);
  if (!stats || stats.isDirectory()) return { stamp: stats ? folder : absent };
  return { stamp: stampText(stats), isRecent: !isSettled(stats) };
}

const namesIn = (directory: string) => attempt(() => readdirSync(directory)) ?? [];

interface Sighting {
  readonly stamp: string;
  readonly isRecent?: boolean;
  /** Set where the file was read. Then only other content is a change, unless its time was asked for too. */
  digest?: string;
  isTimed?: boolean;
}

/**
 * Remembers the disk as one run first saw it. A change is a difference from that, so one that is made during
 * the run counts, and no clock has to be trusted.
 */
export class ObservedFiles extends RecordedFiles {
  readonly #sightings = new Map<string, Sighting>();
  readonly #listings = new Map<string, Set<string>>();
  readonly #outputs = new Set<string>();

  override kind(path: string) {
    this.#sight(path);
    return super.kind(path);
  }

  override modifiedTime(path: string): number {
    this.#sight(path).isTimed = true;
    return super.modifiedTime(path);
  }

  override list(directory: string, ignores?: (folder: string) => boolean): readonly DirectoryEntry[] {
    const entries = super.list(directory, ignores);
    const key = resolve(directory);
    if (!this.#listings.has(key)) this.#listings.set(key, new Set(entries.map(({ name }) => name)));
    return entries;
  }

  override readBytes(path: string): Buffer {
    const sighting = this.#sight(path);
    const bytes = super.readBytes(path);
    sighting.digest ??= digestOf(bytes);
    return bytes;
  }

  override adopt(fact: Fact): void {
    super.adopt(fact);
    const { aspect, subject, value, stamp } = fact;
    const path = resolve(subject);
    if (aspect === "listing" && !this.#listings.has(path)) this.#listings.set(path, new Set(namesIn(path)));
    if (aspect === "content" && value !== "none")
      this.#sightings.set(path, { stamp, digest: value || undefined });
    else if (aspect !== "destination") {
      if (aspect !== "listing" || value === "none") this.#sight(path).isTimed ||= aspect === "time";
      // It may have changed between the check of the record and this look.
      if (!holds(fact, {})) this.#sightings.set(path, { stamp: "changed" });
    }
  }

  hasSighted(path: string): boolean {
    return this.#sightings.has(path);
  }

  /** What to listen to. */
  get paths(): { files: string[]; directories: string[]; missing: string[] } {
    const seen = [...this.#sightings];
    return {
      files: [...seen.flatMap(([path, { stamp }]) => (stamp === absent ? [] : [path])), ...this.#outputs],
      directories: [...this.#listings.keys()],
      missing: seen.flatMap(([path, { stamp }]) => (stamp === absent ? [path] : [])),
    };
  }

  /** The paths that are no longer as they were seen, and the outputs that are gone. */
  changes(): string[] {
    const changed = new Set<string>();
    for (const [path, sighting] of this.#sightings) if (differs(path, sighting)) changed.add(path);
    for (const [directory, before] of this.#listings) {
      const now = new Set(namesIn(directory));
      for (const name of [...before, ...now])
        if (before.has(name) !== now.has(name)) changed.add(join(directory, name));
    }
    for (const path of this.#outputs) if (stampOf(path).stamp === absent) changed.add(path);
    return [...changed].sort();
  }

  /** Takes a path as it is now, with the folders that were made or removed for it. */
  accept(path: string): void {
    const sighting = stampOf(path);
    const parent = dirname(path);
    const wasFolder = this.#sightings.get(path)?.stamp === folder;
    if (this.#sightings.has(path)) this.#sightings.set(path, sighting);
    if (parent !== path && !(wasFolder && sighting.stamp === folder)) this.accept(parent);
    const siblings = this.#listings.get(parent);
    if (sighting.stamp === absent) siblings?.delete(basename(path));
    else if (siblings && !siblings.has(basename(path))) {
      siblings.add(basename(path));
      // A glob over the parent would enter the new folder.
      if (sighting.stamp === folder && !this.#listings.has(path)) this.#listings.set(path, new Set());
    }
  }

  /** Only its removal is a change, so that two watchers which share an output cannot keep each other busy. */
  acceptOutput(path: string): void {
    this.accept(path);
    this.#sightings.delete(path);
    this.#outputs.add(path);
  }

  #sight(spelled: string): Sighting {
    // MSBuild ends a folder's path with a slash.
    const path = resolve(spelled);
    let sighting = this.#sightings.get(path);
    if (!sighting) this.#sightings.set(path, (sighting = stampOf(path)));
    return sighting;
  }
}

function differs(path: string, { stamp, isRecent, digest, isTimed }: Sighting): boolean {
  const now = stampOf(path).stamp;
  if (now !== stamp && (digest === undefined || isTimed)) return true;
  if (digest === undefined || (now === stamp && !isRecent)) return false;
  return attempt(() => digestOf(readFileSync(path))) !== digest;
}
