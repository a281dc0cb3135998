import { existsSync } from "node:fs";
import { createWorkspace, disposeWorkspaces } from "@thisbuild/testing";
import { describeWithDotnet, dotnet } from "../../../test/support/dotnet.ts";
import { generate, sdkProject } from "./projects.ts";

afterAll(disposeWorkspaces);

const stamp = (name, attributes = "") =>
  `<Target Name="${name}" ${attributes}>
    <PropertyGroup><Description>$(Description) ${name}</Description></PropertyGroup>
  </Target>`;

describeWithDotnet("targets hooked on a build's steps", () => {
  const steps = `Build CoreBuild BeforeBuild AfterBuild PrepareForBuild PreBuildEvent ResolveReferences
    BeforeResolveReferences AfterResolveReferences ResolveProjectReferences ResolveAssemblyReferences
    ResolvePackageAssets CollectPackageReferences AssignProjectConfiguration PrepareResources PrepareResourceNames
    AssignTargetPaths BeforeResGen CoreResGen ResolveKeySource Compile BeforeCompile CoreCompile AfterCompile
    GenerateMSBuildEditorConfigFileShouldRun GetAssemblyVersion GenerateAssemblyInfo`.split(/\s+/);
  const lists = ["Build", "CoreBuild", "Compile", "CoreCompile", "PrepareForBuild", "ResolveReferences"];

  test("reach the attributes in the order of a real build", async () => {
    const workspace = createWorkspace({
      "App.csproj": sdkProject(
        [
          ...steps.map((step) => stamp(`Pre${step}Hook`, `BeforeTargets="${step}"`)),
          ...steps.map((step) => stamp(`Post${step}Hook`, `AfterTargets="${step}"`)),
          // The SDK's own empty definition comes later, and replaces this one.
          stamp("BeforeCompile"),
        ].join("\n"),
      ),
      "Directory.Build.targets": `<Project>
        ${stamp("BeforeBuild")}
        ${lists.map((list) => stamp(`First${list}`) + stamp(`Last${list}`)).join("\n")}
        <PropertyGroup>
          ${lists.map((list) => `<${list}DependsOn>First${list};$(${list}DependsOn);Last${list}</${list}DependsOn>`).join("")}
        </PropertyGroup>
      </Project>`,
    });
    const { tree } = await workspace.generate();
    const build = await dotnet(["build", "--disable-build-servers"], { cwd: workspace.directory });
    expect(build).toMatchObject({ status: 0 });
    const attributes = workspace.read("obj/Debug/net10.0/App.AssemblyInfo.cs").replace(/" \+\s+"/g, "");
    const [, real] = /AssemblyDescriptionAttribute\(+@?"([^"]+)"/.exec(attributes);
    expect(tree.Info.Description.trim().split(" ")).toEqual(real.trim().split(" "));
  }, 180_000);
});

test("generation stops at the compiler", async () => {
  const { tree } = await generate({
    "App.csproj": sdkProject(`<ItemGroup><ProjectProperty Include="Description" /></ItemGroup>
      ${stamp("Early", 'BeforeTargets="CoreCompile"')}${stamp("Late", 'AfterTargets="CoreCompile"')}`),
  });
  expect(tree.Project.Description.trim()).toBe("Early");
});

test("an old-style project replaces BeforeBuild", async () => {
  const { tree } = await generate({
    "App.csproj": `<Project>
      <Import Project="$(MSBuildToolsPath)/Microsoft.CSharp.targets" />
      <Target Name="BeforeBuild"><ItemGroup><Constant Include="Seen" Value="yes" /></ItemGroup></Target>
    </Project>`,
  });
  expect(tree.Constants).toEqual({ Seen: "yes" });
});

test("PrepareForBuild makes the output folders, but not in generation", async () => {
  const workspace = createWorkspace({ "App.csproj": sdkProject() });
  await workspace.generate();
  expect(existsSync(workspace.path("bin"))).toBe(false);
  await workspace.cli(["run", "-t:PrepareForBuild"]);
  expect(existsSync(workspace.path("bin/Debug/net10.0"))).toBe(true);
});

test.each([
  [[], "dotnet build"],
  [["-t:Pack"], "dotnet pack"],
  [["-t:Publish"], "dotnet publish"],
  [["-t:Restore"], "dotnet restore"],
  [["-t:Clean"], "dotnet clean"],
  [["-t:CoreCompile"], "dotnet build"],
  [["-p:TargetFramework=", "-p:TargetFrameworks=net8.0"], "dotnet build"],
])("running %j without .NET is an error that points to %s", async (args, command) => {
  const { status, stdout, stderr } = await createWorkspace({ "App.csproj": sdkProject() }).cli(
    ["run", ...args],
    { env: { PATH: "" } },
  );
  expect(status).toBe(1);
  expect(stdout + stderr).toMatch(new RegExp(`error TB6004: .*"${command}"`));
});

test("target paths are assigned, with no warning", async () => {
  const body =
    '<ItemGroup><Content Include="a/b.txt;../c.txt" /><Content Include="d" Link="e" /></ItemGroup>';
  const workspace = createWorkspace({ "App.csproj": sdkProject(body) });
  const { stdout, stderr } = await workspace.cli([
    "run",
    "-t:PrepareResourceNames",
    "-getItem:ContentWithTargetPath",
  ]);
  const paths = JSON.parse(stdout).Items.ContentWithTargetPath.map(({ TargetPath }) => TargetPath);
  expect([paths, stderr]).toEqual([["a/b.txt", "c.txt", "e"], ""]);
});

test("resolving references warns that none are found", async () => {
  const workspace = createWorkspace({ "App.csproj": sdkProject() });
  const { status, stdout, stderr } = await workspace.cli(["run", "-t:ResolveReferences"]);
  expect(status).toBe(0);
  expect(stdout + stderr).toContain("warning TB6005");
});

test.each([
  ["Microsoft.NET.Sdk.Web", true],
  ["Microsoft.NET.Sdk", false],
])("%s has the user secrets attribute: %s", async (sdk, expected) => {
  const body = "<PropertyGroup><UserSecretsId> id-1 </UserSecretsId></PropertyGroup>";
  const { outputs } = await generate({ "App.csproj": sdkProject(body, { sdk }) }, { languages: ["cs"] });
  const { contents } = outputs.find(({ path }) => path.endsWith("AssemblyInfo.g.cs"));
  expect(contents.includes('UserSecretsIdAttribute("id-1")')).toBe(expected);
});
