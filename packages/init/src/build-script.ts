import { dirname } from "node:path";
import { BuildError, findFileAbove, type Files } from "@thisbuild/msbuild";
import { isRecord } from "@thisbuild/text";
import { openForEdit } from "./edited-file.ts";
import { addEntry, extendString } from "./json-edits.ts";
import type { Step, Surroundings } from "./step.ts";

export function readScripts(path: string, around: Surroundings): Record<string, unknown> | undefined {
  const document = around.readJson(path);
  const scripts = isRecord(document.value) ? document.value.scripts : null;
  if (scripts === undefined || isRecord(scripts)) return scripts;
  throw new BuildError({
    code: "TB4061",
    message: 'A package.json must hold an object, and so must its "scripts".',
    hint: "Mend it, and run init again.",
    location: document.locate(["scripts"]),
  });
}

/** Yarn 2 and later run no `prebuild`. */
function runsPreScripts(path: string, files: Files): boolean {
  if (/"packageManager"\s*:\s*"yarn@(?!1\.)/.test(files.readText(path))) return false;
  return !findFileAbove(dirname(path), ".yarnrc.yml", files);
}

/** Makes the package's `build` script generate first. What a script did before, it still does. */
export function addBuildScript(path: string, command: string, around: Surroundings): Step {
  const { files } = around;
  const scripts = readScripts(path, around) ?? {};
  const has = (name: string) => typeof scripts[name] === "string" && scripts[name].trim() !== "";
  const calling = Object.keys(scripts).find((name) =>
    /(?:^|[\s;&|(])thisbuild(?=$|[\s;&|)])(?!\s+(?:init|query|explain|--check))/.test(String(scripts[name])),
  );
  if (calling) return { action: "kept", path, detail: `its script "${calling}" runs thisbuild` };

  const file = openForEdit(path, files);
  const edit = (text: string, detail: string): Step => ({
    action: "edited",
    path,
    detail,
    contents: file.encode(text),
  });
  const add = (name: string, before?: string) =>
    edit(addEntry(file.text, "scripts", name, command, before), `added the script "${name}": "${command}"`);
  const extend = (name: string, change: { prefix?: string; suffix?: string }) =>
    edit(extendString(file.text, ["scripts", name], change), `the script "${name}" now also runs ${command}`);
  if (!("build" in scripts)) return add("build");
  if (typeof scripts.build === "string" && !has("build")) return extend("build", { prefix: command });
  if (runsPreScripts(path, files)) {
    if (!("prebuild" in scripts)) return add("prebuild", "build");
    if (has("prebuild")) return extend("prebuild", { suffix: ` && ${command}` });
  }
  return has("build") ? extend("build", { prefix: `${command} && ` }) : add("generate");
}
