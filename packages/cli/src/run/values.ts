import type { RunResult } from "@thisbuild/core";
import type { Switches } from "./switches.ts";

const resultNames = { success: "Success", failure: "Failure", skipped: "Skipped" };

/** .NET's JSON writer escapes what is not ASCII, and what means something in HTML. */
function toDotnetJson(value: unknown): string {
  const escaped = (character: string) =>
    `\\u${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`;
  return JSON.stringify(value, null, 2).replace(/\\u[\da-f]{4}|\\.|[<>&'+`\x7f-\uffff]/g, (match) => {
    if (match.length === 6) return `\\u${match.slice(2).toUpperCase()}`;
    return match === '\\"' ? escaped('"') : match.length === 1 ? escaped(match) : match;
  });
}

/** What `-getProperty`, `-getItem` and `-getTargetResult` print. One property alone is printed bare. */
export function formatValues(project: NonNullable<RunResult["project"]>, switches: Switches): string {
  const { getProperty, getItem, getTargetResult } = switches;
  const [name = "", ...others] = getProperty;
  if (others.length + getItem.length + getTargetResult.length === 0) return project.properties[name] ?? "";
  const results = Object.entries(getTargetResult.length > 0 ? project.targetResults : {})
    .filter(([target]) => getTargetResult.includes(target))
    .map(([target, { status, items }]) => [target, { Result: resultNames[status], Items: items }] as const);
  return toDotnetJson({
    Properties: getProperty.length > 0 ? project.properties : undefined,
    Items: getItem.length > 0 ? project.items : undefined,
    TargetResults: getTargetResult.length > 0 ? Object.fromEntries(results) : undefined,
  });
}

/** What `--list` prints. */
export function formatTargets({ listing = [] }: RunResult): string {
  if (listing.length === 0)
    return "There are no targets. Add some to the rc file, or scripts to package.json.\n";
  const width = Math.max(...listing.map(({ name }) => name.length));
  const lines = listing.map(
    ({ name, description }) => `${name.padEnd(width)}  ${description.replace(/\s*\n\s*/g, " ")}`,
  );
  return lines.map((line) => `${line.trimEnd()}\n`).join("");
}
