import type { ImportScope } from "@thisbuild/core";
import { inProject, setFolder } from "../folders.ts";
import { isNetCore, isNetFramework, isNetStandard } from "../framework.ts";
import { append, defaultTo, is, isFalse, isSet, isTrue, set, setDefaults } from "../properties.ts";

const extensions = new Map([
  ["exe", ".exe"],
  ["winexe", ".exe"],
  ["appcontainerexe", ".exe"],
  ["library", ".dll"],
  ["module", ".netmodule"],
  ["winmdobj", ".winmdobj"],
]);

/** The defaults that every project gets, old-style or not, from `Microsoft.Common.targets`. */
export function setBuildDefaults(scope: ImportScope): void {
  setFrameworkDefaults(scope);
  setFolders(scope);
  setTarget(scope);
  setCompilerDefaults(scope);
  for (const name of ["Dir", "Ext", "FileName", "Name", "Path"]) {
    setDefaults(scope, { [`Solution${name}`]: "*Undefined*" });
  }
  setDefaults(scope, { DevEnvDir: "*Undefined*" });
  scope.defineItem("ProjectReference", {
    Targets: "$(ProjectReferenceBuildTargets)",
    OutputItemType: "",
    ReferenceSourceTarget: "ProjectReference",
  });
}

function setFrameworkDefaults(scope: ImportScope): void {
  setDefaults(scope, {
    TargetRuntime: "Managed",
    TargetFrameworkIdentifier: ".NETFramework",
    TargetFrameworkVersion: "v4.0",
  });
  if (isNetFramework(scope)) {
    if (isSet(scope, "TargetFrameworkSubset")) {
      setDefaults(scope, { TargetFrameworkProfile: "$(TargetFrameworkSubset)" });
    }
    if (!isNetFramework(scope, "4.0")) scope.setProperty("TargetingClr2Framework", "true");
    const profile = scope.property("TargetFrameworkProfile");
    if (is(scope, "TargetFrameworkVersion", "v4.0") && /^(client)?$/i.test(profile))
      scope.setDefault(
        "TargetFrameworkMonikerDisplayName",
        `.NET Framework 4${profile && " Client Profile"}`,
      );
    const modern = isNetFramework(scope, "4.0.1");
    const program = is(scope, "OutputType", "exe", "winexe", "appcontainerexe", "");
    defaultTo(scope, modern && program && !isTrue(scope, "PreferNativeArm64"), "Prefer32Bit");
    defaultTo(scope, modern, "HighEntropyVA");
    if (modern) scope.setDefault("SubsystemVersion", "6.00");
    if (isNetFramework(scope, "4.7.2")) scope.setDefault("AutoGenerateBindingRedirects", "true");
  } else if (isNetCore(scope) || isNetStandard(scope)) {
    scope.setDefault("HighEntropyVA", "true");
  }

  const profile = scope.property("TargetFrameworkProfile").trim() && ",Profile=$(TargetFrameworkProfile)";
  setDefaults(scope, {
    TargetFrameworkMoniker: `$(TargetFrameworkIdentifier),Version=$(TargetFrameworkVersion)${profile}`,
  });
  if (!isFalse(scope, "_EnableDefaultWindowsPlatform")) {
    setDefaults(scope, { TargetPlatformIdentifier: "Windows", TargetPlatformVersion: "7.0" });
  }
  if (isSet(scope, "TargetPlatformVersion")) setPlatformMoniker(scope);
}

export function setPlatformMoniker(scope: ImportScope): void {
  if (!isSet(scope, "TargetPlatformIdentifier")) return;
  setDefaults(scope, {
    TargetPlatformVersion: "0.0",
    TargetPlatformMoniker: "$(TargetPlatformIdentifier),Version=$(TargetPlatformVersion)",
  });
}

export function setConfiguration(scope: ImportScope): void {
  setDefaults(scope, { Configuration: "Debug", Platform: "AnyCPU", PlatformName: "$(Platform)" });
}

function setFolders(scope: ImportScope): void {
  setConfiguration(scope);
  setDefaults(scope, { ConfigurationName: "$(Configuration)", ProjectName: "$(MSBuildProjectName)" });
  const variant = `${is(scope, "PlatformName", "AnyCPU") ? "" : "$(PlatformName)\\"}$(Configuration)\\`;
  setFolder(scope, "BaseOutputPath", "bin\\");
  setFolder(scope, "OutputPath", `$(BaseOutputPath)${variant}`);
  setFolder(scope, "BaseIntermediateOutputPath", "obj\\");
  setFolder(scope, "IntermediateOutputPath", `$(BaseIntermediateOutputPath)${variant}`);

  const perProject = isSet(scope, "OutDir") && isTrue(scope, "GenerateProjectSpecificOutputFolder");
  setFolder(scope, "OutDir", "$(OutputPath)");
  if (perProject) set(scope, { OutDir: "$(OutDir)$(ProjectName)\\" });
  if (isSet(scope, "PublishDir")) setFolder(scope, "PublishDir", "");
  else set(scope, { PublishDir: "$([MSBuild]::EnsureTrailingSlash('$(OutputPath)'))app.publish\\" });
  scope.setDefault("ProjectDir", inProject(scope, "./"));
  scope.setProperty("TargetDir", inProject(scope, scope.property("OutDir")));
}

function setTarget(scope: ImportScope): void {
  if (isSet(scope, "TargetType")) set(scope, { OutputType: "$(TargetType)" });
  scope.setDefault("OutputType", "exe");
  if (is(scope, "OutputType", "exe", "winexe"))
    scope.setProperty("GenerateBindingRedirectsOutputType", "true");
  scope.setDefault("TargetExt", extensions.get(scope.property("OutputType").toLowerCase()) ?? "");
  setDefaults(scope, {
    AssemblyName: "$(MSBuildProjectName)",
    TargetName: "$(AssemblyName)",
    TargetFileName: "$(TargetName)$(TargetExt)",
    TargetPath: "$(TargetDir)$(TargetFileName)",
    ProjectFileName: "$(MSBuildProjectFile)",
    ProjectExt: "$(MSBuildProjectExtension)",
    ProjectPath: "$(ProjectDir)$(ProjectFileName)",
    ProduceReferenceAssembly: "false",
  });
  if (isTrue(scope, "ProduceReferenceAssembly")) {
    const folder = isTrue(scope, "ProduceReferenceAssemblyInOutDir") ? "OutDir" : "IntermediateOutputPath";
    const path = `${scope.property(folder)}ref/${scope.property("TargetFileName")}`;
    scope.setDefault("TargetRefPath", inProject(scope, path));
  }
  scope.item("IntermediateAssembly", { include: "$(IntermediateOutputPath)$(TargetName)$(TargetExt)" });
}

function setCompilerDefaults(scope: ImportScope): void {
  if (is(scope, "ConfigurationName", "Debug") && !isSet(scope, "DebugType")) {
    scope.setDefault("DebugSymbols", "true");
  }
  if (!isTrue(scope, "SignAssembly") || !isTrue(scope, "DelaySign")) scope.setProperty("DelaySign", "");
  defaultTo(scope, !isTrue(scope, "DesignTimeBuild"), "BuildProjectReferences");
  if (!isTrue(scope, "TargetingClr2Framework")) scope.setDefault("GenerateTargetFrameworkAttribute", "true");
  defaultTo(scope, true, "GenerateFullPaths", "BuildInParallel", "SkipCopyUnchangedFiles");
  defaultTo(scope, false, "ContinueOnError", "UseCommonOutputDirectory");
  append(scope, "MSBuildWarningsAsMessages", "$(NoWarn)");
  setDefaults(scope, {
    MSBuildWarningsAsErrors: "$(WarningsAsErrors)",
    MSBuildWarningsNotAsErrors: "$(WarningsNotAsErrors)",
  });
  set(scope, { SourceControlInformationFeatureSupported: "true", BuildingProject: "false" });
}
