import { BuildError } from "../diagnostics.ts";
import type { EvaluatedProject } from "../evaluation/evaluated-project.ts";
import type { XmlElement } from "../xml/element.ts";
import type { LazyTask, TaskDefinition } from "./definitions.ts";
import type { BuildOptions } from "./runtime.ts";
import { didYouMean } from "./suggestion.ts";

/** A task may be named with its namespace, which the tasks here do not have. */
const keyOf = (name: string) => name.slice(name.lastIndexOf(".") + 1).toLowerCase();

const declares = ({ attributes }: XmlElement, name: string) =>
  keyOf(attributes.get("TaskName") ?? "") === keyOf(name);

export class TaskRegistry {
  #byKey: Map<string, TaskDefinition | LazyTask> | undefined;
  readonly #options: BuildOptions;
  readonly #warned = new Set<XmlElement>();

  constructor(options: BuildOptions) {
    this.#options = options;
  }

  /** Most generations run no task. */
  get #tasks(): Map<string, TaskDefinition | LazyTask> {
    return (this.#byKey ??= new Map(Array.from(this.#options.tasks, (task) => [keyOf(task.name), task])));
  }

  async get(name: string, project: EvaluatedProject): Promise<TaskDefinition> {
    const task = await this.#find(name);
    if (!task) throw this.#missing(name, project);
    if (project.usingTasks.length > 0) this.#warnOfNamesake(task.name, project);
    return task;
  }

  /** MSBuild would run the project's own task. A user's plugin is there to stand in for one. */
  #warnOfNamesake(name: string, project: EvaluatedProject): void {
    const { report, isUsersTask } = this.#options;
    const isStandard = ({ attributes }: XmlElement) =>
      !attributes.has("TaskFactory") &&
      /Microsoft\.Build\.Tasks\.(?:Core|v\d)/i.test(
        attributes.get("AssemblyName") ?? attributes.get("AssemblyFile") ?? "",
      );
    const element = project.usingTasks.find((each) => declares(each, name) && !isStandard(each));
    if (!element || this.#warned.has(element) || isUsersTask?.(name)) return;
    this.#warned.add(element);
    report({
      severity: "warning",
      code: "TB3019",
      message: `This .NET task cannot run here, so thisbuild's own ${name} runs in its place, and may do something else.`,
      hint: `To stand in for it, supply a task "${name}" from a plugin.`,
      location: element.location,
    });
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
    const supply = `Supply it from a plugin: host.addTask({ name: "${name}", parameters: { … }, run(parameters) { … } }).`;
    if (usingTasks.some((element) => declares(element, name))) {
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
