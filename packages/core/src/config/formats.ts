import { basename, dirname, extname, resolve } from "node:path";
import { BuildError, messageOf, type Files } from "@thisbuild/msbuild";
import { defaultLoaders } from "cosmiconfig";
import { findConflict, isRecord, readJson } from "../json-document.ts";
import type { ModuleLoader } from "../plugins/module-loader.ts";
import { isJson } from "./search.ts";

export function readYaml(path: string, files: Files): unknown {
  const text = files.readText(path);
  try {
    return defaultLoaders[".yaml"](path, text);
  } catch (error) {
    const { reason = messageOf(error), mark } = error as {
      reason?: string;
      mark?: { line: number; column: number };
    };
    const location = { file: path, line: mark && mark.line + 1, column: mark && mark.column + 1 };
    const hint = "Look at the indentation, and quote text that has a colon.";
    const problem = { message: `The YAML is malformed: ${reason}.`, hint, location };
    throw new BuildError({ code: "TB4001", ...(findConflict(path, text) ?? problem) });
  }
}

const isData = (value: unknown): value is Record<string, unknown> =>
  isRecord(value) && (value.constructor as { name?: string } | undefined)?.name === "Object";

/** As cosmiconfig has it: objects merge, lists add up, and of other values the later wins. */
function merge(earlier: unknown, later: unknown): unknown {
  if (Array.isArray(earlier) && Array.isArray(later)) return (earlier as unknown[]).concat(later);
  if (!isData(earlier) || !isData(later)) return later;
  const merged = Object.entries(later).map(
    ([key, value]) => [key, merge(Object.hasOwn(earlier, key) ? earlier[key] : undefined, value)] as const,
  );
  return { ...earlier, ...Object.fromEntries(merged) };
}

function unreadable(file: string, reason: string): BuildError {
  const hint = "Check its name's extension, and the paths under $import.";
  return new BuildError({
    code: "TB4001",
    message: `The configuration cannot be loaded: ${reason}.`,
    hint,
    location: { file },
  });
}

/** cosmiconfig's loaders for scripts keep modules for the life of the process, and need TypeScript installed. */
async function readOne(file: string, files: Files, modules: ModuleLoader): Promise<unknown> {
  if (!files.readText(file).trim()) return undefined;
  const extension = extname(file).toLowerCase();
  if (isJson(file, files)) return readJson(file, files).value;
  if (/^(?:\.ya?ml)?$/.test(extension)) return readYaml(file, files);
  if (/^\.[cm]?[jt]s$/.test(extension)) return modules.load(file);
  throw unreadable(file, `there is no loader for "${extension}" files`);
}

/**
 * Reads an rc file with all that it names under `$import`. cosmiconfig's explorer would first look for settings
 * of its own in the process's folder, and run any `.config/config.js` there.
 */
export async function readWithImports(
  file: string,
  files: Files,
  modules: ModuleLoader,
  above: readonly string[] = [],
): Promise<unknown> {
  const whole = await readOne(file, files, modules);
  const value = basename(file, extname(file)) === "package" && isRecord(whole) ? whole.thisbuild : whole;
  if (!isRecord(value) || !("$import" in value)) return value;
  const { $import, ...own } = value;
  const trail = [...above, file];
  let imported: unknown = {};
  for (const name of [$import].flat()) {
    if (typeof name !== "string") throw unreadable(file, "$import takes a path, or a list of paths");
    const path = resolve(dirname(file), name);
    if (files.kind(path) !== "file") throw unreadable(file, `"${path}" does not exist`);
    if (trail.includes(path))
      throw unreadable(file, `its imports form a cycle: ${[...trail, path].join(" → ")}`);
    imported = merge(imported, (await readWithImports(path, files, modules, trail)) ?? {});
  }
  return merge(imported, own);
}
