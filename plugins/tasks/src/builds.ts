import { isAbsolute, sep } from "node:path";
import {
  type BuildResult,
  defineTask,
  escape,
  fullPath,
  type Item,
  type OutputItem,
  type ProjectRequest,
  type TaskArguments,
  type TaskContext,
} from "@thisbuild/core";
import { derived } from "./items.ts";
import { assignment, boolean, choose, items, required, string, strings } from "./parameters.ts";
import { combine } from "./paths.ts";

/** Targets that are requested together stop at the first failure. */
function requests(targets: readonly string[], separately: boolean | undefined): (readonly string[])[] {
  return separately && targets.length > 0 ? targets.map((target) => [target]) : [targets];
}

/** A target that is named twice gives its items twice. */
function returned(result: BuildResult, names: readonly string[]): [target: string, item: Item][] {
  if (!result.success) return [];
  return (names.length > 0 ? names : [...result.targets.keys()]).flatMap((target) =>
    (result.targets.get(target)?.items ?? []).map((item): [string, Item] => [target, item]),
  );
}

/** An item that is passed up through several builds goes on naming the first. */
function sourceOf(item: Item, name: string, value: string): Record<string, string> {
  return { [name]: item.metadata(name) || value };
}

export const callTarget = defineTask({
  name: "CallTarget",
  readOnly: true,
  parameters: { Targets: strings, RunEachTargetSeparately: boolean, UseResultsCache: boolean },
  outputs: { TargetOutputs: "items" },
  async run({ Targets = [], RunEachTargetSeparately }, { callTargets, fail }) {
    const results: BuildResult[] = [];
    const outputs: [string, Item][] = [];
    for (const targets of requests(Targets, RunEachTargetSeparately)) {
      const result = await callTargets(targets);
      results.push(result);
      outputs.push(...returned(result, targets));
    }
    if (results.some(({ success }) => !success)) fail();
    return {
      TargetOutputs: outputs.map(([target, item]) => ({
        include: item.include,
        inherits: [item],
        metadata: sourceOf(item, "MSBuildSourceTargetName", target),
      })),
    };
  },
});

const parameters = {
  Projects: required(items),
  Targets: strings,
  Properties: strings,
  RemoveProperties: string,
  BuildInParallel: boolean,
  RebaseOutputs: boolean,
  RunEachTargetSeparately: boolean,
  SkipNonexistentProjects: string,
  SkipNonexistentTargets: boolean,
  StopOnFirstFailure: boolean,
  TargetAndPropertyListSeparators: strings,
  ToolsVersion: string,
  UnloadProjectsOnCompletion: boolean,
  UseResultsCache: boolean,
};
type Arguments = TaskArguments<typeof parameters>;

export const msbuild = defineTask({
  name: "MSBuild",
  readOnly: true,
  parameters,
  outputs: { TargetOutputs: "items" },
  async run(options, context) {
    const outputs: OutputItem[][] = [];
    const queue = options.Projects.entries();
    let hasFailed = false;
    const work = async () => {
      for (const [index, project] of queue) {
        // Projects that are asked for in parallel all run, as they would had they started together.
        if (hasFailed && options.StopOnFirstFailure && !options.BuildInParallel) return;
        const built = await build(project, options, context);
        outputs[index] = built.outputs;
        hasFailed ||= !built.success;
      }
    };
    await Promise.all(Array.from({ length: options.BuildInParallel ? context.parallelism : 1 }, work));
    if (hasFailed) context.fail();
    return { TargetOutputs: outputs.flat() };
  },
});

async function build(project: Item, options: Arguments, context: TaskContext) {
  const path = fullPath(context.project.directory, project.include);
  const outputs: OutputItem[] = [];
  if (context.files.kind(path) !== "file")
    return { success: skipMissing(project, options, context), outputs };

  const request = requestFor(path, project, options);
  let success = true;
  for (const targets of requests(split(options.Targets, options), options.RunEachTargetSeparately)) {
    if (!success && options.StopOnFirstFailure) break;
    const result = await context.buildProject({ ...request, targets });
    success &&= result.success;
    for (const [target, item] of returned(result, targets)) {
      const isRebased = options.RebaseOutputs && !isAbsolute(item.include);
      const folder = project.include.replace(/[^\\/]*$/, "").replaceAll("/", sep);
      const output = derived(isRebased ? combine(folder, item.include) : item.include, project, item);
      const metadata = {
        ...output.metadata,
        ...sourceOf(item, "MSBuildSourceProjectFile", path),
        ...sourceOf(item, "MSBuildSourceTargetName", target),
      };
      outputs.push({ ...output, metadata });
    }
  }
  return { success, outputs };
}

function skipMissing(project: Item, options: Arguments, context: TaskContext): boolean {
  const { log, report } = context;
  const skip = options.SkipNonexistentProjects ?? (project.metadata("SkipNonexistentProjects") || "false");
  const choices = ["true", "false", "build"];
  // A condition knows the other spellings of a boolean, such as `yes`.
  const meant = choices.find((word) => context.project.condition(`'${escape(skip)}' == '${word}'`));
  if (choose("SkipNonexistentProjects", meant ?? skip, choices, "MSB3206") === "true") {
    log(`Skipping project "${project.include}" because it was not found.`, "high");
    return true;
  }
  const message = `The project file "${project.include}" was not found.`;
  report({ severity: "error", code: "TB3530", msbuildCode: "MSB3202", message });
  return false;
}

/** A project's `Properties` metadata replaces the task's, and its `AdditionalProperties` add to them. */
function requestFor(path: string, project: Item, options: Arguments): Omit<ProjectRequest, "targets"> {
  const own = list(project.metadata("Properties"));
  const sources = [
    assignments("Properties", own.length > 0 ? own : split(options.Properties, options)),
    assignments("AdditionalProperties", list(project.metadata("AdditionalProperties"))),
  ];
  return {
    path,
    properties: Object.fromEntries(
      sources.flat().map(([name, parts]) => [name, parts.map(escape).join(";")]),
    ),
    removeProperties: [
      ...list(options.RemoveProperties ?? ""),
      ...list(project.metadata("UndefineProperties")),
    ],
    skipMissingTargets: options.SkipNonexistentTargets,
  };
}

function list(text: string): string[] {
  return text.split(";").flatMap((entry) => entry.trim() || []);
}

function split(entries: readonly string[] = [], { TargetAndPropertyListSeparators = [] }: Arguments) {
  return TargetAndPropertyListSeparators.reduce(
    (parts, separator) => parts.flatMap((part) => part.split(separator).filter(Boolean)),
    entries,
  );
}

/** Reads a list of `Name=Value`. An entry without a `=` goes on with the value before it, as in `A=x;y`. */
function assignments(parameter: string, entries: readonly string[]): [name: string, parts: string[]][] {
  const result: [string, string[]][] = [];
  for (const entry of entries) {
    const last = result.at(-1);
    if (last && !entry.includes("=")) {
      last[1].push(entry.trim());
    } else {
      const [name, value] = assignment(parameter, entry.trim(), "MSB4012");
      result.push([name.trim(), [value.trim()]]);
    }
  }
  return result;
}
