import { join } from "node:path";
import { isWindows, type ImportScope } from "@thisbuild/core";
import type { Installation } from "../toolset/installation.ts";

/** A library's version resource holds keys and values in UTF-16, with zeros between them. */
function versionsOf(library: Uint8Array): { file: string; product: string } {
  const bytes = Buffer.from(library.buffer, library.byteOffset, library.length);
  const start = bytes.lastIndexOf("StringFileInfo", undefined, "utf16le");
  const text = start === -1 ? "" : bytes.toString("utf16le", start, start + 4096);
  const value = (key: string) => new RegExp(`${key}\\0+([^\\0]+)`).exec(text)?.[1] ?? "";
  return { file: value("FileVersion"), product: value("ProductVersion") };
}

/** What MSBuild and `dotnet` set before any file, beyond what the stand-in sets too. */
export function setHostProperties(scope: ImportScope, { directory }: Installation): void {
  const library = join(directory, "Microsoft.Build.dll");
  if (scope.files.kind(library) === "file") {
    const { file, product } = versionsOf(scope.files.readBytes(library));
    scope.setProperty("MSBuildFileVersion", file);
    scope.setProperty("MSBuildSemanticVersion", product.replace(/(\+.{9}).*/, "$1"));
  }
  const { environment } = scope;
  const wave = environment.get("MSBUILDDISABLEFEATURESFROMVERSION") || "999.999";
  scope.setProperty("MSBuildDisableFeaturesFromVersion", wave);
  if (!isWindows) scope.setProperty("MSBuildProgramFiles32", "");
  scope.setDefault("MSBuildLoadMicrosoftTargetsReadOnly", "true");
  scope.setDefault("MSBuildFailOnDriveEnumeratingWildcard", "1");
  const language = environment.get("DOTNET_CLI_UI_LANGUAGE");
  if (language) scope.setDefault("PreferredUILang", language);
  const appData = scope.property("LocalAppData");
  if (appData) scope.setDefault("MSBuildUserExtensionsPath", join(appData, "Microsoft\\MSBuild"));
  const runtimes = join(directory, "..", "..", "shared", "Microsoft.NETCore.App");
  if (!isWindows) scope.setDefault("MSBuildFrameworkToolsRoot", runtimes);
}
