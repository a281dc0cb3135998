import { pathToFileURL } from "node:url";
import { disposeWorkspaces } from "@thisbuild/testing";
import {
  codes,
  gitWorkspace,
  packageJson,
  rc,
  repository,
  sdkProject,
} from "../../../test/git/repositories.ts";

afterAll(disposeWorkspaces);

const referencing = (reference, properties = "", rest = "") => ({
  "App.csproj": sdkProject(properties, `<ItemGroup>${reference}</ItemGroup>${rest}`),
});
const minVer = '<PackageReference Include="MinVer" Version="7.0.0" />';
const versionOf = async (w, options) =>
  (await w.generate(options)).tree.Info.InformationalVersion.split("+")[0];

function tagged(files, tag = "2.3.4") {
  const w = repository(files);
  w.git("tag", tag);
  return w;
}

describe("which projects are versioned", () => {
  test.each([
    [minVer, "2.3.4"],
    ['<PackageReference Include="minver" />', "2.3.4"],
    ['<PackageReference Include="MinVer" IncludeAssets="runtime; build; native" />', "2.3.4"],
    ['<PackageReference Include="MinVer" ExcludeAssets="all" />', "1.0.0"],
    ['<PackageReference Include="MinVer.Other" />', "1.0.0"],
  ])("%s gives %s", async (reference, version) => {
    expect(await versionOf(tagged(referencing(reference)))).toBe(version);
  });

  // In each case but the first, MSBuild's CollectPackageReferences gives no reference to MinVer.
  test.each([
    [{}, "2.3.4"],
    [{ ManagePackageVersionsCentrally: "false" }, "1.0.0"],
    [{ RestoreEnableGlobalPackageReference: "false" }, "1.0.0"],
  ])("a GlobalPackageReference under %j gives %s", async (properties, version) => {
    const central = `<Project>
      <PropertyGroup><ManagePackageVersionsCentrally>true</ManagePackageVersionsCentrally></PropertyGroup>
      <ItemGroup><GlobalPackageReference Include="MinVer" Version="7.0.0" /></ItemGroup>
    </Project>`;
    const w = tagged({ ...referencing(""), "Directory.Packages.props": central });
    expect(await versionOf(w, { properties })).toBe(version);
  });

  test("a hook on MinVer runs only where the package is referenced", async () => {
    const hook = `<Target Name="Stamp" AfterTargets="MinVer">
      <PropertyGroup><FileVersion>$(MinVerMajor).$(MinVerMinor).0.9</FileVersion></PropertyGroup>
    </Target>`;
    expect((await tagged(referencing(minVer, "", hook)).generate()).tree.Info.FileVersion).toBe("2.3.0.9");
    expect((await tagged(referencing("", "", hook)).generate()).tree.Info.FileVersion).toBe("1.0.0.0");
  });

  test("a package.json is versioned only once its rc says so", async () => {
    const w = tagged({ "package.json": packageJson }, "v2.3.4");
    w.commit();
    expect(await versionOf(w)).toBe("1.0.0");
    w.write(rc(["git-version", { tagPrefix: "v" }]));
    expect(await versionOf(w)).toBe("2.3.5-alpha.0.1");
    w.write(rc(["git-version", { enabled: true }]));
    expect(await versionOf(w)).toBe("0.0.0-alpha.0.1");
  });
});

test("-p:Version wins over the tags, but not over the package", async () => {
  const given = { properties: { Version: "9.0.0" } };
  const scheme = { "package.json": packageJson, ...rc(["git-version", { enabled: true }]) };
  expect(await versionOf(tagged(scheme), given)).toBe("9.0.0");
  expect(await versionOf(tagged(referencing(minVer)), given)).toBe("2.3.4");
});

test("before MinVer 6, build metadata is in Version too", async () => {
  const items = `<PackageReference Include="MinVer" /><PackageVersion Include="MinVer" Version="4.3.0" />
    <ProjectProperty Include="Version" />`;
  const { tree } = await tagged(referencing(items)).generate({ env: { MINVERBUILDMETADATA: "build.7" } });
  expect(tree.Project.Version).toBe("2.3.4+build.7");
});

describe("paths", () => {
  const monorepo = (paths) =>
    tagged({
      "a/package.json": packageJson,
      "a/.thisbuildrc.json": JSON.stringify({ plugins: [["git-version", { paths }]] }),
    });

  test("count only the commits that touch them, on merged branches too", async () => {
    const w = monorepo(["."]);
    const version = () => versionOf(w, { path: w.path("a") });
    w.commit({ "b/x": "1" });
    expect(await version()).toBe("2.3.4");
    w.git("switch", "-c", "side");
    w.commit({ "a/x": "1" });
    w.commit({ "a/x": "2" });
    w.git("switch", "main");
    w.commit({ "b/x": "2" });
    w.git("merge", "side", "-m", "Merge");
    expect(await version()).toBe("2.3.5-alpha.0.2");
  });

  test("are never options or patterns to git, and a missing one is reported", async () => {
    const w = monorepo(["--all", "*"]);
    w.commit({ "a/x": "1" });
    const result = await w.generate({ path: w.path("a") });
    expect(result.tree.Info.FileVersion).toBe("2.3.4.0");
    expect(codes(result)).toEqual(["warning TB6355", "warning TB6355"]);
  });
});

describe("what cannot be known", () => {
  test("a shallow clone gives what MinVer gives, with a warning", async () => {
    const origin = tagged(referencing(minVer));
    origin.commit();
    const w = gitWorkspace({});
    w.git("clone", "--depth=1", pathToFileURL(origin.directory).href, ".");
    expect(await versionOf(w)).toBe("0.0.0-alpha.0");
    expect(codes(await w.generate())).toEqual(["warning TB6353"]);
  });

  test("no repository gives the default version, with a warning", async () => {
    const w = gitWorkspace(referencing(minVer, "<MinVerMinimumMajorMinor>1.1</MinVerMinimumMajorMinor>"));
    expect(await versionOf(w)).toBe("1.1.0-alpha.0");
    expect(codes(await w.generate())).toContain("warning TB6352");
  });

  test("a missing git program is an error, unless the version is given", async () => {
    const w = tagged(referencing(minVer));
    expect(codes(await w.generate({ env: { PATH: "" } }))).toEqual(["error TB6302"]);
    expect(await versionOf(w, { env: { PATH: "", MINVERVERSIONOVERRIDE: "5.0.0" } })).toBe("5.0.0");
  });

  test("bad options are reported together, each at its place", async () => {
    const properties = `
<MinVerAutoIncrement>build</MinVerAutoIncrement>
<MinVerMinimumMajorMinor>1.0.0</MinVerMinimumMajorMinor>
<MinVerVersionOverride>v1.0.0</MinVerVersionOverride>`;
    const { diagnostics } = await tagged(referencing(minVer, properties)).generate();
    expect(diagnostics.map(({ code, location, message }) => `${code} ${location.line} ${message}`)).toEqual([
      'TB6351 3 MinVerAutoIncrement is "build", which is not major, minor or patch.',
      'TB6351 4 MinVerMinimumMajorMinor is "1.0.0", which is not of the form 1.0.',
      'TB6351 5 MinVerVersionOverride is "v1.0.0", which is not a SemVer 2.0 version.',
    ]);
  });
});

describe("other packages that set versions", () => {
  test.each(["GitVersion.MsBuild", "GitInfo"])("%s gets a warning", async (name) => {
    const w = repository(referencing(`<PackageReference Include="${name}" />`));
    const { diagnostics } = await w.generate();
    expect(diagnostics).toMatchObject([{ severity: "warning", code: "TB6354", location: { line: 3 } }]);
    expect(diagnostics[0].message).toMatch(/generate --via-dotnet.*-p:Version=/);
    for (const properties of [{ Version: "2.0.0" }, { ThisBuildInsideMSBuild: "true" }]) {
      expect((await w.generate({ properties })).diagnostics).toEqual([]);
    }
  });

  test("one that is turned off gets none", async () => {
    const off = "<DisableGitVersionTask>true</DisableGitVersionTask>";
    const w = repository(referencing('<PackageReference Include="GitVersion.MsBuild" />', off));
    expect((await w.generate()).diagnostics).toEqual([]);
  });
});
