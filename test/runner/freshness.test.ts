import { readdirSync, renameSync, rmSync, statSync, symlinkSync, utimesSync } from "node:fs";
import { spawnSync } from "node:child_process";
import { createWorkspace, disposeWorkspaces } from "@thisbuild/testing";
import { lines, manifest, start, until, withTargets } from "./rig.ts";

afterAll(disposeWorkspaces);

const sources = { "src/a": "a", "src/b": "b" };
const copy = {
  inputs: "src/*",
  outputs: "dist/**",
  exec: "mkdir -p dist; cp src/* dist; echo $(Version) >dist/version",
};

/** Why each target ran, as -v:n says. */
async function reasons(workspace, ...args) {
  const { stdout, status } = await workspace.cli(["run", "-v:n", ...args]);
  expect(status).toBe(0);
  return [...stdout.matchAll(/Running target "(.*?)" because (.*)\./g)].map(
    ([, name, why]) => `${name}: ${why}`,
  );
}

async function built(targets = { copy }, files = {}) {
  const workspace = withTargets(targets, { ...sources, ...files });
  expect(await reasons(workspace)).toContain(
    `${Object.keys(targets)[0]}: there is no record of an earlier run`,
  );
  return workspace;
}

function keepingTime(workspace, file, contents) {
  const { atime, mtime } = statSync(workspace.path(file));
  workspace.write({ [file]: contents });
  utimesSync(workspace.path(file), atime, mtime);
}

test.each([
  ['its input "src/a" changed', (each) => keepingTime(each, "src/a", "z")],
  ['its input "src/b" was removed', (each) => rmSync(each.path("src/b"))],
  ['its input "src/c" is new', (each) => renameSync(each.path("src/b"), each.path("src/c"))],
  ['its output "dist/a" changed', (each) => keepingTime(each, "dist/a", "z")],
  ['its output "dist/b" was removed', (each) => rmSync(each.path("dist/b"))],
  ['its output "dist/**" does not exist', (each) => rmSync(each.path("dist"), { recursive: true })],
  ["its command changed", (each) => each.write({ "package.json": { ...manifest, version: "2.0.0" } })],
  [
    "its variable A changed",
    (each) => each.write({ ".thisbuildrc.json": { targets: { copy: { ...copy, env: { A: 1 } } } } }),
  ],
  ["there is no record of an earlier run", (each) => rmSync(each.path(".thisbuild"), { recursive: true })],
])("a target runs again because %s, and then rests", async (reason, change) => {
  const workspace = await built();
  change(workspace);
  expect(await reasons(workspace)).toEqual([`copy: ${reason}`]);
  expect(await reasons(workspace)).toEqual([]);
});

test("a touch is no change, a global property is one, and --force needs none", async () => {
  const workspace = await built();
  utimesSync(workspace.path("src/a"), 4e9, 4e9);
  expect(await reasons(workspace)).toEqual([]);
  expect(await reasons(workspace, "--force")).toEqual(["copy: it is forced"]);
  expect(await reasons(workspace, "-p:Version=2.0.0")).toEqual(["copy: its command changed"]);
  expect(workspace.read("dist/version")).toBe("2.0.0\n");
});

test("a damaged record, or a file in place of its folder, only means that the target runs", async () => {
  const workspace = await built();
  const [record] = readdirSync(workspace.path(".thisbuild")).filter((name) => name.endsWith(".record"));
  workspace.write({
    [`.thisbuild/${record}`]: workspace.read(`.thisbuild/${record}`).replace("src/a", "src/z"),
  });
  expect(await reasons(workspace)).toHaveLength(1);
  rmSync(workspace.path(".thisbuild"), { recursive: true });
  workspace.write({ ".thisbuild": "" });
  expect([...(await reasons(workspace)), ...(await reasons(workspace))]).toHaveLength(2);
});

test("git ignores the records, and they are no inputs", async () => {
  const workspace = await built({ all: { inputs: ["**", "!.git"], outputs: "out", exec: "touch out" } });
  expect(await reasons(workspace)).toEqual([]);
  spawnSync("git", ["init", "-q"], { cwd: workspace.directory });
  const { stdout } = spawnSync("git", ["status", "--short"], { cwd: workspace.directory, encoding: "utf8" });
  expect(stdout).toMatch(/package\.json/);
  expect(stdout).not.toMatch(/\.thisbuild\//);
});

test("a command that failed halfway runs again", async () => {
  const workspace = withTargets(
    { half: { inputs: "src/*", outputs: "out", exec: "echo half >out; test -e ok" } },
    sources,
  );
  expect((await workspace.cli(["run"])).status).toBe(1);
  expect((await workspace.cli(["run"])).status).toBe(1);
  workspace.write({ ok: "" });
  expect(await reasons(workspace)).toEqual([expect.stringContaining("its last run did not succeed")]);
});

describe("a run that is under way", () => {
  const slow = {
    inputs: "src/*",
    outputs: "out",
    exec: `echo $(Version) >out; echo begun; ${until("go-$(Version)")}`,
  };

  test("and is killed leaves no record of success", async () => {
    const workspace = withTargets({ slow }, { ...sources, "go-1.2.3": "" });
    await workspace.cli(["run"]);
    rmSync(workspace.path("go-1.2.3"));
    const running = start(workspace, ["run", "--force"]);
    await running.sees("begun");
    running.child.kill("SIGKILL");
    workspace.write({ "go-1.2.3": "" });
    await running.closed;
    expect(await reasons(workspace)).toHaveLength(1);
  });

  test("is not recorded if another overwrote its output", async () => {
    const workspace = withTargets({ slow }, { ...sources, "go-2": "" });
    const first = start(workspace, ["run", "-p:Version=1"]);
    await first.sees("begun");
    await workspace.cli(["run", "-p:Version=2"]);
    workspace.write({ "go-1": "" });
    expect(await first.closed).toEqual([0, null]);
    await workspace.cli(["run", "-p:Version=1"]);
    expect(workspace.read("out")).toBe("1\n");
  });

  test("is not recorded if an input was edited meanwhile", async () => {
    const workspace = withTargets({ slow }, sources);
    const running = start(workspace, ["run"]);
    await running.sees("begun");
    workspace.write({ "src/a": "edited", "go-1.2.3": "" });
    await running.closed;
    workspace.write(sources);
    expect(await reasons(workspace)).toHaveLength(1);
  });
});

test("a target with inputs alone is skipped, and one whose inputs match nothing is not", async () => {
  const workspace = await built({
    lint: { inputs: "src", exec: "true" },
    typo: { inputs: "scr/**", exec: "true" },
  });
  expect(await reasons(workspace, "lint", "typo")).toEqual(["typo: its inputs match no file"]);
  expect(await reasons(workspace, "typo")).toHaveLength(1);
});

test("an input is followed through a link", async () => {
  const workspace = withTargets({ copy }, { ...sources, real: "1" });
  symlinkSync("../real", workspace.path("src/link"));
  await workspace.cli(["run"]);
  workspace.write({ real: "2" });
  expect(await reasons(workspace)).toEqual(['copy: its input "src/link" changed']);
});

describe("a dependency's result", () => {
  const last = { inputs: "package.json", outputs: "last", dependsOn: "group", exec: "touch last" };
  const group = { dependsOn: "first" };

  test("is its outputs, also through a target that only groups", async () => {
    const workspace = await built({
      last,
      group,
      first: { inputs: "src/*", outputs: "first", exec: "cp src/a first" },
    });
    workspace.write({ "src/b": "unused" });
    expect(await reasons(workspace)).toEqual(['first: its input "src/b" changed']);
    workspace.write({ "src/a": "used" });
    await workspace.cli(["run", "first"]);
    expect(await reasons(workspace)).toEqual(['last: the result of "group" changed']);
  });

  test("is unknown if it declares nothing, and nothing if it says so", async () => {
    const unknown = await built({ last, group, first: { exec: "true" } });
    expect((await reasons(unknown))[1]).toBe(
      'last: its dependency "first" declares neither inputs nor outputs',
    );
    const empty = await built({ last, group, first: { outputs: [], exec: "true" } });
    expect(await reasons(empty)).toEqual(["first: it has no inputs"]);
  });

  test("is what generation wrote", async () => {
    const workspace = await built({ last, group: { dependsOn: "GenerateThisAssembly" } });
    expect(await reasons(workspace)).toEqual([]);
    expect(await reasons(workspace, "-p:Company=Other")).toEqual(['last: the result of "group" changed']);
  });

  test.each([
    ["only sets a property", "", "<PropertyGroup><A>a</A></PropertyGroup>", 0],
    ["has outputs", `Inputs="src/a" Outputs="x"`, `<Touch Files="x" AlwaysCreate="true"/>`, 0],
    ["writes what it does not declare", "", `<Touch Files="x" AlwaysCreate="true"/>`, 1],
  ])("in XML that %s", async (_, attributes, body, runs) => {
    const workspace = createWorkspace({
      ...sources,
      "build.proj": `<Project><Target Name="group" ${attributes}>${body}</Target></Project>`,
      ".thisbuildrc.json": { targets: { last: { ...last, inputs: "src/b" } } },
    });
    await workspace.cli(["run", "last"]);
    expect(await reasons(workspace, "last")).toHaveLength(runs);
  });
});

test("a function runs again when a property that it read changes, or after it reported an error", async () => {
  const config = `export default { targets: { f: { inputs: "src", run({ project, log, report }) {
    log(project.property("Version"), "high");
    if (project.property("Version") === "0.0.0") report({ severity: "error", code: "X1", message: "No." });
  } } } };`;
  const workspace = createWorkspace({ ...sources, "package.json": manifest, "thisbuild.config.mjs": config });
  const runWith = async (fields) => {
    workspace.write({ "package.json": { ...manifest, ...fields } });
    return lines(await workspace.cli(["run"]));
  };
  expect(await runWith({})).toEqual(["1.2.3"]);
  expect(await runWith({ description: "unread" })).toEqual([]);
  expect(await runWith({ version: "0.0.0" })).toEqual(["0.0.0"]);
  expect(await runWith({ version: "0.0.0" })).toEqual(["0.0.0"]);
});

test("--dry-run says what would run and why, and changes nothing", async () => {
  const xml = `<Project><Target Name="xml"><Touch Files="x" AlwaysCreate="true"/></Target></Project>`;
  const targets = {
    copy,
    pack: {
      dependsOn: ["copy", "xml", "GenerateThisAssembly"],
      inputs: "dist",
      exec: [["tar", "cf", "a b.tar", "dist"]],
    },
  };
  const workspace = createWorkspace({
    ...sources,
    "package.json": manifest,
    "x.targets": xml,
    ".thisbuildrc.json": { imports: ["x.targets"], targets },
  });
  await workspace.cli(["run", "copy"]);
  const before = readdirSync(workspace.directory, { recursive: true });
  expect(lines(await workspace.cli(["run", "pack", "--dry-run", "-p:SourceRevisionId=a"]))).toEqual([
    'Would skip "copy" because its inputs, commands and outputs are unchanged.',
    'Would run the task Touch of "xml".',
    expect.stringMatching(/^Would write .*ThisAssembly\.g\./),
    expect.stringMatching(/^Would write .*ThisAssembly\.g\./),
    'Would run "pack" because there is no record of an earlier run.',
    'tar cf "a b.tar" dist',
  ]);
  expect(readdirSync(workspace.directory, { recursive: true })).toEqual(before);
});
