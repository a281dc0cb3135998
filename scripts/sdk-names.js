// Lists the properties and item types in which the real SDKs differ from the stand-in, for `--sdk auto`.
// Run `npm run build` first, and again afterwards. Run this whenever the stand-in changes, or an SDK appears.
//   node scripts/sdk-names.js <folder that holds dotnet>...   (one for each major version)
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { format, resolveConfig } from "prettier";
import { kindsOfProject, switchProbes } from "./sdk-names/probes.js";
import { Survey } from "./sdk-names/survey.js";

const output = join(import.meta.dirname, "../plugins/dotnet-sdk/src/omissions/names.json");
const root = realpathSync(mkdtempSync(join(tmpdir(), "thisbuild-sdk-names-")));

/** By name, then by condition and stages: the major versions of which that is true. */
const found = new Map();
const sdks = [];

/** A probe adds only what the earlier ones, whose conditions it meets too, have not shown. */
function record(major, shown, { condition, parts = [] }, { differences, met }) {
  const own = new Map();
  for (const [name, stages] of differences) {
    const earlier = [...met, ...parts].map((other) => shown.get(other)?.get(name) ?? "").join("");
    if ([...stages].every((stage) => earlier.includes(stage))) continue;
    own.set(name, stages);
    const entries = found.get(name) ?? new Map();
    const key = JSON.stringify([condition, stages]);
    found.set(name, entries.set(key, new Set(entries.get(key)).add(major)));
  }
  shown.set(condition, new Map([...(shown.get(condition) ?? []), ...own]));
}

try {
  for (const folder of process.argv.slice(2)) {
    const survey = await Survey.start(folder, join(root, String(sdks.length)));
    const { major } = survey;
    sdks.push(major);
    const shown = new Map();
    const kinds = kindsOfProject(major);
    const conditions = [...new Set(kinds.map(({ condition }) => condition))];
    await survey.learnNames(kinds);
    const results = await survey.compare(kinds, conditions);
    for (const [index, kind] of kinds.entries()) {
      if (results[index]) record(major, shown, kind, results[index]);
      else console.error(`SDK ${major} does not evaluate the probe for ${kind.condition}.`);
    }
    const probes = switchProbes(kinds, results);
    for (const [index, result] of (await survey.compare(probes, conditions)).entries())
      if (result) record(major, shown, probes[index], result);
    // An internal name that no probe reached is in doubt everywhere: who reads one wants the SDK's value.
    const seen = new Set([...shown.values()].flatMap((names) => [...names.keys()]));
    const differences = survey.internalNames().flatMap((name) => (seen.has(name) ? [] : [[name, "34"]]));
    record(major, shown, { condition: "true" }, { differences, met: [] });
    console.log(`SDK ${major}: ${kinds.length} kinds of project and ${probes.length} settings.`);
  }
} finally {
  rmSync(root, { recursive: true });
}
if (sdks.length === 0) throw new Error("Name the folder of each dotnet to ask.");

sdks.sort((a, b) => a - b);
const conditions = new Map();
const names = [...found].map(([name, entries]) => {
  const parts = [...entries].map(([key, majors]) => {
    const [condition, stages] = JSON.parse(key);
    if (!conditions.has(condition)) conditions.set(condition, conditions.size);
    const positions = sdks.flatMap((major, position) => (majors.has(major) ? position : []));
    return `${conditions.get(condition)}/${positions.join("")}/${stages}`;
  });
  return [name, ...parts].join(" ");
});
const text = JSON.stringify({ sdks, conditions: [...conditions.keys()], names: names.sort() });
writeFileSync(output, await format(text, { ...(await resolveConfig(output)), parser: "json" }));
console.log(`${names.length} names under ${conditions.size} conditions.`);
