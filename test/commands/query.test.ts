import { createWorkspace, disposeWorkspaces } from "@thisbuild/testing";
import { multiTargeting, sdkProject } from "../support/projects.ts";

afterAll(disposeWorkspaces);

const sln = `Microsoft Visual Studio Solution File, Format Version 12.00
Project("{2150E333-8FDC-42A3-9474-1A3956D46DE8}") = "src", "src", "{00000000-0000-0000-0000-000000000001}"
EndProject
Project("{9A19103F-16F7-4668-BE54-9A1E7A4F7556}") = "a", "a\\a.csproj", "{00000000-0000-0000-0000-000000000002}"
EndProject
Project("{9A19103F-16F7-4668-BE54-9A1E7A4F7556}") = "b", "b\\b.csproj", "{00000000-0000-0000-0000-000000000003}"
EndProject
`;

const repository = {
  "All.sln": sln,
  "solutions/All.slnx":
    '<Solution><Folder Name="/src/"><Project Path="../a/a.csproj" /></Folder><Project Path="../b/b.csproj" /></Solution>',
  "solutions/A.slnf": { solution: { path: "..\\All.sln", projects: ["a\\a.csproj"] } },
  "Directory.Build.props":
    "<Project><PropertyGroup><V>1.5.0</V><Root>$(MSBuildThisFileDirectory)</Root></PropertyGroup></Project>",
  "Directory.Packages.props": `<Project>
    <PropertyGroup><ManagePackageVersionsCentrally>true</ManagePackageVersionsCentrally></PropertyGroup>
    <ItemGroup>
      <PackageVersion Include="P" Version="$(V)" /><PackageVersion Include="Q" Version="1.0.0" />
      <GlobalPackageReference Include="G" Version="3.0.0" />
    </ItemGroup></Project>`,
  "a/a.csproj": sdkProject(`<ItemGroup>
    <ProjectReference Include="$(Root)\\b\\b.csproj" />
    <PackageReference Include="p" /><PackageReference Include="Q" VersionOverride="2.0.0" />
  </ItemGroup>`),
  "a/A.cs": "",
  "b/b.csproj": multiTargeting(),
};

const namesOf = (projects, workspace) =>
  projects.map(
    ({ path, targetFramework }) => `${path.slice(workspace.directory.length + 1)} ${targetFramework}`,
  );
const all = ["a/a.csproj net10.0", "b/b.csproj net8.0", "b/b.csproj net10.0"];

test.each([
  [".", all],
  ["solutions/All.slnx", all],
  ["solutions/A.slnf", all.slice(0, 1)],
  ["b", all.slice(1)],
])("%s gives each project and framework", async (path, expected) => {
  const workspace = createWorkspace(repository);
  expect(namesOf((await workspace.query({ path })).projects, workspace)).toEqual(expected);
});

test("a folder with no project of its own is searched through", async () => {
  const workspace = createWorkspace({ "src/a/a.csproj": sdkProject(), "node_modules/x/x.csproj": "" });
  expect(namesOf((await workspace.query()).projects, workspace)).toEqual(["src/a/a.csproj net10.0"]);
});

test("references are resolved", async () => {
  const workspace = createWorkspace(repository);
  const { stdout, status } = await workspace.cli([
    "query",
    "a",
    "--property",
    "V,Unset",
    "--item",
    "Compile",
  ]);
  const [project] = JSON.parse(stdout).projects;
  expect(status).toBe(0);
  expect(project).toEqual({
    path: workspace.path("a/a.csproj"),
    targetFramework: "net10.0",
    restored: false,
    sdk: "builtin",
    properties: { V: "1.5.0", Unset: "" },
    items: { Compile: [expect.objectContaining({ Identity: "A.cs", FullPath: workspace.path("a/A.cs") })] },
    projectReferences: [workspace.path("b/b.csproj")],
    packageReferences: expect.any(Array),
  });
  expect(Object.fromEntries(project.packageReferences.map(({ name, version }) => [name, version]))).toEqual({
    p: "1.5.0",
    Q: "2.0.0",
    G: "3.0.0",
  });
});

// The condition of _CentralPackageVersionsEnabled, in NuGet.targets.
test.each([
  ["yes", "Directory.Packages.props", "1.0.0"],
  ["true", "Directory.Build.props", ""],
])("ManagePackageVersionsCentrally=%s in %s gives the version '%s'", async (value, file, version) => {
  const workspace = createWorkspace({
    [file]: `<Project>
      <PropertyGroup><ManagePackageVersionsCentrally>${value}</ManagePackageVersionsCentrally></PropertyGroup>
      <ItemGroup><PackageVersion Include="P" Version="1.0.0" /></ItemGroup>
    </Project>`,
    "a.csproj": sdkProject('<ItemGroup><PackageReference Include="P" /></ItemGroup>'),
  });
  expect((await workspace.query()).projects[0].packageReferences).toEqual([{ name: "P", version }]);
});

test("a broken project hides no other, but the status is 1", async () => {
  const workspace = createWorkspace({ ...repository, "a/a.csproj": "<Project><A></Project>" });
  const { stdout, stderr, status } = await workspace.cli(["query"]);
  expect(status).toBe(1);
  expect(stderr).toContain(`${workspace.path("a/a.csproj")}(1,`);
  expect(namesOf(JSON.parse(stdout).projects, workspace)).toEqual(all.slice(1));
});

test("the environment's own variables are not listed as properties", async () => {
  const { projects } = await createWorkspace(repository).query({ path: "a", env: { SECRET: "x" } });
  expect(projects[0].properties).toMatchObject({ V: "1.5.0" });
  expect(projects[0].properties.SECRET).toBeUndefined();
});
