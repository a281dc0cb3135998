// Bundles the workspace into dist/, which the `thisbuild` package ships.
import { chmodSync, cpSync, mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { buildApi } from "./build/api.js";
import { buildCommand } from "./build/command.js";
import { copyGrammar } from "./build/grammar.js";
import { writeSchema } from "./build/schema.js";
import { outdir, root } from "./build/settings.js";
import { warmCommand } from "./build/warm-up.js";

rmSync(outdir, { recursive: true, force: true });
mkdirSync(outdir);
copyGrammar();
cpSync(join(root, "plugins/dotnet-build/msbuild"), join(outdir, "msbuild"), { recursive: true });
await buildCommand();
// npm does this when it installs, which a linked checkout that is built again would undo.
chmodSync(join(outdir, "bin.cjs"), 0o755);
await buildApi();
await writeSchema(outdir);
warmCommand();
