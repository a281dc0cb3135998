import { holds } from "../conditions/evaluate.ts";
import { locate, type Report } from "../diagnostics.ts";
import type { Scope } from "../expressions/expansion.ts";
import type { ItemInstance } from "../items/item.ts";
import { toBatches, type Batch } from "./batching.ts";
import type { BuildContext, BuildResult } from "./definitions.ts";
import { runGroup } from "./groups.ts";
import { checkFreshness, type Freshness } from "./incremental.ts";
import { expandItems, itemIdentity } from "./item-lists.ts";
import type { Lookup } from "./lookup.ts";
import { errorsOf, reportFault, worse, type Ending, type Runtime } from "./runtime.ts";
import type { Target } from "./target.ts";
import { createContext, inferTask, runTask, type StepSite } from "./task-runner.ts";
import { passOverDotnetTask } from "./uninvited.ts";

function batchesOf(target: Target, base: Lookup, file: string): Batch[] {
  return toBatches([target.attributes.Inputs, target.attributes.Outputs, target.returns ?? ""], base, file);
}

const skipReasons: Partial<Record<Freshness["kind"], string>> = {
  "up to date": "all output files are up-to-date with respect to the input files",
  "no inputs": "it has no inputs",
  "no outputs": "it has no outputs",
};

function logSkip({ name }: Target, { kind }: Freshness, { log }: Runtime): void {
  const reason = skipReasons[kind];
  if (reason) log(`Skipping target "${name}" because ${reason}.`);
}

/** Does a target's own work, and leaves its changes in `base`. */
export async function runTarget(target: Target, base: Lookup, runtime: Runtime): Promise<Ending> {
  try {
    return await (target.definition ? runCode(target, base, runtime) : runXml(target, base, runtime));
  } catch (error) {
    throw locate(error, target.origin.location);
  }
}

/** Undefined after a fault in `Inputs` or `Outputs`, which fails the target as one in a task does. */
function tryFreshness(target: Target, scope: Scope, { options }: Runtime): Freshness | undefined {
  try {
    return checkFreshness(target, scope);
  } catch (error) {
    return void reportFault(error, options.report, target.origin);
  }
}

async function runXml(target: Target, base: Lookup, runtime: Runtime): Promise<Ending> {
  // The batches are gathered first, so that the project's lists are changed once.
  const changes = base.fork();
  const batches = batchesOf(target, changes, runtime.file);
  const called = base.fork();
  let ending: Ending = "succeeded";
  let [isSkipped, isIdle] = [true, true];
  for (const { lookup, scope } of batches) {
    const freshness = tryFreshness(target, scope, runtime);
    if (!freshness) return "stopped";
    isSkipped &&= freshness.kind in skipReasons;
    isIdle &&= freshness.kind.startsWith("no ");
    logSkip(target, freshness, runtime);
    if (freshness.kind === "up to date") infer(target, lookup, runtime);
    if (freshness.kind === "out of date")
      ending = worse(ending, await runSteps(target, { runtime, lookup, called }));
    if (freshness.kind === "partly out of date") {
      runtime.log(
        `Building target "${target.name}" partially, because some output files are out of date with respect to their input files.`,
      );
      const [fresh, stale] = [lookup.fork(freshness.fresh), lookup.fork(freshness.stale)];
      infer(target, fresh, runtime);
      ending = worse(ending, await runSteps(target, { runtime, lookup: stale, called }));
      fresh.commit();
      stale.commit();
    }
    if (ending === "stopped") break;
  }
  for (const lookup of [called, ...batches.map((batch) => batch.lookup), changes]) lookup.commit();
  if (isSkipped) runtime.options.guide?.skip(runtime.project, target);
  return isIdle ? "idle" : ending;
}

async function runSteps(target: Target, site: StepSite): Promise<Ending> {
  const { runtime, lookup } = site;
  let ending: Ending = "succeeded";
  for (const step of target.body.steps) {
    try {
      if (runtime.runPackageStep) await runtime.runPackageStep(step, site);
      else if (step.kind === "Task") ending = worse(ending, await runTask(step, site));
      else runGroup(step, lookup, runtime.file);
    } catch (error) {
      if (runtime.isUninvited && passOverDotnetTask(error, target, step, runtime)) break;
      reportFault(error, runtime.options.report, step.origin);
      return "stopped";
    }
    if (ending === "stopped") break;
  }
  return ending;
}

/** What is up to date still sets its properties and items, so that later targets see the same as after a full build. */
function infer(target: Target, lookup: Lookup, { file }: Runtime): void {
  for (const step of target.body.steps) {
    if (step.kind === "Task") inferTask(step, lookup, file);
    else runGroup(step, lookup, file);
  }
}

/** Code runs once or not at all, and on the project itself. */
async function runCode(target: Target, base: Lookup, runtime: Runtime): Promise<Ending> {
  const { project, options, file } = runtime;
  if (!target.definition?.run) return "succeeded";
  const lookup = base.commitAll();
  if (target.attributes.Inputs) {
    const checks = batchesOf(target, lookup, file).map(({ scope }) => checkFreshness(target, scope));
    if (checks[0] && checks.every(({ kind }) => skipReasons[kind])) {
      logSkip(target, checks[0], runtime);
      options.guide?.skip(project, target);
      return "succeeded";
    }
  }
  let ending: Ending = "succeeded";
  const report: Report = (diagnostic) => {
    if (diagnostic.severity === "error") ending = "stopped";
    options.report({ ...diagnostic, location: diagnostic.location ?? target.origin.location });
  };
  const context = createContext({ runtime, lookup, called: lookup }, project, target.origin, report);
  const { callTargets, buildProject } = context;
  const heed = (result: BuildResult) => {
    if (!result.success) ending = "stopped";
    return result;
  };
  const nested: Pick<BuildContext, "callTargets" | "buildProject"> = {
    callTargets: (names) => callTargets(names).then(heed),
    buildProject: (request) => buildProject(request).then(heed),
  };
  try {
    const work = () => target.definition?.run?.(Object.assign(context, nested));
    await (options.guide ? options.guide.perform(project, target, undefined, work) : work());
  } catch (error) {
    options.signal.throwIfAborted();
    errorsOf(error, `The target "${target.name}"`).forEach(report);
    return "stopped";
  }
  return ending;
}

/** The items that a target which has run gives to its callers. */
export function returnedItems(target: Target, returns: string, base: Lookup, file: string): ItemInstance[] {
  if (!returns) return [];
  const { origin, attributes } = target;
  try {
    const items = batchesOf(target, base, file).flatMap(({ scope }) => expandItems(returns, scope, origin));
    const keepsDuplicates = holds(
      { condition: attributes.KeepDuplicateOutputs || "false", origin },
      base.scope(file),
    );
    const seen = new Set<string>();
    return keepsDuplicates ? items : items.filter((item) => seen.size < seen.add(itemIdentity(item)).size);
  } catch (error) {
    throw locate(error, origin.location);
  }
}
