// Compares `--sdk installed` with `dotnet msbuild` in every property and item. Run `npm run build` first.
//   node bench/installed.js [folder that holds dotnet]...
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { run } from "../dist/index.js";
import { askForEverything, compareEverything } from "./installed/agreement.js";
import { projectsFor } from "./installed/projects.js";

const required = 0.999;
const root = realpathSync(mkdtempSync(join(tmpdir(), "thisbuild-installed-")));

function write(directory, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(directory, name)), { recursive: true });
    writeFileSync(join(directory, name), text);
  }
  return join(directory, Object.keys(files)[0]);
}

async function measure(env) {
  const version = execFileSync("dotnet", ["--version"], { cwd: root, env, encoding: "utf8" }).trim();
  const totals = { values: 0, agreed: 0 };
  const projects = Object.entries(projectsFor(parseInt(version)));
  for (const [name, { files, properties = {}, restore }] of projects) {
    const cwd = join(root, version, name);
    const path = write(cwd, files);
    if (restore) execFileSync("dotnet", ["restore", "--disable-build-servers"], { cwd, env });
    const real = askForEverything(path, properties, env);
    const { propertyNames, itemTypes } = real;
    const options = { path, cwd, env, properties, propertyNames, itemTypes };
    const { project } = await run({ ...options, sdk: "installed", config: false, targets: [] });
    for (const { name: value, expected, actual } of compareEverything(real, project)) {
      totals.values++;
      if (expected === actual) totals.agreed++;
      else console.log(`${version} ${name} ${value}\n    MSBuild    ${expected}\n    thisbuild  ${actual}`);
    }
  }
  console.log(
    `SDK ${version}: ${totals.agreed} of ${totals.values} values agree in ${projects.length} projects.`,
  );
  if (totals.agreed / totals.values < required) process.exitCode = 1;
}

try {
  const folders = process.argv.slice(2);
  for (const folder of folders.length > 0 ? folders : [undefined]) {
    const PATH = [folder ?? [], process.env.PATH].flat().join(delimiter);
    await measure({ ...process.env, PATH, DOTNET_ROOT: folder, DOTNET_NOLOGO: "1" });
  }
} finally {
  rmSync(root, { recursive: true });
}
