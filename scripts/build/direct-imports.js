// esbuild puts all that a package's index exports into the chunk of whoever imports any of it. The command's
// first chunk must do without the engine, so its imports are pointed straight at the files that define them.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./settings.js";

/** By exported name. A name that two files export is left to the index. */
function findDefinitions() {
  const files = new Map();
  for (const folder of ["core", "msbuild", "text"].map((name) => join(root, "packages", name, "src"))) {
    for (const name of readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".ts"))) {
      const text = readFileSync(join(folder, name), "utf8");
      for (const [, defined] of text.matchAll(/^export (?:async )?(?:function\*?|class|const) (\w+)/gm))
        files.set(defined, files.has(defined) ? undefined : join(folder, name));
    }
  }
  return files;
}

export const directImports = {
  name: "direct-imports",
  setup(context) {
    const definitions = findDefinitions();
    context.onLoad({ filter: /packages[\\/]cli[\\/]src[\\/].*\.ts$/ }, ({ path }) => ({
      loader: "ts",
      contents: readFileSync(path, "utf8").replace(
        /^import \{([^}]*)\} from "@thisbuild\/core";/gm,
        (_, list) =>
          list
            .split(",")
            .map((name) => name.trim())
            .filter((name) => name && !name.startsWith("type "))
            .map(
              (name) =>
                `import { ${name} } from ${JSON.stringify(definitions.get(name) ?? "@thisbuild/core")};`,
            )
            .join(""),
      ),
    }));
  },
};
