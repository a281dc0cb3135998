import { join, posix } from "node:path";
import { isBuildError } from "@thisbuild/core";
import type { Checkout } from "./checkout.ts";
import { settingsOf } from "./inheritance.ts";
import { parseVersionFile, type Settings, type VersionFile } from "./version-file.ts";

/** Git is asked about this many commits at once. Most walks end within the first few batches. */
const batchSize = 250;

/** A folder of the repository and those above it, up to the root, which is empty. */
export function foldersUpFrom(folder: string): string[] {
  const parts = folder.split("/").filter(Boolean);
  return [...parts.map((_, index) => parts.slice(0, parts.length - index).join("/")), ""];
}

/** The commits that lead to HEAD, and what each says of one folder's version. */
export class History {
  readonly #checkout: Checkout;
  readonly #lines: readonly string[];
  readonly #positions: ReadonlyMap<string, number>;
  readonly #folders: readonly string[];
  /** By `commit:path`. Empty where the commit has no such file. */
  readonly #blobs = new Map<string, string>();
  readonly #files = new Map<string, VersionFile | undefined>();
  readonly #changes = new Map<string, string[]>();

  static async read(checkout: Checkout): Promise<History> {
    return new History(checkout, await checkout.git(["rev-list", "--parents", checkout.commit, "--"]));
  }

  private constructor(checkout: Checkout, listing: string) {
    this.#checkout = checkout;
    this.#lines = listing.split("\n");
    this.#positions = new Map(
      this.#lines.map((line, index) => [line.slice(0, checkout.commit.length), index]),
    );
    this.#folders = foldersUpFrom(checkout.folder);
  }

  /** Whether path filters had a say in any commit so far. */
  get wasFiltered(): boolean {
    return this.#changes.size > 0;
  }

  parentsOf(commit: string): string[] {
    return this.#lines[this.#positions.get(commit) ?? -1]?.split(" ").slice(1) ?? [];
  }

  /** Whether the commit has parents that a shallow clone lacks. A first commit can be listed as shallow too. */
  async isCutOff(commit: string): Promise<boolean> {
    if (!this.#checkout.shallow.has(commit)) return false;
    return /^tree \w+\nparent /.test(await this.#checkout.git(["cat-file", "commit", commit]));
  }

  async settingsAt(commit: string): Promise<Settings | undefined> {
    const find = async (folder: string) =>
      (await this.#file(commit, folder, "version.json")) ?? this.#file(commit, folder, "version.txt");
    try {
      return await settingsOf(this.#folders, find);
    } catch (error) {
      if (isBuildError(error) && error.diagnostics[0]?.code === "TB6356") return undefined;
      throw error;
    }
  }

  /** The files in which a commit differs from any of its parents. */
  async changesOf(commit: string): Promise<readonly string[]> {
    if (!this.#changes.has(commit)) {
      const batch = this.#batchOf(commit);
      const options = "--stdin -r -m -z --root --raw --no-renames --ignore-submodules=none";
      const output = await this.#checkout.git(["diff-tree", ...options.split(" ")], batch);
      for (const each of batch) this.#changes.set(each, []);
      let changes: string[] | undefined;
      for (const [, id, path = ""] of output.matchAll(/(\w+)\0|:[^\0]+\0([^\0]*)\0/g)) {
        if (id) changes = this.#changes.get(id);
        else changes?.push(path);
      }
    }
    return this.#changes.get(commit) ?? [];
  }

  #batchOf(commit: string): string[] {
    const start = Math.floor((this.#positions.get(commit) ?? 0) / batchSize) * batchSize;
    return this.#lines.slice(start, start + batchSize).map((line) => line.slice(0, commit.length));
  }

  async #file(commit: string, folder: string, name: string): Promise<VersionFile | undefined> {
    const path = posix.join(folder, name);
    if (!this.#blobs.has(`${commit}:${path}`)) await this.#findBlobs(this.#batchOf(commit));
    const blob = this.#blobs.get(`${commit}:${path}`);
    if (!blob) return undefined;
    const key = `${blob}:${path}`;
    if (!this.#files.has(key)) {
      const text = (await this.#checkout.git(["cat-file", "blob", blob])).replace(/^\uFEFF/, "");
      this.#files.set(key, parseLeniently(join(this.#checkout.root, path), text, folder));
    }
    return this.#files.get(key);
  }

  async #findBlobs(commits: readonly string[]): Promise<void> {
    const paths = this.#folders.flatMap((folder) =>
      ["json", "txt"].map((kind) => posix.join(folder, `version.${kind}`)),
    );
    const names = commits.flatMap((commit) => paths.map((path) => `${commit}:${path}`));
    const answers = (await this.#checkout.git(["cat-file", "--batch-check", "--buffer"], names)).split("\n");
    for (const [index, name] of names.entries())
      this.#blobs.set(name, /^(\w+) blob /.exec(answers[index] ?? "")?.[1] ?? "");
  }
}

/** A committed file cannot be mended, so a broken one counts as none, as it does for the package. */
function parseLeniently(file: string, text: string, folder: string): VersionFile | undefined {
  try {
    return parseVersionFile(file, text, folder);
  } catch (error) {
    if (isBuildError(error)) return undefined;
    throw error;
  }
}
