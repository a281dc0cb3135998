import { createWorkspace, disposeWorkspaces } from "@thisbuild/testing";

afterAll(disposeWorkspaces);

const files = {
  "common.props": `<Project><PropertyGroup>
<Base>1.$(Minor)</Base>
<V>$(Base)</V>
</PropertyGroup></Project>`,
  "a.proj": `<Project><Import Project="common.props" />
<PropertyGroup Condition="'$(CI)' == 'true'">
<V>ci</V>
</PropertyGroup>
<Choose><When Condition="true"><PropertyGroup>
<V Condition="'$(V)' != ''">$(V)-dev</V>
</PropertyGroup></When><Otherwise><PropertyGroup>
<V>never</V>
</PropertyGroup></Otherwise></Choose>
<Target Name="Stamp"><PropertyGroup>
<V>later</V>
</PropertyGroup></Target></Project>`,
};

test("each assignment is shown in order, with the skipped ones and why", async () => {
  const { stdout, status } = await createWorkspace(files).cli(["explain", "v"]);
  expect(status).toBe(0);
  expect(stdout).toBe(`V = "1.-dev" in a.proj
  1. common.props(3,1): set to "1."
     value: $(Base)
     read: Base = "1."
  2. a.proj(3,1): skipped
     value: ci
     because the condition at a.proj(2,1) is false: '$(CI)' == 'true'
     read: CI (undefined)
  3. a.proj(6,1): set to "1.-dev"
     value: $(V)-dev
     condition: '$(V)' != ''
     read: V = "1."
  4. a.proj(8,1): skipped
     value: never
     because an earlier <When> was chosen
Properties that fed it:
  Base, common.props(2,1): set to "1."
     value: 1.$(Minor)
     read: Minor (undefined)
Undefined properties that fed it: CI, Minor
The target Stamp sets it when it runs: a.proj(11,1)
`);
});

test("a global property and an environment variable are named as the source", async () => {
  const { stdout } = await createWorkspace(files).cli(["explain", "V", "a.proj", "-p:V=2"], {
    env: { V: "0" },
  });
  expect(stdout).toContain(
    '1. environment variable V: set to "0"\n  2. global property (-p: or the rc file): set to "2"',
  );
  expect(stdout).toContain("skipped\n     value: $(Base)\n     because a global property keeps its value");
});

test("credentials in a URL are not shown", async () => {
  const { stdout } = await createWorkspace(files).cli([
    "explain",
    "V",
    "-p:V=https://me:token@example.com/r",
  ]);
  expect(stdout).toContain("https://***@example.com/r");
  expect(stdout).not.toContain("token");
});

describe("in an SDK project", () => {
  const explain = async (name, body = "") => {
    const project = `<Project Sdk="Microsoft.NET.Sdk">
      <PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup>${body}</Project>`;
    return (await createWorkspace({ "App.csproj": project }).cli(["explain", name])).stdout;
  };

  test("a default names only what it is made of", async () => {
    expect(await explain("Version")).toBe(`Version = "1.0.0" in App.csproj
  1. App.csproj(1,1) (a default, or a plugin): set to "1.0.0"
     read: VersionPrefix = "1.0.0", VersionSuffix (undefined)
Properties that fed it:
  VersionPrefix, App.csproj(1,1) (a default, or a plugin): set to "1.0.0"
Undefined properties that fed it: VersionSuffix
`);
  });

  test.each([
    ["Version", "MinVer", '<ItemGroup><PackageReference Include="MinVer" /></ItemGroup>'],
    ["FileVersion", "GetAssemblyVersion", ""],
    ["RepositoryBranch", "InitializeGitInformation", ""],
  ])("%s points to the target %s", async (name, target, body) => {
    expect(await explain(name, body)).toContain(
      `The target ${target} may set it later. For the result, use run -t:${target} -getProperty:${name}`,
    );
  });
});
