import { existsSync, rmSync } from "node:fs";
import { createWorkspace, disposeWorkspaces } from "@thisbuild/testing";
import { codesOf, sdkProject } from "./projects.ts";

afterAll(disposeWorkspaces);

const targetsFile = "cache/acme.tools/1.0.0/build/Acme.Tools.targets";

/** A project as `dotnet restore` leaves it, with one package whose targets file holds `content`. */
const restored = (content, body = "") =>
  createWorkspace({
    "app/App.csproj": sdkProject(
      `<PropertyGroup><SourceRevisionId>abc</SourceRevisionId></PropertyGroup>${body}`,
    ),
    "app/obj/project.assets.json": {},
    "app/obj/App.csproj.nuget.g.props": `<Project><PropertyGroup>
      <NuGetPackageRoot>$([System.IO.Path]::GetFullPath('$(MSBuildProjectDirectory)/../cache/'))</NuGetPackageRoot>
    </PropertyGroup></Project>`,
    "app/obj/App.csproj.nuget.g.targets": `<Project><ImportGroup>
      <Import Project="$(NuGetPackageRoot)${targetsFile.slice(6)}" Condition="Exists('$(NuGetPackageRoot)${targetsFile.slice(6)}')" />
    </ImportGroup></Project>`,
    "cache/acme.tools/1.0.0/acme.tools.nuspec": "<package><metadata><id>Acme.Tools</id></metadata></package>",
    [targetsFile]: `<Project><UsingTask TaskName="Acme.Compute" AssemblyFile="Acme.dll" />\n${content}</Project>`,
  });

const generate = (content, body) => restored(content, body).generate({ path: "app" });
const early = (steps, more = "") =>
  `<Target Name="Acme" BeforeTargets="GetAssemblyVersion" ${more}>${steps}</Target>`;
const compute = (name) => `<Compute><Output TaskParameter="Result" PropertyName="${name}" /></Compute>`;
const set = (name, value, condition = "") =>
  `<PropertyGroup><${name} Condition="${condition}">${value}</${name}></PropertyGroup>`;
const testSwitch = set("IsTestProject", "true");

test("a package's values are in the answer, its file is an input, and explain leads into it", async () => {
  const w = restored(testSwitch);
  const { projects, inputs } = await w.query({ path: "app", propertyNames: ["IsTestProject"] });
  expect(projects).toMatchObject([{ restored: true, properties: { IsTestProject: "true" } }]);
  expect(inputs.files).toContain(w.path(targetsFile));
  expect((await w.cli(["explain", "IsTestProject", "app"])).stdout).toMatch(/Acme\.Tools\.targets\(2,/);
  rmSync(w.path("app/obj"), { recursive: true });
  expect((await w.query({ path: "app" })).projects).toMatchObject([{ restored: false }]);
});

test("a package that has left the cache gives a warning that names dotnet restore", async () => {
  const w = restored(testSwitch);
  rmSync(w.path("cache"), { recursive: true });
  const { diagnostics } = await w.query({ path: "app", propertyNames: ["Version"] });
  expect(diagnostics).toMatchObject([
    { code: "TB6010", hint: 'Run "dotnet restore".', location: { line: 2 } },
  ]);
  expect(diagnostics[0].message).toContain("acme.tools 1.0.0");
});

test("an untrusted query reads no package outside its root, and says so", async () => {
  const w = restored(set("Company", "Acme"));
  const result = await w.query({ path: "app", untrusted: true, propertyNames: ["Company"] });
  expect(result.projects[0].properties).toEqual({ Company: "App" });
  expect(codesOf(result)).toEqual(["warning TB6010"]);
  expect(result.inputs.files.filter((file) => !file.startsWith(w.path("app")))).toEqual([]);
});

test.each([
  ["a .NET task whose result nothing reads", early(compute("Other"))],
  ["a command that cannot be started", early(`<Exec Command="acme-is-not-installed" />`)],
  ["a task of the real SDK", early(`<GetAssemblyIdentity AssemblyFiles="a.dll" />`)],
  ["a step of the real SDK", early(set("Other", "1"), 'DependsOnTargets="_ComputeSomething"')],
  ["a function that is not supported", early(set("Other", "$([Acme.Type]::Member())"))],
  ["an initial target", `<Import Project="more.targets" />`],
  ["an unknown value under a false condition", early(compute("Other") + set("Version", "$(Other)", "false"))],
])("generation passes over %s without a word", async (_, content) => {
  const w = restored(
    `${content}<Target Name="Brand" AfterTargets="Acme;Start">${set("Company", "Acme")}</Target>`,
  );
  w.write({
    "cache/acme.tools/1.0.0/build/more.targets": `<Project InitialTargets="Start">
      <Target Name="Start"><Compute /></Target></Project>`,
  });
  const { diagnostics, tree } = await w.generate({ path: "app" });
  expect(diagnostics).toEqual([]);
  expect(tree.Info).toMatchObject({ Company: "Acme", Version: "1.0.0.0" });
});

const exec = (attributes) => `<Exec Command="acme-is-not-installed" ConsoleToMSBuild="true" ${attributes}>
  <Output TaskParameter="ConsoleOutput" PropertyName="Version" /></Exec>`;

test.each([
  ["a task's output", early(compute("Version"))],
  ["a value made from a task's output", early(compute("Other") + set("Version", "$(Other)"))],
  ["a condition on a task's output", early(compute("Other") + set("Version", "2.0.0", "'$(Other)' != ''"))],
  [
    "a later target's condition",
    early(compute("Other")) +
      `<Target Name="Then" AfterTargets="Acme" Condition="'$(Other)' != ''">${set("Version", "2.0.0")}</Target>`,
  ],
  ["a command's output", early(exec(""))],
  ["the output of a command that may fail", early(exec('ContinueOnError="true"'))],
  ["the output of a command whose status is ignored", early(exec('IgnoreExitCode="true"'))],
  ["what only a real build resolves", early(set("Version", "@(ReferencePath->Count())"))],
  [
    "what a step of the real SDK sets",
    early(set("Version", "$(_Real)"), 'DependsOnTargets="_ComputeSomething"'),
  ],
  ["a source file of attributes", early(`<Compute AssemblyInfoFile="obj/More.cs" />`)],
])("generation warns where what it writes may depend on %s", async (_, content) => {
  const { diagnostics, tree } = await generate(content);
  expect(diagnostics).toMatchObject([{ severity: "warning", code: "TB3043" }]);
  const [{ message, hint, location }] = diagnostics;
  expect(message).toContain("The package Acme.Tools ");
  expect(hint).toContain("generate --via-dotnet");
  expect(location.file).toMatch(/Acme\.Tools\.targets$/);
  expect(tree.Info.Version).toBe("1.0.0.0");
});

test("generation warns where the user's target reads what was passed over", async () => {
  const own = `<Target Name="Mine" AfterTargets="Acme">${set("Company", "$(Other)")}</Target>`;
  expect(codesOf(await generate(early(compute("Other")), own))).toEqual(["warning TB3043"]);
});

test("what cannot be evaluated in a package is a warning, and the rest of the package counts", async () => {
  const { diagnostics, tree } = await generate(
    set("Other", "$([Acme.Type]::Member())") + set("Company", "Acme"),
  );
  expect(diagnostics).toMatchObject([{ severity: "warning", code: "TB1044", location: { line: 2 } }]);
  expect(tree.Info.Company).toBe("Acme");
});

test("no stamp is left that would make the real build skip a task", async () => {
  const w = restored(early(`<Compute /><Touch Files="obj/acme.stamp" AlwaysCreate="true" />`));
  expect(codesOf(await w.generate({ path: "app" }))).toEqual([]);
  expect(existsSync(w.path("app/obj/acme.stamp"))).toBe(false);
});

test("a .NET task in the user's own target is still an error", async () => {
  expect(codesOf(await generate("", early("<Compute />")))).toEqual(["error TB3011"]);
});

test("run passes over a .NET task that a package hooked in, but not one that was asked for", async () => {
  const w = restored(early("<Compute />"));
  const hooked = await w.cli(["run", "app", "-t:GetAssemblyVersion"]);
  expect(hooked).toMatchObject({ status: 0, stderr: expect.stringContaining("warning TB3044") });
  const named = await w.cli(["run", "app", "-t:Acme"]);
  expect(named).toMatchObject({ status: 1, stderr: expect.stringContaining("error TB3011") });
});

test("a packages.config project's packages are treated alike", async () => {
  const w = createWorkspace({
    "app/packages.config": `<packages><package id="Acme.Tools" version="1.0.0" /></packages>`,
    "app/App.csproj": `<Project>
      <PropertyGroup><SourceRevisionId>abc</SourceRevisionId><OutputPath>bin</OutputPath></PropertyGroup>
      <Import Project="$(MSBuildBinPath)\\Microsoft.CSharp.targets" />
      <Import Project="..\\packages\\Acme.Tools.1.0.0\\build\\Acme.Tools.targets" />
    </Project>`,
    "packages/Acme.Tools.1.0.0/build/Acme.Tools.targets": `<Project>${early(compute("Version"))}</Project>`,
  });
  const { diagnostics } = await w.generate({ path: "app" });
  expect(diagnostics).toMatchObject([{ code: "TB3043", message: expect.stringContaining("Acme.Tools") }]);
  expect((await w.query({ path: "app" })).projects).toMatchObject([{ restored: true }]);
});
