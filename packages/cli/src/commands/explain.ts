import { preset } from "@thisbuild/api/preset";
import {
  explain,
  formatLocation,
  type Explanation,
  type Location,
  type PropertyEvent,
} from "@thisbuild/core";
import { parseArguments, UsageError } from "../arguments.ts";
import { createReporter, displayPath } from "../output/reporter.ts";
import { painter, type Terminal } from "../terminal.ts";

/** A URL's credentials are kept out of terminals and logs. */
const redact = (text: string) => text.replace(/(\w:\/\/)[^/\s"]*@/g, "$1***@");

const quote = (value: string) => JSON.stringify(value);

function describeEvent(event: PropertyEvent, place: (location: Location) => string): string[] {
  const { source, location, expression, condition, value, skipped, reads } = event;
  const where = location
    ? place(location)
    : source === "global"
      ? "global property (-p: or the rc file)"
      : "built in";
  const lines = [
    `${where}${source === "plugin" ? " (a default, or a plugin)" : ""}: ${value === undefined ? "skipped" : `set to ${quote(value)}`}`,
  ];
  if (expression !== undefined && expression !== value) lines.push(`value: ${expression.trim()}`);
  if (skipped?.reason === "condition") {
    const holder =
      skipped.condition === condition ? "its condition" : `the condition at ${place(skipped.location)}`;
    lines.push(`because ${holder} is false: ${skipped.condition.trim()}`);
  } else if (skipped) {
    const reasons = {
      branch: "an earlier <When> was chosen",
      global: "a global property keeps its value",
      "already set": "it has a value",
    };
    lines.push(`because ${reasons[skipped.reason]}`);
  } else if (condition) lines.push(`condition: ${condition.trim()}`);
  const read = reads.map(
    (other) => `${other.name} ${other.value === undefined ? "(undefined)" : `= ${quote(other.value)}`}`,
  );
  if (read.length > 0 && (!skipped || skipped.reason === "condition")) lines.push(`read: ${read.join(", ")}`);
  return lines;
}

function format(explanation: Explanation, terminal: Terminal): string {
  const { path, name, value, variable, events, sources, undefinedSources, laterTargets, frameworks } =
    explanation;
  const paint = painter(terminal.stdout, terminal);
  const place = (location: Location) =>
    formatLocation({ ...location, file: displayPath(location.file, terminal) });
  const steps = events.map((event) => describeEvent(event, place));
  if (variable) steps.unshift([`environment variable ${variable.name}: set to ${quote(variable.value)}`]);
  const lines = [
    `${paint("bold", `${name} ${value === undefined ? "is not defined" : `= ${quote(value)}`}`)} in ${displayPath(path, terminal)}`,
    ...steps.flatMap(([head, ...details], index) => [
      `  ${index + 1}. ${head}`,
      ...details.map((line) => `     ${paint("dim", line)}`),
    ]),
  ];
  if (sources.length > 0) lines.push("Properties that fed it:");
  for (const source of sources) {
    const [head, ...details] = describeEvent(source, place);
    lines.push(`  ${source.name}, ${head}`, ...details.map((line) => `     ${paint("dim", line)}`));
  }
  if (undefinedSources.length > 0)
    lines.push(`Undefined properties that fed it: ${undefinedSources.join(", ")}`);
  for (const { name: target, location } of laterTargets) {
    lines.push(
      location
        ? `The target ${target} sets it when it runs: ${place(location)}`
        : `The target ${target} may set it later. For the result, use run -t:${target} -getProperty:${name}`,
    );
  }
  if (frameworks.length > 0)
    lines.push(`To see it for one of ${frameworks.join(", ")}, add -p:TargetFramework=${frameworks[0]}`);
  return redact(`${lines.join("\n")}\n`);
}

export async function explainCommand(args: readonly string[], terminal: Terminal): Promise<number> {
  const { positionals, options } = parseArguments(args, {}, 2);
  const [name = "", path] = positionals;
  if (!/^[A-Za-z_][\w-]*$/.test(name))
    throw new UsageError("explain needs a property's name first, as in: thisbuild explain Version");
  const reporter = createReporter(terminal);
  const { explanations, success } = await explain(name, { ...reporter.options, ...options, path }, preset);
  reporter.clear();
  terminal.stdout.write(explanations.map((explanation) => format(explanation, terminal)).join("\n"));
  return success ? 0 : 1;
}
