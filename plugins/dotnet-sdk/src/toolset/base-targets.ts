import type { ImportScope } from "@thisbuild/core";
import { isNetCore } from "../framework.ts";
import type { ProjectLanguage } from "../languages/language.ts";
import { leaveOut } from "../omissions/omissions.ts";
import { importDirectoryBuild, importIfPresent } from "../optional-imports.ts";
import { defaultTo, isFalse, isSet, isTrue, set, setDefaults } from "../properties.ts";
import { addBuildSteps } from "../targets/build-steps.ts";
import { addDotnetOnlyTargets } from "../targets/dotnet-only.ts";
import { addOuterBuildQueries, addQueries } from "../targets/queries.ts";
import { importBaseProps } from "./base-props.ts";
import { setBuildDefaults } from "./build-defaults.ts";
import { importProjectExtensions } from "./project-extensions.ts";

/** The outer build of a multi-targeting project has no framework, and few defaults. */
export function detectOuterBuild(scope: ImportScope): boolean {
  if (isSet(scope, "TargetFrameworks") && !isSet(scope, "TargetFramework")) {
    scope.setProperty("IsCrossTargetingBuild", "true");
  }
  return isTrue(scope, "IsCrossTargetingBuild");
}

/** Stands in for `Microsoft.CSharp.targets` and its kin. */
export function importLanguageTargets(scope: ImportScope, language: ProjectLanguage): void {
  const stem = `Microsoft${language.toolsetName}Targets`;
  scope.importCode(stem, (scope) => {
    if (detectOuterBuild(scope)) return importOuterBuildTargets(scope);
    importIfPresent(scope, `CustomBefore${stem}`);
    set(scope, {
      DefaultLanguageSourceExtension: language.sourceExtension,
      Language: language.name,
      TargetRuntime: "Managed",
    });
    if (isTrue(scope, "HasSharedItems")) scope.setDefault("SynthesizeLinkMetadata", "true");
    language.compilerDefaults(scope);
    importBaseTargets(scope);
    importIfPresent(scope, `CustomAfter${stem}`);
  });
}

/** Stands in for `Microsoft.Common.targets`. */
export function importBaseTargets(scope: ImportScope): void {
  scope.importCode("Microsoft.Common.targets", (scope) => {
    if (!isTrue(scope, "MicrosoftCommonPropsHasBeenImported")) importBaseProps(scope);
    // The SDK says so itself, around these targets.
    const isOldStyle = !isTrue(scope, "UsingMicrosoftNETSdk");
    if (isOldStyle) leaveOut(scope, 3);
    importIfPresent(scope, "MSBuildProjectFullPath", ".user");
    importIfPresent(scope, "CustomBeforeMicrosoftCommonTargets");
    setBuildDefaults(scope);
    addBuildSteps(scope);
    addQueries(scope);
    finish(scope, false);
    if (isOldStyle) leaveOut(scope, 4);
  });
}

function importOuterBuildTargets(scope: ImportScope): void {
  importIfPresent(scope, "MSBuildProjectFullPath", ".user");
  importIfPresent(scope, "CustomBeforeMicrosoftCommonCrossTargetingTargets");
  setDefaults(scope, { BuildInParallel: "true", SourceControlInformationFeatureSupported: "true" });
  addOuterBuildQueries(scope);
  finish(scope, true);
}

function finish(scope: ImportScope, outer: boolean): void {
  scope.setDefaultTargets("Build");
  addDotnetOnlyTargets(scope);
  scope.restoreTargets(["InitializeSourceControlInformation"]);
  setRestoreDefaults(scope);
  if (!outer) scope.setDefault("UseMSBuildTestInfrastructure", "false");
  importIfPresent(scope, `CustomAfterMicrosoftCommon${outer ? "CrossTargeting" : ""}Targets`);
  importProjectExtensions(scope, "Targets");
  importDirectoryBuild(scope, "Targets", outer);
  if (outer) scope.setDefault("UseMSBuildTestInfrastructure", "false");
}

function setRestoreDefaults(scope: ImportScope): void {
  const recent = isNetCore(scope, "10.0");
  setDefaults(scope, {
    NuGetAudit: "true",
    NuGetAuditLevel: "low",
    NuGetAuditMode: recent ? "all" : "direct",
  });
  if (!isSet(scope, "TargetFrameworks")) defaultTo(scope, recent, "RestoreEnablePackagePruning");

  scope.items((project) => {
    if (!isTrue(project, "ManagePackageVersionsCentrally")) return;
    if (isFalse(project, "RestoreEnableGlobalPackageReference")) return;
    for (const item of project.items("GlobalPackageReference")) {
      const { include, location } = item;
      const metadata = item.customMetadata();
      project.addItem("PackageVersion", { include, location, metadata });
      const reference = project.addItem("PackageReference", { include, location, metadata });
      reference.setMetadata("Version", "");
      reference.setMetadata("IncludeAssets", "Runtime;Build;Native;contentFiles;Analyzers");
      reference.setMetadata("PrivateAssets", "All");
    }
  });
}
