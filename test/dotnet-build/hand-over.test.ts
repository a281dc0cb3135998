import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { createWorkspace, disposeWorkspaces } from "@thisbuild/testing";
import { manifest, root } from "../support/package.ts";

afterAll(disposeWorkspaces);

function start(workspace, input) {
  const project = workspace.path("App.csproj");
  const env = {
    ...process.env,
    THISBUILD_HAND_OVER: project,
    THISBUILD_READS: workspace.path("a.reads.txt"),
  };
  const args = [join(root, manifest.bin.thisbuild), project, "--lang", "cs,json"];
  return spawnSync(process.execPath, args, { input, env, encoding: "utf8" });
}

/** Plays MSBuild's part: it answers what the command asks for, until the command asks for no more. */
function generate(given, allItems, files) {
  const workspace = createWorkspace({ "App.csproj": "This is never read.", "a.reads.txt": "", ...files });
  const values = {
    Language: "C#",
    SourceRevisionId: "abc",
    _ThisBuildSourceList: workspace.path("list.g.txt"),
    ...given,
  };
  for (let rounds = 1; ; rounds++) {
    const reads = workspace.read("a.reads.txt");
    const asked = (kind) => reads.match(new RegExp(`^.*(?=\\.${kind}$)`, "gm")) ?? [];
    const state = {
      project: workspace.path("App.csproj"),
      properties: Object.fromEntries(asked("property").map((name) => [name, values[name] ?? ""])),
      itemTypes: asked("item"),
      items: allItems.filter(({ type }) => asked("item").includes(type)),
      globalNames: [],
      imports: null,
    };
    const { status, stderr } = start(workspace, JSON.stringify(state));
    if (status !== 0 && workspace.read("a.reads.txt") !== reads) continue;
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    return { workspace, rounds, tree: JSON.parse(workspace.read("obj/thisbuild/ThisAssembly.g.json")) };
  }
}

test("takes the build's values as plain text, and lists the sources", () => {
  const items = [{ type: "Constant", include: "A", metadata: { Value: "@(B)" }, file: "" }];
  const { workspace, tree } = generate({ AssemblyName: "$(A);%3B" }, items);
  expect([tree.Project.AssemblyName, tree.Constants.A]).toEqual(["$(A);%3B", "@(B)"]);
  expect(workspace.read("list.g.txt").replaceAll("\\", "/")).toBe(
    "obj/thisbuild/ThisAssembly.g.cs\nobj/thisbuild/AssemblyInfo.g.cs\n",
  );
});

test("the build's properties win over the rc file's", () => {
  const rc = {
    properties: { Configuration: "Release", Own: "x" },
    constants: { Both: "$(Configuration) $(Own)" },
  };
  const { tree } = generate({ Configuration: "Debug" }, [], { ".thisbuildrc.json": rc });
  expect(tree.Constants.Both).toBe("Debug x");
});

test("asks once for all that the default plugins read of an SDK project", () => {
  expect(
    generate({ UsingMicrosoftNETSdk: "true", Version: "1.0", EnableDefaultNoneItems: "true" }, []).rounds,
  ).toBe(2);
});

test("fetches what a plugin did not declare, and runs no command with a value that it lacks", () => {
  const plugin = `export default { name: "own", apply(host) {
    host.addTarget({ name: "Make", before: "PrepareThisAssembly", run: ({ runTask }) => runTask("MakeDir", { Directories: "made$(Suffix)" }) });
    host.hooks.resolve.tap("own", ({ project, thisAssembly }) =>
      thisAssembly.addConstant("Own.Value", project.property(project.items("Pointer")[0].include)));
  } };`;
  const files = { ".thisbuildrc.json": { plugins: ["./own.mjs"] }, "own.mjs": plugin };
  const items = [{ type: "Pointer", include: "Pointed", metadata: {}, file: "" }];
  const { workspace, tree } = generate({ Pointed: "found", Suffix: "-here" }, items, files);
  expect(tree.Own.Value).toBe("found");
  expect(["made", "made-here"].filter((name) => existsSync(workspace.path(name)))).toEqual(["made-here"]);
});

test("other input is an error", () => {
  expect(start(createWorkspace({ "App.csproj": "" }), "{}").stderr).toContain("error TB6240");
});
