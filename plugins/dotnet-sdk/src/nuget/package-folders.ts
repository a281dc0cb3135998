import { dirname, isAbsolute, join } from "node:path";
import { fullPath, isWindows, type Environment, type Files } from "@thisbuild/core";

interface Setting {
  readonly key: string;
  readonly path: string;
}

/** Where NuGet keeps packages for a project in `directory`: the global folder, then the fallback ones. */
export function packageFolders(directory: string, files: Files, environment: Environment): string[] {
  const home = environment.get("DOTNET_CLI_HOME") || environment.get(isWindows ? "USERPROFILE" : "HOME");
  const userFolder = isWindows ? environment.get("APPDATA") : home && join(home, ".nuget");
  const configs = [...configsAbove(directory, files), ...userConfigs(userFolder, files)];
  const settings = (section: string) => readSection(configs, section, files, environment);
  const absolute = (text = "") => text.split(";").filter((path) => isAbsolute(path));

  const global =
    absolute(environment.get("NUGET_PACKAGES"))[0] ??
    settings("config").find(({ key }) => key === "globalpackagesfolder")?.path ??
    (home && join(home, ".nuget", "packages"));
  const given = absolute(environment.get("NUGET_FALLBACK_PACKAGES"));
  const fallbacks = given.length > 0 ? given : settings("fallbackpackagefolders").map(({ path }) => path);
  return global ? [global, ...fallbacks] : fallbacks;
}

/** Nearest first. On a disk that minds case, NuGet takes the first of three spellings. */
function configsAbove(directory: string, files: Files): string[] {
  const own = ["nuget.config", "NuGet.config", "NuGet.Config"]
    .map((name) => join(directory, name))
    .find((path) => files.kind(path) === "file");
  const above = dirname(directory) === directory ? [] : configsAbove(dirname(directory), files);
  return own ? [own, ...above] : above;
}

function userConfigs(userFolder: string | undefined, files: Files): string[] {
  if (!userFolder) return [];
  const more = join(userFolder, "NuGet", "config");
  return [
    join(userFolder, "NuGet", "NuGet.Config"),
    ...files.list(more).flatMap(({ name }) => (/\.config$/i.test(name) ? join(more, name) : [])),
  ].filter((path) => files.kind(path) === "file");
}

/** A section's paths, strongest first. `<clear />` drops all that is weaker. */
function readSection(configs: string[], section: string, files: Files, environment: Environment): Setting[] {
  const settings: Setting[] = [];
  for (const file of configs) {
    const entries = files
      .readXml(file)
      .children.filter(({ name }) => name.toLowerCase() === section)
      .flatMap(({ children }) => children);
    const cleared = entries.findLastIndex(({ name }) => name === "clear");
    for (const { attributes } of entries.slice(cleared + 1)) {
      const value = attributes
        .get("value")
        ?.replace(/%(\w+)%/g, (whole, name: string) => environment.get(name) ?? whole);
      const key = attributes.get("key")?.toLowerCase() ?? "";
      if (value) settings.push({ key, path: fullPath(dirname(file), value) });
    }
    if (cleared !== -1) break;
  }
  return settings;
}
