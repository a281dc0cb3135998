import type { ImportScope } from "@thisbuild/core";
import { isNetCore, isNetFramework } from "../framework.ts";
import { defineFSharpConfiguration, fsharp } from "../languages/fsharp.ts";
import { languageByExtension, languageByName } from "../languages/languages.ts";
import { leaveOut } from "../omissions/omissions.ts";
import { importIfPresent, importListed } from "../optional-imports.ts";
import { isFalse, isSet, isTrue, setDefaults } from "../properties.ts";
import { addSdkSteps } from "../targets/build-steps.ts";
import { addFrameworkCheck } from "../targets/framework-check.ts";
import { addDefineConstantsTarget } from "../targets/define-constants.ts";
import { addUserSecretsTarget } from "../targets/user-secrets.ts";
import { detectOuterBuild, importBaseTargets, importLanguageTargets } from "../toolset/base-targets.ts";
import { setConfiguration } from "../toolset/build-defaults.ts";
import { finishDesktopItems } from "../variants/desktop.ts";
import { setAssemblyInfoDefaults, setNamesAndVersion } from "./assembly-info.ts";
import { enableDefaultItems } from "./default-items.ts";
import { finishPlatform, inferFramework } from "./inference.ts";
import { setDocumentationFile, setOutputPaths, setPublishFolder } from "./output-paths.ts";
import { importPackTargets, setPublishDefaults } from "./packaging.ts";
import { addFrameworkAssemblies, finishReferences } from "./references.ts";
import { detectProgram, inferRuntime, setRuntimeDefaults } from "./runtime.ts";

/** Other plugins supply these. The SDK defines them after `Directory.Build.targets`, which cannot replace them. */
export const lateTargets = [
  "InitializeSourceControlInformationFromSourceControlManager",
  "SourceControlManagerPublishTranslatedUrls",
  "GetAssemblyVersion",
  "AddSourceRevisionToInformationalVersion",
  "GetAssemblyAttributes",
  "CreateGeneratedAssemblyInfoInputsCacheFile",
  "CoreGenerateAssemblyInfo",
  "GenerateAssemblyInfo",
];

/** Stands in for `Sdk.targets` of Microsoft.NET.Sdk: all that comes after the project's body. */
export function importSdkTargets(scope: ImportScope): void {
  scope.importCode("SDK targets", (scope) => {
    importListed(scope, "BeforeMicrosoftNETSdkTargets");
    leaveOut(scope, 3);
    const outer = detectOuterBuild(scope);
    setNamesAndVersion(scope);
    setConfiguration(scope);
    if (outer) setOutputPaths(scope);
    else prepareInnerBuild(scope);

    importCompilerTargets(scope);

    if (!outer) finishInnerBuild(scope);
    if (!isTrue(scope, "SuppressImplicitGitSourceLink") && !isTrue(scope, "ImportFrameworkWinFXTargets")) {
      scope.setDefault("EmbedUntrackedSources", "true");
    }
    if (!isFalse(scope, "ImportNuGetBuildTasksPackTargetsFromSdk")) importPackTargets(scope);
    leaveOut(scope, 4);
  });
}

function prepareInnerBuild(scope: ImportScope): void {
  detectProgram(scope);
  importPublishProfile(scope);
  inferFramework(scope);
  setOutputPaths(scope);
  scope.setDefault("ImportFrameworkWinFXTargets", String(isNetFramework(scope) && !isTrue(scope, "UseWPF")));
  if (isTrue(scope, "UsingMicrosoftNETSdkRazor") && (isNetFramework(scope) || isNetCore(scope))) {
    if (!isNetCore(scope, "6.0")) scope.setDefault("PreserveCompilationContext", "true");
  }
  inferRuntime(scope);
  setPublishFolder(scope);
  if (isNetFramework(scope)) scope.items(addFrameworkAssemblies);
  setDocumentationFile(scope);
  addFrameworkCheck(scope);
  addDefineConstantsTarget(scope);
}

function importPublishProfile(scope: ImportScope): void {
  const name = /([^\\/]*?)(\.[^\\/.]*)?$/.exec(scope.property("PublishProfile"))?.[1];
  if (name) scope.setDefault("PublishProfileName", name);
  if (isSet(scope, "PublishProfileName")) {
    const folder = isSet(scope, "AppDesignerFolder") ? "$(AppDesignerFolder)" : "Properties";
    setDefaults(scope, {
      PublishProfileFullPath: `$(MSBuildProjectDirectory)\\${folder}\\PublishProfiles\\$(PublishProfileName).pubxml`,
    });
  }
  if (importIfPresent(scope, "PublishProfileFullPath"))
    importIfPresent(scope, "PublishProfileFullPath", ".user");
}

/** This is where `Directory.Build.targets` comes in. */
function importCompilerTargets(scope: ImportScope): void {
  if (isSet(scope, "LanguageTargets")) return scope.import("$(LanguageTargets)");
  const language = languageByExtension(scope);
  if (language === fsharp) defineFSharpConfiguration(scope);
  if (language) importLanguageTargets(scope, language);
  else importBaseTargets(scope);
}

function finishInnerBuild(scope: ImportScope): void {
  detectProgram(scope);
  enableDefaultItems(scope);
  finishReferences(scope);
  setRuntimeDefaults(scope);
  setAssemblyInfoDefaults(scope);
  scope.restoreTargets(lateTargets);
  addUserSecretsTarget(scope);
  addSdkSteps(scope);
  setPublishDefaults(scope);
  languageByName(scope)?.lateDefaults?.(scope);
  // These come in packages that restore adds for trimming and native compilation.
  if (isTrue(scope, "PublishAot")) importListed(scope, "ILCompilerTargetsPath");
  importListed(scope, "ILLinkTargetsPath");
  finishPlatform(scope);
  importListed(scope, "AfterMicrosoftNETSdkTargets");
  finishDesktopItems(scope);
}
