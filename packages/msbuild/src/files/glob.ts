import { dirname, sep } from "node:path";
import { unescape } from "../escaping.ts";
import { cached } from "../expressions/parse-cache.ts";
import { fullPath, isWindows, nativeSlashes, singleSeparators, withoutLastSeparator } from "./paths.ts";

/** A path as lower-case segments: MSBuild's wildcards ignore case on every system. */
export type Segments = readonly string[];

/** A trailing separator gives an empty last segment, which `*` matches. */
export function toSegments(absolutePath: string): Segments {
  return absolutePath.toLowerCase().split(sep);
}

/** Matches a sequence with stars in it, in time proportional to the product of the lengths at worst. */
function matchSequence<T>(
  pattern: ArrayLike<T>,
  subject: ArrayLike<T>,
  star: T,
  same: (wanted: T, found: T) => boolean,
  start = 0,
): boolean {
  let p = 0;
  let s = start;
  let starAt = -1;
  let resumeAt = 0;
  while (s < subject.length) {
    if (pattern[p] === star) {
      starAt = p++;
      resumeAt = s;
    } else if (p < pattern.length && same(pattern[p] as T, subject[s] as T)) {
      p++;
      s++;
    } else if (starAt === -1) return false;
    else {
      p = starAt + 1;
      s = ++resumeAt;
    }
  }
  while (pattern[p] === star) p++;
  return p === pattern.length;
}

const sameCharacter = (wanted: string, found: string) => wanted === found || wanted === "?";

export function matchesName(pattern: string, name: string): boolean {
  if (pattern === "*" || pattern === name) return true;
  // Most patterns end in an extension, and most names fail on its last letter.
  const last = pattern[pattern.length - 1];
  if (last !== name[name.length - 1] && last !== "*" && last !== "?") return false;
  return matchSequence(pattern, name, "*", sameCharacter);
}

/** Whether the segments of `path` from `start` on match `pattern`. */
export function matchesPath(pattern: Segments, path: Segments, start: number): boolean {
  const name = pattern[pattern.length - 1] ?? "";
  if (name !== "**" && !matchesName(name, path[path.length - 1] ?? "")) return false;
  return matchSequence(pattern, path, "**", matchesName, start);
}

/** A colon after a drive letter's place, as in a URL with a query, also makes a wildcard plain text. */
function isMalformed(spec: string, parts: readonly string[]): boolean {
  if (spec.startsWith(":") || spec.includes(":", 2) || spec.includes("...")) return true;
  if (isWindows && spec.includes("|")) return true;
  return parts.some((part) => part.includes("..") || (part.includes("**") && part !== "**"));
}

/** What a glob is in any folder. */
interface Shape {
  readonly prefix: string;
  readonly pattern: Segments;
  /** For a glob that is `**` and a name alone, that name as written. */
  readonly nameAnywhere: string | undefined;
}

const parseShape = cached((escaped): Shape | null => {
  if (/%2a|%3f/i.test(escaped)) return null;
  const spec = nativeSlashes(unescape(escaped));
  const fixed = spec.slice(0, spec.search(/[*?]/));
  const prefix = fixed.slice(0, Math.max(fixed.lastIndexOf("/"), fixed.lastIndexOf("\\")) + 1);
  const parts = spec
    .slice(prefix.length)
    .toLowerCase()
    .split(/[\\/]+/);
  if (isMalformed(spec, parts)) return null;
  const pattern = parts.filter((part, index) => !(part === "**" && parts[index - 1] === "**"));
  if (pattern.at(-1) === "**") pattern.push("*.*");
  const nameAnywhere = prefix === "" && pattern.length === 2 && pattern[0] === "**" ? pattern[1] : undefined;
  // `*.*` also matches a name without a dot.
  if (pattern.at(-1) === "*.*") pattern[pattern.length - 1] = "*";
  // MSBuild leaves a first slash as it was written.
  return { prefix: prefix.charAt(0) + singleSeparators(prefix).slice(1), pattern, nameAnywhere };
});

export class Glob {
  /** The part before the first wildcard, with its last separator. */
  readonly prefix: string;
  /** What follows, in lower case. The last is the file's name, and never `**`. */
  readonly pattern: Segments;
  /** The folder that a relative glob starts from. */
  readonly directory: string;
  readonly #nameAnywhere: string | undefined;
  #baseSegments: Segments | undefined;

  private constructor(directory: string, { prefix, pattern, nameAnywhere }: Shape) {
    this.directory = directory;
    this.prefix = prefix;
    this.pattern = pattern;
    this.#nameAnywhere = nameAnywhere;
  }

  /** Undefined where MSBuild takes the text as a plain name: it has no wildcard, or a malformed one. */
  static parse(escaped: string, directory: string): Glob | undefined {
    const shape = escaped.includes("*") || escaped.includes("?") ? parseShape(escaped) : null;
    return shape ? new Glob(directory, shape) : undefined;
  }

  /** The folder that `prefix` names. */
  get base(): string {
    return this.prefix ? fullPath(this.directory, `${this.prefix}.`) : this.directory;
  }

  get #base(): Segments {
    return (this.#baseSegments ??= toSegments(withoutLastSeparator(this.base)));
  }

  /** Whether expanding it would walk a whole drive, as `$(Unset)/**` does. */
  get coversDrive(): boolean {
    return this.pattern[0] === "**" && dirname(this.base) === this.base;
  }

  /** Tests an item's full path, as `Remove` and `Update` do. */
  matches(path: Segments): boolean {
    const base = this.#base;
    const last = base.length - 1;
    for (let index = 0; index < last; index++) if (base[index] !== path[index]) return false;
    if (this.#nameAnywhere === undefined) {
      return base[last] === path[last] && matchesPath(this.pattern, path, base.length);
    }
    // MSBuild's shortcut for this form takes in `../App.Tests` from `App`, and there `*.*` needs a dot.
    const isBelow = path[last]?.startsWith(base[last] ?? "") === true;
    return isBelow && matchesName(this.#nameAnywhere, path.at(-1) ?? "");
  }
}
