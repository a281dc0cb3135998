import { statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, extname, join, resolve, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import {
  BuildError,
  findFileAbove,
  isBuildError,
  messageOf,
  type Environment,
  type Files,
  type Location,
} from "@thisbuild/msbuild";
import type { ModuleCache } from "jiti";
import { findConflict, isRecord, readJson } from "../json-document.ts";
import { nativeImport } from "./native-import.ts";

const scriptExtensions = [
  "",
  ".ts",
  ".js",
  ".mjs",
  ".cjs",
  ".mts",
  ".cts",
  ".json",
  "/index.ts",
  "/index.js",
];

interface Source {
  readonly text: string;
  /** The local files that it imports. */
  readonly imports: readonly string[];
}

/** Node keeps an imported file for the life of the process. This is each one's text when it was first imported. */
const firstTexts = new Map<string, string>();

/** The innermost place in `file` that an error's stack, or a transpiler's message, names. */
export function placeOfError(error: unknown, file: string): Location {
  const text = isRecord(error) ? `${String(error.message)}\n${String(error.stack)}` : "";
  const after = text.split(pathToFileURL(file).href)[1] ?? text.split(file).slice(1).join("");
  const [, line, column] = /:(\d+)(?::(\d+))?/.exec(after) ?? [];
  return { file, line: line ? Number(line) : undefined, column: column ? Number(column) : undefined };
}

/** Loads the user's JavaScript and TypeScript: rc files and plugins. */
export class ModuleLoader {
  hasLoaded = false;
  readonly #files: Files;
  readonly #environment: Environment;
  readonly #ownModules: Readonly<Record<string, unknown>>;

  /** `ownModules` answer imports such as "thisbuild" for a file that has no such package in reach. */
  constructor(files: Files, environment: Environment, ownModules: Readonly<Record<string, unknown>> = {}) {
    this.#files = files;
    this.#environment = environment;
    this.#ownModules = ownModules;
  }

  resolveFile(path: string): string | undefined {
    const candidates = [
      ...scriptExtensions.map((extension) => path + extension),
      path.replace(/\.js$/, ".ts"),
    ];
    return candidates.find((candidate) => this.#files.kind(candidate) === "file");
  }

  async resolvePackage(name: string, directory: string): Promise<string | undefined> {
    const from = join(directory, "package.json");
    try {
      return createRequire(from).resolve(name);
    } catch {
      if (!findFileAbove(directory, `node_modules/${name}/package.json`, this.#files)) return undefined;
      // The package may answer to `import` alone.
      const url = (await this.#jiti(from)).esmResolve(name, { try: true });
      return url?.startsWith("file:") ? fileURLToPath(url) : url;
    }
  }

  /** Returns the default export. */
  async load(file: string): Promise<unknown> {
    this.hasLoaded = true;
    const sources = new Map<string, Source>();
    const { text } = this.#read(file, sources);
    const outdated = findOutdated(sources, file);
    try {
      const module = await (outdated.length > 0
        ? this.#reload(file, outdated, sources)
        : this.#import(file, text));
      const first = isRecord(module) && "default" in module ? module.default : module;
      return isRecord(first) && first.__esModule && "default" in first ? first.default : first;
    } catch (error) {
      if (isBuildError(error)) throw error;
      const message = `The module cannot be loaded: ${messageOf(error).split("\n")[0]?.trim()}`;
      const hint = "Mend the module, or install what it imports.";
      const conflict = [...sources].map(([path, source]) => findConflict(path, source.text)).find(Boolean);
      const places = [file, ...sources.keys()].map((path) => placeOfError(error, path));
      const location = places.find(({ line }) => line !== undefined) ?? { file };
      throw new BuildError({ code: "TB4011", ...(conflict ?? { message, hint, location }) });
    }
  }

  async #import(file: string, text: string): Promise<unknown> {
    if (this.#isNative(file, text)) {
      // Node keeps a module by its URL, and CommonJS by its path, for the life of the process.
      const { mtimeMs } = statSync(file);
      delete createRequire(file).cache[this.#files.realPath(file)];
      try {
        return await nativeImport(`${pathToFileURL(file).href}?${mtimeMs}`);
      } catch (error) {
        const isUnresolved = /MODULE_NOT_FOUND|UNKNOWN_FILE_EXTENSION|INVALID_PACKAGE_CONFIG/.test(
          String((error as { code?: string }).code),
        );
        if (!isUnresolved && !(error instanceof SyntaxError)) throw error;
      }
    }
    return this.#evaluate(file, text);
  }

  async #evaluate(file: string, text: string, cache?: ModuleCache): Promise<unknown> {
    // jiti knows a module by its real path, with forward slashes.
    const filename = this.#files.realPath(file).replaceAll(sep, "/");
    // From its cache, a CommonJS module comes without the default export that Node gives it.
    const jiti = await this.#jiti(file, cache !== undefined);
    // It would not know `.TS` for TypeScript.
    const ext = extname(file).toLowerCase();
    return jiti.evalModule(text, { filename, ext, cache, async: true, forceTranspile: true });
  }

  /** jiti too would leave an imported JavaScript file to Node, so those are evaluated first, into its cache. */
  async #reload(file: string, outdated: readonly string[], sources: ReadonlyMap<string, Source>) {
    const cache: ModuleCache = {};
    const evaluate = (path: string) => this.#evaluate(path, sources.get(path)?.text ?? "", cache);
    for (const path of outdated) {
      delete createRequire(file).cache[this.#files.realPath(path)];
      if (/\.[cm]?js$/.test(path)) await evaluate(path);
    }
    return evaluate(file);
  }

  /** Node loads these by itself, which is several times quicker than through jiti. */
  #isNative(file: string, text: string): boolean {
    const extension = extname(file);
    if (extension !== ".js") return extension === ".mjs";
    const manifest = findFileAbove(dirname(file), "package.json", this.#files);
    const value = manifest && readJson(manifest, this.#files).value;
    return isRecord(value) && value.type === "module" && !text.includes("module.exports");
  }

  async #jiti(parent: string, interopDefault = false) {
    const { createJiti } = await import("jiti");
    return createJiti(parent, {
      moduleCache: false,
      interopDefault,
      virtualModules: this.#ownModules,
    });
  }

  /**
   * Makes a module, the local files that it imports and the variables that they name inputs of the run.
   * `sources` receives each file after those that it imports.
   */
  #read(file: string, sources: Map<string, Source>): Source {
    const text = this.#files.readText(file);
    const isLocalCode = !file.split(sep).includes("node_modules") && extname(file) !== ".json";
    const found = (pattern: RegExp) =>
      isLocalCode ? [...text.matchAll(pattern)].map(([, name = ""]) => name) : [];
    for (const name of found(/\bprocess\.env(?:\??\.|\[["'`])(\w+)/g)) this.#environment.get(name);
    const imports = found(/\b(?:from|import|require)\s*\(?\s*["'](\.\.?\/[^"'\n]+)["']/g)
      .flatMap((specifier) => this.resolveFile(resolve(dirname(file), specifier)) ?? [])
      .filter((path) => /\.([cm]?[jt]s|json)$/.test(path));
    const source = { text, imports };
    sources.set(file, source);
    for (const path of imports) if (!sources.has(path)) this.#read(path, sources);
    sources.delete(file);
    sources.set(file, source);
    return source;
  }
}

/** The files under `entry` of which Node may keep an earlier state, each after those that it imports. */
function findOutdated(sources: ReadonlyMap<string, Source>, entry: string): string[] {
  const outdated: string[] = [];
  for (const [path, { text, imports }] of sources) {
    if (path === entry) continue;
    const isChanged = (firstTexts.get(path) ?? text) !== text;
    // No text matches a NUL, so a file that has changed once is never taken from Node again.
    firstTexts.set(path, isChanged ? "\0" : text);
    if (isChanged || imports.some((other) => outdated.includes(other))) outdated.push(path);
  }
  return outdated;
}
