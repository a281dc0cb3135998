import { dirname, isAbsolute, join } from "node:path";
import {
  BuildError,
  escape,
  findFileAbove,
  fullPath,
  isRecord,
  readJson,
  type CodeImport,
  type Host,
  type ImportScope,
} from "@thisbuild/core";
import type { PackageFiles } from "./package-files.ts";
import { packageFolders } from "./package-folders.ts";

/** As NuGet names a version's folder: three numbers, a fourth only if it is not 0, and no build metadata. */
function folderName(version: string): string {
  const [, numbers, label = ""] = /^(\d+(?:\.\d+){0,3})(-[\w.-]+)?(?:\+.*)?$/.exec(version) ?? [];
  if (!numbers) return "";
  const [major, minor = 0, patch = 0, revision = 0] = numbers.split(".").map(Number);
  return [major, minor, patch, ...(revision ? [revision] : [])].join(".") + label.toLowerCase();
}

/** Finds the SDKs that come as NuGet packages, among those that a restore has left on this machine. */
export class NuGetSdks {
  readonly #host: Host;
  readonly #packages: PackageFiles;
  /** By project and SDK. An import may leave out the version that an earlier one gave. */
  readonly #found = new Map<string, string>();
  readonly #folders = new Map<string, readonly string[]>();

  constructor(host: Host, packages: PackageFiles) {
    this.#host = host;
    this.#packages = packages;
  }

  /** `substitute` serves the file, with a warning, where the SDK is not on this machine. */
  resolve(sdk: string, file: string, named: string | undefined, substitute?: CodeImport): CodeImport {
    return (scope) => {
      const key = `${scope.property("MSBuildProjectFullPath")}\0${sdk.toLowerCase()}`;
      const version = named ?? this.#pinnedVersion(sdk, scope);
      const directory = version === undefined ? this.#found.get(key) : this.#find(sdk, version, scope);
      if (directory) {
        this.#found.set(key, directory);
        return scope.import(escape(fullPath(directory, file)));
      }
      const [state, hint] = this.#explain(sdk, version);
      if (!substitute) throw new BuildError({ code: "TB1041", message: `${state}.`, hint });
      if (file.toLowerCase() === "sdk.props") {
        const message = `${state}. It is treated as Microsoft.NET.Sdk, so its own properties, items and targets are missing.`;
        scope.report({ severity: "warning", code: "TB6001", message, hint });
      }
      substitute(scope);
    };
  }

  #explain(sdk: string, version: string | undefined): [state: string, hint: string] {
    if (version === undefined) {
      return [
        `The SDK "${sdk}" is not known`,
        `If it is a NuGet package, give its version: "${sdk}/1.2.3". If it comes with .NET, pass --sdk installed.`,
      ];
    }
    return this.#host.untrusted
      ? [
          `The SDK "${sdk}" ${version} is not in the folder that may be read`,
          "To have it read, restore into the root, with globalPackagesFolder in nuget.config.",
        ]
      : [`The SDK "${sdk}" ${version} is not in the package folder`, 'Run "dotnet restore".'];
  }

  #find(sdk: string, version: string, scope: ImportScope): string | undefined {
    const { files, environment } = this.#host;
    const start = searchStart(scope);
    const roots = this.#folders.get(start) ?? packageFolders(start, files, environment);
    this.#folders.set(start, roots);
    const name = folderName(version);
    for (const root of name ? roots : []) {
      const directory = ["Sdk", "sdk"]
        .map((folder) => join(root, sdk.toLowerCase(), name, folder))
        .find((path) => files.kind(path) === "directory");
      if (!directory) continue;
      this.#packages.addRoot(root);
      return directory;
    }
    return undefined;
  }

  #pinnedVersion(sdk: string, scope: ImportScope): string | undefined {
    const { files } = this.#host;
    const path = findFileAbove(searchStart(scope), "global.json", files);
    const settings = path && readJson(path, files).value;
    const pins = isRecord(settings) ? settings["msbuild-sdks"] : undefined;
    const version = Object.entries(isRecord(pins) ? pins : {}).find(
      ([name]) => name.toLowerCase() === sdk.toLowerCase(),
    )?.[1];
    return typeof version === "string" ? version : undefined;
  }
}

/** In a solution's build, NuGet looks for its settings from the solution's folder. */
function searchStart(scope: ImportScope): string {
  const solution = scope.property("SolutionPath");
  return isAbsolute(solution) ? dirname(solution) : scope.property("MSBuildProjectDirectory");
}
