import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { succeed } from "./consumer.ts";
import { root } from "./package.ts";

/** Installs the last build from its tarball, with these packages from the registry. */
export async function installPacked(directory, ...names) {
  const folder = mkdtempSync(join(tmpdir(), "thisbuild-"));
  await succeed("npm", ["pack", "--ignore-scripts", "--silent", "--pack-destination", folder], { cwd: root });
  const tarball = join(folder, readdirSync(folder)[0]);
  const flags = [
    "--no-audit",
    "--no-fund",
    "--no-save",
    "--prefer-offline",
    "--ignore-scripts",
    "--legacy-peer-deps",
  ];
  await succeed("npm", ["install", ...flags, tarball, ...names], { cwd: directory });
  rmSync(folder, { recursive: true });
}
