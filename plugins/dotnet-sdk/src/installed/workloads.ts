import { join } from "node:path";
import { isRecord, isWindows, readJson, type Environment, type Files } from "@thisbuild/core";
import type { Installation } from "../toolset/installation.ts";
import { compareSdkVersions, sdkVersion } from "../toolset/sdk-choice.ts";
import { runtimeIdentifier } from "../toolset/toolset-properties.ts";

export interface WorkloadPack {
  readonly name: string;
  readonly version: string;
  /** Its `Sdk` folder, where it is installed. */
  readonly directory: string | undefined;
}

/** `9.0.203` is of the band `9.0.200`, and a preview has a band of its own. */
function bandOf(version: string): string {
  const [, major, minor, patch, label = ""] = sdkVersion.exec(version) ?? [];
  const preview = /^(?!dev|ci|rtm|servicing|baseline)\w+(\.\w+)?/.exec(label)?.[0];
  return `${major}.${minor}.${Number(patch) - (Number(patch) % 100)}${preview ? `-${preview}` : ""}`;
}

/** The workload manifests that an SDK uses, and the SDK packs that they name. */
export class Workloads {
  readonly roots: readonly string[];
  /** Their folders, in the order of import. */
  readonly manifests: readonly string[];
  readonly #files: Files;
  #packs: Map<string, WorkloadPack> | undefined;

  constructor({ directory, version, request }: Installation, files: Files, environment: Environment) {
    this.#files = files;
    const [root, band] = [join(directory, "../.."), bandOf(version)];
    const isPerUser = files.kind(join(root, "metadata/workloads", band, "userlocal"));
    const home =
      isPerUser &&
      (environment.get("DOTNET_CLI_HOME") || environment.get(isWindows ? "USERPROFILE" : "HOME"));
    this.roots = home ? [join(home, ".dotnet"), root] : [root];

    const list = ["KnownWorkloadManifests.txt", "IncludedWorkloadManifests.txt"]
      .map((name) => join(directory, name))
      .find((path) => files.kind(path));
    const known = (list ? files.readText(list) : "").toLowerCase().split(/\s+/).filter(Boolean);
    const others = this.#names(band).filter((id) => id !== "workloadsets");
    const bands = this.#names("")
      .filter((each) => sdkVersion.test(each) && compareSdkVersions(each, band) <= 0)
      .sort((a, b) => compareSdkVersions(b, a));
    const pins = this.#pins(band, request?.workloadVersion);
    this.manifests = [...new Set([...known, ...others])].flatMap(
      (id) => pins.get(id) ?? bands.map((each) => this.#newest(each, id)).find(Boolean) ?? [],
    );
  }

  /** By lower-case name. */
  get packs(): ReadonlyMap<string, WorkloadPack> {
    if (this.#packs) return this.#packs;
    this.#packs = new Map();
    for (const manifest of this.manifests) {
      const { packs } = this.#read(join(manifest, "WorkloadManifest.json"));
      for (const [name, pack] of Object.entries(isRecord(packs) ? packs : {})) {
        if (!isRecord(pack) || String(pack.kind).toLowerCase() !== "sdk") continue;
        const aliases = pack["alias-to"];
        const id = isRecord(aliases) ? (aliases[runtimeIdentifier()] ?? aliases.any) : name;
        if (typeof id !== "string") continue;
        const version = String(pack.version);
        this.#packs.set(name.toLowerCase(), {
          name,
          version,
          directory: this.#find("packs", id, version, "Sdk"),
        });
      }
    }
    return this.#packs;
  }

  /** The manifests that `dotnet workload` or global.json holds at a version, by lower-case name. */
  #pins(band: string, requested: string | undefined): Map<string, string> {
    const path = join("metadata/workloads", process.arch.toUpperCase().replace("ARM", "Arm"), band);
    const state = this.#read(this.#find(path, "InstallState/default.json"));
    const version = requested ?? state.workloadVersion;
    const set =
      typeof version === "string" && this.#find("sdk-manifests", bandOf(version), "workloadsets", version);
    const lists = set ? this.#files.list(set).map(({ name }) => join(set, name)) : [];
    const entries = [
      ...lists.flatMap((file) =>
        file.endsWith(".workloadset.json") ? Object.entries(this.#read(file)) : [],
      ),
      ...Object.entries(requested === undefined && isRecord(state.manifests) ? state.manifests : {}),
    ];
    return new Map(
      entries.flatMap(([name, pin]) => {
        const [version = "", pinnedBand = band] = String(pin).split("/");
        const folder = this.#find("sdk-manifests", pinnedBand, name.toLowerCase(), version);
        return folder ? [[name.toLowerCase(), folder] as const] : [];
      }),
    );
  }

  #newest(band: string, id: string): string | undefined {
    const versions = this.#names(join(band, id)).filter((name) => sdkVersion.test(name));
    const manifest = [...versions.sort((a, b) => compareSdkVersions(b, a)), ""]
      .map((version) => this.#find("sdk-manifests", band, id, version, "WorkloadManifest.json"))
      .find(Boolean);
    return manifest && join(manifest, "..");
  }

  #names(folder: string): string[] {
    const entries = this.roots.flatMap((root) => this.#files.list(join(root, "sdk-manifests", folder)));
    return entries.map(({ name }) => name);
  }

  #find(...parts: string[]): string | undefined {
    return this.roots.map((root) => join(root, ...parts)).find((path) => this.#files.kind(path));
  }

  #read(file: string | undefined): Readonly<Record<string, unknown>> {
    const value = file && readJson(file, this.#files).value;
    return isRecord(value) ? value : {};
  }
}
