// The code cache holds the functions that have run. So each command runs once, on what most projects have.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { outdir } from "./settings.js";

const files = {
  "Directory.Build.props": `<?xml version="1.0" encoding="utf-8"?>
    <Project>
      <!-- Shared -->
      <PropertyGroup Condition="!Exists('none') and $(MSBuildProjectName.EndsWith('pp'))">
        <VersionPrefix>1.2.0</VersionPrefix>
        <VersionSuffix Condition="'$(Configuration)' != 'Release'">dev</VersionSuffix>
        <Company>Acme &amp; Co</Company>
        <Copyright>$(Company.Trim())</Copyright>
      </PropertyGroup>
    </Project>`,
  "App/App.csproj": `<Project Sdk="Microsoft.NET.Sdk">
      <PropertyGroup><TargetFramework>net10.0</TargetFramework><ImplicitUsings>enable</ImplicitUsings></PropertyGroup>
      <ItemGroup><PackageReference Include="P" Version="1.0.0" /><Constant Include="A.B" Value="c" /></ItemGroup>
    </Project>`,
  "App/obj/App.csproj.nuget.g.props": `<Project>
      <PropertyGroup><NuGetPackageRoot>$(MSBuildProjectDirectory)/../packages/</NuGetPackageRoot></PropertyGroup>
      <ItemGroup><SourceRoot Include="$(NuGetPackageRoot)" /></ItemGroup>
      <ImportGroup><Import Project="$(NuGetPackageRoot)p/1.0.0/build/P.props" /></ImportGroup>
    </Project>`,
  "packages/p/1.0.0/build/P.props": `<Project xmlns="http://schemas.microsoft.com/developer/msbuild/2003">
      <ItemGroup><None Include="$(MSBuildThisFileDirectory)a.dll"><Link>a.dll</Link></None></ItemGroup>
      <UsingTask TaskName="Compiled" AssemblyFile="a.dll" />
      <Target Name="Early" BeforeTargets="BeforeCompile" Condition="'$(Language)' == 'C#'">
        <ItemGroup><Compile Include="$(MSBuildThisFileDirectory)Main.cs" /><Compile Remove="none" /></ItemGroup>
      </Target>
      <Target Name="Late" BeforeTargets="CoreCompile" Inputs="@(Compile)" Outputs="$(OutDir)a">
        <PropertyGroup><Late>$([MSBuild]::Add(1, 1))</Late></PropertyGroup>
        <Compiled Files="%(Compile.Identity)"><Output TaskParameter="Result" ItemName="Result" /></Compiled>
      </Target>
    </Project>`,
  "packages/p/1.0.0/build/Main.cs": "",
  "build.targets": `<Project>
      <Target Name="Say">
        <PropertyGroup><Sum>$([MSBuild]::Add(1, 1))</Sum></PropertyGroup>
        <ItemGroup><Thing Include="a;b" /></ItemGroup>
        <Message Importance="high" Text="%(Thing.Filename) $(Sum)" />
      </Target>
    </Project>`,
  "App/Part/Program.cs": "class Program { }",
  "All.slnx": '<Solution><Project Path="App/App.csproj" /></Solution>',
  ".thisbuildrc.json": JSON.stringify({ constants: { Name: "$(Version)", Count: 3 } }),
  "targets.json": JSON.stringify({
    imports: ["build.targets"],
    targets: { check: { dependsOn: "Say", inputs: "App/**/*.cs", exec: "echo $(Version)" } },
  }),
  ".cache/keep": "",
  ".git/objects/keep": "",
  ".git/config":
    '[core]\n\trepositoryformatversion = 0\n[remote "origin"]\n\turl = https://example.com/a.git\n',
  ".git/HEAD": "ref: refs/heads/main\n",
  ".git/refs/heads/main": `${"a".repeat(40)}\n`,
};

/** Leaves the code caches for this version of Node. Another version makes its own. */
export function warmCommand() {
  const cwd = mkdtempSync(join(tmpdir(), "thisbuild-"));
  const env = { ...process.env, XDG_CACHE_HOME: join(cwd, ".cache"), LOCALAPPDATA: join(cwd, ".cache") };
  const run = (...args) => execFileSync(process.execPath, [join(outdir, "bin.cjs"), ...args], { cwd, env });
  try {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(join(cwd, name)), { recursive: true });
      writeFileSync(join(cwd, name), text);
    }
    for (const args of [["App"], ["App"], ["query", "App"]]) run(...args);
    for (const name of readdirSync(outdir)) if (name.endsWith(".cache")) rmSync(join(outdir, name));
    // The first chunk's cache comes from a remembered result. The engine's finds one output, and writes another.
    run("App");
    run("query", "App");
    run("App", "--lang", "cs,ts");
    run("run", "App", "check", "--config", "targets.json");
    run("query", "All.slnx");
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}
