import { existsSync } from "node:fs";
import { run } from "@thisbuild/cli";
import { createWorkspace, disposeWorkspaces } from "@thisbuild/testing";

afterAll(disposeWorkspaces);

const manifest = { name: "app", version: "1.2.3" };
const withTargets = (targets, files = {}) =>
  createWorkspace({ "package.json": manifest, ".thisbuildrc.json": { targets }, ...files });
const lines = ({ stdout }) =>
  stdout
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean);

test("the first target is the default, and hooks and conditions work as in XML", async () => {
  const workspace = withTargets({
    Build: { dependsOn: ["Lint"], exec: ["echo one $(Version)", "echo two"] },
    Lint: { exec: "echo lint" },
    Early: { before: "Build", exec: "echo early" },
    Late: { after: ["Build"], condition: "'$(Late)' == 'true'", exec: "echo late" },
  });
  expect(lines(await workspace.cli(["run"]))).toEqual(["lint", "early", "one 1.2.3", "two"]);
  expect(lines(await workspace.cli(["run", "-p:Late=true"])).at(-1)).toBe("late");
});

test("they mix with targets in XML, in both directions", async () => {
  const workspace = createWorkspace({
    "build.proj": `<Project><Target Name="Main" DependsOnTargets="Json"/><Target Name="Xml"><PropertyGroup><P>xml</P></PropertyGroup></Target></Project>`,
    ".thisbuildrc.json": { targets: { Json: { dependsOn: "Xml", exec: "echo $(P)" } } },
  });
  expect(lines(await workspace.cli(["run"]))).toEqual(["xml"]);
  expect(lines(await workspace.cli(["run", "-targets"]))).toEqual(
    expect.arrayContaining(["Main", "Xml", "Json"]),
  );
});

test("a command's exit code alone decides, and a failure points at the rc file", async () => {
  const workspace = withTargets({
    Noisy: { exec: "echo 'Error: expected'" },
    Bad: { exec: ["exit 3", "echo never"] },
  });
  expect(await workspace.cli(["run", "-t:Noisy"])).toEqual({
    status: 0,
    stdout: "  Error: expected\n",
    stderr: "",
  });
  expect(await workspace.cli(["run", "-t:Bad"])).toEqual({
    status: 1,
    stdout: "",
    stderr: `${workspace.path(".thisbuildrc.json")}(6,5): error TB3540: The command "exit 3" exited with code 3.\n`,
  });
});

test("globs in inputs and outputs make a target incremental, from the rc file's folder", async () => {
  const build = {
    inputs: ["src/**/*.txt"],
    outputs: "out/*.txt",
    exec: "mkdir -p out && cp src/a.txt out && echo built",
  };
  const workspace = createWorkspace({
    ".thisbuildrc.json": { project: "server/build.proj", targets: { Build: build } },
    "server/build.proj": "<Project/>",
    "src/a.txt": "a",
  });
  const runs = async () => lines(await workspace.cli(["run"]));
  expect(await runs()).toEqual(["built"]);
  expect(await runs()).toEqual([]);
  workspace.write({ "src/a.txt": "b" });
  expect(await runs()).toEqual(["built"]);
});

test("a target that depends on GenerateThisAssembly finds the generated file", async () => {
  const workspace = withTargets({ Build: { dependsOn: "GenerateThisAssembly", exec: "ls src/generated" } });
  expect((await workspace.cli(["run", "-p:SourceRevisionId=abc"])).stdout).toMatch(/ThisAssembly\.g\.[jt]s/);
});

test("a failed generation stops the targets that depend on it", async () => {
  const workspace = createWorkspace({
    "package.json": manifest,
    ".thisbuildrc.json": {
      constants: { A: 1, "A.B": 2 },
      targets: { Build: { dependsOn: "GenerateThisAssembly", exec: "touch ran" } },
    },
  });
  expect((await workspace.cli(["run"])).status).toBe(1);
  expect(existsSync(workspace.path("ran"))).toBe(false);
});

describe("run()", () => {
  const runIn = (files, options) => run({ cwd: createWorkspace(files).directory, ...options });
  const project = (body) => ({ "build.proj": `<Project>${body}</Project>` });

  test("a function sets values, runs tasks and calls targets", async () => {
    async function main({ project, runTask, callTargets }) {
      project.setProperty("Name", "a;b");
      await runTask("WriteLinesToFile", { File: "made.txt", Lines: "$(Name)" });
      await callTargets(["Read"]);
      project.setProperty("Count", String(project.items("Line").length));
    }
    const read = `<Target Name="Read"><ReadLinesFromFile File="made.txt"><Output TaskParameter="Lines" ItemName="Line"/></ReadLinesFromFile></Target>`;
    const options = {
      config: { targets: { Main: { run: main } } },
      targets: ["Main"],
      propertyNames: ["Count"],
      itemTypes: ["Line"],
    };
    expect((await runIn(project(read), options)).project).toMatchObject({
      properties: { Count: "1" },
      items: { Line: [{ Identity: "a;b" }] },
    });
  });

  test("it rejects when a function throws, unless told not to", async () => {
    const config = { targets: { Main: { run: () => Promise.reject(new Error("no luck")) } } };
    await expect(runIn(project(""), { config })).rejects.toThrow('The target "Main" failed: no luck');
    expect(await runIn(project(""), { config, reject: false })).toMatchObject({
      success: false,
      diagnostics: [{ code: "TB3020" }],
    });
  });

  test("a plugin's task gets typed arguments and its target's changes, and gives outputs", async () => {
    const types = {
      S: "string",
      B: "boolean",
      N: "number",
      One: "item",
      List: "strings",
      Items: "items",
      Absent: "string",
    };
    let seen;
    const task = {
      name: "Probe",
      parameters: Object.fromEntries(Object.entries(types).map(([name, type]) => [name, { type }])),
      outputs: { Made: "items", Total: "number" },
      run({ One, Items, ...rest }, { project }) {
        seen = {
          ...rest,
          One: One.include,
          Items: Items.map((item) => item.metadata("M")),
          pending: project.property("P"),
        };
        project.items("I")[0].setMetadata("Seen", "yes");
        return { Made: [{ include: "x;y", inherits: Items, metadata: { N: "n" } }], Total: 7 };
      },
    };
    const body = `<Target Name="T"><PropertyGroup><P>set</P></PropertyGroup><ItemGroup><I Include="i" M="m"/></ItemGroup>
      <Probe S="a%3Bb" B="on" N="-2.5" One="one" List="a; b" Items="@(I)" Absent="">
        <Output TaskParameter="Made" ItemName="Made"/><Output TaskParameter="total" PropertyName="Total"/>
      </Probe></Target>`;
    const plugins = [{ name: "probe", apply: (host) => host.addTask(task) }];
    const result = await runIn(project(body), {
      plugins,
      propertyNames: ["Total"],
      itemTypes: ["Made", "I"],
    });
    expect(seen).toEqual({
      S: "a;b",
      B: true,
      N: -2.5,
      One: "one",
      List: ["a", "b"],
      Items: ["m"],
      pending: "set",
    });
    expect(result.project).toMatchObject({
      properties: { Total: "7" },
      items: { Made: [{ Identity: "x;y", M: "m", N: "n" }], I: [{ Seen: "yes" }] },
    });
  });
});

test("a command keeps its percent signs and the shell's substitutions", async () => {
  const workspace = withTargets({
    Build: { exec: "echo %ad a%20b $(echo inner $(Version)) $(Version.Replace('.', '-'))" },
  });
  expect(lines(await workspace.cli(["run"]))).toEqual(["%ad a%20b inner 1.2.3 1-2-3"]);
});

test("inputs take braces and exclusions", async () => {
  const files = { "src/a.ts": "", "src/b.tsx": "", "src/gen/c.ts": "", "out.txt": "" };
  const inputs = ["package.json", "src/**/*.{ts,tsx}", "!src/gen"];
  const workspace = withTargets({ Build: { inputs, outputs: "out.txt", exec: "echo built" } }, files);
  const runAfterChanging = async (file) => {
    workspace.write({ [file]: "changed" });
    return lines(await workspace.cli(["run"]));
  };
  expect(await runAfterChanging("out.txt")).toEqual(["built"]);
  expect(await runAfterChanging("src/gen/c.ts")).toEqual([]);
  expect(await runAfterChanging("src/b.tsx")).toEqual(["built"]);
});

test("a function fails with a target that it calls", async () => {
  const config = `export default { targets: {
    Build: { async run({ callTargets, log }) { log(42, "high"); await callTargets(["Bad"]); } },
    Bad: { exec: "exit 1" },
    Later: { after: "Build", exec: "echo never" },
  } };`;
  const workspace = createWorkspace({ "package.json": manifest, "thisbuild.config.mjs": config });
  expect(await workspace.cli(["run"])).toMatchObject({ status: 1, stdout: "  42\n" });
});

test.each([
  ["declares an unknown type", `parameters: { In: { type: "int" } }, run() {}`],
  [
    "returns what is no item",
    `parameters: { In: { type: "string" } }, run: () => ({ Out: [{ name: "a" }, null] })`,
  ],
])("a task that %s is an error at its element", async (_, rest) => {
  const task = `{ name: "Odd", outputs: { Out: "items" }, ${rest} }`;
  const workspace = createWorkspace({
    "build.proj": `<Project><Target Name="A">\n<Odd In="1"><Output TaskParameter="Out" ItemName="I"/></Odd></Target></Project>`,
    "thisbuild.config.mjs": `export default { plugins: [{ name: "odd", apply: (host) => host.addTask(${task}) }] };`,
  });
  const { status, stderr } = await workspace.cli(["run"]);
  expect(status).toBe(1);
  expect(stderr).toMatch(/build\.proj\(2,\d+\): error TB3018: The task Odd/);
});
