import { createWorkspace, disposeWorkspaces } from "@thisbuild/testing";
import { askForEverything, compareEverything } from "../../../bench/installed/agreement.js";
import { describeWithDotnet, dotnetEnvironment } from "../../../test/support/dotnet.ts";
import { codesOf, generate, sdkProject } from "./projects.ts";

afterAll(disposeWorkspaces);

const set = (text, condition = "") => `<PropertyGroup Condition="${condition}">${text}</PropertyGroup>`;
const expose = (name) => `<ItemGroup><ProjectProperty Include="${name}" /></ItemGroup>`;
const copy = set("<Copy>$(AssemblySearchPaths)</Copy>");
const late = (content, body) => ({
  "App.csproj": sdkProject(body),
  "Directory.Build.targets": `<Project>\n${content}</Project>`,
});
const restored = (content, body) => ({
  "App.csproj": sdkProject(body),
  "obj/App.csproj.nuget.g.props": `<Project>${set("<NuGetPackageRoot>$(MSBuildProjectDirectory)/.packages/</NuGetPackageRoot>")}</Project>`,
  "obj/App.csproj.nuget.g.targets": `<Project><Import Project="$(NuGetPackageRoot)acme/1.0.0/build/Acme.targets" /></Project>`,
  ".packages/acme/1.0.0/build/Acme.targets": `<Project>\n${content}</Project>`,
});
const target = (content, attributes = 'BeforeTargets="CoreCompile"') =>
  `<Target Name="Mine" ${attributes}>${content}</Target>`;
const describes = set("<Description>$(AssemblySearchPaths)</Description>");

describe("with the stand-in alone, a read of what only the SDK sets", () => {
  const places = async (files, options) => {
    const { diagnostics } = await generate(files, { sdk: "builtin", write: false, ...options });
    return diagnostics.map(
      ({ code, location }) => `${code} ${/[^\\/]*$/.exec(location.file)[0]}:${location.line}`,
    );
  };

  test.each([
    ["in a value", late(copy), "Directory.Build.targets:2"],
    ["in a condition", late(set("<A>1</A>", "'$(AssemblySearchPaths)' == ''")), "Directory.Build.targets:2"],
    [
      "as items",
      late('<ItemGroup><A Include="@(KnownFrameworkReference)" /></ItemGroup>'),
      "Directory.Build.targets:2",
    ],
    [
      "in a glob's metadata",
      late('<ItemGroup><A Include="*.txt" B="$(AssemblySearchPaths)" /></ItemGroup>'),
      "Directory.Build.targets:2",
    ],
    ["in a target that runs", late(target(describes)), "Directory.Build.targets:2"],
    ["by ProjectProperty", late("", expose("AssemblySearchPaths")), "App.csproj:3"],
    [
      "after adding to it",
      late(
        set("<AssemblySearchPaths>$(AssemblySearchPaths);x</AssemblySearchPaths>"),
        expose("AssemblySearchPaths"),
      ),
      "App.csproj:3",
    ],
    ["through a package's value", restored(copy, expose("Copy")), "Acme.targets:2"],
    [
      "through a package's false condition",
      restored(set("<Company>A</Company>", "'$(AssemblySearchPaths)' != ''")),
      "Acme.targets:2",
    ],
    ["through a package's target", restored(target(describes)), "Acme.targets:2"],
  ])("%s warns at that place", async (_, files, place) => {
    expect(await places(files)).toEqual([`TB6009 ${place}`]);
  });

  test.each([
    ["before the SDK sets it", { "App.csproj": sdkProject(set("<Copy>$(NuspecOutputPath)</Copy>")) }],
    ["only to add to it", late(set("<AssemblySearchPaths>$(AssemblySearchPaths);x</AssemblySearchPaths>"))],
    ["after replacing it", late(set("<AssemblySearchPaths>x</AssemblySearchPaths>") + copy)],
    [
      "where the project's value beats the default",
      late("", set("<NuspecOutputPath>x/</NuspecOutputPath>") + expose("NuspecOutputPath")),
    ],
    ["where only another kind of project has it", late("", expose("StaticWebAssetsEnabled"))],
    ["in a target that does not run", late(target(describes, ""))],
    [
      "in a target whose condition is false",
      late(target(describes, `BeforeTargets="CoreCompile" Condition="'$(No)' != ''"`)),
    ],
    ["by a package, for a value that nothing reads", restored(copy)],
  ])("%s is no cause for a warning", async (_, files) => {
    expect(await places(files)).toEqual([]);
  });

  test("is sound for a global property", async () => {
    expect(await places(late(copy), { properties: { AssemblySearchPaths: "x" } })).toEqual([]);
  });
});

describe("without an SDK in reach", () => {
  const propertyNames = ["AssemblySearchPaths"];

  test.each([{ env: { PATH: "" } }, { untrusted: true }])(
    "auto warns, and installed fails: %j",
    async (options) => {
      const workspace = createWorkspace({ "App.csproj": sdkProject() });
      const auto = await workspace.query({ ...options, propertyNames });
      expect([codesOf(auto), auto.projects[0].sdk]).toEqual([["warning TB6009"], "builtin"]);
      expect(codesOf(await workspace.query({ ...options, sdk: "installed" }))).toEqual(["error TB6020"]);
    },
  );

  test("a source that does not exist is refused", async () => {
    const { diagnostics } = await createWorkspace({ "App.csproj": sdkProject() }).query({ sdk: "real" });
    expect(diagnostics).toMatchObject([{ severity: "error", message: expect.stringContaining("sdk") }]);
  });
});

describeWithDotnet("the installed SDK", () => {
  const env = { ...process.env, ...dotnetEnvironment, DOTNET_CLI_UI_LANGUAGE: undefined };
  const site = sdkProject(set("<UserSecretsId>id</UserSecretsId><Version>1.2.3</Version>"), {
    sdk: "Microsoft.NET.Sdk.Web",
  });

  test("gives every property and item as MSBuild does, and auto leaves no difference unnoticed", async () => {
    const workspace = createWorkspace({ "App.csproj": site, "A.cs": "", "wwwroot/site.css": "" });
    const real = askForEverything(workspace.path("App.csproj"), {}, env);
    const { propertyNames, itemTypes } = real;
    const switches = [`-getProperty:${propertyNames.join()}`, `-getItem:${itemTypes.join()}`];
    const ask = async (sdk) => {
      const { stdout, stderr } = await workspace.cli(["run", "--sdk", sdk, ...switches], { env });
      const { Properties: properties, Items: items } = JSON.parse(stdout);
      return { properties, items, warnings: stderr };
    };
    const differences = (project) =>
      [...compareEverything(real, project)].filter(({ expected, actual }) => expected !== actual);

    expect(Object.values(real.properties).filter(Boolean).length).toBeGreaterThan(500);
    expect(differences(await ask("installed"))).toEqual([]);

    const builtin = await ask("builtin");
    const unnoticed = differences(builtin).filter(
      ({ name }) => !name.startsWith("@") && !builtin.warnings.includes(`$(${name})`),
    );
    // A newer SDK may set more: scripts/sdk-names.js then brings the list up to date.
    expect(unnoticed.map(({ name }) => name)).toEqual([]);
  }, 120_000);

  test("generates what the stand-in does", async () => {
    const files = {
      "App.csproj": site,
      "Directory.Build.targets": `<Project>${target(set("<Company>Late</Company>"), 'BeforeTargets="GetAssemblyVersion"')}</Project>`,
    };
    const contents = async (sdk) =>
      (await generate(files, { sdk, env, languages: ["cs"] })).outputs.map((output) => output.contents);
    const installed = await contents("installed");
    expect(installed.join()).toMatch(/UserSecretsId(Attribute)?\("id"\)/);
    expect(installed.join()).toMatch(/AssemblyCompany(Attribute)?\("Late"\)/);
    expect(installed).toEqual(await contents("builtin"));
  }, 60_000);

  test("loads an old project that names the toolset's file in another letter case", async () => {
    const workspace = createWorkspace({
      "App.csproj": '<Project><Import Project="$(MSBuildBinPath)\\Microsoft.CSHARP.Targets" /></Project>',
    });
    const { projects } = await workspace.query({ env, sdk: "installed", propertyNames: ["TargetFileName"] });
    expect(projects[0].properties).toEqual({ TargetFileName: "App.exe" });
  }, 60_000);

  test("answers under auto for the project that needs it, whose warnings come once", async () => {
    const twice = '<Import Project="a.props" /><Import Project="a.props" />';
    const workspace = createWorkspace({
      ...Object.fromEntries(
        Object.entries(late(copy + twice)).map(([name, text]) => [`needs/${name}`, text]),
      ),
      "needs/a.props": "<Project />",
      "plain/App.csproj": sdkProject(),
    });
    const result = await workspace.query({ env, propertyNames: ["Copy"] });
    expect(result.projects).toMatchObject([
      { sdk: "installed", properties: { Copy: expect.stringContaining("{HintPathFromItem}") } },
      { sdk: "builtin", properties: { Copy: "" } },
    ]);
    expect(codesOf(result)).toEqual(["warning TB1042"]);
  }, 60_000);

  test("is refused where global.json allows none", async () => {
    const files = {
      "App.csproj": sdkProject(),
      "global.json": { sdk: { version: "99.0.100" } },
      ".thisbuildrc.json": { sdk: "installed" },
    };
    const workspace = createWorkspace(files);
    const { diagnostics } = await workspace.query({ env });
    expect(diagnostics).toMatchObject([
      { code: "TB6020", location: { file: workspace.path("global.json") } },
    ]);
  });
});
