import type { CodeImport, ImportScope } from "@thisbuild/core";
import { rootFolder } from "../folders.ts";
import { isNetCore } from "../framework.ts";
import { addImplicitUsings } from "../languages/csharp.ts";
import { defaultTo, is, isFalse, set, setDefaults } from "../properties.ts";
import { addSharedFramework } from "../sdk/references.ts";
import { addSettingsFiles, addWebContent, setAsideToolingFiles } from "./content.ts";

/** What an SDK adds around the props and targets of Microsoft.NET.Sdk. */
export interface Variant {
  readonly beforeProps?: CodeImport;
  readonly afterProps?: CodeImport;
  readonly afterTargets?: CodeImport;
}

const extensions = (...names: string[]) => names.map((name) => `Microsoft.Extensions.${name}`);
const hosting = extensions("Configuration", "DependencyInjection", "Hosting", "Logging");

function addUsings(scope: ImportScope, namespaces: readonly string[]): void {
  scope.items((project) => {
    if (is(project, "Language", "C#")) addImplicitUsings(project, namespaces);
  });
}

function razorProps(scope: ImportScope): void {
  set(scope, { UsingMicrosoftNETSdkStaticWebAssets: "true", UsingMicrosoftNETSdkRazor: "true" });
  scope.setDefault("EnableDefaultContentItems", "true");
  addWebContent(scope);
}

function razorTargets(scope: ImportScope): void {
  if (!isNetCore(scope, "3.0")) return;
  const major = parseInt(scope.property("_TargetFrameworkVersionWithoutV"), 10);
  scope.setDefault("RazorLangVersion", `${major}.0`);
}

function serviceProps(scope: ImportScope): void {
  scope.setProperty("OutputType", "Exe");
  setDefaults(scope, {
    GenerateDependencyFile: "true",
    IsPackable: "false",
    EnableSdkContainerSupport: "true",
  });
  setAsideToolingFiles(scope);
}

function serviceTargets(scope: ImportScope): void {
  if (!isFalse(scope, "EnableDefaultRunWorkingDirectory")) {
    setDefaults(scope, { RunWorkingDirectory: "$(MSBuildProjectDirectory)" });
  }
  publishTargets(scope);
}

/** `Sdk.targets` of Microsoft.NET.Sdk.Publish, which the Web and Worker SDKs and some packages import. */
export function publishTargets(scope: ImportScope): void {
  rootFolder(scope, "BaseIntermediateOutputPath");
  scope.defineItem("ProjectReference", {
    GlobalPropertiesToRemove: "%(GlobalPropertiesToRemove);WebPublishProfileFile",
  });
}

function siteProps(scope: ImportScope): void {
  razorProps(scope);
  serviceProps(scope);
  scope.setDefault("ServerGarbageCollection", "true");
  if (isFalse(scope, "IsPackable")) scope.setDefault("WarnOnPackingNonPackableProject", "true");
}

const web: Variant = {
  beforeProps(scope) {
    scope.setProperty("UsingMicrosoftNETSdkWeb", "true");
    scope.setDefault("DebugSymbols", "true");
  },
  afterProps(scope) {
    siteProps(scope);
    scope.items((project) => addSharedFramework(project, "Microsoft.AspNetCore.App"));
    const aspNet = ["Builder", "Hosting", "Http", "Routing"].map((name) => `Microsoft.AspNetCore.${name}`);
    addUsings(scope, ["System.Net.Http.Json", ...aspNet, ...hosting]);
  },
  afterTargets(scope) {
    scope.setProperty("AddRazorSupportForMvc", "true");
    razorTargets(scope);
    if (isNetCore(scope, "3.0")) scope.setDefault("AspNetCoreHostingModel", "inprocess");
    scope.setDefault("EnableUnsafeBinaryFormatterSerialization", "false");
    serviceTargets(scope);
  },
};

const worker: Variant = {
  beforeProps(scope) {
    scope.setProperty("UsingMicrosoftNETSdkWorker", "true");
    scope.setDefault("DebugSymbols", "true");
  },
  afterProps(scope) {
    addSettingsFiles(scope, { CopyToOutputDirectory: "Never", CopyToPublishDirectory: "Never" });
    serviceProps(scope);
    addUsings(scope, hosting);
  },
  afterTargets(scope) {
    scope.setDefault("EnableDefaultContentItems", "true");
    serviceTargets(scope);
  },
};

const blazorWebAssembly: Variant = {
  beforeProps(scope) {
    set(scope, { UsingMicrosoftNETSdkBlazorWebAssembly: "true", UsingMicrosoftNETSdkWebAssembly: "true" });
    set(scope, { RuntimeIdentifier: "browser-wasm", UseMonoRuntime: "true", SelfContained: "true" });
    set(scope, { OutputType: "exe", AppendRuntimeIdentifierToOutputPath: "false" });
    defaultTo(scope, true, "PublishTrimmed");
  },
  afterProps(scope) {
    siteProps(scope);
    addUsings(scope, extensions("Configuration", "DependencyInjection", "Logging"));
  },
  afterTargets(scope) {
    razorTargets(scope);
    serviceTargets(scope);
  },
};

/** By their names in lower case. */
export const variants = new Map<string, Variant>([
  ["microsoft.net.sdk", {}],
  ["microsoft.net.sdk.web", web],
  ["microsoft.net.sdk.worker", worker],
  ["microsoft.net.sdk.razor", { afterProps: razorProps, afterTargets: razorTargets }],
  ["microsoft.net.sdk.blazorwebassembly", blazorWebAssembly],
  [
    "microsoft.net.sdk.windowsdesktop",
    {
      beforeProps: (scope) => scope.setDefault("ImportFrameworkWinFXTargets", "false"),
      afterProps: (scope) => scope.setProperty("ImportWindowsDesktopTargets", "true"),
    },
  ],
]);
