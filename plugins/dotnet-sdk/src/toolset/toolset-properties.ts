import { join, sep } from "node:path";
import { fullPath, type ImportScope, type Project, type Report } from "@thisbuild/core";
import { partsOf } from "../framework.ts";
import type { Installation } from "./installation.ts";

/** What MSBuild knows of itself before it reads a project. */
export function setToolsetProperties(scope: ImportScope, installation: Installation): void {
  const { directory, msbuildVersion } = installation;
  const majorVersion = `${partsOf(msbuildVersion)[0]}.0`;
  scope.setProperty("MSBuildBinPath", directory);
  scope.setProperty("MSBuildToolsPath", directory);
  scope.setProperty("MSBuildToolsVersion", "Current");
  scope.setProperty("MSBuildVersion", msbuildVersion);
  scope.setProperty("MSBuildAssemblyVersion", majorVersion);
  scope.setProperty("MSBuildRuntimeType", "Core");
  // The environment may set these.
  scope.setDefault("MSBuildExtensionsPath", directory + sep);
  scope.setDefault("MSBuildExtensionsPath32", directory);
  scope.setDefault("MSBuildExtensionsPath64", directory);
  scope.setDefault("MSBuildSDKsPath", fullPath(directory, "Sdks"));
  scope.setDefault("RoslynTargetsPath", fullPath(directory, "Roslyn"));
  scope.setDefault("VisualStudioVersion", majorVersion);
  if (installation.installed) scope.setDefault("DOTNET_HOST_PATH", installation.host);
  // The defaults to compare with are those of the SDK that is asked for, also where it is missing.
  const { meetsRequest, request } = installation;
  if (!meetsRequest && request?.version && !request.rollForward.endsWith("major"))
    scope.setProperty("_MissingSdkVersion", request.version);
}

export function runtimeIdentifier(): string {
  const system =
    process.platform === "win32" ? "win" : process.platform === "darwin" ? "osx" : process.platform;
  return `${system}-${process.arch === "ia32" ? "x86" : process.arch}`;
}

/** What the SDK knows of itself. */
export function setSdkProperties(scope: ImportScope, { directory, version }: Installation): void {
  const [major, minor, patch = 0] = partsOf(version);
  const runtime = runtimeIdentifier();
  scope.setDefault("NetCoreRoot", fullPath(directory, "../../"));
  scope.setProperty("NETCoreSdkVersion", version);
  scope.setProperty("SdkAnalysisLevel", `${major}.${minor}.${patch - (patch % 100)}`);
  scope.setProperty("NETCoreAppMaximumVersion", `${major}.${minor}`);
  scope.setProperty("BundledNETCoreAppTargetFrameworkVersion", `${major}.${minor}`);
  scope.setProperty("NETCoreSdkRuntimeIdentifier", runtime);
  scope.setProperty("NETCoreSdkPortableRuntimeIdentifier", runtime);
}

const describesInstallation =
  /^(MSBuild(Assembly)?Version|VisualStudioVersion|NETCoreSdkVersion|SdkAnalysisLevel|NETCoreAppMaximumVersion|BundledNETCoreAppTargetFrameworkVersion|DOTNET_HOST_PATH)$/i;

/** Without an SDK, the properties that describe it are placeholders, which must not reach code unnoticed. */
export function warnOfPlaceholders(project: Project, installation: Installation, report: Report): void {
  if (installation.installed) return;
  const root = join(installation.directory, "../..");
  for (const { include: name, location } of project.items("ProjectProperty")) {
    if (!describesInstallation.test(name) && !project.property(name).includes(root)) continue;
    report({
      severity: "warning",
      code: "TB6002",
      message: `${name} describes the .NET SDK, and none is in use, so its value is a placeholder.`,
      location,
      hint: "Remove this ProjectProperty or, for an MSBuild project, put dotnet on the PATH or set DOTNET_ROOT.",
    });
  }
}
