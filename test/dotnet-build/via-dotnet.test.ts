import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createWorkspace, disposeWorkspaces } from "@thisbuild/testing";
import { describeWithDotnet, dotnetEnvironment, execute } from "../support/dotnet.ts";
import { manifest, root } from "../support/package.ts";
import { commit, sdkProject } from "../support/projects.ts";
import { createSolution } from "./solution.ts";

const timeout = 300_000;

afterAll(disposeWorkspaces);

async function generate(cwd, args, env = dotnetEnvironment) {
  const run = await execute(process.execPath, [join(root, manifest.bin.thisbuild), "--json", ...args], {
    cwd,
    env,
  });
  return { status: run.status, ...JSON.parse(run.stdout) };
}

const files = {
  "App/App.csproj": `<Project Sdk="Microsoft.NET.Sdk">
    <PropertyGroup><TargetFramework>net10.0</TargetFramework><OutputType>Exe</OutputType></PropertyGroup>
    <ItemGroup><ProjectReference Include="../Lib/Lib.csproj" /><ProjectProperty Include="Given" /></ItemGroup>
    <Import Project="../node_modules/thisbuild/thisbuild.targets" />
    <Target Name="Search" BeforeTargets="BeforeCompile" Inputs="$(MSBuildProjectFile)" Outputs="$(IntermediateOutputPath)found.txt">
      <WriteLinesToFile File="$(IntermediateOutputPath)found.txt" Lines="@(_ResolvedProjectReferencePaths->Exists()->Count())" Overwrite="true" />
      <ItemGroup><FileWrites Include="$(IntermediateOutputPath)found.txt" /></ItemGroup>
    </Target>
    <Target Name="After" AfterTargets="CoreCompile"><Touch Files="compiled.txt" AlwaysCreate="true" /></Target>
  </Project>`,
  "App/Program.cs": 'System.Console.Write($"{ThisAssembly.Info.Version} [{ThisAssembly.Project.Given}]");',
  "Lib/Lib.csproj": `<Project Sdk="Microsoft.NET.Sdk">
    <PropertyGroup><TargetFrameworks>net10.0-windows;net10.0</TargetFrameworks></PropertyGroup>
    <ItemGroup><PackageReference Include="Stamp" Version="1.0.0" PrivateAssets="all" /></ItemGroup>
    <Import Project="compiled.targets" />
  </Project>`,
  "Lib/compiled.targets": `<Project>
    <UsingTask TaskName="Answer" TaskFactory="RoslynCodeTaskFactory" AssemblyFile="$(MSBuildToolsPath)/Microsoft.Build.Tasks.Core.dll">
      <ParameterGroup><Result Output="true" /></ParameterGroup>
      <Task><Code Type="Fragment" Language="cs">Result = (6 * 7).ToString();</Code></Task>
    </UsingTask>
    <Target Name="Late" BeforeTargets="CoreCompile">
      <Answer><Output TaskParameter="Result" PropertyName="OwnAnswer" /></Answer>
      <Error Code="OWN1" Text="Told to fail." Condition="'$(Fail)' == 'true'" />
    </Target>
  </Project>`,
  ".thisbuildrc.json": {
    viaDotnet: true,
    plugins: ["./own.mjs"],
    outputs: [{ language: "json", file: "out/$(MSBuildProjectName).$(TargetFramework).json" }],
  },
  "own.mjs": `export default { name: "own", apply(host) { host.hooks.resolve.tap("own", ({ project, thisAssembly }) => {
    for (const [name, value] of Object.entries(project.properties()))
      if (/^Own|^NETCoreSdkVersion$/.test(name)) thisAssembly.addConstant(["Own", name], value);
  }); } };`,
};

describeWithDotnet("generate --via-dotnet on a solution that is not restored", () => {
  let solution, result;
  const given = ["-p:Version=3.1.0", '-p:Given="a;b, \\"c\\" \\d"'];
  const output = (name) => JSON.parse(readFileSync(solution.path(`out/${name}.json`), "utf8"));

  beforeAll(async () => {
    solution = await createSolution(files);
    result = await generate(solution.path("."), ["All.slnx", ...given]);
  }, timeout);

  test("writes the rc file's outputs for each framework, with what packages and -p: set", () => {
    expect(result).toMatchObject({ status: 0, diagnostics: [] });
    const frameworks = result.outputs.map(({ targetFramework }) => targetFramework);
    expect(frameworks).toEqual(["net10.0", "net10.0-windows", "net10.0"]);
    expect(output("App.net10.0").Project.Given).toBe('a;b, "c" \\d');
    expect(output("App.net10.0").Info.Version).toBe("3.1.0.0");
    expect(output("Lib.net10.0-windows").Info.InformationalVersion).toBe(`7.8.9-package+${commit}`);
  });

  test("gives a plugin that lists all properties those of a compiled task and of the SDK", async () => {
    const { stdout } = await solution.dotnet("--version");
    expect(output("Lib.net10.0").Own).toEqual({ OwnAnswer: "42", NETCoreSdkVersion: stdout.trim() });
  });

  test("has the projects' imports among its inputs, and compiles nothing", () => {
    const imports = ["Lib/compiled.targets", "Directory.Build.props"].map(solution.path);
    expect(result.inputs.files).toEqual(expect.arrayContaining(imports));
    expect(existsSync(solution.path("App/compiled.txt"))).toBe(false);
  });

  test(
    "gives MSBuild's error at its place",
    async () => {
      const args = ["Lib", "--via-dotnet", "-p:Fail=true;TargetFramework=net10.0"];
      const { status, diagnostics } = await generate(solution.path("."), args);
      const location = { file: solution.path("Lib/compiled.targets"), line: 8, column: 7 };
      const message = "OWN1: Told to fail. (Lib.csproj)";
      expect(diagnostics).toEqual([
        { severity: "error", code: "TB6248", msbuildCode: "OWN1", message, location },
      ]);
      expect(status).toBe(1);
    },
    timeout,
  );

  test(
    "finds a stale output under --check",
    async () => {
      writeFileSync(
        solution.path("plain.json"),
        '{ "outputs": [{ "language": "json", "file": "out/App.net10.0.json" }] }',
      );
      const args = ["App", "--via-dotnet", "--check", "--config", "plain.json", "-p:Version=3.2.0"];
      const { status, diff } = await generate(solution.path("."), args);
      expect(diff).toContain('+    "Version": "3.2.0.0"');
      expect(status).toBe(1);
    },
    timeout,
  );

  test(
    "leaves the next real build its own values, and a step that ran before its reference was built",
    async () => {
      expect(await solution.dotnet("build", "All.slnx", "--no-restore", "-warnaserror")).toMatchObject({
        status: 0,
      });
      expect((await solution.dotnet("App/bin/Debug/net10.0/App.dll")).stdout).toBe("1.0.0.0 []");
      expect(readFileSync(solution.path("App/obj/Debug/net10.0/found.txt"), "utf8").trim()).toBe("1");
    },
    timeout,
  );
});

test("--via-dotnet without dotnet is an error that says so", async () => {
  const { directory } = createWorkspace({ "App.csproj": sdkProject("") });
  const { status, diagnostics } = await generate(directory, ["--via-dotnet"], { PATH: directory });
  expect(diagnostics).toMatchObject([
    { code: "TB6247", message: expect.stringContaining("not on the PATH") },
  ]);
  expect(status).toBe(1);
});
