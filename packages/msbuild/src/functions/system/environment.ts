import { availableParallelism, EOL, hostname, release, uptime, userInfo } from "node:os";
import { join } from "node:path";
import { piecesOfVariable } from "../../outside/outside-text.ts";
import type { PropertyContext } from "../../expressions/property-context.ts";
import { isWindows } from "../../files/paths.ts";
import { fn, type Statics } from "../overloads.ts";
import { choice, optional, text } from "../parameters.ts";
import { instance, integer, joinChecked, unsupported, wrap, type Value } from "../values.ts";
import { runtimeVersion } from "./platform.ts";
import { versionOf } from "./version.ts";
import { readRegistry } from "./registry.ts";

/** Each special folder: the variable that holds it on Windows, then its place on Linux and on macOS. */
const specialFolders: Readonly<Partial<Record<string, readonly string[]>>> = {
  UserProfile: ["USERPROFILE", "~", "~"],
  ApplicationData: ["APPDATA", "~/.config", "~/Library/Application Support"],
  LocalApplicationData: ["LOCALAPPDATA", "~/.local/share", "~/Library/Application Support"],
  CommonApplicationData: ["ProgramData", "/usr/share", "/usr/share"],
  ProgramFiles: ["ProgramFiles", "", "/Applications"],
  ProgramFilesX86: ["ProgramFiles(x86)"],
  CommonProgramFiles: ["CommonProgramFiles"],
  CommonProgramFilesX86: ["CommonProgramFiles(x86)"],
  Windows: ["SystemRoot"],
  MyDocuments: ["~/Documents", "~/Documents", "~/Documents"],
  Personal: ["~/Documents", "~/Documents", "~/Documents"],
  Desktop: ["~/Desktop", "~/Desktop", "~/Desktop"],
  DesktopDirectory: ["~/Desktop", "~/Desktop", "~/Desktop"],
};

/** Empty where the folder does not exist. */
function folderPath(
  argument: string,
  option: string | undefined,
  { environment, files }: PropertyContext,
): string {
  const name = argument.slice(argument.lastIndexOf(".") + 1);
  const places = Object.hasOwn(specialFolders, name)
    ? specialFolders[name]
    : unsupported(`The special folder ${name}`);
  const place = places?.[isWindows ? 0 : process.platform === "darwin" ? 2 : 1] ?? "";
  const variable = { "~/.config": "XDG_CONFIG_HOME", "~/.local/share": "XDG_DATA_HOME" }[place];
  let folder = variable && environment.get(variable);
  if (!folder && place.startsWith("~")) {
    const home = environment.get(isWindows ? "USERPROFILE" : "HOME");
    folder = home && join(home, place.slice(1));
  }
  folder ||= isWindows && place ? environment.get(place) : place;
  return folder && !folder.startsWith("~") && (option === "DoNotVerify" || files.kind(folder) === "directory")
    ? folder
    : "";
}

const variableKeys = {
  User: "HKEY_CURRENT_USER\\Environment",
  Machine: "HKEY_LOCAL_MACHINE\\System\\CurrentControlSet\\Control\\Session Manager\\Environment",
};

function readVariable(name: string, { environment, outside }: PropertyContext): string | undefined {
  const value = environment.get(name);
  if (value) outside?.noteRead(piecesOfVariable(name, value));
  return value;
}

/** An unknown `%NAME%` stays, and its second `%` may open the next name. */
function expandVariables(value: string, context: PropertyContext): string {
  const [first = "", ...pieces] = value.split("%");
  const result = [first];
  for (let index = 0; index < pieces.length; index++) {
    const name = pieces[index] ?? "";
    const found = name && index + 1 < pieces.length ? readVariable(name, context) : undefined;
    result.push(found === undefined ? `%${name}` : found + pieces[++index]);
  }
  return joinChecked(result, "");
}

function operatingSystem(): Value {
  const numbers = release().match(/\d+/g) ?? [];
  const parts = [0, 1, 2, 3].map((index) => Number(numbers[index] ?? 0));
  const description = `${isWindows ? "Microsoft Windows NT" : "Unix"} ${parts.join(".")}`;
  return instance("System.OperatingSystem", description, () => ({
    Platform: () => instance("System.PlatformID", isWindows ? "Win32NT" : "Unix"),
    Version: () => versionOf(parts),
    VersionString: () => description,
    ServicePack: () => "",
  }));
}

export function environmentStatics(): Statics {
  const machineName = () => hostname().split(".")[0] ?? "";
  const is64Bit = () => process.arch.includes("64");
  return {
    GetEnvironmentVariable: fn(
      [text, optional(choice("Process", "User", "Machine"))],
      (name, target = "Process", context) => {
        if (target === "Process") return readVariable(name, context) ?? null;
        return (isWindows ? readRegistry(variableKeys[target], name, context) : undefined) ?? null;
      },
    ),
    ExpandEnvironmentVariables: fn([text], expandVariables),
    GetFolderPath: fn([text, optional(choice("None", "DoNotVerify"))], folderPath),
    Version: (context) => versionOf(runtimeVersion(context).split(/\D/, 3).map(Number)),
    NewLine: () => EOL,
    Is64BitOperatingSystem: is64Bit,
    Is64BitProcess: is64Bit,
    MachineName: machineName,
    UserDomainName: ({ environment }) => (isWindows && environment.get("USERDOMAIN")) || machineName(),
    UserName: userName,
    OSVersion: operatingSystem,
    ProcessorCount: () => integer(availableParallelism()),
    SystemDirectory: ({ environment }) =>
      isWindows ? join(environment.get("SystemRoot") ?? "C:\\Windows", "system32") : "",
    TickCount: () => integer(wrap(BigInt(Math.round(uptime() * 1000)), "Int32")),
  };
}

function userName(): string {
  try {
    return userInfo().username;
  } catch {
    // A container may run as a user that has no name.
    return "";
  }
}

export function cultureStatics(): Statics {
  const culture = (name: string) =>
    instance("System.Globalization.CultureInfo", name, () => ({ Name: () => name }));
  return {
    new: fn([text], culture),
    GetCultureInfo: fn([text], culture),
    // A build's values must not follow the machine's language.
    CurrentUICulture: () => culture(""),
  };
}
