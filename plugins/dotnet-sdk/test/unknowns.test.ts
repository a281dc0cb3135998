import { createWorkspace, disposeWorkspaces } from "@thisbuild/testing";
import { codesOf, generate, sdkProject } from "./projects.ts";

afterAll(disposeWorkspaces);

test("another SDK is treated as Microsoft.NET.Sdk, with a warning", async () => {
  const result = await generate({ "App.csproj": sdkProject("", { sdk: "Acme.Sdk/1.0.0" }) });
  expect(result.diagnostics).toMatchObject([{ code: "TB6001", severity: "warning", location: { line: 1 } }]);
  expect(result.diagnostics[0].message).toContain('"Acme.Sdk"');
  expect(result.tree.Info.Product).toBe("App");
});

test("a second SDK does not apply the defaults twice", async () => {
  const workspace = createWorkspace({ "App.csproj": sdkProject(`<Sdk Name="Acme.Sdk" />`), "A.cs": "" });
  const { projects } = await workspace.query({ propertyNames: ["DefineConstants"], itemTypes: ["Compile"] });
  expect(projects).toMatchObject([
    { properties: { DefineConstants: "TRACE;DEBUG" }, items: { Compile: [{ Identity: "A.cs" }] } },
  ]);
});

test("Visual Studio's web targets are skipped, with a warning", async () => {
  const result = await generate({
    "Site.csproj": `<Project>
      <Import Project="$(MSBuildBinPath)\\Microsoft.CSharp.targets" />
      <Import Project="$(MSBuildExtensionsPath32)\\Microsoft\\VisualStudio\\v10.0\\WebApplications\\Microsoft.WebApplication.targets" />
    </Project>`,
  });
  expect(result.diagnostics).toMatchObject([{ code: "TB6003", severity: "warning", location: { line: 3 } }]);
});

test.each([
  ["banana", "error TB6006"],
  ["net8.0;net9.0", "error TB6006"],
  ["", "warning TB6006"],
  ["net9.0-android", "warning TB6007"],
])('the framework "%s" gives %s', async (framework, code) => {
  expect(codesOf(await generate({ "App.csproj": sdkProject("", { framework }) }))).toEqual([code]);
});
