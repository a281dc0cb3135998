import { delimiter, join } from "node:path";
import { isWindows, variableFor, type EvaluatedProject } from "@thisbuild/msbuild";
import type { Work } from "../work.ts";

/** The steps of a .NET project that go to `dotnet`, and whether its own command for each restores first. */
const restoresFirst = new Map(
  Object.entries({
    build: true,
    rebuild: true,
    pack: true,
    publish: true,
    vstest: true,
    restore: false,
    clean: false,
  }),
);

/** Those of them that a plugin only stands in for, and the project has not replaced. */
export function stepsForDotnet({ targets }: EvaluatedProject) {
  return [...restoresFirst.keys()].flatMap((key) => {
    const definition = targets.get(key)?.definition;
    return definition?.standIn ? definition : [];
  });
}

export function findDotnet({ environment, files }: EvaluatedProject): string | undefined {
  const path = environment.get(variableFor("PATH", environment)) ?? "";
  return [...path.split(delimiter), environment.get("DOTNET_ROOT")]
    .flatMap((folder) => (folder ? join(folder, isWindows ? "dotnet.exe" : "dotnet") : []))
    .find((program) => files.kind(program) === "file");
}

/** The value is escaped already. Only quotes keep a `;` that separates from ending the switch. */
function toSwitch([name, value]: [string, string]): string {
  const safe = value.replace(
    /[",]|\\$|^\s|\s$/g,
    (each) => `%${each.charCodeAt(0).toString(16).padStart(2, "0")}`,
  );
  return safe.includes(";") ? `-property:${name}="${safe}"` : `-property:${name}=${safe}`;
}

export function workOfDotnet(
  name: string,
  project: EvaluatedProject,
  dotnet: string,
  args: readonly string[],
): Work {
  const { path, directory, escapedGlobalProperties } = project;
  const words = [dotnet, "msbuild", path, `-target:${name}`, "-nologo", "-maxCpuCount"];
  if (restoresFirst.get(name.toLowerCase())) words.push("-restore");
  words.push(...Object.entries(escapedGlobalProperties).map(toSwitch), ...args);
  // Two builds that share a referenced project would write the same files.
  return { name, directory, cwd: directory, env: {}, commands: [{ words }], isExclusive: true };
}
