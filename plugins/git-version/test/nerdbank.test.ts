import { pathToFileURL } from "node:url";
import { disposeWorkspaces } from "@thisbuild/testing";
import { codes, gitWorkspace, repository, sdkProject } from "../../../test/git/repositories.ts";

afterAll(disposeWorkspaces);

const project = (properties = "", version = "3.10.94") => ({
  "App.csproj": sdkProject(
    properties,
    `<ItemGroup><PackageReference Include="Nerdbank.GitVersioning" Version="${version}" /></ItemGroup>`,
  ),
});
const versionJson = (version, rest = "") => ({ "version.json": `{ "version": "${version}",\n${rest} }` });
const places = ({ diagnostics }) =>
  diagnostics.map(({ severity, code, location }) => `${severity} ${code} ${location.line}`);

test.each([
  ['"assemblyVersion": { "precision": "patch" }', "error TB6356 2"],
  ['"pathFilters": ["../outside"]', "error TB6356 2"],
  ['"versionHeightOffset": 1.5', "error TB6356 2"],
  ['"publicReleaseRefSpec": ["("]', "error TB6356 2"],
  ['"inherit": true', "error TB6356 2"],
  ['"inherit" true', "error TB4001 2"],
  ['"nugetPackageVersion": { "semVersion": 2 }', "warning TB6357 2"],
])("%s in version.json gives %s", async (setting, expected) => {
  const w = repository({ ...project(), ...versionJson("1.2", setting) });
  const result = await w.generate();
  expect(places(result)).toEqual([expected]);
  expect(result.diagnostics[0].location.file).toBe(w.path("version.json"));
});

test("a shallow clone must reach back to the change of version, as in a real build", async () => {
  const origin = repository({ ...project(), ...versionJson("1.1") });
  origin.commit(versionJson("1.2"));
  origin.commit();
  const clone = (depth) => {
    const w = gitWorkspace({});
    w.git("clone", `--depth=${depth}`, pathToFileURL(origin.directory).href, ".");
    return w;
  };
  expect(codes(await clone(2).generate())).toEqual(["error TB6358"]);
  expect((await clone(3).generate()).tree.Info.InformationalVersion).toMatch(/^1\.2\.2\+/);
  const { tree } = await clone(1).generate({ properties: { NBGV_GitEngine: "Disabled" } });
  expect(tree.Info.InformationalVersion).toBe("1.2.0");
});

test("with GenerateAssemblyInfo off, the constants have the version and no attribute is written", async () => {
  const w = repository({
    ...project("<GenerateAssemblyInfo>false</GenerateAssemblyInfo>"),
    ...versionJson("1.2"),
  });
  const { tree, outputs } = await w.generate({ languages: ["json", "cs"] });
  expect(tree.Info.Version).toBe("1.2.0.0");
  expect(outputs.map(({ contents }) => contents).join()).not.toContain("AssemblyVersionAttribute");
});

test("a project without the package keeps its version, and its own GetBuildVersion does not run", async () => {
  const own = '<Target Name="GetBuildVersion"><Error Text="Ran." /></Target>';
  const w = repository({ "App.csproj": sdkProject("", own), ...versionJson("3.4") });
  expect((await w.generate()).tree.Info.Version).toBe("1.0.0.0");
});

test.each([
  ["3.6.133", "", []],
  ["3.9.50", '"pathFilters": ["."]', ["warning TB6360 3"]],
  ["3.10.94", '"pathFilters": ["."]', []],
  ["3.3.37", "", ["warning TB6360 3"]],
  ["4.0.1", "", ["warning TB6360 3"]],
])("release %s with {%s} gives %j", async (release, setting, expected) => {
  const w = repository({ ...project("", release), ...versionJson("1.2", setting) });
  expect(places(await w.generate())).toEqual(expected);
});
