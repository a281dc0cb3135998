import { BuildError } from "../diagnostics.ts";
import type { EvaluatedProject } from "../evaluation/evaluated-project.ts";
import type { XmlElement } from "../xml/element.ts";
import type { LazyTask, TaskDefinition } from "./definitions.ts";
import { didYouMean } from "./suggestion.ts";

/** A task may be named with its namespace, which the tasks here do not have. */
const keyOf = (name: string) => name.slice(name.lastIndexOf(".") + 1).toLowerCase();

export class TaskRegistry {
  readonly #given: Iterable<TaskDefinition | LazyTask>;
  #byKey: Map<string, TaskDefinition | LazyTask> | undefined;

  constructor(tasks: Iterable<TaskDefinition | LazyTask>) {
    this.#given = tasks;
  }

  /** Most generations run no task. */
  get #tasks(): Map<string, TaskDefinition | LazyTask> {
    return (this.#byKey ??= new Map(Array.from(this.#given, (task) => [keyOf(task.name), task])));
  }

  async get(name: string, project: EvaluatedProject): Promise<TaskDefinition> {
    const task = await this.#find(name);
    if (!task) throw this.#missing(name, project);
    return task;
  }

  async isReadOnly(name: string): Promise<boolean> {
    return (await this.#find(name))?.readOnly === true;
  }

  async #find(name: string): Promise<TaskDefinition | undefined> {
    const key = keyOf(name);
    const task = this.#tasks.get(key);
    if (!task || !("load" in task)) return task;
    const loaded = await task.load();
    this.#tasks.set(key, loaded);
    return loaded;
  }

  #missing(name: string, { usingTasks }: EvaluatedProject): BuildError {
    const declares = (element: XmlElement) => keyOf(element.attributes.get("TaskName") ?? "") === keyOf(name);
    const supply = `Supply it from a plugin: host.addTask({ name: "${name}", parameters: { … }, run(parameters) { … } }).`;
    if (usingTasks.some(declares)) {
      const message = `The task "${name}" is .NET code, which thisbuild cannot run. ${supply}`;
      return new BuildError({ code: "TB3011", message });
    }
    const names = Array.from(this.#tasks.values(), (task) => task.name);
    const message = `There is no task "${name}".`;
    return new BuildError({
      code: "TB3010",
      msbuildCode: "MSB4036",
      message,
      hint: didYouMean(name, names) ?? supply,
    });
  }
}
