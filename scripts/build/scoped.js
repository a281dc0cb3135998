// The dist/ of each `@thisbuild/*` package. Only packing needs it: the workspace runs on the sources.
import { rmSync } from "node:fs";
import { basename, join } from "node:path";
import { build } from "esbuild";
import { bundleDeclarations, createProgram } from "./declarations.js";
import { copyGrammar } from "./grammar.js";
import { esbuildOptions } from "./settings.js";
import { isExternal, readManifest } from "./workspace.js";

/** What a private package imports becomes an import of the package that ships it, which must then depend on it. */
const externals = ({ name, dependencies, peerDependencies }) => ({
  name: "externals",
  setup: (context) =>
    context.onResolve({ filter: /^[@a-z]/ }, ({ path, importer }) => {
      if (!isExternal(path, importer) || path.startsWith("node:")) return undefined;
      const [needed] = /^(@[^/]+\/)?[^/]+/.exec(path);
      if (needed in { ...dependencies, ...peerDependencies }) return { external: true };
      return { errors: [{ text: `${name} does not depend on ${needed}.` }] };
    }),
});

export async function compilePackages(packages) {
  const program = createProgram();
  for (const { name, directory, entries } of packages) {
    const outdir = join(directory, "dist");
    const entryPoints = Object.fromEntries(
      Object.values(entries).map((file) => [basename(file, ".ts"), file]),
    );
    rmSync(outdir, { recursive: true, force: true });
    await build({
      ...esbuildOptions,
      entryPoints,
      outdir,
      format: "esm",
      splitting: true,
      plugins: [externals(readManifest(directory))],
    });
    const declarations = await bundleDeclarations(program, entryPoints, isExternal);
    await declarations.write({ dir: outdir, chunkFileNames: "types-[hash].d.ts" });
    if (name === "@thisbuild/source") copyGrammar(outdir);
  }
}
