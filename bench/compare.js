// Compares this checkout's build of thisbuild with real MSBuild on every project under a folder.
// Run `npm run build` first. See docs/reference/compatibility.md.
import { parseArgs } from "node:util";
import { compareEvaluation } from "./compare/evaluation.js";
import { compareGeneration } from "./compare/generation.js";
import { environmentFor } from "./compare/oracle.js";
import { evaluateFolder } from "./compare/projects.js";

const usage = `Usage: node bench/compare.js <folder of fresh checkouts> [options]
       node bench/compare.js --restored <folder after dotnet restore> --built <a copy after dotnet build> [options]

  --filter <pattern>  only the projects whose path matches
  --only <part>       only "values" or "attributes", or only the "restored" or the "built" folder; may be repeated
  --verbose           list every difference in full
  --refresh           ask MSBuild again, after a change to the folders`;

const { values: options, positionals } = parseArgs({
  options: {
    restored: { type: "string" },
    built: { type: "string" },
    filter: { type: "string" },
    only: { type: "string", multiple: true, default: [] },
    refresh: { type: "boolean" },
    verbose: { type: "boolean" },
  },
  allowPositionals: true,
});
const isRestored = Boolean(options.restored || options.built);
const hasFolders = isRestored
  ? options.restored && options.built && !positionals[0]
  : positionals.length === 1;
if (!hasFolders || !options.only.every((part) => /^(values|attributes|restored|built)$/.test(part))) {
  console.error(usage);
  process.exit(2);
}

const settings = { ...options, env: environmentFor({ isRestored }) };
const chosen = (...parts) =>
  parts.some((part) => options.only.includes(part))
    ? parts.filter((part) => options.only.includes(part))
    : parts;

/** The projects that MSBuild evaluates and, where that is asked for, that NuGet restored. */
function usableProjects(folder) {
  const all = evaluateFolder(folder, settings);
  for (const { name, error } of all) if (error) console.log(`MSBuild rejects ${name}`);
  const evaluated = all.filter(({ error }) => !error);
  if (!isRestored) return evaluated;
  const restored = evaluated.filter(({ evaluations }) => evaluations[0].properties.RestoreSuccess === "True");
  console.log(`${restored.length} of ${all.length} projects under ${folder} are restored.`);
  return restored;
}

const passed = [];
if (isRestored) {
  const folders = { restored: usableProjects(options.restored), built: usableProjects(options.built) };
  for (const state of chosen("restored", "built")) {
    for (const part of chosen("values", "attributes")) {
      console.log(`\n== The ${part} of the ${state} folder ==`);
      passed.push(
        part === "values"
          ? await compareEvaluation(folders[state], { ...settings, required: 0.999 })
          : await compareGeneration(folders[state], folders.built, settings),
      );
    }
  }
} else {
  passed.push(await compareEvaluation(usableProjects(positionals[0]), { ...settings, required: 0.995 }));
}
process.exitCode = passed.every(Boolean) ? 0 : 1;
