import { holds } from "../conditions/evaluate.ts";
import { toBoolean } from "../conditions/values.ts";
import { BuildError, isBuildError, locate, type Report } from "../diagnostics.ts";
import { unescape } from "../escaping.ts";
import { expand, type Scope } from "../expressions/expansion.ts";
import type { Project } from "../project.ts";
import { attributeLocation, type Origin } from "../syntax/tree.ts";
import { toBatches, type Batch } from "./batching.ts";
import type { BuildContext, TaskDefinition } from "./definitions.ts";
import type { Lookup } from "./lookup.ts";
import { warnOfOutsideText } from "./outside-warning.ts";
import { PendingProject } from "./pending-project.ts";
import { errorsOf, worse, type Ending, type Runtime } from "./runtime.ts";
import { taskExpressions, type TaskNode } from "../syntax/steps.ts";
import { bindArguments } from "./task-arguments.ts";
import { gatherOutputs, inferOutputs, type Results } from "./task-outputs.ts";

/** Where a target's steps run. */
export interface StepSite {
  readonly runtime: Runtime;
  readonly lookup: Lookup;
  /** Where the targets that its tasks call keep their changes, out of its own sight. */
  readonly called: Lookup;
}

/** Runs a task once for each of its batches. A fault in the element, rather than in the task, is thrown. */
export async function runTask(node: TaskNode, site: StepSite): Promise<Ending> {
  const { runtime, lookup } = site;
  const batches = toBatches(taskExpressions(node), lookup, runtime.file);
  let ending: Ending = "succeeded";
  let task: TaskDefinition | undefined;
  try {
    for (const batch of batches) {
      if (!holds(node, batch.scope)) continue;
      task ??= await runtime.tasks.get(node.name, runtime.project);
      ending = worse(ending, await runBatch(node, task, batch, site));
      if (ending === "stopped") break;
    }
  } finally {
    for (const batch of batches) batch.lookup.commit();
  }
  return ending;
}

/** Takes escaped paths. */
export async function makeFolders(
  folders: readonly string[],
  base: Lookup,
  runtime: Runtime,
  origin: Origin,
) {
  const lookup = base.fork();
  const context = createContext(
    { runtime, lookup, called: lookup },
    runtime.project,
    origin,
    runtime.options.report,
  );
  await context.runTask("MakeDir", { Directories: folders.join(";") });
}

export function inferTask(node: TaskNode, lookup: Lookup, file: string): void {
  if (node.outputs.length === 0) return;
  const batches = toBatches(taskExpressions(node), lookup, file);
  for (const batch of batches) if (holds(node, batch.scope)) inferOutputs(node, batch);
  for (const batch of batches) batch.lookup.commit();
}

const failureEndings = new Map<string, Ending>([
  ["errorandstop", "stopped"],
  ["errorandcontinue", "failed"],
  ["warnandcontinue", "succeeded"],
]);

/** How the step ends if the task fails, as its `ContinueOnError` says. */
function endingOnFailure({ continueOnError, origin }: TaskNode, scope: Scope): Ending {
  if (continueOnError === undefined) return "stopped";
  const value = unescape(expand(continueOnError, scope));
  const continues = toBoolean(value);
  const ending =
    continues === undefined ? failureEndings.get(value.toLowerCase()) : continues ? "succeeded" : "stopped";
  if (ending) return ending;
  const error = new BuildError({
    code: "TB3017",
    msbuildCode: "MSB4021",
    message: `"${value}" is not a value that ContinueOnError takes.`,
    hint: "Use true, false, WarnAndContinue, ErrorAndContinue or ErrorAndStop.",
  });
  throw locate(error, attributeLocation(origin, "ContinueOnError"));
}

/** Most tasks never wait, so without a pause now and then Ctrl-C would go unnoticed. */
let nextPause = 0;

async function runBatch(node: TaskNode, task: TaskDefinition, batch: Batch, site: StepSite): Promise<Ending> {
  const { project, target, options } = site.runtime;
  if (Date.now() > nextPause) {
    await new Promise(setImmediate);
    nextPause = Date.now() + 100;
  }
  options.signal.throwIfAborted();
  const onFailure = endingOnFailure(node, batch.scope);
  const mark = batch.lookup.outside.reads;
  const args = bindArguments(node, task, batch.scope);
  // A variable, such as a tool's folder, is in many commands whose output is the author's own.
  const outside = batch.lookup.outside.since(mark) === "text" ? "text" : undefined;
  let hasFailed = false;
  const report: Report = (diagnostic) => {
    const severity = onFailure === "succeeded" ? "warning" : diagnostic.severity;
    const located = { ...diagnostic, severity, location: diagnostic.location ?? node.origin.location };
    const shown = options.reclassify ? options.reclassify(located, project) : located;
    hasFailed ||= diagnostic.severity === "error" || shown?.severity === "error";
    if (shown) options.report(shown);
  };
  const inBatch = { runtime: site.runtime, lookup: batch.lookup, called: site.called };
  const context = Object.assign(
    createContext(inBatch, new PendingProject(batch, node.origin), node.origin, report),
    {
      fail: () => void (hasFailed = true),
      proceed: () => void (hasFailed = false),
    },
  );

  if (task.name === "Exec") warnOfOutsideText(node, batch, report);

  // Globs that still wait must see the disk as it was when the project was evaluated.
  if (!task.readOnly) {
    project.itemTable.settle();
    options.environment.markUnrepeatable?.(`the task ${task.name} ran`);
  }
  let results: Results | undefined;
  try {
    const work = () => task.run(args, context);
    const guide = task.readOnly ? undefined : options.guide;
    if (!hasFailed)
      results = (await (guide ? guide.perform(project, target, task.name, work) : work())) ?? {};
  } catch (error) {
    options.signal.throwIfAborted();
    hasFailed = true;
    errorsOf(error, `The task ${task.name}`).forEach(report);
    // A task that fails in good order still gives back what it was given.
    if (isBuildError(error)) results = {};
  } finally {
    if (!task.readOnly) options.files.invalidate();
  }
  if (results) gatherOutputs(node, task, args, results, batch, outside);
  batch.lookup.setProperty({ name: "MSBuildLastTaskResult", value: String(!hasFailed) });
  return hasFailed ? onFailure : "succeeded";
}

/** What the code of a task or a target is given. */
export function createContext(
  site: StepSite,
  project: Project,
  origin: Origin,
  report: Report,
): BuildContext {
  const { runtime } = site;
  const { files, environment, signal, parallelism = 1 } = runtime.options;

  return {
    project,
    files,
    environment,
    signal,
    parallelism,
    report,
    location: origin.location,
    log: runtime.log,
    buildProject: (request) => runtime.buildProject(request, origin),
    callTargets: (names) => runtime.callTargets(names, site.called, origin),
    async runTask(name, parameters) {
      const node = { name, origin, condition: "", continueOnError: undefined, outputs: [] };
      const nested = { ...site, runtime: { ...runtime, options: { ...runtime.options, report } } };
      const ending = await runTask(
        { ...node, kind: "Task", parameters: new Map(Object.entries(parameters)) },
        nested,
      );

      // It is empty, because the task has reported its errors.
      if (ending !== "succeeded") throw new BuildError();
    },
  };
}
