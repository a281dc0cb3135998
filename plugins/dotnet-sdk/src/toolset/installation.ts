import { basename, delimiter, dirname, isAbsolute, join, resolve } from "node:path";
import type { Environment, Files, Host } from "@thisbuild/core";
import { latestNet } from "../framework.ts";
import { chooseVersion, readSdkRequest, sdkVersion, type SdkRequest } from "./sdk-choice.ts";

export interface Installation {
  readonly installed: boolean;
  /** The SDK's own folder, or a placeholder that does not exist. */
  readonly directory: string;
  /** The `dotnet` program; empty where there is none. */
  readonly host: string;
  readonly version: string;
  readonly msbuildVersion: string;
  readonly request?: SdkRequest;
  /** Whether this is the SDK that `dotnet` would start. */
  readonly meetsRequest: boolean;
}

const fallbackVersion = `${latestNet}.0.100`;
const fallbackMSBuildVersion = "18.0.0";

export function noInstallation(): Installation {
  return {
    installed: false,
    directory: resolve("/dotnet-not-installed/sdk", fallbackVersion),
    host: "",
    meetsRequest: false,
    version: fallbackVersion,
    msbuildVersion: fallbackMSBuildVersion,
  };
}

/** Finds the SDK that `dotnet` would use, without starting it. */
export function findInstallation(files: Files, environment: Environment): Installation {
  const host = findHost(files, environment);
  const request = readSdkRequest(environment.cwd, files);
  const wanted = host && findDirectory(host, files, request);
  // Where `dotnet` would refuse, the stand-in still works, and describes the nearest SDK.
  const nearest = request && { ...request, rollForward: "major", roots: [undefined] };
  const directory = wanted || (host && (findDirectory(host, files, nearest) ?? findDirectory(host, files)));
  if (!host || !directory) return { ...noInstallation(), request };
  const information = join(directory, "Microsoft.NETCoreSdk.BundledMSBuildInformation.props");
  const msbuildVersion =
    engineVersion(directory, files) ?? bundledVersion(files, information, "BundledMSBuildVersion");
  return {
    installed: true,
    directory,
    host,
    version: basename(directory),
    request,
    meetsRequest: Boolean(wanted),
    msbuildVersion: msbuildVersion ?? fallbackMSBuildVersion,
  };
}

/** The version that the SDK's own props state is out of date in some servicing releases. */
function engineVersion(directory: string, files: Files): string | undefined {
  const path = join(directory, "MSBuild.deps.json");
  if (files.kind(path) !== "file") return undefined;
  return /"Microsoft\.Build\/(\d+\.\d+\.\d+)/.exec(files.readText(path))?.[1];
}

/** A version number that one of the SDK's files states as a property. */
export function bundledVersion(files: Files, path: string, property: string): string | undefined {
  if (files.kind(path) !== "file") return undefined;
  return new RegExp(`<${property}>(\\d[^<]*)<`).exec(files.readText(path))?.[1];
}

/** The `Sdk` folder of an SDK that comes with .NET. */
export function findBundledSdk(
  name: string,
  { directory }: Installation,
  { files, environment }: Host,
): string | undefined {
  const sdks = environment.get("MSBuildSDKsPath") || join(directory, "Sdks");
  const folder = files.list(sdks).find((entry) => entry.name.toLowerCase() === name.toLowerCase());
  return folder && join(sdks, folder.name, "Sdk");
}

function findHost(files: Files, environment: Environment): string | undefined {
  const windows = process.platform === "win32";
  const path = environment.get("PATH") ?? (windows ? environment.get("Path") : undefined) ?? "";
  const found = [...path.split(delimiter), environment.get("DOTNET_ROOT") ?? ""]
    .filter((directory) => isAbsolute(directory))
    .map((directory) => join(directory, windows ? "dotnet.exe" : "dotnet"))
    .find((candidate) => files.kind(candidate) === "file");
  return found && files.realPath(found);
}

/** An uninstaller may leave the folder of an SDK behind, without the program. */
function versionsIn(root: string, files: Files): string[] {
  return files
    .list(join(root, "sdk"))
    .map(({ name }) => name)
    .filter((name) => sdkVersion.test(name) && files.kind(join(root, "sdk", name, "dotnet.dll")) === "file");
}

function findDirectory(host: string, files: Files, request?: SdkRequest): string | undefined {
  for (const root of (request?.roots ?? [undefined]).map((path) => path ?? dirname(host))) {
    const version = chooseVersion(versionsIn(root, files), request);
    if (version) return join(root, "sdk", version);
  }
  return undefined;
}
