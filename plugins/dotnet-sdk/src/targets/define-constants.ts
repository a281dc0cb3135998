import { escape, type Project } from "@thisbuild/core";
import {
  compareVersions,
  isNetCore,
  isNetFramework,
  isNetStandard,
  latestNet,
  withoutV,
} from "../framework.ts";
import { is, isSet, isTrue, listOf } from "../properties.ts";
import type { TargetScope } from "./dotnet-only.ts";

const netFrameworkVersions = "2.0 3.0 3.5 4.0 4.5 4.5.1 4.5.2 4.6 4.6.1 4.6.2 4.7 4.7.1 4.7.2 4.8 4.8.1";
const netStandardVersions = "1.0 1.1 1.2 1.3 1.4 1.5 1.6 2.0 2.1";
const netCoreVersions = "1.0 1.1 2.0 2.1 2.2 3.0 3.1";
const windowsBuilds = [26100, 22621, 22000, 20348, 19041, 18362, 17763];
const platformVersions = new Map([
  ["WINDOWS", [...windowsBuilds.map((build) => `10.0.${build}.0`), "8.0", "7.0"]],
  ["BROWSER", ["1.0"]],
  ["WASI", ["1.0"]],
]);

/** The framework's own symbols, such as `NET8_0_OR_GREATER`, come in a target and not in evaluation. */
export function addDefineConstantsTarget(scope: TargetScope): void {
  scope.addTarget({
    name: "AddImplicitDefineConstants",
    maySet: () => ["DefineConstants"],
    after: "PrepareForBuild",
    run: ({ project }) => addSymbols(project),
  });
}

function addSymbols(project: Project): void {
  if (isTrue(project, "DisableDiagnosticTracing")) {
    const kept = listOf(project, "DefineConstants").filter((symbol) => symbol.toUpperCase() !== "TRACE");
    project.setExpression("DefineConstants", kept.map(escape).join(";"));
  }
  if (isTrue(project, "DisableImplicitFrameworkDefines")) return;
  const symbols = [...frameworkSymbols(project), ...platformSymbols(project), ...rangeSymbols(project)];
  if (symbols.length === 0) return;
  project.setExpression("DefineConstants", ["$(DefineConstants)", ...symbols.map(escape)].join(";"));
  if (is(project, "Language", "VB")) {
    const assignments = symbols.map((symbol) => `${symbol}=-1`);
    project.setProperty(
      "FinalDefineConstants",
      [project.property("FinalDefineConstants"), ...assignments].join(","),
    );
  }
}

function symbol(prefix: string, version: string, separator = "_"): string {
  return prefix + version.replaceAll(".", separator);
}

function frameworkSymbols(project: Project): string[] {
  if (is(project, "TargetFrameworkIdentifier", ".NETPortable")) return [];
  // The files of SDK 8 and 9 add these in evaluation.
  if (isSet(project, "ImplicitFrameworkDefine")) return [];
  const name = project.property("TargetFrameworkIdentifier").replaceAll(".", "").toUpperCase();
  const version = withoutV(project.property("TargetFrameworkVersion"));
  if (isNetCore(project, "5.0")) return ["NET", symbol("NET", version), name];
  return [name, isNetFramework(project) ? symbol("NET", version, "") : symbol(name, version)];
}

function hasPlatform(project: Project): boolean {
  return isNetCore(project, "5.0") && isSet(project, "TargetPlatformIdentifier");
}

function platformSymbols(project: Project): string[] {
  if (!hasPlatform(project)) return [];
  const name = project.property("TargetPlatformIdentifier").toUpperCase();
  const projection = isTrue(project, "_TargetPlatformVersionUsesCsWinRT3") ? ["CSWINRT3_0"] : [];
  return [name, symbol(name, project.property("EffectiveTargetPlatformVersion")), ...projection];
}

function rangeSymbols(project: Project): string[] {
  const upTo = (property: string, prefix: string, versions: readonly string[], separator?: string) => {
    const last = project.property(property);
    return versions
      .filter((version) => compareVersions(version, last) <= 0)
      .map((version) => `${symbol(prefix, version, separator)}_OR_GREATER`);
  };
  const frameworks = (prefix: string, versions: string, separator?: string) =>
    upTo("TargetFrameworkVersion", prefix, versions.split(" "), separator);

  if (isNetFramework(project)) return frameworks("NET", netFrameworkVersions, "");
  if (isNetStandard(project)) return frameworks("NETSTANDARD", netStandardVersions);
  if (!isNetCore(project)) return [];
  // A newer SDK knows newer versions, and a project that targets one must have such an SDK.
  const newest = Math.max(latestNet, parseInt(withoutV(project.property("TargetFrameworkVersion")), 10));
  const netVersions = Array.from({ length: Math.min(newest, 99) - 4 }, (_, index) => `${index + 5}.0`);
  const platform = hasPlatform(project) ? project.property("TargetPlatformIdentifier").toUpperCase() : "";
  return [
    ...frameworks("NET", netVersions.join(" ")),
    ...frameworks("NETCOREAPP", netCoreVersions),
    ...upTo("TargetPlatformVersion", platform, platformVersions.get(platform) ?? []),
  ];
}
