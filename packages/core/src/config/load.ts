import { basename, dirname } from "node:path";
import { BuildError, type Files, type Location } from "@thisbuild/msbuild";
import { isRecord, readJson, type JsonDocument, type KeyPath } from "../json-document.ts";
import type { ModuleLoader } from "../plugins/module-loader.ts";
import { findWorkspaceRoot, isForOneProject } from "../projects/workspaces.ts";
import type { LoadedConfig } from "./config.ts";
import { createConfigSchema } from "./schema.ts";
import { findIn, isJson } from "./search.ts";
import { validate } from "./validation.ts";

/** In YAML and code, a key is found by its text: each part of the path after the one before. */
function locateByText(file: string, text: string, path: KeyPath): Location {
  const lines = text.split(/\r\n?|\n/);
  let found: Location = { file };
  for (const key of path.filter((part) => typeof part === "string")) {
    const from = (found.line ?? 1) - 1;
    const spellings = [`${key}:`, `${key}":`, `${key}':`, `${key}(`];
    const index = lines.findIndex(
      (line, at) => at >= from && spellings.some((spelling) => line.includes(spelling)),
    );
    if (index === -1) break;
    found = { file, line: index + 1, column: (lines[index] ?? "").indexOf(key) + 1 };
  }
  return found;
}

async function readOtherFormat(file: string, files: Files, modules: ModuleLoader): Promise<unknown> {
  return (await import("./formats.ts")).readWithImports(file, files, modules);
}

async function readConfig(file: string, files: Files, modules: ModuleLoader): Promise<JsonDocument> {
  const text = files.readText(file);
  if (!isJson(file, files) || !text.trim()) {
    return {
      value: await readOtherFormat(file, files, modules),
      locate: (path) => locateByText(file, text, path),
    };
  }
  const document = readJson(file, files);
  const { value } = document;
  if (basename(file) === "package.json") {
    return {
      value: isRecord(value) ? value.thisbuild : value,
      locate: (path) => document.locate(["thisbuild", ...path]),
    };
  }
  // Plain JSON, the common case, is read without loading cosmiconfig.
  if (!isRecord(value) || !("$import" in value)) return document;
  return { ...document, value: await readOtherFormat(file, files, modules) };
}

export async function checkConfig(
  value: unknown,
  directory: string,
  locate: LoadedConfig["locate"],
): Promise<LoadedConfig> {
  const hint =
    "An rc file is one object. Its JSON Schema, thisbuild/schema.json, gives the form of each key.";
  const subject = { code: "TB4002", name: "the configuration", hint, locate };
  if (Array.isArray(value)) {
    throw new BuildError({
      code: "TB4002",
      message: "The configuration is a list, not an object.",
      hint,
      location: locate([]),
    });
  }
  return { config: await validate(createConfigSchema(), value ?? {}, subject), directory, locate };
}

export async function loadConfig(file: string, files: Files, modules: ModuleLoader): Promise<LoadedConfig> {
  const document = await readConfig(file, files, modules);
  const directory = basename(dirname(file)) === ".config" ? dirname(dirname(file)) : dirname(file);
  return checkConfig(document.value, directory, (path) => document.locate(path));
}

/** A package of a workspace that has no rc file shares the root's. */
export async function loadWorkspaceConfig(directory: string, files: Files, modules: ModuleLoader) {
  const root = await findWorkspaceRoot(directory, files, (folder) => findIn(folder, files).length > 0);
  const [file] = root === undefined ? [] : findIn(root, files);
  const loaded = file === undefined ? undefined : await loadConfig(file, files, modules);
  return loaded && !isForOneProject(loaded.config) ? loaded : undefined;
}
