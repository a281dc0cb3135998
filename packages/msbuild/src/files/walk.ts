import { sep } from "node:path";
import { BuildError } from "../diagnostics.ts";
import { limits } from "../limits.ts";
import { DiskFiles } from "./disk.ts";
import { Exclusion, spell, spellChild, type SpelledFolder } from "./exclusion.ts";
import type { Files } from "./files.ts";
import { matchesName, type Glob } from "./glob.ts";
import type { PathSet } from "./path-set.ts";

export interface GlobMatch {
  /** Starts with the glob's prefix. */
  readonly path: string;
  /** The folders that wildcards matched. */
  readonly recursiveDir: string;
}

interface Folder {
  readonly path: string;
  readonly spelled: SpelledFolder;
  /** The path from the glob's base. */
  readonly below: string;
  /** The real path of each folder that the walk left through a link to come here. */
  readonly leftByLink: readonly string[];
}

function refuse(glob: Glob, reason: string, hint: string): BuildError {
  const message = `The glob "${glob.prefix}${glob.pattern.join("/")}" ${reason}.`;
  return new BuildError({ code: "TB1030", msbuildCode: "MSB5029", message, hint });
}

export function checkGlobScope(glob: Glob): void {
  if (!glob.coversDrive) return;
  throw refuse(glob, "would walk the whole drive", "A property before the first slash is probably empty.");
}

const withSeparator = (folder: string) => (folder.endsWith(sep) ? folder : folder + sep);

class Walk {
  readonly found: (GlobMatch & { key: string })[] = [];
  readonly #glob: Glob;
  readonly #files: Files;
  readonly #exclusion: Exclusion | undefined;
  #links = 0;

  constructor(glob: Glob, files: Files, exclusion: Exclusion | undefined) {
    this.#glob = glob;
    this.#files = files;
    this.#exclusion = exclusion;
  }

  /** `places` are the indexes of the pattern that the folder's entries may match. */
  visit(folder: Folder, places: Set<number>): void {
    if (this.#exclusion?.coversFolder(folder.spelled)) return;
    const { pattern, prefix } = this.#glob;
    const last = pattern.length - 1;
    for (const place of places) if (pattern[place] === "**") places.add(place + 1);
    const exclusion = this.#exclusion;
    const isLast = places.size === 1 && places.has(last) && pattern[last] !== "**";
    const ignores = (name: string) =>
      isLast || Boolean(exclusion?.coversFolder(spellChild(folder.spelled, name)));
    for (const entry of this.#files.list(folder.path, ignores)) {
      const name = entry.name.toLowerCase();
      if (entry.kind === "file") {
        if (!places.has(last) || !matchesName(pattern[last] ?? "", name)) continue;
        if (this.#exclusion?.coversFile(folder.spelled, name)) continue;
        const path = folder.below + entry.name;
        this.found.push({ path: prefix + path, recursiveDir: folder.below, key: path.toUpperCase() });
        continue;
      }
      const next = new Set<number>();
      for (const place of places) {
        if (pattern[place] === "**") next.add(place);
        else if (place < last && matchesName(pattern[place] ?? "", name)) next.add(place + 1);
      }
      if (next.size > 0) this.#enter(folder, entry.name, entry.isLink, next);
    }
  }

  #enter(parent: Folder, name: string, isLink: boolean, places: Set<number>): void {
    const path = withSeparator(parent.path) + name;
    let { leftByLink } = parent;
    if (isLink) {
      if (++this.#links > limits.globLinks) {
        const reason = `follows more links to folders than the limit of ${limits.globLinks}`;
        throw refuse(this.#glob, reason, "Exclude the folder that holds them, such as node_modules.");
      }
      leftByLink = [...leftByLink, withSeparator(this.#files.realPath(parent.path))];
      // A link to a folder that the walk came through would make it endless.
      const target = withSeparator(this.#files.realPath(path));
      if (leftByLink.some((folder) => folder.startsWith(target))) return;
    }
    const spelled = spellChild(parent.spelled, name);
    this.visit({ path, spelled, below: parent.below + name + sep, leftByLink }, places);
  }
}

/** The files that a glob matches, in MSBuild's order. An excluded folder is never entered. */
export function expandGlob(glob: Glob, files: Files, exclude?: PathSet): GlobMatch[] {
  checkGlobScope(glob);
  if (files instanceof DiskFiles) files.listener?.glob(glob);
  const walk = new Walk(glob, files, exclude && new Exclusion(exclude, glob));
  const spelled = spell(glob.directory, glob.prefix);
  walk.visit({ path: glob.base, spelled, below: "", leftByLink: [] }, new Set([0]));
  return walk.found.sort((a, b) => (a.key < b.key ? -1 : a.key > b.key ? 1 : 0));
}
