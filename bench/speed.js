// Times whole processes of the installed package beside MSBuild's. See docs/reference/performance.md.
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir, totalmem } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { dotnetBuild } from "./speed/dotnet-build.js";
import { toChart } from "./speed/chart.js";
import { install, output } from "./speed/processes.js";
import { attributeIndex, scaling, watch } from "./speed/alone.js";
import { manyProjects, oneProject, solution, taskRunner, testProject } from "./speed/side-by-side.js";
import { nx } from "./speed/nx.js";
import { wireit } from "./speed/wireit.js";

const workloads = {
  oneProject,
  testProject,
  dotnetBuild,
  taskRunner,
  wireit,
  nx,
  manyProjects,
  solution,
  watch,
  attributeIndex,
  scaling,
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { solution: { type: "string" }, chart: { type: "string" } },
});
const unknown = positionals.find((name) => !Object.hasOwn(workloads, name));
if (unknown)
  throw new Error(`There is no workload "${unknown}". They are ${Object.keys(workloads).join(", ")}.`);

const scratch = realpathSync(mkdtempSync(join(tmpdir(), "thisbuild-bench-")));
try {
  const bin = install(scratch);
  const machine = `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB`;
  console.log(
    `${machine}; Node ${process.version}; .NET SDK ${output("dotnet", ["--version"], scratch).trim()}\n`,
  );
  console.log("| Work | thisbuild | Beside | Its time | Ratio |\n| --- | --: | --- | --: | --: |");
  const rows = [];
  for (const name of positionals.length > 0 ? positionals : Object.keys(workloads)) {
    const directory = join(scratch, name);
    mkdirSync(directory);
    for (const row of await workloads[name]({
      bin,
      directory,
      solution: values.solution && resolve(values.solution),
    })) {
      const { work, ours, peer = "", theirs, isSlower } = row;
      const time = (milliseconds) => `${Math.round(milliseconds).toLocaleString("en")} ms`;
      const ratio =
        theirs &&
        (isSlower ? `${(ours / theirs).toFixed(2)}× the time` : `${(theirs / ours).toFixed(1)}× faster`);
      console.log(`| ${work} | ${time(ours)} | ${peer} | ${theirs ? time(theirs) : ""} | ${ratio ?? ""} |`);
      rows.push(row);
    }
  }
  if (values.chart) writeFileSync(values.chart, toChart(rows.filter(({ label }) => label)));
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
