// A cold project graph from thisbuild/nx and from @nx/dotnet.
import assert from "node:assert/strict";
import { cpSync, mkdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { createRepository, writeFiles } from "../fixtures/projects.js";
import { output, race } from "./processes.js";

const release = "23.2.1";

/** Without Nx's daemon nothing stays in memory. */
const quiet = { NX_DAEMON: "false", NX_NO_CLOUD: "true", NX_TUI: "false" };

/** By folder, since the two plugins name projects differently. */
function shapeOf(file) {
  const { nodes, dependencies } = JSON.parse(readFileSync(file, "utf8")).graph;
  const folder = (name) => nodes[name].data.root;
  const edges = Object.values(dependencies).flat();
  return {
    nodes: Object.keys(nodes).map(folder).sort(),
    edges: [...new Set(edges.map(({ source, target }) => `${folder(source)} ${folder(target)}`))].sort(),
  };
}

function compare(workspace, tools, name, rounds) {
  symlinkSync(join(tools, "node_modules"), join(workspace, "node_modules"));
  writeFiles(workspace, { "package.json": "{}" });
  const graph = (index) => join(tools, `graph${index}.json`);
  const contenders = [["thisbuild/nx"], ["@nx/dotnet"], []].map((plugins, index) => ({
    command: [process.execPath, join(tools, "node_modules/.bin/nx"), "graph", `--file=${graph(index)}`],
    variables: index === 1 ? quiet : { ...quiet, PATH: join(tools, "path"), DOTNET_ROOT: "" },
    before() {
      rmSync(join(workspace, ".nx"), { recursive: true, force: true });
      writeFiles(workspace, { "nx.json": JSON.stringify({ plugins, analytics: false }) });
    },
  }));
  const [ours, theirs, bare] = race(rounds, workspace, contenders);
  const { nodes, edges } = shapeOf(graph(1));
  assert.deepEqual(shapeOf(graph(0)), { nodes, edges });
  const work = `A plugin's part of a cold Nx graph, ${name} (${nodes.length} nodes, ${edges.length} edges)`;
  return { work, ours: ours - bare, peer: `@nx/dotnet ${release}`, theirs: theirs - bare };
}

export function nx({ bin, directory, solution }) {
  const [tools, generated, real] = ["tools", "generated", "real"].map((name) => join(directory, name));
  writeFiles(tools, { "package.json": "{}" });
  const packages = [`nx@${release}`, `@nx/dotnet@${release}`, dirname(dirname(bin))];
  output(
    "npm",
    ["install", "--no-audit", "--no-fund", "--install-links", "--ignore-scripts", ...packages],
    tools,
    process.env,
  );
  // A PATH with no `dotnet` on it.
  mkdirSync(join(tools, "path"));
  for (const name of ["node", "git", "sh"])
    symlinkSync(output("which", [name]).trim(), join(tools, "path", name));
  const parent = (index) => `<ProjectReference Include="../P${index >> 3}/P${index >> 3}.csproj" />`;
  createRepository(generated, 1000, (index) => (index > 0 ? parent(index) : ""));
  // Beside a package.json it would make the root a node of ours.
  rmSync(join(generated, ".thisbuildrc.json"));
  if (solution) cpSync(dirname(solution), real, { recursive: true });
  return [
    ...(solution ? [compare(real, tools, basename(solution), 5)] : []),
    compare(generated, tools, "1,000 projects", 3),
  ];
}
