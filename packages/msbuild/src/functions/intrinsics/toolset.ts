import { join } from "node:path";
import { unescape } from "../../escaping.ts";
import type { PropertyContext } from "../../expressions/property-context.ts";
import { programFiles32 } from "../../evaluation/reserved-properties.ts";
import { fullPath, isWindows } from "../../files/paths.ts";
import { notA } from "../numbers/number-types.ts";
import { fn, type Statics } from "../overloads.ts";
import { rest, text } from "../parameters.ts";
import { compareVersions, parseVersion } from "../system/version.ts";
import { quote, refuse, unsupported } from "../values.ts";

const features = new Map([
  ["EvaluationContext_SharedSDKCachePolicy", "Available"],
  ["TerminalLogger_MultiLineHandler", "Available"],
  ["BuildCheck.Beta", "Preview"],
]);

export function toolsDirectory(context: PropertyContext): string {
  return unescape(context.escapedProperty("MSBuildBinPath") ?? "");
}

/** Every wave of changes is on, up to the one that the environment turns off. */
function areFeaturesEnabled(wave: string, { environment }: PropertyContext): boolean {
  const disabled = parseVersion(environment.get("MSBUILDDISABLEFEATURESFROMVERSION") ?? "")?.parts ?? [
    999, 999,
  ];
  return compareVersions((parseVersion(wave) ?? notA("Version", wave)).parts, disabled) < 0;
}

function doesTaskHostExist(runtime: string, architecture: string): boolean {
  if (!/^(?:CLR[24]|NET|CurrentRuntime|\*)$/i.test(runtime.trim()))
    refuse(`${quote(runtime)} is not a task host runtime.`);
  if (!/^(?:x86|x64|arm64|CurrentArchitecture|\*)$/i.test(architecture.trim())) {
    refuse(`${quote(architecture)} is not a task host architecture.`);
  }
  return !/CLR2/i.test(runtime);
}

/** What MSBuild says of itself. The answers are those of `dotnet msbuild`. */
export function toolsetFunctions(): Statics {
  return {
    GetCurrentToolsDirectory: toolsDirectory,
    GetToolsDirectory32: toolsDirectory,
    GetToolsDirectory64: toolsDirectory,
    GetMSBuildExtensionsPath: toolsDirectory,
    GetMSBuildSDKsPath: (context) =>
      context.environment.get("MSBuildSDKsPath") ?? join(toolsDirectory(context), "Sdks"),
    GetProgramFiles32: ({ environment }) => programFiles32(environment),
    GetVsInstallRoot: () => null,
    IsRunningFromVisualStudio: () => false,
    AreFeaturesEnabled: fn([text], areFeaturesEnabled),
    CheckFeatureAvailability: fn([text], (name) => features.get(name) ?? "Undefined"),
    DoesTaskHostExist: fn([text, text], doesTaskHostExist),
  };
}

/** A platform SDK has a manifest, which those for Windows have had since 8.0. */
function platformSdkLocation(platform: string, version: string): string {
  const hasNone = !isWindows || !platform || (/^windows$/i.test(platform) && parseInt(version, 10) < 8);
  return hasNone ? "" : unsupported("Locating an installed Windows SDK");
}

/** The reference assemblies of .NET Framework 4 and later. The arguments are those of MSBuild's own targets. */
function standardLibraries(args: readonly string[], { files, environment }: PropertyContext): string {
  if (!isWindows) return "";
  const [identifier = "", version = "", profile, , given] = args;
  const programs = environment.get("ProgramFiles(x86)");
  const root = given || (programs && join(programs, "Reference Assemblies/Microsoft/Framework"));
  if (!root || !/^v4\./.test(version)) return unsupported("Locating an installed .NET Framework before 4.0");
  const folder = fullPath(root, join(identifier, version, profile ? `Profile/${profile}` : ""));
  return files.kind(join(folder, "mscorlib.dll")) ? folder : "";
}

/** Platform SDKs and the .NET Framework's reference assemblies are installed on Windows only. */
export function toolLocationStatics(): Statics {
  return {
    GetPlatformSDKLocation: fn([text, text, rest(text)], platformSdkLocation),
    GetPathToStandardLibraries: fn([rest(text)], standardLibraries),
    GetPlatformSDKDisplayName: fn([text, text], (platform, version) => `${platform} ${version}`),
  };
}
