import { basename, dirname, join, sep } from "node:path";
import { fullPath, type Files } from "@thisbuild/core";
import { listOf, type PropertyReader } from "../properties.ts";

/** With packages.config, a package is unpacked to `Name.1.2.3`. */
const unpacked = /^(.*[\\/](.+?)\.\d+\.\d+[^\\/]*)[\\/](?:build|tools)[\\/]/i;

/** Tells the files of NuGet packages from the user's own. */
export class PackageFiles {
  readonly #files: Files;
  /** Folders with a subfolder for each package. Those of SDKs are known before any restore names them. */
  readonly #sdkRoots = new Set<string>();
  readonly #spellings = new Map<string, string>();

  constructor(files: Files) {
    this.#files = files;
  }

  addRoot(directory: string): void {
    this.#sdkRoots.add(directory);
  }

  packageOf(file: string, project: PropertyReader): string | undefined {
    const restored = [project.property("NuGetPackageRoot"), ...listOf(project, "NuGetPackageFolders")];
    for (const folder of [...restored, ...this.#sdkRoots]) {
      const root = folder && fullPath(project.property("MSBuildProjectDirectory"), `${folder}/`);
      if (!root || file.slice(0, root.length).toLowerCase() !== root.toLowerCase()) continue;
      const [id, version, ...rest] = file.slice(root.length).split(sep);
      if (id && version && rest.length > 0 && /^\d+\./.test(version))
        return this.#spelling(id, join(root, id, version));
    }
    const [, folder, name] = unpacked.exec(file) ?? [];
    if (!folder) return undefined;
    const isPackage =
      basename(dirname(folder)).toLowerCase() === "packages" ||
      this.#files.kind(join(folder, `${basename(folder)}.nupkg`)) === "file";
    return isPackage ? name : undefined;
  }

  /** thisbuild takes the place of the ThisAssembly packages, whose targets would add each member again. */
  isSuperseded(file: string, project: PropertyReader): boolean {
    return /thisassembly/i.test(file) && /^thisassembly(\.|$)/i.test(this.packageOf(file, project) ?? "");
  }

  /** The folder's name is in lower case, and the manifest has it as people know it. */
  #spelling(id: string, directory: string): string {
    let name = this.#spellings.get(directory);
    if (name === undefined) {
      const manifest = join(directory, `${id}.nuspec`);
      const text = this.#files.kind(manifest) === "file" ? this.#files.readBytes(manifest) : undefined;
      name = /<id>\s*([^<\s]+)/.exec(new TextDecoder().decode(text))?.[1] ?? id;
      this.#spellings.set(directory, name);
    }
    return name;
  }
}
