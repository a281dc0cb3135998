import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { createWorkspace, disposeWorkspaces } from "@thisbuild/testing";
import { succeed } from "../support/consumer.ts";
import { describeWithDotnet, dotnet, dotnetEnvironment } from "../support/dotnet.ts";
import { root } from "../support/package.ts";

afterAll(disposeWorkspaces);

const project = (properties, body = "") =>
  `<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup>${properties}</PropertyGroup>${body}</Project>`;
const plain = "<TargetFramework>net10.0</TargetFramework>";
const references = (...names) =>
  `<ItemGroup>${names.map((name) => `<ProjectReference Include="../${name}"/>`).join("")}</ItemGroup>`;
const exposing = (name) =>
  `public static class ${name} { public const string Value = ThisAssembly.Info.Title + ThisAssembly.Constants.Mark; }`;
const users = ["Many/Many.csproj", "Both/Both.csproj", "Basic/Basic.vbproj"];

describeWithDotnet("the NuGet package", () => {
  const workspace = createWorkspace({
    "nuget.config":
      '<configuration><packageSources><clear/><add key="local" value="feed"/></packageSources></configuration>',
    "thisbuild.config.ts": 'export default { constants: { Mark: "!" as string } };',
    "All.slnx": `<Solution>${[...users, "App/App.csproj"].map((path) => `<Project Path="${path}"/>`).join("")}</Solution>`,
    "Many/Many.csproj": project("<TargetFrameworks>net10.0;net10.0-windows</TargetFrameworks>"),
    "Many/Many.cs": exposing("Many"),
    "Both/Both.csproj": project(plain, `<Import Project="${root}/thisbuild.targets"/>`),
    "Both/Both.cs": exposing("Both"),
    "Basic/Basic.vbproj": project(`${plain}<RootNamespace/>`),
    "Basic/Basic.vb":
      "Public Module Visual\n  Public Const Value As String = ThisAssembly.Info.Title\nEnd Module\n",
    "App/App.csproj": project(`${plain}<OutputType>Exe</OutputType>`, references(...users)),
    "App/Program.cs":
      'System.Console.Write($"{Many.Value} {Both.Value} {Visual.Value} {System.Type.GetType("ThisAssembly")}.");',
  });
  const options = {
    cwd: workspace.directory,
    env: { ...dotnetEnvironment, NUGET_PACKAGES: workspace.path("packages"), UseSharedCompilation: "false" },
  };
  const cached = () =>
    readdirSync(workspace.path("packages"), { recursive: true }).map((name) => [
      name,
      statSync(join(workspace.path("packages"), name)).mtimeMs,
    ]);
  let restored;

  beforeAll(async () => {
    await succeed("node", [join(root, "scripts/pack-nuget.js"), workspace.path("feed")]);
    for (const path of users) await succeed("dotnet", ["add", path, "package", "ThisBuild"], options);
    restored = cached();
    await succeed(
      "dotnet",
      ["build", "All.slnx", "-m:4", "-warnAsError", "-p:SourceRevisionId=abc"],
      options,
    );
  });

  test("is the whole set-up, also beside the npm import, and does not reach a consumer", async () => {
    expect(await succeed("dotnet", ["App/bin/Debug/net10.0/App.dll"], options)).toBe("Many! Both! Basic .");
    await succeed("dotnet", ["pack", "Many", "--no-build", "-c", "Debug"], options);
    expect(workspace.read("Many/obj/Debug/Many.1.0.0.nuspec")).not.toContain("ThisBuild");
  });

  test("writes nothing into the package cache", () => {
    expect(cached()).toEqual(restored);
  });

  test("does not disturb thisbuild's own evaluation", async () => {
    const result = await workspace.generate({
      path: "Basic",
      properties: { SourceRevisionId: "abc" },
      env: options.env,
      write: false,
    });
    expect([result.diagnostics, result.tree.Info.Title]).toEqual([[], "Basic"]);
  });

  test("says what it needs where Node is missing or too old", async () => {
    const build = async (args, env) =>
      (
        await dotnet(["build", "Basic", "--no-restore", ...args], {
          ...options,
          env: { ...options.env, ...env },
        })
      ).stdout;
    expect(await build(["-p:ThisBuildNodePath=no-node"])).toMatch(/error TB6241: .* Install Node\.js 20\.19/);
    workspace.write({
      "old.cjs":
        'Object.defineProperty(process.versions, "node", { value: "18.20.4" }); delete process.getBuiltinModule;',
    });
    expect(await build([], { NODE_OPTIONS: `--require ${workspace.path("old.cjs")}` })).toMatch(
      /error TB6241: .* 20\.19 or later, and this is 18\.20\.4/,
    );
  });
});
