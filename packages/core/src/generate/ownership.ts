import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { isGenerated } from "@thisbuild/codegen";
import type { Fingerprint } from "@thisbuild/fingerprint";
import { BuildError, messageOf } from "@thisbuild/msbuild";
import { isRecord } from "../json-document.ts";

export const hasGeneratedName = (path: string) => /\.g(\.\w+)+$/.test(path);

/** The file's present text, read past the run's cache: an output is no input. */
export function readExisting(path: string): string | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    // Reading a pipe might never end, and a device must not be replaced.
    if (stats && !stats.isFile()) throw new Error("something other than a file is in its place.");
    return stats && readFileSync(path, "utf8");
  } catch (error) {
    // Another run may have removed it just now.
    if ((error as { code?: string }).code === "ENOENT") return undefined;
    const message = `The output cannot be written: ${messageOf(error)}`;
    const hint = "Check the path, and the rights to it.";
    throw new BuildError({ code: "TB4041", message, location: { file: path }, hint });
  }
}

/** JSON has no place for a header, so ours is known by its shape: an object with one of our groups. */
function isOurJson(text: string): boolean {
  try {
    const value: unknown = JSON.parse(text);
    if (!isRecord(value)) return false;
    return ["Info", "Git", "Project", "Constants", "Metadata", "Strings", "Resources", "Attributes"].some(
      (group) => isRecord(value[group]),
    );
  } catch {
    return false;
  }
}

/** Whether writing `fresh` over `existing` would lose nothing that a person wrote. */
export function mayReplace(path: string, existing: string, fresh: string): boolean {
  if (existing.trim() === "" || isGenerated(existing.replaceAll("\r", ""))) return true;
  if (isGenerated(fresh)) return false;
  // The format has no header: JSON, or a plugin's file.
  if (hasGeneratedName(path) && !path.endsWith(".json")) return true;
  return isOurJson(existing) || haveSameKeys(existing, fresh);
}

function haveSameKeys(a: string, b: string): boolean {
  try {
    const [first, second] = [a, b].map((text) => JSON.parse(text) as unknown);
    return isRecord(first) && isRecord(second) && String(Object.keys(first)) === String(Object.keys(second));
  } catch {
    return false;
  }
}

function list(directory: string) {
  try {
    return readdirSync(directory, { withFileTypes: true });
  } catch {
    return [];
  }
}

/**
 * Our own files in an output folder, and in its subfolders for frameworks. Other subfolders are looked into
 * only where the folder has one for each project.
 */
export function findOwnFiles(
  directory: string,
  hasProjectFolders: boolean,
  skip: (path: string) => boolean,
  fingerprint?: Fingerprint,
): string[] {
  fingerprint?.addPath("listing", directory);
  return list(directory).flatMap((entry) => {
    const path = join(directory, entry.name);
    if (entry.isDirectory()) {
      return hasProjectFolders || /^net[a-z]*\d[\w.-]*$/i.test(entry.name)
        ? findOwnFiles(path, false, skip, fingerprint)
        : [];
    }
    if (!entry.isFile() || !hasGeneratedName(entry.name) || skip(path)) return [];
    fingerprint?.addPath("content", path);
    const text = readExisting(path) ?? "";
    return isGenerated(text) || (entry.name === "ThisAssembly.g.json" && isOurJson(text)) ? [path] : [];
  });
}
