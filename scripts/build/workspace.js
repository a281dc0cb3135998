import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./settings.js";

export const readManifest = (directory) => JSON.parse(readFileSync(join(directory, "package.json"), "utf8"));

/** The `@thisbuild/*` packages that are published. `entries` maps each subpath to its source file. */
export function scopedPackages() {
  return ["packages", "plugins"]
    .flatMap((folder) => readdirSync(join(root, folder)).map((name) => join(root, folder, name)))
    .filter((directory) => existsSync(join(directory, "package.json")) && !readManifest(directory).private)
    .map((directory) => {
      const { name, exports } = readManifest(directory);
      const entries = Object.entries(exports).map(([subpath, file]) => [subpath, join(directory, file)]);
      return { name, directory, entries: Object.fromEntries(entries) };
    });
}

const published = new Set(scopedPackages().map(({ name }) => name));

/** Whether an import stays one in a scoped package. A private package's code is copied in instead. */
export function isExternal(specifier, importer) {
  const own = /^@thisbuild\/[^/]+/.exec(specifier)?.[0];
  return own ? published.has(own) : Boolean(importer) && /^[@a-z]/.test(specifier);
}

/** The source of each module that the `thisbuild` package exports, by its name in dist/. */
export const bundledEntries = {
  index: join(root, "packages/api/src/index.ts"),
  source: join(root, "packages/source/src/index.ts"),
  testing: join(root, "packages/testing/src/index.ts"),
  esbuild: join(root, "packages/unplugin/src/esbuild.ts"),
  next: join(root, "packages/unplugin/src/next.ts"),
  nx: join(root, "packages/nx/src/index.ts"),
  rolldown: join(root, "packages/unplugin/src/rolldown.ts"),
  rspack: join(root, "packages/unplugin/src/rspack.ts"),
  rollup: join(root, "packages/unplugin/src/rollup.ts"),
  vite: join(root, "packages/unplugin/src/vite.ts"),
  webpack: join(root, "packages/unplugin/src/webpack.ts"),
};
