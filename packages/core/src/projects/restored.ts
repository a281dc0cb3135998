import { dirname, join } from "node:path";
import { fullPath, type EvaluatedProject, type Files } from "@thisbuild/msbuild";

/** `nuget restore` unpacks into a `packages` folder beside the solution. */
function isUnpackedAbove(directory: string, name: string, files: Files): boolean {
  if (files.kind(join(directory, "packages", name)) === "directory") return true;
  return dirname(directory) !== directory && isUnpackedAbove(dirname(directory), name, files);
}

/** Whether a NuGet restore has left its results for the project. */
export function isRestored(project: EvaluatedProject): boolean {
  const { directory, files } = project;
  const folder = project.property("MSBuildProjectExtensionsPath");
  if (!folder) return false;
  if (files.kind(fullPath(directory, `${folder}project.assets.json`)) === "file") return true;
  const config = join(directory, "packages.config");
  if (files.kind(config) !== "file") return false;
  return files
    .readXml(config)
    .children.map(({ attributes }) => `${attributes.get("id")}.${attributes.get("version")}`)
    .every((name) => isUnpackedAbove(directory, name, files));
}
