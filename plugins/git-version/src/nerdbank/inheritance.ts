import { invalid, type Settings, type VersionFile } from "./version-file.ts";
import { parseSpec } from "./version-spec.ts";

/** Gives the version file of a folder, if it has one. */
export type FindFile<Folder> = (folder: Folder) => VersionFile | undefined | Promise<VersionFile | undefined>;

/** The settings of the first of the folders that has a file, with all that it inherits from the later ones. */
export async function settingsOf<Folder>(
  folders: readonly Folder[],
  find: FindFile<Folder>,
): Promise<Settings | undefined> {
  for (const [index, folder] of folders.entries()) {
    const file = await find(folder);
    if (!file) continue;
    if (!file.settings.inherit) return { ...file.settings, keepsFilters: "pathFilters" in file.settings };
    const parent = await settingsOf(folders.slice(index + 1), find);
    if (!parent)
      throw invalid("inherit is true, but no folder above has a version.json.", file.locate("inherit"));
    const added = parent.keepsFilters && [
      ...(parent.pathFilters ?? []),
      ...(file.settings.pathFilters ?? []),
    ];
    return withPrerelease({ ...parent, ...file.settings, ...(added && { pathFilters: added }) }, file);
  }
  return undefined;
}

/** An inheriting file can add a prerelease label to its parent's version, or remove it with an empty one. */
function withPrerelease(settings: Settings, file: VersionFile): Settings {
  const { prerelease } = file.settings;
  const { version } = settings;
  if (prerelease === undefined || !version) return settings;
  if (!prerelease) return { ...settings, version: { ...version, prerelease } };
  const label = parseSpec(`0.0${prerelease.replace(/^-?/, "-")}`)?.prerelease;
  if (label && !version.prerelease) return { ...settings, version: { ...version, prerelease: label } };
  const reason = label ? "the version has a prerelease label already" : "that is no prerelease label";
  throw invalid(`prerelease is "${prerelease}", but ${reason}.`, file.locate("prerelease"));
}
