import { holds } from "../conditions/evaluate.ts";
import { locate } from "../diagnostics.ts";
import { expandList } from "../expressions/expansion.ts";
import { attributeLocation, type Origin } from "../syntax/tree.ts";
import type { BuildResult, ProjectRequest, TargetResult } from "./definitions.ts";
import { Frame } from "./frame.ts";
import type { GuidedStep, Waiter } from "./guide.ts";
import type { Lookup } from "./lookup.ts";
import type { PackageTarget } from "./package-target.ts";
import { reportFault, type BuildOptions, type Ending, type Runtime } from "./runtime.ts";
import type { Selection } from "./selection.ts";
import type { TargetGraph } from "./target-graph.ts";
import { returnedItems, runTarget } from "./target-runner.ts";
import type { Target } from "./target.ts";
import { makeFolders } from "./task-runner.ts";
import type { TaskRegistry } from "./task-registry.ts";
import { isUninvited } from "./uninvited.ts";

interface Outcome {
  ending: Ending;
  readonly result: TargetResult;
}

/** What lasts for a project, with one set of global properties, through a whole build. */
export interface ProjectState {
  readonly graph: TargetGraph;
  readonly outcomes: Map<Target, Outcome>;
  readonly running: Map<Target, Frame>;
  /** Decides which targets generation needs, where it may pass some over. */
  selection?: Selection;
  /** Whether a target has failed with `ErrorAndContinue` and no calling task was told. */
  hasUntoldFailure?: boolean;
}

export interface Services {
  readonly options: BuildOptions;
  readonly tasks: TaskRegistry;
  /** How many targets the build has started. */
  started: number;
  buildProject(
    request: ProjectRequest,
    from: ProjectState,
    caller: Frame,
    origin: Origin,
  ): Promise<BuildResult>;
}

/** Who asks for some targets. */
export interface Caller {
  readonly frame?: Frame;
  readonly origin: Origin;
  /** The `<MSBuild>` element, where another project asks. */
  readonly task?: Origin;
  /** The attribute that names them. */
  readonly attribute?: string;
  /** Set while generation is under way, which is when the selection applies. */
  readonly selection?: Selection;
}

const skipped: TargetResult = { status: "skipped", items: [] };
const succeeded: TargetResult = { status: "success", items: [] };
const stopped = (): Outcome => ({ ending: "stopped", result: { status: "failure", items: [] } });

/** Runs the targets of one request in MSBuild's order: dependencies, those hooked before, the target, those after. */
export class Scheduler {
  readonly #services: Services;
  readonly #state: ProjectState;
  readonly #base: Lookup;
  /** How often each target is in the lists that are being worked through. */
  readonly #queued: Map<Target, number>;
  readonly #results = new Map<Target, TargetResult>();
  #hasFailed = false;
  #requested: readonly (Target | undefined)[] = [];
  /** Set where the request is for generation, whose rule for packages holds for the initial targets too. */
  #generation: Selection | undefined;

  constructor(services: Services, state: ProjectState, base: Lookup, queued = new Map<Target, number>()) {
    this.#queued = queued;
    this.#services = services;
    this.#state = state;
    this.#base = base;
  }

  async request(
    names: readonly string[],
    caller: Caller,
    initial: readonly string[] = [],
  ): Promise<BuildResult> {
    const { graph, selection } = this.#state;
    this.#requested = names.map((name) => graph.find(name));
    if (this.#requested.some((target) => target && selection?.startsAt(target))) this.#generation = selection;
    let isStopped = true;
    try {
      caller.selection?.require(names);
      isStopped = await this.#runAll(this.#enqueue([...initial, ...names]), caller);
    } catch (error) {
      reportFault(error, this.#services.options.report, caller.origin);
      this.#hasFailed = true;
    }
    const targets = new Map<string, TargetResult>();
    for (const name of names) {
      const target = graph.find(name);
      const result = target && this.#results.get(target);
      if (result) targets.set(name, result);
    }
    if (!caller.frame) return { success: !this.#hasFailed && !this.#state.hasUntoldFailure, targets };
    // Short of a stop, a task hears only of the targets that it names, and <MSBuild> of `AfterTargets` too.
    const success =
      !isStopped &&
      [...targets.values()].every(({ status }) => status !== "failure") &&
      !(caller.task && this.#hasFailed && this.#hasFailedAfterHook());
    if (success && this.#hasFailed) this.#state.hasUntoldFailure = true;
    return { success, targets };
  }

  #hasFailedAfterHook(): boolean {
    const hooks = [...this.#results.keys()].flatMap((target) => this.#state.graph.after(target));
    return hooks.some((hook) => this.#results.get(hook)?.status === "failure");
  }

  /** A name stays a name if there is no such target, which is an error only when its turn comes. */
  #enqueue(entries: readonly (Target | string)[]): readonly (Target | string)[] {
    if (entries.length === 0) return entries;
    const queue = entries.map((entry) =>
      typeof entry === "string" ? (this.#state.graph.find(entry) ?? entry) : entry,
    );
    for (const entry of queue) this.#count(entry, 1);
    return queue;
  }

  #count(entry: Target | string, change: number): void {
    if (typeof entry !== "string") this.#queued.set(entry, (this.#queued.get(entry) ?? 0) + change);
  }

  /** Takes each entry off the queue, and runs it unless the build has stopped. Tells whether it has. */
  async #runAll(queue: readonly (Target | string)[], caller: Caller, isStopped = false): Promise<boolean> {
    for (const entry of queue) {
      if (!isStopped) {
        if (typeof entry === "string") throw this.#state.graph.missing(entry, locationOf(caller));
        const outcome = this.#outcomeAtOnce(entry);
        isStopped = outcome ? this.#record(entry, outcome) : await this.#run(entry, caller);
      }
      this.#count(entry, -1);
    }
    return isStopped;
  }

  /** Most steps of a build have run already, or are empty stand-ins with no hook, and need no waiting for. */
  #outcomeAtOnce(target: Target): Outcome | undefined {
    const { graph, outcomes, running } = this.#state;
    if (running.has(target)) return undefined;
    let outcome = outcomes.get(target);
    if (outcome) return outcome;
    const { definition, condition, attributes } = target;
    const isEmpty = definition?.standIn && !this.#hasWork(target) && !graph.returnsOf(target);
    if (!isEmpty || condition || attributes.DependsOnTargets) return undefined;
    if (graph.before(target).length > 0 || graph.after(target).length > 0) return undefined;
    outcomes.set(target, (outcome = { ending: "succeeded", result: succeeded }));
    return outcome;
  }

  #hasWork({ definition }: Target): boolean {
    const { beforeTarget, afterTarget } = this.#services.options;
    return !definition || definition.run !== undefined || Boolean(beforeTarget ?? afterTarget);
  }

  async #run(target: Target, caller: Caller): Promise<boolean> {
    const { graph, outcomes, running } = this.#state;
    // Yielding now and then keeps a long chain of dependencies or of hooks off the call stack.
    if (++this.#services.started % 50 === 0) await Promise.resolve();
    this.#services.options.signal.throwIfAborted();
    for (let other = running.get(target); other; other = running.get(target)) {
      await (caller.frame?.join(other, caller.task?.location ?? locationOf(caller)) ?? other.finished);
    }
    let outcome = outcomes.get(target);
    if (outcome) return this.#record(target, outcome);

    const starts = this.#state.selection?.startsAt(target) ? this.#state.selection : undefined;
    const selection = caller.selection ?? starts;
    const isWanted = (hook: Target) => (selection?.visits(hook) ?? true) && !outcomes.has(hook);
    // One that is already waiting its turn keeps its place.
    const isDue = (hook: Target) => isWanted(hook) && !this.#queued.get(hook) && !running.has(hook);
    const isLast = selection && target.definition?.endsGeneration;
    const after = this.#enqueue(isLast ? [] : graph.after(target).filter(isDue));
    const before = this.#enqueue(graph.before(target).filter(isWanted));
    const frame = new Frame(target, graph.project.path, caller.frame);
    frame.isUninvited = !this.#requested.includes(target) && isUninvited(target, caller.frame, graph.project);
    running.set(target, frame);
    try {
      outcome = await this.#build(frame, before, selection);
      starts?.warnOfLooseHooks();
      // A target that was skipped may run later, when its condition holds.
      if (outcome.result.status !== "skipped") outcomes.set(target, outcome);
    } catch (error) {
      outcomes.set(target, stopped());
      throw error;
    } finally {
      running.delete(target);
      frame.finish();
    }
    let isStopped = this.#record(target, outcome);
    if (after.length > 0) isStopped = await this.#runAll(after, { ...caller, selection }, isStopped);
    if (isStopped) outcome.ending = "stopped";
    return isStopped;
  }

  #record(target: Target, { ending, result }: Outcome): boolean {
    this.#results.set(target, result);
    this.#hasFailed ||= ending !== "succeeded";
    return ending === "stopped";
  }

  async #build(frame: Frame, before: readonly (Target | string)[], selection?: Selection): Promise<Outcome> {
    const { target } = frame;
    const { graph } = this.#state;
    const { origin } = target;
    const { file } = origin.location;
    const scope = this.#base.scope(file);
    const packaged = (selection ?? this.#generation)?.packages.of(target);
    const isEnabled = packaged ? packaged.isEnabled(scope) : holds(target, scope);
    const names = isEnabled ? graph.names(target, "DependsOnTargets", scope) : [];
    const wanted = selection?.dependencies(target, names) ?? names;
    const due = packaged?.dependencies(wanted) ?? wanted;
    const caller = { frame, origin, selection, attribute: "DependsOnTargets" };
    const { guide, report } = this.#services.options;
    const guided = isEnabled ? guide?.arrive(this.#stepOf(caller, due)) : undefined;
    const dependencies = guided ? [] : this.#enqueue(due);
    const first = before.length > 0 ? dependencies.concat(before) : dependencies;
    const stop = (error: unknown) => reportFault(error, report, origin);
    let isStopped = guided !== undefined && !(await guided.catch(stop));
    if (first.length > 0) isStopped = await this.#runAll(first, caller, isStopped);
    if (!isEnabled || selection?.runs(target) === false) {
      return { ending: isStopped ? "stopped" : "succeeded", result: skipped };
    }

    if (isStopped) {
      await this.#handleError(frame, selection);
      return stopped();
    }
    guide?.start(graph.project, target);
    const ending = this.#hasWork(target) ? await this.#execute(frame, selection, packaged) : "succeeded";
    const success = ending === "succeeded" || ending === "idle";
    guide?.end(graph.project, target, success);
    const items = returnedItems(target, graph.returnsOf(target), this.#base, file);
    if (ending === "stopped") await this.#handleError(frame, selection);
    const status = ending === "idle" ? "skipped" : success ? "success" : "failure";
    return { ending: success ? "succeeded" : ending, result: { status, items } };
  }

  #stepOf(caller: Caller & Waiter, dependencies: readonly string[]): GuidedStep {
    const { graph } = this.#state;
    return {
      ...{ project: graph.project, target: caller.frame.target, dependencies, waiter: caller },
      has: (name) => graph.find(name) !== undefined,
      run: async (name) =>
        (await new Scheduler(this.#services, this.#state, this.#base).request([name], caller)).success,
    };
  }

  async #execute(frame: Frame, selection?: Selection, packaged?: PackageTarget): Promise<Ending> {
    const { target } = frame;
    const [services, state] = [this.#services, this.#state];
    const { options, tasks } = services;
    const { project } = state.graph;
    const { name } = target;
    const runtime: Runtime = {
      options,
      tasks,
      project,
      target,
      file: target.origin.location.file,
      log: (text: unknown, importance = "normal") =>
        options.log?.({ project, target: name, text: String(text), importance }),
      callTargets: (names, base, origin) =>
        new Scheduler(services, state, base, this.#queued).request(names, { frame, origin, selection }),
      buildProject: (request, origin) => services.buildProject(request, state, frame, origin),
      runPackageStep: packaged && ((step, site) => packaged.runStep(step, site)),
      isUninvited: frame.isUninvited,
    };
    // The steps of generation only read, and it would be slow to forget the disk after each.
    const mayWrite = target.definition?.run !== undefined && !selection;
    if (mayWrite) project.itemTable.settle();
    const folders = selection?.prepare(target) ?? [];
    if (folders.length > 0) await makeFolders(folders, this.#base, runtime, target.origin);
    if (options.beforeTarget) await options.beforeTarget({ project, target: name });
    let ending: Ending = "stopped";
    try {
      const work = () => runTarget(target, this.#base, runtime);
      ending = await (packaged ? packaged.run(work) : work());
    } finally {
      if (mayWrite) options.files.invalidate();
      if (options.afterTarget)
        await options.afterTarget({
          project,
          target: name,
          success: ending === "succeeded" || ending === "idle",
        });
    }
    return ending;
  }

  /** Every handler runs, even after one has failed. */
  async #handleError(frame: Frame, selection?: Selection): Promise<void> {
    const scope = this.#base.scope(frame.target.origin.location.file);
    const handlers = frame.target.body.onError.flatMap((handler) => {
      const { origin, targets } = handler;
      try {
        return holds(handler, scope) ? expandList(targets, scope).map((name) => ({ name, origin })) : [];
      } catch (error) {
        throw locate(error, origin.location);
      }
    });
    selection?.require(handlers.map(({ name }) => name));
    for (const { name, origin } of handlers)
      await this.#runAll(this.#enqueue([name]), { frame, origin, selection });
  }
}

function locationOf({ origin, attribute }: Caller) {
  return attribute ? attributeLocation(origin, attribute) : origin.location;
}
