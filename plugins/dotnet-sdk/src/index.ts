import { definePlugin } from "@thisbuild/core";
import { isTrue, type PropertyReader } from "./properties.ts";
import { warnOfMissingPackages } from "./nuget/missing-packages.ts";
import { PackageFiles } from "./nuget/package-files.ts";
import { NuGetSdks } from "./nuget/sdks.ts";
import { resolveSdk } from "./sdk/resolve-sdk.ts";
import { findInstallation, noInstallation, type Installation } from "./toolset/installation.ts";
import { resolveToolsetFile } from "./toolset/toolset-files.ts";
import { setToolsetProperties, warnOfPlaceholders } from "./toolset/toolset-properties.ts";
import { warnOfUnsetProperties } from "./unset-properties.ts";

export default definePlugin({
  name: "dotnet-sdk",
  apply(host) {
    let found: Installation | undefined;
    const installation = () => (found ??= findInstallation(host.files, host.environment));
    const none = noInstallation();
    // A Node package does not depend on what .NET is installed, so that is neither looked for nor an input.
    const installationOf = (project: PropertyReader) =>
      project.property("MSBuildProjectFile") === "package.json" ? none : installation();
    const packages = new PackageFiles(host.files);
    const nugetSdks = new NuGetSdks(host, packages);
    const sdkFile = (sdk: string, file: string, version?: string) =>
      resolveSdk(sdk, file, installation()) ??
      nugetSdks.resolve(sdk, file, version, resolveSdk("Microsoft.NET.Sdk", file, installation()));

    host.addSdk({
      name: "NuGet",
      initialize: (scope) => scope.items((project) => warnOfMissingPackages(project, host, scope.report)),
      packageOf: (file, project) => packages.packageOf(file, project),
      resolveImport: (path, project) => (packages.isSuperseded(path, project) ? () => undefined : undefined),
    });

    host.addSdk({
      name: "dotnet-sdk",
      initialize: (scope) => setToolsetProperties(scope, installationOf(scope)),
      resolveSdk: sdkFile,
      resolveImport: (path) =>
        (found && resolveToolsetFile(path, found.directory, sdkFile)) ??
        resolveToolsetFile(path, none.directory, sdkFile),
    });

    host.hooks.collect.tap({ name: "dotnet-sdk", stage: 1 }, ({ project }) => {
      // Inside a real build the values are the SDK's own.
      if (isTrue(project, "ThisBuildInsideMSBuild")) return;
      warnOfPlaceholders(project, installationOf(project), host.report);
      warnOfUnsetProperties(project, host.report);
    });
  },
});
