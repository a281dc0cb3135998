import { createHash, hash } from "node:crypto";
import { closeSync, lstatSync, openSync, readdirSync, readSync, realpathSync, type Stats } from "node:fs";
import { statusOf } from "./stamps.ts";

export type Variables = Readonly<Record<string, string | undefined>>;

export const digestOf = (data: string | Uint8Array) => hash("sha256", data, "base64url").slice(0, 22);

function attempt(look: () => string, otherwise = "none"): string {
  try {
    return look();
  } catch {
    return otherwise;
  }
}

let chunk: Buffer | undefined;

/** In pieces, since a target's output can be larger than memory. */
function digestOfFile(path: string): string {
  const [sum, buffer] = [createHash("sha256"), (chunk ??= Buffer.allocUnsafeSlow(1 << 20))];
  const descriptor = openSync(path, "r");
  try {
    for (let length; (length = readSync(descriptor, buffer)) > 0;) sum.update(buffer.subarray(0, length));
  } finally {
    closeSync(descriptor);
  }
  return sum.digest("base64url").slice(0, 22);
}

export function digestOfListing(entries: readonly { name: string; kind: string }[]): string {
  return digestOf(
    entries
      .map(({ name, kind }) => `${name}/${kind}`)
      .sort()
      .join("/"),
  );
}

function listingOf(directory: string): string {
  const entries = readdirSync(directory, { withFileTypes: true });
  return digestOfListing(
    entries.map((entry) => ({
      name: entry.name,
      kind: entry.isSymbolicLink() ? "link" : entry.isDirectory() ? "directory" : "file",
    })),
  );
}

/** As to MSBuild, a link that leads nowhere is a file. */
function kindOf(path: string): string {
  const own = lstatSync(path, { throwIfNoEntry: false });
  if (!own) return "none";
  return (own.isSymbolicLink() ? statusOf(path) : own)?.isDirectory() ? "directory" : "file";
}

const spellings = new WeakMap<Variables, Map<string, string[]>>();

/** A property falls back to a variable in any letter case, so all of them count. A value may be a secret. */
function variableOf(name: string, variables: Variables): string {
  let byName = spellings.get(variables);
  if (!byName) {
    spellings.set(variables, (byName = new Map<string, string[]>()));
    for (const [key, value] of Object.entries(variables)) {
      if (value !== undefined)
        byName.set(key.toLowerCase(), [...(byName.get(key.toLowerCase()) ?? []), `${key}=${value}`]);
    }
  }
  const found = byName.get(name.toLowerCase());
  return found ? digestOf(found.join("\0")) : "none";
}

interface Observer {
  /** Whether a path's stamp can stand for this aspect of it. */
  readonly isStamped?: boolean;
  /** Never empty. `stats` is given where `isStamped` is set. */
  observe(subject: string, stats: Stats | undefined, variables: Variables): string;
}

/** What can be known of a path or a name, each as a short text. */
export const aspects = {
  content: {
    isStamped: true,
    // Reading a pipe might never end.
    observe: (path, stats) => (stats?.isFile() ? attempt(() => digestOfFile(path)) : "none"),
  },
  listing: { isStamped: true, observe: (path) => attempt(() => listingOf(path)) },
  kind: { observe: (path) => attempt(() => kindOf(path)) },
  time: { observe: (path) => String(statusOf(path)?.mtimeMs ?? "none") },
  /** Where a path's links lead. */
  destination: { observe: (path) => attempt(() => realpathSync.native(path), path) },
  variable: { observe: (name, _, variables) => variableOf(name, variables) },
} satisfies Record<string, Observer> as Record<
  "content" | "listing" | "kind" | "time" | "destination" | "variable",
  Observer
>;

export type Aspect = keyof typeof aspects;
