import { dirname } from "node:path";
import { BuildError, type Environment } from "@thisbuild/msbuild";
import { withArguments, type Command } from "../commands/command.ts";
import type { Manifest } from "../definition.ts";
import type { Work } from "../work.ts";

/** The scripts that have led to this process, one on each line. */
const trailVariable = "THISBUILD_SCRIPTS";

export function scriptsOf({ fields: { scripts } }: Manifest): Map<string, string> {
  const entries = typeof scripts === "object" && scripts ? Object.entries(scripts) : [];
  return new Map(entries.filter((entry): entry is [string, string] => typeof entry[1] === "string"));
}

function flatten(name: string, value: unknown): [string, string][] {
  if (value === undefined) return [];
  if (typeof value === "object" && value)
    return Object.entries(value).flatMap(([key, inner]) => flatten(`${name}_${key}`, inner));
  return [[name, typeof value === "string" ? value : value ? JSON.stringify(value) : value === 0 ? "0" : ""]];
}

/** What `npm run` tells a script. Those of a package further out are removed. */
function npmVariables({ path, fields }: Manifest, environment: Environment) {
  const inherited = Object.keys(environment.variables).filter((name) => name.startsWith("npm_package_"));
  const own = ["name", "version", "config", "engines", "bin"].flatMap((key) =>
    flatten(`npm_package_${key}`, fields[key]),
  );
  return {
    ...Object.fromEntries(inherited.map((name) => [name, undefined])),
    ...Object.fromEntries(own),
    npm_package_json: path,
    npm_command: "run-script",
    npm_node_execpath: process.execPath,
    NODE: process.execPath,
    INIT_CWD: environment.get("INIT_CWD") ?? environment.cwd,
  };
}

function trailOf(environment: Environment): string[] {
  const [manifest, script] = ["npm_package_json", "npm_lifecycle_event"].map((name) => environment.get(name));
  const trail = environment.get(trailVariable)?.split("\n") ?? [];
  return [...new Set([...trail, ...(manifest && script ? [`${manifest}#${script}`] : [])])];
}

export function workOfScript(
  name: string,
  manifest: Manifest,
  environment: Environment,
  args: readonly string[],
): Work {
  const scripts = scriptsOf(manifest);
  const twin = [...scripts.keys()].find(
    (other) => other !== name && other.toLowerCase() === name.toLowerCase(),
  );
  if (twin !== undefined) {
    const message = `The scripts "${name}" and "${twin}" differ only in letter case, which a target's name ignores.`;
    throw new BuildError({ code: "TB3064", message, hint: "Rename one." });
  }
  const trail = trailOf(environment);
  const shared = npmVariables(manifest, environment);
  const commands = [`pre${name}`, name, `post${name}`].flatMap((event): Command[] => {
    const text = scripts.get(event);
    const place = `${manifest.path}#${event}`;
    if (!text?.trim()) return [];
    if (trail.includes(place)) {
      throw new BuildError({
        code: "TB3063",
        message: `The script "${event}" would call itself: it has started this run, and no other target is named "${name}".`,
        hint: `Define the target "${name}" in the rc file, or put the command itself in the script.`,
      });
    }
    const variables = {
      ...{ ...shared, npm_lifecycle_event: event, npm_lifecycle_script: text },
      [trailVariable]: [...trail, place].join("\n"),
    };
    return [withArguments({ line: [{ text }], variables }, event === name ? args : [])];
  });
  const directory = dirname(manifest.path);
  return { name, directory, cwd: directory, env: {}, commands };
}
