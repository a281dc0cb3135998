// The same graph under thisbuild and under wireit.
import assert from "node:assert/strict";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { times, writeFiles } from "../fixtures/projects.js";
import { output, race } from "./processes.js";

const release = "0.15.0";

/** Each of 50 targets joins its own 40 files. Five layers of ten, where each depends on two of the layer below. */
const graph = times(50, (index) => ({
  name: `t${index}`,
  command: `cat src/t${index}/* > out/t${index}`,
  needs: index < 10 ? [] : [`t${index - 10}`, `t${index - 10 - (index % 10) + ((index + 1) % 10)}`],
}));

const byName = (make) => Object.fromEntries(graph.map((target) => [target.name, make(target)]));
const all = graph.map(({ name }) => name);

function create(directory, manifest) {
  const sources = all.flatMap((name) =>
    times(40, (index) => [`src/${name}/${index}.js`, `// ${name} ${index}\n`.repeat(50)]),
  );
  writeFiles(directory, { ...Object.fromEntries(sources), "package.json": JSON.stringify(manifest) });
}

export function wireit({ bin, directory }) {
  const [ours, theirs] = ["ours", "theirs"].map((name) => join(directory, name));
  const targets = byName(({ name, command, needs }) => ({
    ...{ inputs: `src/${name}/**`, outputs: `out/${name}`, exec: command, dependsOn: needs, parallel: true },
  }));
  create(ours, { thisbuild: { targets: { all: { dependsOn: all, parallel: true }, ...targets } } });
  const scripts = byName(({ name, command, needs }) => ({
    command,
    files: [`src/${name}/**`],
    output: [`out/${name}`],
    dependencies: needs,
  }));
  create(theirs, {
    scripts: { all: "wireit", ...byName(() => "wireit") },
    wireit: { all: { dependencies: all }, ...scripts },
  });
  output("npm", ["install", "--no-audit", "--no-fund", `wireit@${release}`], theirs, process.env);

  const clear = (folder, records) => () => {
    for (const name of ["out", records]) rmSync(join(folder, name), { recursive: true, force: true });
    writeFiles(folder, { "out/keep": "" });
  };
  const own = { command: [process.execPath, bin, "run", ours, "all"] };
  // As npm would start it, without npm's own time. It keeps no copies of the outputs, since we keep none.
  const peer = {
    command: [process.execPath, join(theirs, "node_modules/wireit/bin/wireit.js")],
    variables: {
      npm_lifecycle_event: "all",
      npm_package_json: join(theirs, "package.json"),
      npm_config_user_agent: "npm/10",
      WIREIT_CACHE: "none",
    },
  };
  const [first, again, theirFirst, theirAgain] = race(11, theirs, [
    ...[{ ...own, before: clear(ours, ".thisbuild") }, own],
    ...[{ ...peer, before: clear(theirs, ".wireit") }, peer],
  ]);
  for (const name of all)
    assert.deepEqual(readFileSync(join(ours, "out", name)), readFileSync(join(theirs, "out", name)));
  assert.match(output(own.command[0], own.command.slice(1), theirs), /0 ran, 50 skipped/);
  return [
    {
      work: "`run`, 50 targets over 2,000 files, first run",
      ours: first,
      peer: `wireit ${release}`,
      theirs: theirFirst,
    },
    { work: "the same, nothing to do", ours: again, peer: `wireit ${release}`, theirs: theirAgain },
  ];
}
