import fc from "fast-check";
import { differs, outcomesOf, shrink } from "./generated-projects/comparison.ts";
import { project } from "./generated-projects/grammar.ts";
import { describeWithDotnet } from "./support/dotnet.ts";

// For a longer search: SEED=7 RUNS=5000 npm run jest -- generated-projects
const sampling = {
  seed: Number(process.env.SEED ?? 1),
  numRuns: Number(process.env.RUNS ?? 500),
  unbiased: true,
};

describeWithDotnet("real MSBuild agrees on generated", () => {
  test("projects", async () => {
    const outcomes = await outcomesOf(fc.sample(project, sampling));
    const differences = outcomes.filter(differs);
    const shown = (await shrink(differences.slice(0, Number(process.env.SHOWN ?? 3)))).map(
      ({ project, msbuild, thisbuild }) =>
        `${project}\nMSBuild:   ${msbuild?.join(" ¶ ")}\nthisbuild: ${thisbuild?.join(" ¶ ")}`,
    );
    if (shown.length > 0)
      throw new Error(`${differences.length} differ. The first, made smaller:\n\n${shown.join("\n\n")}`);
    // The generator must reach both ends, and mostly success.
    const failures = outcomes.filter(({ msbuild }) => msbuild.at(-1) !== "ends true").length;
    expect(failures).toBeGreaterThan(0);
    expect(failures).toBeLessThan(outcomes.length * 0.7);
  }, 1_200_000);
});
