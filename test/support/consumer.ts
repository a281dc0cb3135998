import { mkdirSync, realpathSync, symlinkSync, existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { execute } from "./dotnet.ts";
import { bin, root } from "./package.ts";

/** Installs the built `thisbuild`, and these of the tests' own dependencies, as links. */
export function linkPackages(directory, ...names) {
  mkdirSync(join(directory, "node_modules/@types"), { recursive: true });
  mkdirSync(join(directory, "node_modules/.bin"));
  symlinkSync(bin, join(directory, "node_modules/.bin/thisbuild"));
  symlinkSync(root, join(directory, "node_modules/thisbuild"));
  for (const name of names) {
    const installed = ["test", "."]
      .map((folder) => join(root, folder, "node_modules", name))
      .find(existsSync);
    mkdirSync(dirname(join(directory, "node_modules", name)), { recursive: true });
    symlinkSync(realpathSync(installed), join(directory, "node_modules", name));
  }
}

/** Returns what the program printed, and throws if it fails. */
export async function succeed(program, args, options) {
  const { status, stdout, stderr } = await execute(program, args, options);
  if (status !== 0) throw new Error(`${program} ${args.join(" ")} failed:\n${stdout}${stderr}`);
  return stdout;
}

export const tsc = join(root, "node_modules/typescript/bin/tsc");
