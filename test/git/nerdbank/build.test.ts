import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { disposeWorkspaces } from "@thisbuild/testing";
import { dotnet, dotnetEnvironment, hasDotnet } from "../../support/dotnet.ts";
import { codes, repository, sdkProject } from "../repositories.ts";

afterAll(disposeWorkspaces);

const targets = fileURLToPath(new URL("../../../thisbuild.targets", import.meta.url));
const program = (items = "", properties = "") =>
  sdkProject(
    `<OutputType>Exe</OutputType><TreatWarningsAsErrors>true</TreatWarningsAsErrors>${properties}`,
    `<ItemGroup>${items}</ItemGroup><Import Project="${targets}" />`,
  );

/** Each is built without thisbuild, to be compared with what `generate` says of it. */
const libraries = {
  Plain: sdkProject("<Version>9.0.0</Version>"),
  Hooked: sdkProject(
    "",
    `<Target Name="Early" AfterTargets="GetBuildVersion">
      <PropertyGroup><AssemblyFileVersion>$(BuildVersionSimple).7</AssemblyFileVersion></PropertyGroup>
    </Target>
    <Target Name="Late" BeforeTargets="GetAssemblyAttributes">
      <PropertyGroup><AssemblyVersion>8.0.0.0</AssemblyVersion><Description>Is $(Version)</Description></PropertyGroup>
    </Target>`,
  ),
  Unstamped: sdkProject("<GenerateAssemblyVersionInfo>false</GenerateAssemblyVersionInfo>"),
  InProject: sdkProject(
    `<NBGV_CacheMode>None</NBGV_CacheMode><NBGV_EmitNonVersionCustomAttributes>true</NBGV_EmitNonVersionCustomAttributes>
    <AssemblyCopyright>Ours</AssemblyCopyright><GenerateAssemblyTitleAttribute>false</GenerateAssemblyTitleAttribute>`,
  ),
};
const names = Object.keys(libraries);

const files = {
  "version.json": JSON.stringify({ version: "1.2-beta", assemblyVersion: { precision: "build" } }),
  "Directory.Packages.props": `<Project>
    <PropertyGroup><ManagePackageVersionsCentrally>true</ManagePackageVersionsCentrally></PropertyGroup>
    <ItemGroup><GlobalPackageReference Include="Nerdbank.GitVersioning" Version="3.10.94" /></ItemGroup>
  </Project>`,
  ...Object.fromEntries(names.map((name) => [`${name}/${name}.csproj`, libraries[name]])),
  "Cs/Cs.csproj": program(
    names.map((name) => `<ProjectReference Include="../${name}/${name}.csproj" />`).join(""),
  ),
  "Cs/Program.cs": `if (args.Length == 0)
      System.Console.Write(ThisAssembly.Info.FileVersion + " " + ThisAssembly.AssemblyFileVersion);
    else {
      var assembly = System.Reflection.Assembly.Load(args[0]);
      if (assembly.GetName().Version.Major > 0) System.Console.WriteLine("Version=" + assembly.GetName().Version);
      foreach (var each in assembly.GetCustomAttributesData())
        if (each.AttributeType.Name.StartsWith("Assembly"))
          System.Console.WriteLine(each.AttributeType.Name[8..^9] + "=" + each.ConstructorArguments[0].Value);
    }`,
  "Vb/Vb.vbproj": program(),
  "Vb/Program.vb": `Module Program
    Sub Main()
      System.Console.Write(ThisAssembly.Info.FileVersion & " " & ThisAssembly.AssemblyFileVersion)
    End Sub
  End Module`,
  // With central versions, the SDK would not reference FSharp.Core.
  "Fs/Fs.fsproj": program(
    '<Compile Include="Program.fs" /><PackageReference Include="Nerdbank.GitVersioning" Version="3.10.94" />',
    "<ManagePackageVersionsCentrally>false</ManagePackageVersionsCentrally><DisableImplicitFSharpCoreReference>false</DisableImplicitFSharpCoreReference>",
  ),
  "Fs/Program.fs": `module Fs.Program\n[<EntryPoint>]\nlet main _ =\n    printf "%s %s" ThisAssembly.Info.FileVersion ThisAssembly.AssemblyFileVersion\n    0\n`,
  "All.slnx": `<Solution>${["Cs/Cs.csproj", "Vb/Vb.vbproj", "Fs/Fs.fsproj", ...names.map((name) => `${name}/${name}.csproj`)].map((path) => `<Project Path="${path}" />`).join("")}</Solution>`,
};

const w = repository(files);
const env = { ...process.env, ...dotnetEnvironment };
const hasPackage =
  hasDotnet && spawnSync("dotnet", ["restore"], { cwd: w.directory, env, timeout: 240_000 }).status === 0;
if (!hasPackage)
  process.stderr.write("Skipped, as it needs the .NET SDK and Nerdbank.GitVersioning: its builds\n");

const start = async (name, ...args) =>
  (await dotnet([w.path(`${name}/bin/Debug/net10.0/${name}.dll`), ...args])).stdout.trim();

(hasPackage ? describe : describe.skip)("a build with Nerdbank.GitVersioning", () => {
  beforeAll(async () => {
    const build = await dotnet(["build", "--no-restore", "--disable-build-servers"], { cwd: w.directory });
    expect(build.stdout).toMatch(/ 0 Error/);
  }, 600_000);

  test.each(["Cs", "Vb", "Fs"])(
    "%s code reads both ThisAssembly classes through the one name",
    async (name) => {
      expect(await start(name)).toMatch(/^(1\.2\.1\.\d+) \1$/);
    },
  );

  test.each(names)("generate gives the attributes of the assembly %s, restored or not", async (name) => {
    const built = (await start("Cs", name)).split(/\r?\n/).sort();
    const unrestored = { MSBuildProjectExtensionsPath: w.path("nothing/") };
    for (const properties of [{}, unrestored, { sdk: "installed" }]) {
      const { sdk, ...rest } = properties;
      const result = await w.generate({
        path: w.path(name),
        properties: rest,
        sdk,
        languages: ["json", "cs"],
      });
      expect(codes(result)).toEqual([]);
      const source = result.outputs.find(({ path }) => path.endsWith("AssemblyInfo.g.cs")).contents;
      const attributes = [...source.matchAll(/\.Assembly(\w+)Attribute\("(.*)"\)/g)];
      expect(attributes.map(([, type, value]) => `${type}=${value}`).sort()).toEqual(built);
      expect(
        Object.entries(result.tree.Info)
          .map((entry) => entry.join("="))
          .sort(),
      ).toEqual(built);
    }
  });
});
