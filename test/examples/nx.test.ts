import { mkdirSync, rmSync, symlinkSync } from "node:fs";
import { spawnSync } from "node:child_process";
import { disposeWorkspaces } from "@thisbuild/testing";
import { succeed } from "../support/consumer.ts";
import { describeWithDotnet, dotnetEnvironment, execute } from "../support/dotnet.ts";
import { installPacked } from "../support/installed.ts";
import { copyExample } from "./example.ts";

afterAll(disposeWorkspaces);

const example = copyExample("nx");
const cwd = example.directory;
const quiet = {
  NX_DAEMON: "false",
  NX_NO_CLOUD: "true",
  NX_TUI: "false",
  NO_COLOR: "1",
  CI: "true",
  // Nx would otherwise share one cache among all copies of the example.
  NX_CACHE_DIRECTORY: example.path(".nx/cache"),
  NX_WORKSPACE_DATA_DIRECTORY: example.path(".nx/workspace-data"),
};
const withoutDotnet = { ...quiet, PATH: example.path("node_modules/.path"), DOTNET_ROOT: "" };
const nx = (args, env = withoutDotnet) => succeed("node", ["node_modules/.bin/nx", ...args], { cwd, env });
const affected = async (file) =>
  JSON.parse(await nx(["show", "projects", "--affected", `--files=${file}`, "--json"])).sort();
const sdkProject = (body) => `<Project Sdk="Microsoft.NET.Sdk">${body}</Project>`;

beforeAll(async () => {
  example.write({
    "package.json": { name: "shop", private: true },
    "tools/Tool/Tool.fsproj":
      sdkProject(`<PropertyGroup><TargetFramework/><TargetFrameworks>net8.0;net10.0</TargetFrameworks></PropertyGroup>
      <ItemGroup><Compile Include="../../common/Linked.fs"/><ProjectReference Include="..\\Tests\\Tests.csproj" Condition="'$(TargetFramework)' == 'net8.0'"/></ItemGroup>`),
    "tools/Tests/Tests.csproj": sdkProject(
      `<ItemGroup><PackageReference Include="Microsoft.NET.Test.Sdk" Version="18.12.0"/></ItemGroup>`,
    ),
    "common/Linked.fs": "module Linked",
  });
  await installPacked(cwd, "nx@23.2.1");
  mkdirSync(withoutDotnet.PATH);
  for (const name of ["node", "git", "sh"])
    symlinkSync(
      spawnSync("which", [name], { encoding: "utf8" }).stdout.trim(),
      `${withoutDotnet.PATH}/${name}`,
    );
  example.git("add", "-A");
  example.git("commit", "-m", "More projects");
});

async function graph() {
  const result = await execute("node", ["node_modules/.bin/nx", "graph", "--file=.nx/graph.json"], {
    cwd,
    env: withoutDotnet,
  });
  const { nodes, dependencies } = JSON.parse(example.read(".nx/graph.json")).graph;
  const edges = Object.values(dependencies).flatMap((list) =>
    list.map(({ source, target }) => `${source} → ${target}`),
  );
  return { nodes, edges: edges.sort(), output: result.stdout + result.stderr };
}

test("the graph has each project, its targets, and the edges of every framework, with no dotnet", async () => {
  const { nodes, edges } = await graph();
  expect(edges).toEqual(["Api → Prices", "Tool → Tests", "web → Api"]);
  const targetsOf = (name) => Object.keys(nodes[name].data.targets).sort();
  expect(targetsOf("Prices")).toEqual(["build", "generate", "pack", "publish", "restore"]);
  expect(targetsOf("Tests")).toContain("test");
  expect(targetsOf("web")).toEqual(["bundle", "generate"]);
});

test.each([
  ["libs/Directory.Build.props", ["Api", "Prices", "web"]],
  ["Directory.Build.props", ["Api", "Prices", "Tests", "Tool", "web"]],
  ["tools/Directory.Build.targets", ["Tests", "Tool"]],
  ["common/Linked.fs", ["Tool"]],
  ["common/Unused.props", []],
])("a change to %s affects %j", async (file, projects) => {
  expect(await affected(file)).toEqual(projects);
});

test("a cached generate is never stale after a commit", async () => {
  const bundled = async () => {
    const output = await nx(["bundle", "web"]);
    const sha = example.git("rev-parse", "--short=9", "HEAD");
    expect(await succeed("node", ["web/dist/main.js"], { cwd })).toBe(`Api 3.1.0.0 ${sha}\n`);
    return output;
  };
  await bundled();
  for (const folder of ["web/dist", "web/src/generated"]) rmSync(example.path(folder), { recursive: true });
  expect(await bundled()).toContain("2 out of 2 tasks");
  example.git("commit", "--allow-empty", "-m", "Nothing");
  expect(await bundled()).not.toContain("from the cache");
});

test("a project that fails is reported with its place, and hides no other", async () => {
  example.write({ "broken/Broken.csproj": sdkProject('\n<Import Project="none.props"/>') });
  const { nodes, output } = await graph();
  rmSync(example.path("broken"), { recursive: true });
  expect(output).toMatch(/Broken\.csproj\(2,\d+\): error TB1040/);
  expect(Object.keys(nodes).sort()).toEqual(["Api", "Broken", "Prices", "Tests", "Tool", "web"]);
});

describeWithDotnet("with the SDK", () => {
  test("a build is restored from the cache, and can be packed", async () => {
    const env = { ...quiet, ...dotnetEnvironment, UseSharedCompilation: "false" };
    await nx(["build", "Api"], env);
    for (const folder of ["api/bin", "libs/Prices/bin"]) rmSync(example.path(folder), { recursive: true });
    expect(await nx(["run-many", "-t", "pack", "-p", "Api"], env)).toContain("2 out of 5 tasks");
    expect(await succeed("dotnet", ["api/bin/Debug/net10.0/Api.dll"], { cwd })).toMatch(/^12/);
  });
});
