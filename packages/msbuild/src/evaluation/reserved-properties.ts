import { basename, dirname, join, parse } from "node:path";
import type { Environment } from "../environment.ts";
import { fullPath, isWindows } from "../files/paths.ts";
import { splitFileName } from "../items/well-known-metadata.ts";

const folderOf = (file: string) => fullPath(dirname(file), "./");
const withoutRoot = (path: string) => path.slice(parse(path).root.length);

/** By lower-case name. They describe the file that holds the expression. */
export const thisFileProperties = new Map<string, (file: string) => string>([
  ["msbuildthisfile", (file) => basename(file)],
  ["msbuildthisfilename", (file) => splitFileName(file)[0]],
  ["msbuildthisfileextension", (file) => splitFileName(file)[1]],
  ["msbuildthisfilefullpath", (file) => file],
  ["msbuildthisfiledirectory", folderOf],
  ["msbuildthisfiledirectorynoroot", (file) => withoutRoot(folderOf(file))],
]);

export function programFiles32(environment: Environment): string {
  return (isWindows && (environment.get("ProgramFiles(x86)") ?? environment.get("ProgramFiles"))) || "";
}

/** What MSBuild sets before a project's first line, apart from the toolset's properties. Plain text. */
export function builtInProperties(
  path: string,
  environment: Environment,
  nodeCount: number,
): Record<string, string> {
  const [name, extension] = splitFileName(path);
  const home = environment.get("HOME");
  const appData = isWindows
    ? undefined
    : environment.get("XDG_DATA_HOME") || (home && join(home, ".local", "share"));
  return {
    MSBuildProjectFullPath: path,
    MSBuildProjectDirectory: dirname(path),
    MSBuildProjectDirectoryNoRoot: withoutRoot(dirname(path)),
    MSBuildProjectFile: basename(path),
    MSBuildProjectName: name,
    MSBuildProjectExtension: extension,
    MSBuildStartupDirectory: environment.cwd,
    MSBuildNodeCount: String(nodeCount),
    OS: isWindows ? "Windows_NT" : "Unix",
    ...(isWindows && { MSBuildProgramFiles32: programFiles32(environment) }),
    ...(appData && { LocalAppData: appData }),
  };
}
