import { createWorkspace, disposeWorkspaces } from "@thisbuild/testing";
import { describeWithDotnet, dotnet } from "../support/dotnet.ts";

afterAll(disposeWorkspaces);

/** An SDK as a restore leaves it. */
const sdk = (folder, version) => ({
  [`${folder}/acme.sdk/${version}/.nupkg.metadata`]: { version: 2, contentHash: "", source: null },
  [`${folder}/acme.sdk/${version}/acme.sdk.nuspec`]: `<package><metadata><id>Acme.Sdk</id><version>${version}</version></metadata></package>`,
  [`${folder}/acme.sdk/${version}/Sdk/Sdk.props`]: `<Project><PropertyGroup><Seen>$(Seen) ${folder} ${version}</Seen></PropertyGroup></Project>`,
  [`${folder}/acme.sdk/${version}/Sdk/Sdk.targets`]: `<Project><PropertyGroup><Seen>$(Seen) end ${version}</Seen></PropertyGroup></Project>`,
  [`${folder}/acme.sdk/${version}/Sdk/More.props`]: `<Project><PropertyGroup><Seen>$(Seen) more</Seen></PropertyGroup></Project>`,
});

const config = (sections) =>
  `<configuration><packageSources><clear /></packageSources>${sections}</configuration>`;
const globalFolder = (path) => config(`<config><add key="globalPackagesFolder" value="${path}" /></config>`);
const pin = { "global.json": { "msbuild-sdks": { "acme.sdk": "2.0.0-RC.1" } } };
const versioned = `<Project Sdk="Acme.Sdk/1.0.0" />`;

const cases = [
  ["the Sdk attribute", versioned],
  ["a short version", `<Project Sdk="Acme.Sdk/1.0" />`],
  ["the Sdk element", `<Project><Sdk Name="Acme.Sdk" Version="1.0.0" /></Project>`],
  [
    "imports, of which the first has the version",
    `<Project><Import Project="Sdk.props" Sdk="Acme.Sdk" Version="1.0.0" /><Import Project="More.props" Sdk="Acme.Sdk" /></Project>`,
  ],
  ["global.json", `<Project Sdk="Acme.Sdk" />`, pin],
  ["the project's version over global.json's", versioned, pin],
  ["the nearest nuget.config", versioned, { "app/NuGet.Config": globalFolder("../other") }],
  ["a variable in nuget.config", versioned, { "app/nuget.config": globalFolder("../%ACME_FOLDER%") }],
  ["NUGET_PACKAGES over nuget.config", versioned, {}, "other"],
  [
    "a fallback folder",
    `<Project Sdk="Acme.Sdk/3.0.0" />`,
    {
      "app/nuget.config": config(
        `<fallbackPackageFolders><add key="a" value="../other" /></fallbackPackageFolders>`,
      ),
    },
  ],
];

describeWithDotnet("an SDK from NuGet is the one that MSBuild finds", () => {
  test.each(cases.map(([name, project, files = {}, folder]) => [name, { project, files, folder }]))(
    "through %s",
    async (_, { project, files, folder }) => {
      const w = createWorkspace({
        ...sdk("cache", "1.0.0"),
        ...sdk("cache", "2.0.0-rc.1"),
        ...sdk("other", "1.0.0"),
        ...sdk("other", "3.0.0"),
        "nuget.config": globalFolder("cache"),
        "app/App.proj": project,
        ...files,
      });
      const env = { ACME_FOLDER: "other", NUGET_PACKAGES: folder ? w.path(folder) : "" };
      const args = ["app/App.proj", "-getProperty:Seen"];
      const real = await dotnet(["msbuild", ...args], { cwd: w.directory, env });
      expect(real).toMatchObject({ status: 0, stdout: expect.stringMatching(/(cache|other) \d/) });
      expect(await w.cli(["run", ...args], { env })).toEqual(real);
    },
  );
});

test("an SDK that was never restored gives a warning that names dotnet restore", async () => {
  const w = createWorkspace({ "App.csproj": versioned, "nuget.config": globalFolder("cache") });
  const { diagnostics } = await w.query({ propertyNames: ["Version"] });
  expect(diagnostics).toMatchObject([{ code: "TB6001", hint: 'Run "dotnet restore".' }]);
});
