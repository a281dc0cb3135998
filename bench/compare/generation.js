import { dirname } from "node:path";
import { generate } from "../../dist/index.js";
import { compareAttributes, readModel } from "./attributes.js";

/** Warnings about resources and C# source say nothing of attributes, so they excuse no difference. */
const unrelated = /^TB6[45]/;

/** Microsoft.Build.NoTargets builds without leaving an assembly. */
const isBuilt = ({ build, properties }) => build || properties.UsingMicrosoftNoTargetsSdk === "true";

async function generateProject(path, evaluations, env) {
  const emitted = new Map();
  const spy = {
    name: "compare",
    apply: (host) =>
      host.hooks.emit.tap("compare", ({ project, model }) => {
        if (project.path === path) emitted.set(project.property("TargetFramework"), readModel(model));
      }),
  };
  // Where only some frameworks build, only those have to generate.
  const runs = evaluations.every(isBuilt)
    ? [{}]
    : evaluations.filter(isBuilt).map(({ framework }) => ({ TargetFramework: framework }));
  const options = {
    path,
    cwd: dirname(path),
    env,
    config: false,
    plugins: [spy],
    write: false,
    reject: false,
  };
  const diagnostics = [];
  for (const properties of runs)
    diagnostics.push(...(await generate({ ...options, properties })).diagnostics);
  return { emitted, diagnostics };
}

/** The build of the copy, as if it had been made in the project's own folder. */
function relocate(build, from, to) {
  const moved = (text) => text.replaceAll(from, to);
  return JSON.parse(JSON.stringify(build), (_, value) => (typeof value === "string" ? moved(value) : value));
}

async function judge(project, copy, env) {
  const { emitted, diagnostics } = await generateProject(project.path, copy.evaluations, env);
  const error = diagnostics.find(({ severity }) => severity === "error");
  if (error)
    return { verdict: "fails", lines: [`${error.code}: ${error.message}`], warnings: [], leftOut: [] };

  const results = copy.evaluations
    .filter(({ build }) => build)
    .map(({ build, properties }) => {
      const ours = emitted.get(properties.TargetFramework ?? "");
      if (!ours)
        return { differences: [`nothing was generated for ${properties.TargetFramework}`], leftOut: [] };
      return compareAttributes(relocate(build, copy.root, project.root), ours);
    });
  const differences = new Set(results.flatMap((result) => result.differences));
  const warnings = diagnostics.filter(({ code }) => !unrelated.test(code));
  const difference = warnings.length > 0 ? "differs with a warning" : "differs silently";
  return {
    verdict: differences.size > 0 ? difference : "equal",
    lines: [...differences, ...new Set(diagnostics.map(({ code, message }) => `${code}: ${message}`))],
    warnings,
    leftOut: new Set(results.flatMap((result) => [...result.leftOut])),
  };
}

/** Prints how `generate` agrees with the built copies of the projects, and returns whether that is enough. */
export async function compareGeneration(projects, copies, { env, verbose }) {
  const counts = { fails: 0, equal: 0, "differs with a warning": 0, "differs silently": 0 };
  const leftOut = new Map();
  let [built, warned] = [0, 0];

  for (const project of projects) {
    const copy = copies.find(({ name }) => name === project.name);
    if (!copy?.evaluations.some(isBuilt)) {
      if (verbose) console.log(`\n${project.name}: was not built`);
      continue;
    }
    const result = await judge(project, copy, env);
    built++;
    counts[result.verdict]++;
    if (result.warnings.length > 0) warned++;
    for (const type of result.leftOut) leftOut.set(type, (leftOut.get(type) ?? 0) + 1);
    if (result.lines.length > 0) console.log(`\n${project.name}: ${result.verdict}`);
    for (const line of result.lines) console.log(`  ${verbose ? line : line.slice(0, 200)}`);
  }

  console.log(`
Left out, as the compiler, a source generator or a file other than the SDK's AssemblyInfo adds them:
  ${[...leftOut].map(([type, count]) => `${type} (${count})`).join(", ")}

${built} of ${projects.length} projects were built, and generate succeeds on ${built - counts.fails} of those.
Their attributes: ${counts.equal} equal, ${counts["differs with a warning"]} differ with a warning, ${counts["differs silently"]} differ silently.
${warned} of ${built} have a warning (${((100 * warned) / (built || 1)).toFixed(1)}%).`);
  return built > 0 && counts.fails === 0 && counts["differs silently"] === 0 && warned * 10 <= built;
}
