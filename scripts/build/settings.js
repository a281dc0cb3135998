import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

export const root = join(import.meta.dirname, "../..");
export const outdir = join(root, "dist");

/** Tells one build from another, for the results that it remembers. */
function hashSources() {
  const hash = createHash("sha256").update(readFileSync(join(root, "pnpm-lock.yaml")));
  const folders = ["packages", "plugins"].flatMap((group) =>
    readdirSync(join(root, group), { withFileTypes: true })
      .filter((entry) => entry.isDirectory())
      .map(({ name }) => join(root, group, name, "src")),
  );
  const entries = folders.flatMap((folder) => readdirSync(folder, { recursive: true, withFileTypes: true }));
  const files = entries
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name));
  for (const file of files.sort()) hash.update(readFileSync(file));
  return hash.digest("hex").slice(0, 16);
}

/** What every bundle shares. */
export const esbuildOptions = {
  absWorkingDir: root,
  bundle: true,
  platform: "node",
  target: "node20.19",
  mainFields: ["module", "main"],
  // cosmiconfig's TypeScript loader, which we replace, would pull in the compiler.
  external: ["jiti", "typescript"],
  define: { SOURCE_HASH: JSON.stringify(hashSources()) },
  logLevel: "warning",
};
