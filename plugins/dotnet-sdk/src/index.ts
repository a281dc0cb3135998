import { definePlugin, type CodeImport } from "@thisbuild/core";
import { meeting } from "@thisbuild/conventions";
import type { InstalledSdk } from "./installed/installed-sdk.ts";
import { isTrue, type PropertyReader } from "./properties.ts";
import { warnOfMissingPackages } from "./nuget/missing-packages.ts";
import { PackageFiles } from "./nuget/package-files.ts";
import { NuGetSdks } from "./nuget/sdks.ts";
import { leaveOut } from "./omissions/omissions.ts";
import { resolveSdk } from "./sdk/resolve-sdk.ts";
import {
  findBundledSdk,
  findInstallation,
  noInstallation,
  type Installation,
} from "./toolset/installation.ts";
import { resolveToolsetFile } from "./toolset/toolset-files.ts";
import { setToolsetProperties, warnOfPlaceholders } from "./toolset/toolset-properties.ts";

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
    const otherSdk =
      (sdk: string, file: string, version?: string): CodeImport =>
      (scope) => {
        if (version === undefined && findBundledSdk(sdk, installation(), host)) scope.preferInstalled();
        nugetSdks.resolve(sdk, file, version, resolveSdk("Microsoft.NET.Sdk", file, installation()))(scope);
      };
    const sdkFile = (sdk: string, file: string, version?: string) =>
      resolveSdk(sdk, file, installation()) ?? otherSdk(sdk, file, version);
    let installed: InstalledSdk | undefined;

    host.addSdk({
      name: "NuGet",
      initialize: (scope) => scope.items((project) => warnOfMissingPackages(project, host, scope.report)),
      packageOf: (file, project) => packages.packageOf(file, project),
      resolveImport: (path, project) => (packages.isSuperseded(path, project) ? () => undefined : undefined),
    });

    host.addSdk({
      name: "dotnet-sdk",
      initialize(scope) {
        setToolsetProperties(scope, installationOf(scope));
        leaveOut(scope, 0);
      },
      async installed() {
        const { InstalledSdk } = await import("./installed/installed-sdk.ts");
        return (installed ??= new InstalledSdk(host, installation(), nugetSdks)).define();
      },
      resolveSdk: sdkFile,
      resolveImport: (path) =>
        (found && resolveToolsetFile(path, found.directory, sdkFile)) ??
        resolveToolsetFile(path, none.directory, sdkFile),
    });

    host.hooks.collect.tap({ name: "dotnet-sdk", stage: 1 }, ({ project }) => {
      // Inside a real build the values are the SDK's own.
      if (isTrue(project, meeting.properties.isInsideMSBuild)) return;
      warnOfPlaceholders(project, installationOf(project), host.report);
    });
  },
});
