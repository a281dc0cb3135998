import { BuildError } from "../diagnostics.ts";
import type { EvaluatedProject } from "../evaluation/evaluated-project.ts";
import type { Project } from "../project.ts";
import type { Origin } from "../syntax/tree.ts";
import type { BuildResult, Names, ProjectRequest } from "./definitions.ts";
import type { Frame } from "./frame.ts";
import type { Waiter } from "./guide.ts";
import { Lookup } from "./lookup.ts";
import { reportFault, type BuildOptions } from "./runtime.ts";
import { Scheduler, type Caller, type ProjectState, type Services } from "./scheduler.ts";
import { Selection } from "./selection.ts";
import { TargetGraph } from "./target-graph.ts";
import { TaskRegistry } from "./task-registry.ts";

export interface RunOptions {
  /** What generation reads. With it, a user's target that only `standIn` steps reach runs only if it is needed. */
  readonly reads?: (project: Project) => Names;
  /** The target that does the reading, within which that rule holds. The default is the first one requested. */
  readonly reader?: string;
  readonly waiter?: Waiter;
}

const failure: BuildResult = { success: false, targets: new Map() };

/** How deep projects may build one another. Only one that keeps changing its own properties gets there. */
const maximumNesting = 500;

function keyOf(path: string, globalProperties: Readonly<Record<string, string>>): string {
  const properties = Object.entries(globalProperties).map(
    ([name, value]) => `${name.toLowerCase()}=${value}`,
  );
  return [path, ...properties.sort()].join("\0");
}

/** One build, in which each target runs once for each project and set of global properties. */
export class Build {
  readonly #services: Services;
  readonly #projects = new Map<string, Promise<EvaluatedProject>>();
  readonly #states = new WeakMap<EvaluatedProject, ProjectState>();
  readonly #depths = new WeakMap<EvaluatedProject, number>();
  #generation: RunOptions = {};

  constructor(options: BuildOptions) {
    this.#services = {
      options,
      started: 0,
      tasks: new TaskRegistry(options),
      buildProject: (request, from, caller, origin) => this.#buildProject(request, from, caller, origin),
    };
  }

  /** With no targets, runs the default ones. Every fault is reported, and none is thrown. */
  async run(
    project: EvaluatedProject,
    targets: readonly string[],
    { reads, reader, waiter }: RunOptions = {},
  ): Promise<BuildResult> {
    const { report, signal } = this.#services.options;
    const origin = { location: { file: project.path } };
    this.#generation = { reads, reader: reader ?? targets[0] };
    this.#projects.set(keyOf(project.path, project.escapedGlobalProperties), Promise.resolve(project));
    try {
      return await this.#request(
        project,
        { targets },
        waiter && { frame: waiter.frame, task: waiter.origin },
      );
    } catch (error) {
      const cancellation = { code: "TB3005", message: "The build was cancelled." };
      if (waiter) throw error;
      reportFault(signal.aborted ? new BuildError(cancellation) : error, report, origin);
      return failure;
    }
  }

  #request(
    project: EvaluatedProject,
    request: Omit<ProjectRequest, "path">,
    caller?: Pick<Caller, "frame" | "task">,
  ): Promise<BuildResult> {
    const state = this.#stateOf(project);
    const wanted = request.targets.length > 0 ? request.targets : project.defaultTargets;
    const origin = { location: { file: project.path } };
    if (wanted.length === 0) {
      const message = "The project has no default target.";
      const hint = "Name one with -t:. `thisbuild run --list` lists them.";
      throw new BuildError({ code: "TB3003", msbuildCode: "MSB4040", message, hint, ...origin });
    }
    const names = request.skipMissingTargets ? wanted.filter((name) => state.graph.find(name)) : wanted;
    return new Scheduler(this.#services, state, new Lookup(project)).request(
      names,
      { ...caller, origin },
      project.initialTargets,
    );
  }

  #stateOf(project: EvaluatedProject): ProjectState {
    let state = this.#states.get(project);
    if (!state) {
      const graph = new TargetGraph(project, this.#services.options.guide);
      const { reads, reader = "" } = this.#generation;
      const root = graph.find(reader);
      const selection =
        reads && root && new Selection(graph, root, () => reads(project), this.#services.options.report);
      this.#states.set(project, (state = { graph, selection, outcomes: new Map(), running: new Map() }));
    }
    return state;
  }

  async #buildProject(
    request: ProjectRequest,
    from: ProjectState,
    caller: Frame,
    origin: Origin,
  ): Promise<BuildResult> {
    const { loadProject, report } = this.#services.options;
    const parent = from.graph.project;
    const properties = globalPropertiesOf(parent, request);
    const key = keyOf(request.path, properties);
    try {
      const depth = (this.#depths.get(parent) ?? 0) + 1;
      if (depth > maximumNesting) {
        const message = `Projects build one another deeper than the limit of ${maximumNesting}.`;
        throw new BuildError({ code: "TB3006", message });
      }
      const loading =
        this.#projects.get(key) ??
        Promise.resolve().then(() => loadProject(request.path, properties, request.targets));
      this.#projects.set(key, loading);
      const project = await loading;
      if (!this.#states.has(project)) this.#depths.set(project, depth);
      return await this.#request(project, request, { frame: caller, task: origin });
    } catch (error) {
      reportFault(error, report, origin);
      return failure;
    }
  }
}

function globalPropertiesOf(parent: EvaluatedProject, request: ProjectRequest): Record<string, string> {
  const all = [
    ...Object.entries(parent.escapedGlobalProperties),
    ...Object.entries(request.properties ?? {}),
  ];
  const byName = new Map(all.map((entry) => [entry[0].toLowerCase(), entry]));
  for (const name of request.removeProperties ?? []) byName.delete(name.toLowerCase());
  return Object.fromEntries(byName.values());
}
