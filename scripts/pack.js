// `npm run pack:scoped -- <folder>`: packs every `@thisbuild/*` package, from one compilation.
import { execSync } from "node:child_process";
import { resolve } from "node:path";
import { compilePackages } from "./build/scoped.js";
import { root } from "./build/settings.js";
import { scopedPackages } from "./build/workspace.js";

const destination = resolve(process.env.INIT_CWD ?? "", process.argv[2] ?? "");

await compilePackages(scopedPackages());
const filters = scopedPackages()
  .map(({ name }) => `--filter ${name}`)
  .join(" ");
execSync(
  `npm run -s pnpm -- ${filters} pack --config.ignore-scripts=true --pack-destination "${destination}"`,
  {
    cwd: root,
    stdio: ["ignore", "pipe", "inherit"],
  },
);
console.log(`The tarballs are in ${destination}`);
