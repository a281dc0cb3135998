import { lstatSync, readdirSync, readFileSync, realpathSync, statSync, type Stats } from "node:fs";
import { isAbsolute, join, relative, sep } from "node:path";
import { BuildError, messageOf } from "../diagnostics.ts";
import { limits } from "../limits.ts";
import type { XmlElement } from "../xml/element.ts";
import { parseXml } from "../xml/parse.ts";
import { decodeText, decodeXml } from "./decoding.ts";
import type { DirectoryEntry, Files } from "./files.ts";
import type { Glob } from "./glob.ts";
import { letterCaseHint } from "./paths.ts";
import { readSmallFile } from "./small-file.ts";

type Kind = "file" | "directory" | undefined;

interface Status {
  readonly kind: Kind;
  readonly modifiedTime: number;
}

function stat(path: string, read: typeof statSync): Stats | undefined {
  try {
    return read(path, { throwIfNoEntry: false });
  } catch {
    // A link loop, an overlong name or a file in a folder's place: all are "not there" to MSBuild.
    return undefined;
  }
}

export class DiskFiles implements Files {
  /** The files that were read, or found to exist. */
  readonly found = new Set<string>();
  readonly listed = new Set<string>();
  readonly foundDirectories = new Set<string>();
  readonly missing = new Set<string>();
  /** Is told what a run means by its looks at the disk, where it is being watched. */
  listener: { glob(glob: Glob): void; output(path: string): void } | undefined;
  readonly #root: string | undefined;
  readonly #statuses = new Map<string, Status>();
  readonly #listings = new Map<string, readonly DirectoryEntry[]>();
  readonly #documents = new Map<string, { text: string; root: XmlElement; generation: number }>();
  #generation = 0;

  /** Nothing outside `root` can be seen, through a link either. */
  constructor(root?: string) {
    this.#root = root && realpathSync.native(root);
  }

  get isConfined(): boolean {
    return this.#root !== undefined;
  }

  kind(path: string): Kind {
    return this.#status(path).kind;
  }

  modifiedTime(path: string): number {
    return this.#status(path).modifiedTime;
  }

  list(directory: string): readonly DirectoryEntry[] {
    let entries = this.#listings.get(directory);
    if (!entries) this.#listings.set(directory, (entries = this.#readDirectory(directory)));
    return entries;
  }

  realPath(path: string): string {
    try {
      return realpathSync.native(path);
    } catch {
      return path;
    }
  }

  readBytes(path: string): Buffer {
    const small = this.#root === undefined ? readSmallFile(path) : undefined;
    if (small) this.found.add(path);
    return small ?? this.#readWithCare(path);
  }

  #readWithCare(path: string): Buffer {
    const refuse = (code: string, message: string, hint?: string) =>
      new BuildError({ code, message, hint, location: { file: path } });
    const stats = this.#isVisible(path) ? stat(path, statSync) : undefined;
    if (!stats && this.kind(path) === undefined) {
      const message = `The file does not exist${this.#root ? ", or is outside the folder that may be read" : ""}.`;
      throw refuse("TB1001", message, letterCaseHint(path, this) ?? this.rootHint(path) ?? "Check the path.");
    }
    if (!stats) throw refuse("TB1001", "The file is a link that leads nowhere.", "Mend or remove the link.");
    // Reading a pipe or a device might never end.
    if (!stats.isFile()) throw refuse("TB1001", "This is not a regular file.", "Check the path.");
    this.found.add(path);
    if (stats.size > limits.fileBytes) {
      throw refuse(
        "TB1002",
        `The file is larger than the limit of ${limits.fileBytes / 2 ** 20} MB.`,
        "Split it.",
      );
    }
    try {
      return readFileSync(path);
    } catch (error) {
      throw refuse("TB1001", `The file cannot be read: ${messageOf(error)}`, "Check its permissions.");
    }
  }

  readText(path: string): string {
    return decodeText(this.readBytes(path), path);
  }

  readXml(path: string): XmlElement {
    const known = this.#documents.get(path);
    if (known?.generation === this.#generation) return known.root;
    const text = decodeXml(this.readBytes(path), path);
    const root = known?.text === text ? known.root : parseXml(text, path);
    this.#documents.set(path, { text, root, generation: this.#generation });
    return root;
  }

  /** Goes by the path's spelling alone, and so tells nothing of what is out there. */
  rootHint(path: string): string | undefined {
    if (this.#root === undefined || isWithin(this.#root, path)) return undefined;
    return `--untrusted reads nothing outside "${this.#root}". If the file belongs to the repository, give the repository's folder as --root.`;
  }

  invalidate(): void {
    this.#statuses.clear();
    this.#listings.clear();
    this.#generation++;
  }

  #status(path: string): Status {
    let status = this.#statuses.get(path);
    if (status) return status;
    let stats = this.#isVisible(path) ? stat(path, lstatSync) : undefined;
    // Under a root, a broken link must not tell that nothing is at its target.
    if (stats?.isSymbolicLink()) stats = stat(path, statSync) ?? (this.#root ? undefined : stats);
    status = {
      kind: stats && (stats.isDirectory() ? "directory" : "file"),
      modifiedTime: stats?.mtimeMs ?? 0,
    };
    this.#statuses.set(path, status);
    if (status.kind === undefined) this.missing.add(path);
    else if (status.kind === "file") this.found.add(path);
    else this.foundDirectories.add(path);
    return status;
  }

  #readDirectory(directory: string): DirectoryEntry[] {
    if (!this.#isVisible(directory)) return [];
    let entries;
    try {
      entries = readdirSync(directory, { withFileTypes: true });
    } catch {
      // MSBuild's globs pass over a folder that they cannot list.
      this.missing.add(directory);
      return [];
    }
    this.listed.add(directory);
    return entries
      .map((entry): DirectoryEntry => {
        const isLink = entry.isSymbolicLink();
        const isDirectory = isLink
          ? this.kind(join(directory, entry.name)) === "directory"
          : entry.isDirectory();
        return { name: entry.name, kind: isDirectory ? "directory" : "file", isLink };
      })
      .sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  #isVisible(path: string): boolean {
    if (this.#root === undefined) return true;
    try {
      return isWithin(this.#root, realpathSync.native(path));
    } catch {
      // A chain of links can be too long to resolve and yet be opened.
      return false;
    }
  }
}

function isWithin(root: string, path: string): boolean {
  const route = relative(root, path);
  return route !== ".." && !route.startsWith(`..${sep}`) && !isAbsolute(route);
}
