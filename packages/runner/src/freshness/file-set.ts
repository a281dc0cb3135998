import { isAbsolute, join, resolve, sep } from "node:path";
import { statusOf } from "@thisbuild/fingerprint";
import {
  DiskFiles,
  escape,
  expandGlob,
  fullPath,
  Glob,
  PathSet,
  toSegments,
  unescape,
} from "@thisbuild/msbuild";

export const recordsFolder = ".thisbuild";

/** `*.{ts,tsx}` is two globs, as it is to Node's tools. */
export function withoutBraces(entry: string): string[] {
  const [, before, choices, after] = /^(.*?)\{([^{}]*,[^{}]*)\}(.*)$/s.exec(entry) ?? [];
  return choices?.split(",").flatMap((choice) => withoutBraces(`${before}${choice}${after}`)) ?? [entry];
}

/** A glob, or a path that stands for a file or for all in a folder. */
class Pattern {
  /** The part from the first wildcard's segment on, as the user wrote it. */
  readonly text: string;
  readonly path: string;
  readonly glob: Glob;
  readonly isGlob: boolean;

  constructor(escaped: string, directory: string) {
    const plain = unescape(escaped);
    this.text = plain.replace(/^[^*?]*[\\/]/, "");
    // The fixed part is resolved, so that two patterns for the same files are spelled alike.
    const own = Glob.parse(escaped, directory);
    this.isGlob = own !== undefined;
    this.path = resolve(own ? own.base : fullPath(directory, plain));
    const glob = Glob.parse(join(escape(this.path), own ? own.pattern.join("/") : "**"), directory);
    this.glob = glob ?? own ?? (Glob.parse("**", this.path) as Glob);
  }

  has(path: string): boolean {
    if (this.isGlob) return this.glob.matches(toSegments(path));
    return path === this.path || path.startsWith(this.path + sep);
  }
}

export interface Listing {
  /** Absolute, and each once. A name that is no glob is here whether it exists or not. */
  readonly paths: readonly string[];
  /** The patterns that nothing answers to. */
  readonly unmatched: readonly string[];
  /** The folders that were listed or looked for. */
  readonly folders: readonly string[];
}

/** The files that a target's `inputs` or `outputs` name. */
export class FileSet {
  readonly #included: Pattern[];
  readonly #excluded: Pattern[];

  /** Takes escaped entries. One that starts with `!` excludes. */
  constructor(entries: readonly string[], directory: string) {
    const patterns = (list: string[]) => list.map((entry) => new Pattern(entry, directory));
    this.#included = patterns(entries.filter((entry) => !entry.startsWith("!")));
    this.#excluded = patterns(
      entries.filter((entry) => entry.startsWith("!")).map((entry) => entry.slice(1)),
    );
  }

  get size(): number {
    return this.#included.length;
  }

  /** Absolute, with forward slashes. */
  get patterns(): string[] {
    const spell = ({ path, text, isGlob }: Pattern) =>
      (isGlob ? join(path, text) : path).replaceAll(sep, "/");
    return [...this.#included.map(spell), ...this.#excluded.map((pattern) => `!${spell(pattern)}`)];
  }

  /** The same for two sets that name the same files. */
  get identity(): string {
    const spell = (list: Pattern[]) => list.map(({ glob }) => glob.prefix + glob.pattern.join("/"));
    return JSON.stringify([spell(this.#included), spell(this.#excluded)]);
  }

  has(path: string): boolean {
    return this.#included.some((each) => each.has(path)) && !this.#excluded.some((each) => each.has(path));
  }

  /** Whether the set has the path, or would need it as a folder. */
  leadsTo(path: string): boolean {
    return this.has(path) || this.#included.some((each) => `${each.path}${sep}`.startsWith(path + sep));
  }

  /** Looks at the disk as it is now. */
  list(without?: FileSet): Listing {
    const files = new DiskFiles();
    const paths = new Set<string>();
    const unmatched: string[] = [];
    for (const pattern of this.#included) {
      const status = pattern.isGlob ? undefined : statusOf(pattern.path);
      const isWalked = pattern.isGlob || status?.isDirectory();
      const found = isWalked
        ? expandGlob(pattern.glob, files, this.#prunedFor(pattern)).map(({ path }) => path)
        : [pattern.path];
      if (pattern.isGlob ? found.length === 0 : !status)
        unmatched.push(resolve(pattern.path, pattern.isGlob ? pattern.text : ""));
      for (const path of found) {
        if (!this.#excluded.some((each) => each.has(path)) && !without?.has(path)) paths.add(path);
      }
    }
    return { paths: [...paths], unmatched, folders: [...files.listed, ...files.missing] };
  }

  /** The folders that a walk need not enter. */
  #prunedFor({ path }: Pattern): PathSet {
    const pruned = new PathSet(path);
    pruned.addPattern(join(escape(path), "**", recordsFolder, "**"));
    for (const { glob } of this.#excluded) if (isAbsolute(glob.prefix)) pruned.globs.push(glob);
    return pruned;
  }
}
