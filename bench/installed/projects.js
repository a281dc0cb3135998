const sources = { "A.cs": "", "B.vb": "", "C.fs": "", "Text.resx": "<root />", "appsettings.json": "{}" };
const site = { "wwwroot/site.css": "", "Pages/Index.cshtml": "", "App.razor": "" };

const properties = (values) =>
  Object.entries(values)
    .map(([name, value]) => `<${name}>${value}</${name}>`)
    .join("");

/** A project for the SDK's own .NET, with a file of each kind beside it. */
export function sdkProject({ sdk = "", extension = "csproj", body = "", ...values }, major) {
  const framework = values.TargetFrameworks ? {} : { TargetFramework: `net${major}.0` };
  const text = `<Project Sdk="Microsoft.NET.Sdk${sdk}">
  <PropertyGroup>${properties({ ...framework, ...values })}</PropertyGroup>
  ${body}
</Project>`;
  return { [`App.${extension}`]: text, ...sources, ...site };
}

export function oldProject({ language = "CSharp", extension = "csproj", body = "", ...values }) {
  const text = `<Project ToolsVersion="15.0" DefaultTargets="Build">
  <Import Project="$(MSBuildExtensionsPath)\\$(MSBuildToolsVersion)\\Microsoft.Common.props" />
  <PropertyGroup>${properties({ OutputType: "Library", TargetFrameworkVersion: "v4.7.2", ...values })}</PropertyGroup>
  <ItemGroup><Compile Include="A.cs" /><Reference Include="System" /></ItemGroup>
  ${body}
  <Import Project="$(MSBuildToolsPath)\\Microsoft.${language}.targets" />
</Project>`;
  return { [`App.${extension}`]: text, ...sources };
}

const references = (packages) =>
  `<ItemGroup>${packages.map((name) => `<PackageReference Include="${name}" Version="*" />`).join("")}</ItemGroup>`;

/** By name: the files, and how the project is evaluated. */
export function projectsFor(major) {
  const sdk = (settings, rest) => ({ files: sdkProject(settings, major), ...rest });
  const several = { TargetFrameworks: `net${major}.0;netstandard2.0;net472` };
  return {
    library: sdk({ Nullable: "enable", ImplicitUsings: "enable", GenerateDocumentationFile: true }),
    program: sdk(
      { OutputType: "Exe", PublishAot: true },
      { properties: { Configuration: "Release", RuntimeIdentifier: "linux-x64", UseArtifactsOutput: true } },
    ),
    "visual-basic": sdk({ extension: "vbproj", OutputType: "Exe" }),
    fsharp: sdk({ extension: "fsproj", body: '<ItemGroup><Compile Include="C.fs" /></ItemGroup>' }),
    web: sdk({ sdk: ".Web", ImplicitUsings: "enable" }),
    razor: sdk({ sdk: ".Razor" }),
    worker: sdk({ sdk: ".Worker" }),
    blazor: sdk({ sdk: ".BlazorWebAssembly" }),
    desktop: sdk({ TargetFramework: `net${major}.0-windows`, UseWPF: true, UseWindowsForms: true }),
    android: sdk({ TargetFramework: `net${major}.0-android` }),
    outer: sdk(several),
    netstandard: sdk(several, { properties: { TargetFramework: "netstandard2.0" } }),
    netframework: sdk(several, { properties: { TargetFramework: "net472" } }),
    "old-csharp": { files: oldProject({}) },
    "old-visual-basic": { files: oldProject({ language: "VisualBasic", extension: "vbproj" }) },
    restored: sdk(
      {
        body: references([
          "Microsoft.NET.Test.Sdk",
          "xunit",
          "xunit.runner.visualstudio",
          "coverlet.collector",
        ]),
      },
      { restore: true },
    ),
  };
}
