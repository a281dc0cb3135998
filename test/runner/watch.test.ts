import { rmSync } from "node:fs";
import { createWorkspace, disposeWorkspaces } from "@thisbuild/testing";
import { manifest, start, withTargets } from "./rig.ts";

const started = [];
afterEach(async () => {
  for (const { child, closed } of started.splice(0)) {
    child.kill();
    await closed;
  }
});
afterAll(disposeWorkspaces);

const idle = "watching for changes";

function watch(workspace, ...args) {
  started.push(start(workspace, ["run", "--watch", "-m:4", "-p:SourceRevisionId=a", ...args]));
  return started.at(-1);
}

const changes = ({ output }) => output.match(/^changed .*/gm) ?? [];

test("only what a change affects runs again, and no output sets it off", async () => {
  const copy = (name) => ({
    inputs: [`${name}/**`, "*.txt"],
    outputs: `dist/${name}`,
    exec: `mkdir -p dist; cat ${name}/* >dist/${name}; echo $$ >${name}.log; echo ${name} >>order`,
  });
  const all = {
    dependsOn: ["GenerateThisAssembly", "a", "b"],
    inputs: ["dist", "src"],
    exec: "echo all >>order",
  };
  const workspace = withTargets({ all, a: copy("a"), b: copy("b") }, { "a/1": "1", "b/1": "1" });
  const running = watch(workspace);
  await running.sees(idle);
  workspace.write({ "a/2": "2" });
  await running.sees(idle);
  rmSync(workspace.path("a/1"));
  await running.sees(idle);
  workspace.write({ "package.json": { ...manifest, version: "2.0.0" } });
  await running.sees(idle);
  running.child.kill("SIGINT");
  expect(await running.closed).toEqual([130, null]);
  expect(changes(running)).toEqual(["changed a/2", "changed a/1", "changed package.json"]);
  expect(workspace.read("order").trim().split("\n")).toEqual([
    "a",
    "b",
    "all",
    "a",
    "all",
    "a",
    "all",
    "all",
  ]);
});

test("the outputs of a command that failed do not set it off, and a mended rc file does", async () => {
  const build = { inputs: "**", outputs: "out", exec: "echo $$ >out; grep good source" };
  const workspace = withTargets({ build }, { source: "bad" });
  const running = watch(workspace);
  await running.sees(idle);
  workspace.write({ ".thisbuildrc.json": "{ broken" });
  await running.sees(idle);
  workspace.write({ ".thisbuildrc.json": { targets: { build } } });
  await running.sees(idle);
  workspace.write({ source: "good" });
  await running.sees("Build succeeded");
  expect(changes(running)).toEqual([
    "changed .thisbuildrc.json",
    "changed .thisbuildrc.json",
    "changed source",
  ]);
});

test("a server is restarted by a change to its dependency, and by no other", async () => {
  const workspace = withTargets(
    {
      dev: { dependsOn: ["serve", "lint"], parallel: true },
      serve: {
        dependsOn: "build",
        inputs: "server",
        exec: "mkdir port || exit 1; trap 'rmdir port; exit' TERM; echo serving `cat out`; sleep 600 & wait",
      },
      build: { inputs: "source", outputs: "out", exec: "cp source out" },
      lint: { inputs: "style", exec: "echo linted" },
    },
    { source: "one", server: "", style: "" },
  );
  const running = watch(workspace);
  await running.sees("serving one");
  await running.sees("linted");
  workspace.write({ style: "new" });
  await running.sees("linted");
  workspace.write({ source: "two" });
  await running.sees("serving two");
  workspace.write({ server: "new" });
  await running.sees("serving two");
  expect(running.output.match(/serving \w+/g)).toEqual(["serving one", "serving two", "serving two"]);
});

test("a command that rewrites its own input is found out", async () => {
  const running = watch(
    withTargets({ count: { inputs: "counter", exec: "echo x >>counter" } }, { counter: "" }),
  );
  await running.sees("warning TB4050");
  expect(changes(running)).toHaveLength(2);
});

test("targets in XML are watched by their items and inputs", async () => {
  const project = `<Project><ItemGroup><S Include="src/*.txt"/></ItemGroup>
    <Target Name="T" Inputs="@(S)" Outputs="@(S->'out/%(Filename)')"><Copy SourceFiles="@(S)" DestinationFiles="@(S->'out/%(Filename)')"/></Target></Project>`;
  const workspace = createWorkspace({ "build.proj": project, "src/a.txt": "a" });
  const running = watch(workspace);
  await running.sees(idle);
  workspace.write({ "src/ignored.md": "", "src/b.txt": "b" });
  await running.sees(idle);
  workspace.write({ "src/a.txt": "new" });
  await running.sees(idle);
  expect([changes(running), workspace.read("out/a")]).toEqual([
    ["changed src/b.txt", "changed src/a.txt"],
    "new",
  ]);
});
