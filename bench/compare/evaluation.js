import { dirname } from "node:path";
import { query } from "../../dist/index.js";
import { compareValues, itemTypes, namesToCompare, sdkDefaults } from "./values.js";

async function evaluate({ path, evaluations }, env) {
  const ask = (propertyNames) =>
    query({ path, cwd: dirname(path), env, config: false, propertyNames, itemTypes });
  const all = await ask(evaluations.flatMap(namesToCompare));
  if (!all.projects.some(({ sdk }) => sdk === "installed")) return all;
  // One rare name hands a project to the installed SDK, which must not hide the stand-in's common answers.
  const common = await ask(sdkDefaults);
  const projects = common.projects.map((project, index) => ({
    ...project,
    properties: { ...all.projects[index]?.properties, ...project.properties },
    rareSdk: all.projects[index]?.sdk,
  }));
  return { ...common, projects };
}

/** Prints how `query` agrees with MSBuild, and returns whether every project loads and enough values agree. */
export async function compareEvaluation(projects, { env, verbose, required }) {
  const totals = { loaded: 0, evaluations: 0, values: 0, agreed: 0, installed: 0, partly: 0 };
  const differences = new Map();

  for (const project of projects) {
    const ours = await evaluate(project, env);
    if (!ours.success || ours.projects.length !== project.evaluations.length) {
      const error = ours.diagnostics.find(({ severity }) => severity === "error");
      console.log(`query fails on ${project.name}: ${error?.message ?? "other frameworks"}`);
      continue;
    }
    totals.loaded++;
    for (const [index, real] of project.evaluations.entries()) {
      const answer = ours.projects[index];
      totals.evaluations++;
      if (answer.sdk === "installed") totals.installed++;
      else if (answer.rareSdk === "installed") totals.partly++;
      for (const { name, expected, actual } of compareValues(real, answer)) {
        totals.values++;
        if (expected === actual) totals.agreed++;
        else {
          const place = `${project.name} ${real.framework}`;
          differences.set(name, [...(differences.get(name) ?? []), { place, expected, actual }]);
        }
      }
    }
  }

  printDifferences(differences, verbose);
  const share = totals.agreed / totals.values;
  console.log(`
${totals.loaded} of ${projects.length} projects that MSBuild evaluates load, in ${totals.evaluations} evaluations.
The installed SDK answered ${totals.installed} of them, and ${totals.partly} more for the rarer names.
${totals.agreed} of ${totals.values} values agree (${(Math.floor(share * 10000) / 100).toFixed(2)}%).`);
  return totals.loaded === projects.length && share >= required;
}

function printDifferences(differences, verbose) {
  const shown = (value) => JSON.stringify(verbose ? value : value?.slice(0, 120));
  const sorted = [...differences].sort(([, a], [, b]) => b.length - a.length);
  const listed = verbose ? sorted : sorted.slice(0, 30);
  for (const [name, found] of listed) {
    console.log(`\n${name} differs ${found.length} times`);
    for (const { place, expected, actual } of verbose ? found : found.slice(0, 1))
      console.log(`  ${place}\n    MSBuild    ${shown(expected)}\n    thisbuild  ${shown(actual)}`);
  }
  if (listed.length < sorted.length)
    console.log(`\n${sorted.length - listed.length} more names differ. --verbose lists them.`);
}
