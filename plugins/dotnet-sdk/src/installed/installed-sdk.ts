import { join, sep } from "node:path";
import {
  BuildError,
  escape,
  findIgnoringCase,
  fullPath,
  type CodeImport,
  type Host,
  type SdkDefinition,
} from "@thisbuild/core";
import type { NuGetSdks } from "../nuget/sdks.ts";
import { findBundledSdk, type Installation } from "../toolset/installation.ts";
import { skipVisualStudioFile } from "../toolset/toolset-files.ts";
import { setToolsetProperties } from "../toolset/toolset-properties.ts";
import { Steps } from "./steps.ts";
import { setHostProperties } from "./host-properties.ts";
import { Workloads } from "./workloads.ts";

const importAll =
  (paths: readonly string[]): CodeImport =>
  (scope) =>
    paths.forEach((path) => scope.import(escape(path)));

/** The installed SDK's own props and targets. */
export class InstalledSdk {
  readonly #host: Host;
  readonly #installation: Installation;
  readonly #nugetSdks: NuGetSdks;
  readonly #workloads: Workloads;
  readonly #folders: readonly string[];

  constructor(host: Host, installation: Installation, nugetSdks: NuGetSdks) {
    if (!installation.meetsRequest) throw absence(installation, host.untrusted);
    this.#host = host;
    this.#installation = installation;
    this.#nugetSdks = nugetSdks;
    this.#workloads = new Workloads(installation, host.files, host.environment);
    const ofWorkloads = this.#workloads.roots.flatMap((root) => [
      join(root, "sdk-manifests"),
      join(root, "packs"),
    ]);
    this.#folders = [installation.directory, ...ofWorkloads].map((folder) => (folder + sep).toLowerCase());
  }

  /** For one evaluation. */
  define(): SdkDefinition {
    const steps = new Steps();
    return {
      name: "dotnet-sdk",
      initialize: (scope) => {
        setToolsetProperties(scope, this.#installation);
        setHostProperties(scope, this.#installation);
      },
      resolveSdk: (sdk, file, version) =>
        this.#resolve(sdk, file) ??
        this.#nugetSdks.resolve(sdk, file, version, this.#resolve("Microsoft.NET.Sdk", file)),
      resolveImport: (path) => this.#resolveImport(path),
      importTarget: (name, file) => steps.importTarget(name, this.#owns(file)),
      finish: (scope) => steps.finish(scope),
    };
  }

  #owns(file: string): boolean {
    const path = file.toLowerCase();
    return this.#folders.some((folder) => path.startsWith(folder));
  }

  #resolve(sdk: string, file: string): CodeImport | undefined {
    const { files } = this.#host;
    const existing = (folders: readonly (string | undefined)[]) =>
      folders.flatMap((folder) => (folder && files.kind(join(folder, file)) ? join(folder, file) : []));
    const name = sdk.toLowerCase();
    if (name === "microsoft.net.sdk.workloadmanifesttargetslocator")
      return importAll(existing(this.#workloads.manifests));
    if (name === "microsoft.net.sdk.workloadautoimportpropslocator")
      return importAll(
        existing([...new Set([...this.#workloads.packs.values()].map(({ directory }) => directory))]),
      );

    const folder = findBundledSdk(sdk, this.#installation, this.#host);
    if (folder) {
      const path = fullPath(folder, file);
      return files.kind(path) ? importAll([path]) : undefined;
    }
    const pack = this.#workloads.packs.get(name);
    if (!pack) return undefined;
    if (pack.directory) return importAll([fullPath(pack.directory, file)]);
    return (scope) =>
      scope.item("MissingWorkloadPack", { include: escape(sdk), metadata: { Version: pack.version } });
  }

  /** What the stand-in lets an old project import must not fail it here. */
  #resolveImport(path: string): CodeImport | undefined {
    const { files } = this.#host;
    if (!this.#owns(path) || files.kind(path)) return undefined;
    const isToolset = /[\\/]microsoft\.(common|csharp|visualbasic)\.(props|targets)$/i.test(path);
    const found = isToolset && findIgnoringCase(path, files);
    return found ? importAll([found]) : skipVisualStudioFile(path);
  }
}

function absence({ installed, request }: Installation, untrusted: boolean): BuildError {
  if (untrusted) {
    const message = "--untrusted reads nothing outside its root, so no installed .NET SDK is in reach.";
    return new BuildError({ code: "TB6020", message, hint: "Leave out --untrusted, or pass --sdk builtin." });
  }
  if (installed && request) {
    return new BuildError({
      code: "TB6020",
      message: `No installed .NET SDK meets what global.json asks for${request.version ? `: ${request.version}` : ""}.`,
      hint: "Install that SDK, widen rollForward, or pass --sdk builtin.",
      location: { file: request.file },
    });
  }
  const hint = "Put dotnet on the PATH, set DOTNET_ROOT, or pass --sdk builtin.";
  return new BuildError({ code: "TB6020", message: "No .NET SDK is installed.", hint });
}
