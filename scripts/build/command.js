// The `thisbuild` command: a main script, a chunk for each `import()`, and a launcher that runs them from V8's code cache.
import { writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { build, transform } from "esbuild";
import { rollup } from "rollup";
import { directImports } from "./direct-imports.js";
import { esbuildOptions, outdir } from "./settings.js";

const nativeImport = {
  name: "native-import",
  setup: (context) =>
    context.onResolve({ filter: /native-import\.ts$/ }, () => ({ path: "native-import", external: true })),
};

/** A code cache needs scripts, and esbuild splits only ES modules. So Rollup turns its chunks into CommonJS. */
async function bundle() {
  const { outputFiles } = await build({
    ...esbuildOptions,
    entryPoints: { main: "packages/cli/src/bin.ts" },
    outdir,
    format: "esm",
    splitting: true,
    write: false,
    legalComments: "none",
    plugins: [nativeImport, directImports],
  });
  const modules = new Map(outputFiles.map(({ path, text }) => [`./${basename(path)}`, text]));
  const joined = await rollup({
    input: "./main.js",
    external: (id) => !modules.has(id),
    preserveEntrySignatures: false,
    plugins: [{ name: "memory", resolveId: (id) => id, load: (id) => modules.get(id) }],
    onwarn() {},
  });
  const { output } = await joined.generate({
    format: "cjs",
    generatedCode: "es2015",
    dynamicImportInCjs: false,
    externalLiveBindings: false,
    entryFileNames: "command-[hash].cjs",
    chunkFileNames: "command-[hash].cjs",
  });
  return output;
}

/** Small and all ASCII, so that the launcher has little to read and nothing to decode. */
async function toScript(chunk) {
  const { code } = await transform(chunk, { minify: true, lineLimit: 200, target: esbuildOptions.target });
  // esbuild leaves regular expressions as they are.
  const ascii = code.replace(
    /[^\0-\x7f]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  return `(function (exports, require, __filename, __dirname) {${ascii}})`;
}

export async function buildCommand() {
  const chunks = await bundle();
  const main = chunks.find(({ isEntry }) => isEntry);
  if (main.code.includes("function evaluateProject("))
    throw new Error(
      "The command's first chunk holds the engine, which slows every start. See direct-imports.js.",
    );
  for (const { fileName, code } of chunks) writeFileSync(join(outdir, fileName), await toScript(code));

  const commonJs = { ...esbuildOptions, format: "cjs" };
  await build({
    ...commonJs,
    entryPoints: ["packages/cli/src/launcher.ts"],
    outfile: join(outdir, "bin.cjs"),
    define: { MAIN_SCRIPT: JSON.stringify(`./${main.fileName}`) },
    banner: { js: "#!/usr/bin/env node" },
  });
}
