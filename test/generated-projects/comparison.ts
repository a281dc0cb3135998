import { utimesSync } from "node:fs";
import { main } from "@thisbuild/cli/main";
import { createWorkspace } from "@thisbuild/testing";
import { dotnet } from "../support/dotnet.ts";
import { files } from "./grammar.ts";

const crash = "crashes";

const driver = (count) => {
  const steps = Array.from(
    { length: count },
    (_, index) => `<Message Importance="high" Text="## ${index}"/>
    <MSBuild Projects="${index}.proj" ContinueOnError="ErrorAndContinue"/><Message Importance="high" Text="ends $(MSBuildLastTaskResult)"/>`,
  );
  return `<Project><Target Name="All">${steps.join("\n")}</Target></Project>`;
};

/** The messages of one project, with each warning and error as its line. Only its own text is a project's to choose. */
function toOutcome(log) {
  const lines = log.split("\n").flatMap((line) => {
    const [, place, severity] = /^\S*\/(\S+?\.proj(?:\(\d+)?)\S* ?: (warning|error)/.exec(line) ?? [];
    // MSB4181 only says again that a task has failed.
    if (place)
      return place.startsWith("all.proj") || line.includes("MSB4181")
        ? []
        : `${severity} at ${place.replace(/.*\(/, "")}`;
    return /^ {2}hint:/.test(line) ? [] : line.trim() || [];
  });
  if (/unhandled exception|NullReferenceException/.test(log)) return [crash];
  // MSBuild stops at the first fault in evaluation, and may follow one error with others that it caused.
  const isLoaded = lines.some((line) => /^(T\d$|=)/.test(line));
  return isLoaded
    ? lines.filter((line, at) => !/^error/.test(line) || !/^error/.test(lines[at - 1]))
    : lines.slice(-1);
}

/** Builds all the projects under both programs, each in one start, and gives what each project did. */
export async function outcomesOf(projects) {
  const workspace = createWorkspace({
    ...Object.fromEntries([
      ...files.map((name) => [name, ""]),
      ...projects.map((text, index) => [`${index}.proj`, text]),
    ]),
    "all.proj": driver(projects.length),
  });
  for (const [index, name] of files.entries()) utimesSync(workspace.path(name), 1e9 + index, 1e9 + index);
  const real = await dotnet(["msbuild", "all.proj", "-nologo", "-v:m", "-m:1"], { cwd: workspace.directory });
  let own = "";
  const stream = { write: (text) => (own += text) };
  await main(["run", "all.proj"], { cwd: workspace.directory, env: {}, stdout: stream, stderr: stream });
  workspace.dispose();
  const [theirs, ours] = [real.stdout, own].map((log) =>
    log
      .split(/^ {2}## \d+$/m)
      .slice(1)
      .map(toOutcome),
  );
  return projects.map((project, index) => ({ project, msbuild: theirs[index], thisbuild: ours[index] }));
}

/** Of two faults in one project, either program may come upon one first. */
const withoutLastPlace = (lines) => String(lines).replace(/error at \d+,ends false$/, "error,ends false");

export function differs({ project, msbuild, thisbuild }) {
  // A listed difference: MSBuild goes on past a fault in the groups of a target that is up to date.
  const isInferred = project.includes("Inputs=") && thisbuild.at(-1) === "ends false";
  const hasGoneOn = msbuild.slice(Math.max(thisbuild.length - 2, 0), -2).some((line) => /^error/.test(line));
  if (isInferred && hasGoneOn && String(msbuild).startsWith(String(thisbuild.slice(0, -1)))) return false;
  return msbuild[0] !== crash && withoutLastPlace(msbuild) !== withoutLastPlace(thisbuild);
}

const smallerThan = (project) =>
  [
    ...project.matchAll(
      /^<(?!\/|Target|Project|Message Importance="high" Text="T).*\n| (?!Name|Text|Imp|Include|Task|Item|Prop|Default)\w+="[^"]*"|(?<=")[^";<>=]+;|->\w+\([^)]*\)/gm,
    ),
  ].map(({ 0: part, index }) => project.slice(0, index) + project.slice(index + part.length));

/** Takes lines and attributes out of each difference for as long as it stays one. */
export async function shrink(differences) {
  const current = [...differences];
  for (let open = [...current.keys()]; open.length > 0;) {
    const tries = open.flatMap((index) =>
      smallerThan(current[index].project).map((project) => ({ index, project })),
    );
    const outcomes = tries.length > 0 ? await outcomesOf(tries.map(({ project }) => project)) : [];
    const found = new Map();
    for (const [at, { index, project }] of tries.entries()) {
      if (differs(outcomes[at]) && project.length < (found.get(index)?.project.length ?? Infinity))
        found.set(index, outcomes[at]);
    }
    for (const [index, outcome] of found) current[index] = outcome;
    open = [...found.keys()];
  }
  return current;
}
