import {
  BuildError,
  type EvaluatedProject,
  type LazyTask,
  type Names,
  type TaskDefinition,
} from "@thisbuild/msbuild";
import type { Session } from "../session.ts";
import { loadHandedProject } from "./handed-project.ts";
import { Request } from "./request.ts";
import type { State } from "./state.ts";

/** Generates for one project and framework. */
export type Generate = (project: EvaluatedProject) => Promise<void>;

/**
 * A round generates from one state. Once it reads a name that MSBuild was not asked for, it goes on only to
 * find more such names: it reports nothing, starts no target or task, and leaves no output.
 */
export class Rounds {
  /** Whether a task has run, whose inputs are not known. */
  hasRunTask = false;
  readonly #session: Session;

  constructor(session: Session) {
    this.#session = session;
    const { hooks, tasks } = session.registry;
    const stop = () => Promise.resolve(this.#stopIfTentative());
    hooks.beforeTarget.tapPromise({ name: "hand-over", stage: -Infinity }, stop);
    hooks.emit.tapPromise({ name: "hand-over", stage: Infinity }, stop);
    tasks.splice(0, tasks.length, ...tasks.map((task) => this.#guard(task)));
  }

  /** Adds what the state lacked to `next`, and leaves the session tentative where that is anything. */
  async run(state: State, next: Request, generate: Generate): Promise<void> {
    const session = this.#session;
    const asked = Request.of(state);
    const read = (names: Names) => {
      const lacking = (kind: keyof Names) => names[kind]?.some((name) => asked.lacks(kind, name));
      if (!lacking("properties") && !lacking("items")) return;
      session.isTentative = true;
      next.add(names);
    };
    const listsProperties = () => {
      session.isTentative ||= !asked.listsImports;
      next.listsImports = true;
    };
    await session.attempt(async () => {
      const project = await loadHandedProject(session, state, { read, listsProperties });
      if (!session.isTentative) await generate(project);
    });
  }

  #stopIfTentative(): void {
    if (this.#session.isTentative)
      throw new BuildError({ code: "TB6246", message: "MSBuild has yet to hand over a value." });
  }

  #guard(task: TaskDefinition | LazyTask): TaskDefinition | LazyTask {
    const guarded = (definition: TaskDefinition): TaskDefinition => ({
      ...definition,
      run: (parameters, context) => {
        this.#stopIfTentative();
        this.hasRunTask = true;
        return definition.run(parameters, context);
      },
    });
    return "run" in task ? guarded(task) : { ...task, load: async () => guarded(await task.load()) };
  }
}
