import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { disposeWorkspaces } from "@thisbuild/testing";
import { dotnet, dotnetEnvironment, hasDotnet } from "../../support/dotnet.ts";
import { gitWorkspace, sdkProject } from "../repositories.ts";
import { createRepository, randomHistories } from "./histories.ts";

afterAll(disposeWorkspaces);

// For a long run: NERDBANK_HISTORIES=500 NERDBANK_SEED=1 npm run jest -- test/git/nerdbank/versions
const { NERDBANK_HISTORIES = 12, NERDBANK_SEED = 7, NERDBANK_VERSION = "3.10.94" } = process.env;

const json = (settings, path = "version.json") => ({ [path]: JSON.stringify(settings) });
const inApp = (settings) => json({ inherit: true, ...settings }, "src/app/version.json");
const beta = json({ version: "1.2-beta", publicReleaseRefSpec: ["/main$"] });

const named = {
  "no version.json": { commits: [{ a: "1" }] },
  "no version": { commits: [json({})] },
  "no commit": { commits: [], uncommitted: beta },
  "no repository": { uncommitted: json({ version: "1.2.3-beta" }) },
  "git turned off": { commits: [beta], properties: { NBGV_GitEngine: "Disabled" } },
  "a version.txt": { commits: [{ "version.txt": "1.2.3\nbeta" }, {}] },
  "loose JSON": {
    commits: [{ "version.json": `\uFEFF{ // it's\n Version: '1.2', "buildNumberOffset": "4", }` }],
  },
  "a broken file in the history": {
    commits: [beta, { "src/version.json": "{oops" }, { "src/version.json": null }],
  },
  "an added prerelease label": {
    commits: [json({ version: "1.2" }), inApp({ prerelease: "b.{height}" }), {}],
  },
  "a removed prerelease label": { commits: [beta, inApp({ prerelease: "" })] },
  "all variables": {
    commits: [beta, inApp({ versionHeightOffset: 3, cloudBuild: { setAllVariables: true } })],
  },
  "an uncommitted offset": { commits: [beta, {}], uncommitted: inApp({ versionHeightOffset: 5 }) },
  "inherited filters": {
    commits: [json({ version: "1.2", pathFilters: ["a"] }), inApp({ pathFilters: ["."] }), { a: "1" }],
  },
  "filters below a file without any": {
    commits: [
      {
        ...beta,
        ...json({ inherit: true, pathFilters: ["/a"] }, "src/version.json"),
        ...inApp({ pathFilters: ["/b"] }),
      },
      { a: "1" },
    ],
  },
  "another base folder": {
    commits: [{ ...beta, ...json({ version: "3.4" }, "docs/version.json") }],
    properties: { GitVersionBaseDirectory: "$(MSBuildProjectDirectory)/../../docs" },
  },
  "a change of mode": {
    commits: [
      { ...json({ version: "1.2", pathFilters: ["a"] }), a: "1" },
      { a: { content: "1", mode: 100755 } },
    ],
  },
  "filters in another case": {
    commits: [json({ version: "1.2", pathFilters: ["SRC\\ü"] }), { "src/ü/a": "1" }],
    git: ["config core.ignorecase true"],
  },
  "a long history": {
    commits: [
      json({ version: "1.2", pathFilters: ["a0"] }),
      ...Array.from({ length: 600 }, (_, n) => ({ [`a${n % 3}`]: `${n}` })),
    ],
  },
  "a .NET pattern": {
    commits: [json({ version: "1.2", publicReleaseRefSpec: ["(?i)\\Arefs/HEADS/\\w+\\z"] })],
  },
};

const cases = [
  ...Object.entries(named),
  ...randomHistories(Number(NERDBANK_SEED), Number(NERDBANK_HISTORIES)).map((each, n) => [
    `random history ${n}`,
    each,
  ]),
];

const outputs = `BuildVersion AssemblyInformationalVersion AssemblyFileVersion FileVersion BuildVersionSimple
  PrereleaseVersion MajorMinorVersion AssemblyVersion GitCommitId GitCommitIdShort GitCommitDateTicks
  GitCommitAuthorDateTicks GitVersionHeight BuildNumber BuildVersionNumberComponent PublicRelease BuildingRef
  CloudBuildNumber SemVerBuildSuffix NuGetPackageVersion ChocolateyPackageVersion Version PackageVersion
  NPMPackageVersion BuildVersion3Components GitBuildVersion NBGV_SemVer1 NBGV_SemVer2 NBGV_GitCommitDate
  NBGV_CloudBuildNumber NBGV_VersionRevision NBGV_VersionHeightOffset NBGV_NpmPackageVersion`;

const content = (items = "") => `<ItemGroup>
  <PackageReference Include="Nerdbank.GitVersioning" Version="${NERDBANK_VERSION}" />${items}
</ItemGroup>
<Target Name="Probe" DependsOnTargets="GetBuildVersion" BeforeTargets="PrepareThisAssembly">
  <WriteLinesToFile File="$(Answer).txt" Lines="${outputs.replace(/(\w+)\s*/g, "$1=$$($1);")}" Overwrite="true" />
</Target>`;

const w = gitWorkspace({
  "restored/App.csproj": sdkProject("", content()),
  // All cases share the one restore.
  "Directory.Build.props": `<Project><PropertyGroup Condition="'$(Answer)' != 'unrestored'">
    <MSBuildProjectExtensionsPath>$(MSBuildThisFileDirectory)restored/obj/</MSBuildProjectExtensionsPath>
  </PropertyGroup></Project>`,
  "all.proj": `<Project>
    <ItemGroup><Case Include="cases/*/src/app/App.csproj" /></ItemGroup>
    <Target Name="All"><MSBuild Projects="@(Case)" Targets="Probe" /></Target>
  </Project>`,
});

const env = { ...process.env, ...dotnetEnvironment };
const hasPackage =
  hasDotnet && spawnSync("dotnet", ["restore", w.path("restored")], { env, timeout: 120_000 }).status === 0;
if (!hasPackage)
  process.stderr.write("Skipped, as it needs the .NET SDK and Nerdbank.GitVersioning: its versions\n");

/** Hides the service that runs these tests. */
const noService = { GITHUB_ACTIONS: "", GITLAB_CI: "", SYSTEM_TEAMPROJECTID: "", JENKINS_URL: "" };

async function expectRealAnswer(index, env) {
  const folder = `cases/${index}/src/app`;
  for (const Answer of ["restored", "unrestored"]) {
    const result = await w.generate({ path: w.path(folder), properties: { Answer }, env });
    expect(result.diagnostics.filter(({ code }) => code !== "TB6301")).toEqual([]);
    expect(w.read(`${folder}/${Answer}.txt`)).toBe(w.read(`${folder}/real.txt`));
  }
}

(hasPackage ? describe : describe.skip)("versions agree with Nerdbank.GitVersioning's", () => {
  beforeAll(async () => {
    for (const [
      index,
      [, { commits, git = [], uncommitted = {}, properties = {}, items }],
    ] of cases.entries()) {
      const run = commits && createRepository(w.path(`cases/${index}`), commits);
      for (const command of git) run(...command.split(" "));
      for (const [name, text] of Object.entries(uncommitted)) {
        if (text === null) rmSync(w.path(`cases/${index}/${name}`), { force: true });
        else if (text) w.write({ [`cases/${index}/${name}`]: text });
      }
      const elements = Object.entries(properties).map(([name, value = ""]) => `<${name}>${value}</${name}>`);
      w.write({ [`cases/${index}/src/app/App.csproj`]: sdkProject(elements.join(""), content(items)) });
    }
    const real = await dotnet(["msbuild", "all.proj", "-p:Answer=real"], {
      cwd: w.directory,
      env: noService,
    });
    expect(real).toMatchObject({ status: 0 });
  }, 1_800_000);

  test.each(cases.map(([name], index) => [name, index]))("%s", (_, index) => expectRealAnswer(index));

  test.each([
    { GITHUB_ACTIONS: "true", GITHUB_REF: "refs/pull/1/merge", GITHUB_ENV: w.path("variables") },
    { GITLAB_CI: "true", CI_COMMIT_REF_NAME: "topic", CI_COMMIT_TAG: "v1" },
    { SYSTEM_TEAMPROJECTID: "1", BUILD_SOURCEBRANCH: "refs/heads/topic" },
  ])("on a build service (%#)", async (service) => {
    const index = cases.findIndex(([name]) => name === "all variables");
    w.write({ variables: "" });
    const options = { cwd: w.path(`cases/${index}/src/app`), env: { ...noService, ...service } };
    expect(await dotnet(["msbuild", "-t:Probe", "-p:Answer=real"], options)).toMatchObject({ status: 0 });
    await expectRealAnswer(index, service);
  });
});
