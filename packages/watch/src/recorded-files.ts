import { dirname, basename, resolve } from "node:path";
import { DiskFiles, type DirectoryEntry, type XmlElement } from "@thisbuild/msbuild";
import {
  digestOf,
  digestOfListing,
  Fingerprint,
  inputListOf,
  stampOf,
  statusOf,
  type Fact,
} from "@thisbuild/fingerprint";

type Ignores = (folder: string) => boolean;

const digestOfEntries = (entries: readonly DirectoryEntry[]) =>
  digestOfListing(entries.map(({ name, kind, isLink }) => ({ name, kind: isLink ? "link" : kind })));

/** A view of the disk that takes a fingerprint of all that is asked of it. */
export class RecordedFiles extends DiskFiles {
  /** Receives each fact that is relied on, also where the answer was cached. */
  used = new Set<Fact>();
  readonly #fingerprint = new Fingerprint();
  readonly #listings = new Map<
    Fact,
    { entries: readonly DirectoryEntry[]; readers: (Ignores | undefined)[] }
  >();

  override kind(path: string) {
    const kind = super.kind(path);
    this.#note("kind", path, kind ?? "none");
    return kind;
  }

  override modifiedTime(path: string): number {
    const time = super.modifiedTime(path);
    this.#note("time", path, this.kind(path) ? String(time) : "none");
    return time;
  }

  override realPath(path: string): string {
    const real = super.realPath(path);
    this.#note("destination", path, real);
    return real;
  }

  override list(directory: string, ignores?: Ignores): readonly DirectoryEntry[] {
    const known = this.#fingerprint.get("listing", directory);
    const stamp = known ? "" : stampOf(statusOf(directory));
    const entries = super.list(directory);
    const value = known?.value ?? (this.listed.has(directory) ? digestOfEntries(entries) : "none");
    const fact = this.#note("listing", directory, value, value === "none" ? "" : stamp);
    if (!known) this.#listings.set(fact, { entries, readers: [] });
    this.#listings.get(fact)?.readers.push(ignores);
    return entries;
  }

  /** A file with a stamp is not hashed: to do a project again after a mere touch costs less. */
  override readBytes(path: string): Buffer {
    const known = this.#fingerprint.get("content", path);
    const stats = known ? undefined : statusOf(path);
    const isFile = stats?.isFile();
    const fact = this.#note("content", path, isFile ? "" : "none", isFile ? stampOf(stats) : "");
    const bytes = super.readBytes(path);
    if (isFile && fact.stamp === "") fact.value = digestOf(bytes);
    return bytes;
  }

  override readXml(path: string): XmlElement {
    const known = this.#fingerprint.get("content", path);
    if (known) this.used.add(known);
    return super.readXml(path);
  }

  /** Counts as read what a remembered result had read. */
  adopt(fact: Fact): void {
    const lists = {
      files: this.found,
      directories: this.listed,
      present: this.foundDirectories,
      missing: this.missing,
    };
    const list = inputListOf(fact);
    if (list) lists[list].add(fact.subject);
  }

  /** Takes into the listings the folders that were made for these files, where no reader would look into one. */
  acceptFoldersOf(files: readonly string[]): void {
    const children = new Map<string, Set<string>>();
    for (const file of files) {
      for (let folder = dirname(file); folder !== dirname(folder); folder = dirname(folder)) {
        const names = children.get(dirname(folder)) ?? new Set();
        if (names.has(basename(folder))) break;
        children.set(dirname(folder), names.add(basename(folder)));
      }
    }
    for (const [fact, { entries, readers }] of children.size > 0 ? this.#listings : []) {
      const names = [...(children.get(resolve(fact.subject)) ?? [])];
      const made = names.filter((name) => !entries.some((entry) => entry.name === name));
      if (made.length === 0 || !made.every((name) => readers.every((ignores) => ignores?.(name)))) continue;
      const folders = made.map((name) => ({ name, kind: "directory", isLink: false }) as const);
      Object.assign(fact, { value: digestOfEntries([...entries, ...folders]), stamp: "" });
    }
  }

  #note(aspect: Fact["aspect"], subject: string, value: string, stamp = ""): Fact {
    const fact =
      this.#fingerprint.get(aspect, subject) ?? this.#fingerprint.put({ aspect, subject, value, stamp });
    this.used.add(fact);
    return fact;
  }
}
