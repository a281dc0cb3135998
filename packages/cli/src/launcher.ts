// Runs the bundled command from V8's code cache, which spares each run parsing and compiling it.
import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

/** Each script's name has a hash of its content, since V8 would take the cache of any source of the same length. */
declare const MAIN_SCRIPT: string;

type Wrapper = (exports: object, require: typeof load, filename: string, directory: string) => void;

const args = process.argv.slice(2);
// A cache holds the functions that have run, and each costs time to load. So a command has its own.
const command = ["run", "query"].find((name) => name === args[0]) ?? "generate";
const makesCache = !args.some((arg) => /^(-h|--help|--version|help|init|explain|--untrusted)$/.test(arg));

/** Few runs use these, and they are slow to load. */
const deferred = ["node:os", "node:module", "node:crypto"];
// `import()` works in this file, which Node loads, but not in a script from the cache.
const loaded = new Map<string, object>([["native-import", { nativeImport: (url: string) => import(url) }]]);
const uncached = new Map<string, Script>();

function readCache(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}

function writeCache(path: string, script: Script): void {
  const temporary = `${path}.${process.pid}`;
  try {
    writeFileSync(temporary, "");
  } catch {
    // A read-only installation runs without a cache.
    return;
  }
  try {
    writeFileSync(temporary, script.createCachedData());
    renameSync(temporary, path);
  } catch {
    rmSync(temporary, { force: true });
  }
}

function runScript(name: string): object {
  const filename = join(__dirname, name);
  // Beside the script, so that only someone who can change the code can change its cache.
  const cachePath = `${filename}.${command}-${process.versions.v8}-${process.arch}.cache`;
  const cachedData = readCache(cachePath);
  const script = new Script(readFileSync(filename, "latin1"), { filename, cachedData });
  if (!cachedData && makesCache) uncached.set(cachePath, script);
  const exports = {};
  loaded.set(name, exports);
  (script.runInThisContext() as Wrapper)(exports, load, filename, __dirname);
  return exports;
}

function load(name: string): unknown {
  if (loaded.has(name)) return loaded.get(name);
  if (name.startsWith("./command-")) return runScript(name);
  if (!deferred.includes(name)) return process.getBuiltinModule(name) ?? module.require(name);
  return new Proxy(
    {},
    { get: (_, key): unknown => Reflect.get(load(name.slice("node:".length)) as object, key) },
  );
}

process.on("exit", (status) => {
  if (status !== 0 || uncached.size === 0 || existsSync(join(__dirname, "read-only.txt"))) return;
  for (const [path, script] of uncached) writeCache(path, script);
});

// Node 21 and the first releases of 22 are older than 20.19 in this.
if (typeof process.getBuiltinModule === "function" && !/^20\.(?:\d|1[0-8])\./.test(process.versions.node))
  load(MAIN_SCRIPT);
else {
  process.stderr.write(
    `thisbuild : error TB6241: thisbuild needs Node.js 20.19 or later, and this is ${process.versions.node}.\n`,
  );
  process.exitCode = 1;
}
