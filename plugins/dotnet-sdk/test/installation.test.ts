import { createWorkspace, disposeWorkspaces } from "@thisbuild/testing";
import { codesOf, generate, sdkProject } from "./projects.ts";

afterAll(disposeWorkspaces);

const host = process.platform === "win32" ? "dotnet.exe" : "dotnet";
const installed = {
  "App.csproj": sdkProject(),
  [`tools/${host}`]: "",
  "tools/sdk/8.0.204/dotnet.dll": "",
  "tools/sdk/8.0.303/dotnet.dll": "",
  "tools/sdk/10.0.200/dotnet.dll": "",
  "tools/sdk/11.0.100/left-behind": "",
  "tools/sdk/10.0.200/Microsoft.NETCoreSdk.BundledMSBuildInformation.props":
    "<Project><PropertyGroup><BundledMSBuildVersion>18.3.1</BundledMSBuildVersion></PropertyGroup></Project>",
};

async function toolset(files, variable = "PATH") {
  const workspace = createWorkspace(files);
  const { projects } = await workspace.query({
    path: "App.csproj",
    env: { PATH: "", [variable]: workspace.path("tools") },
    propertyNames: ["MSBuildBinPath", "MSBuildVersion", "NETCoreSdkVersion", "VisualStudioVersion"],
  });
  return { workspace, ...projects[0].properties };
}

test.each(["PATH", "DOTNET_ROOT"])("the toolset is the newest SDK found through %s", async (variable) => {
  const { workspace, ...properties } = await toolset(installed, variable);
  expect(properties).toEqual({
    MSBuildBinPath: workspace.path("tools/sdk/10.0.200"),
    MSBuildVersion: "18.3.1",
    NETCoreSdkVersion: "10.0.200",
    VisualStudioVersion: "18.0",
  });
});

test.each([
  [{ version: "8.0.200" }, "8.0.204"],
  [{ version: "8.0.200", rollForward: "latestFeature" }, "8.0.303"],
  [{ version: "8.0.200", rollForward: "latestMajor" }, "10.0.200"],
])("global.json with %j picks %s", async (sdk, version) => {
  expect(await toolset({ ...installed, "global.json": { sdk } })).toMatchObject({
    NETCoreSdkVersion: version,
  });
});

describe("without an SDK", () => {
  const env = { PATH: "" };

  test("an ordinary project gives no warning", async () => {
    const result = await generate({ "App.csproj": sdkProject() }, { env });
    expect(codesOf(result)).toEqual([]);
    expect(result.tree.Info.Version).toBe("1.0.0.0");
  });

  test.each(["MSBuildBinPath", "NETCoreSdkVersion", "Derived"])("exposing %s warns", async (name) => {
    const body = `<PropertyGroup><Derived>$(MSBuildSDKsPath)/x</Derived></PropertyGroup>
      <ItemGroup><ProjectProperty Include="${name}" /></ItemGroup>`;
    const { diagnostics } = await generate({ "App.csproj": sdkProject(body) }, { env });
    expect(diagnostics).toMatchObject([{ code: "TB6002", location: { line: 4 } }]);
  });

  test("the toolset's files are served in any letter case", async () => {
    const workspace = createWorkspace({
      "App.csproj": `<Project><Import Project="$(MSBuildBinPath)\\Microsoft.CSHARP.Targets" /></Project>`,
    });
    const { projects } = await workspace.query({ env, propertyNames: ["Language", "TargetFileName"] });
    expect(projects[0].properties).toEqual({ Language: "C#", TargetFileName: "App.exe" });
  });
});

describe("a package.json", () => {
  const files = { ...installed, "web/package.json": { name: "web", version: "1.0.0" } };

  test("has nothing of the SDK among its inputs", async () => {
    const workspace = createWorkspace(files);
    const env = { PATH: workspace.path("tools") };
    const inputsOf = async (path) => JSON.stringify((await workspace.generate({ path, env })).inputs);
    expect(await inputsOf("App.csproj")).toContain("10.0.200");
    expect(await inputsOf("web")).not.toMatch(/10\.0\.200|DOTNET_ROOT/);
  });

  test("can still import the toolset's files", async () => {
    const workspace = createWorkspace({
      ...files,
      "web/.thisbuildrc.json": { imports: ["old.targets"] },
      "web/old.targets": `<Project><Import Project="$(MSBuildToolsPath)/Microsoft.Common.targets" /></Project>`,
    });
    const { diagnostics } = await workspace.query({ path: "web", env: { PATH: workspace.path("tools") } });
    expect(diagnostics).toEqual([]);
  });
});
