import { holds, type ConditionScope } from "../conditions/evaluate.ts";
import { isBuildError, type Diagnostic, type Location } from "../diagnostics.ts";
import type { Step, TaskNode } from "../syntax/steps.ts";
import type { Conditional } from "../syntax/tree.ts";
import { buildsItself, effectsOfPart, type Effects } from "./effects.ts";
import { command } from "./file-effects.ts";
import { runGroup } from "./groups.ts";
import { attributesInSource, type Gap, type PackageGaps } from "./package-gaps.ts";
import type { Ending } from "./runtime.ts";
import type { Target } from "./target.ts";
import { runTask, type StepSite } from "./task-runner.ts";

/** What a shell answers where it cannot find or start a program. */
const notRunnable = /exited with code (126|127|9009)\.$/;

const attributeSyntax = /[[<]\s*assembly\s*(:|%3A)/i;
const attributeNames = /Assembly(Info|Metadata|Attribute)/i;

/** One property, item element or task at a time, so that a gap costs no more than what depends on it. */
function partsOf(step: Step): (Step & { readonly own: Conditional })[] {
  if (step.kind === "Task") return [{ ...step, own: step }];
  return step.kind === "PropertyGroup"
    ? step.properties.map((own) => ({ ...step, condition: "", properties: [own], own }))
    : step.items.map((own) => ({ ...step, condition: "", items: [own], own }));
}

function namesSetBy(step: Step): string[] {
  if (step.kind === "Task")
    return step.outputs.map(({ into, name }) => `${into === "item" ? "@" : "$"}(${name})`);
  return step.kind === "PropertyGroup"
    ? step.properties.map(({ name }) => `$(${name})`)
    : step.items.map(({ type }) => `@(${type})`);
}

/**
 * A package's target during generation. Its user cannot mend it, so nothing in it stops the run: a part that
 * fails is passed over, and so is each later part that reads what that one would have set.
 */
export class PackageTarget {
  readonly #target: Target;
  readonly #package: string;
  readonly #gaps: PackageGaps;
  /** A step of the real SDK that it depends on and that is not here. Whatever is unset may come from that. */
  #missingStep: string | undefined;
  #firstGap: Gap | undefined;

  constructor(target: Target, name: string, gaps: PackageGaps) {
    this.#target = target;
    this.#package = name;
    this.#gaps = gaps;
  }

  get writesAttributes(): boolean {
    return this.#target.body.steps.some((step) => this.#writesAttributes(step));
  }

  isEnabled(scope: ConditionScope): boolean {
    const target = this.#target;
    let gap = this.#gapBehind([target.condition], target.origin.location);
    try {
      if (!gap) return holds(target, scope);
    } catch (error) {
      gap = this.#failure(error);
    }
    for (const step of target.body.steps) this.#lose(step, gap);
    return false;
  }

  dependencies(names: readonly string[]): readonly string[] {
    const { graph } = this.#gaps.setting;
    this.#missingStep = names.find((name) => !graph.find(name));
    return names.filter((name) => graph.find(name));
  }

  async run(work: () => Promise<Ending>): Promise<Ending> {
    const { attributes, body, origin } = this.#target;
    // With metadata, these divide the target into batches.
    let gap = this.#gapBehind(
      [attributes.Inputs, attributes.Outputs].filter((text) => text.includes("%(")),
      origin.location,
    );
    try {
      if (!gap) return await work();
    } catch (error) {
      gap = this.#failure(error);
    }
    for (const step of body.steps) this.#lose(step, gap);
    return "succeeded";
  }

  async runStep(step: Step, site: StepSite): Promise<void> {
    const { lookup, runtime } = site;
    try {
      if (step.kind !== "Task") {
        const gap = this.#gapBehind([step.condition], step.origin.location);
        if (gap) return this.#lose(step, gap);
        if (!holds(step, lookup.scope(runtime.file))) return;
      }
    } catch (error) {
      return this.#lose(step, this.#failure(error));
    }
    for (const part of partsOf(step)) {
      const gap = await this.#runPart(part, part.own, site).catch((error) => this.#failure(error));
      if (gap) this.#lose(part, gap);
    }
  }

  async #runPart(part: Step, own: Conditional, site: StepSite): Promise<Gap | undefined> {
    const { lookup, runtime } = site;
    const { location } = own.origin;
    const gap =
      this.#gapBehind(part, location) ??
      // Other projects would be built with the stand-in's values, and could fail where nothing catches it.
      (part.kind === "Task" && /^msbuild$/i.test(part.name) && !buildsItself(part)
        ? this.#gap("builds other projects", location)
        : undefined);
    if (gap) return this.#gapBehind([own.condition], location) || this.#isDue(own, site) ? gap : undefined;
    if (part.kind === "Task") return this.#runTask(part, site);
    runGroup(part, lookup, runtime.file);
    return undefined;
  }

  async #runTask(node: TaskNode, site: StepSite): Promise<Gap | undefined> {
    const { options, log, tasks } = site.runtime;
    // A stamp file that is written after a gap would make the next real build skip the target.
    if (this.#firstGap && !(await tasks.isReadOnly(node.name)))
      return this.#isDue(node, site) ? this.#firstGap : undefined;
    const held: Diagnostic[] = [];
    let cannotStart = false;
    const runtime: StepSite["runtime"] = {
      ...site.runtime,
      options: { ...options, report: (diagnostic) => held.push(diagnostic) },
      log(text, importance) {
        cannotStart ||= notRunnable.test(text);
        // What a package prints for a real build is noise in generation.
        log(text, importance === "high" ? "normal" : importance);
      },
    };
    // The outputs of a task that failed, such as a shell's complaint, are not to be kept.
    const lookup = site.lookup.fork();
    const ending = await runTask(node, { ...site, runtime, lookup });
    const { location } = node.origin;
    if (cannotStart || held.some(({ message }) => notRunnable.test(message)))
      return this.#gap("runs a command that cannot be started", location);
    if (ending !== "succeeded" && !/^error$/i.test(node.name)) {
      const reason = held.find(({ severity }) => severity === "error")?.message ?? "";
      return this.#gap(`has a task ${node.name} that failed here (${reason.replace(/\.$/, "")})`, location);
    }
    lookup.commit();
    // A package's own complaint is worth hearing, but it is about the real build.
    for (const diagnostic of held) options.report({ ...diagnostic, severity: "warning" });
    return undefined;
  }

  /** A condition on metadata holds for some batches only, and the list that is batched may be the unknown one. */
  #isDue(part: Conditional, { lookup, runtime }: StepSite): boolean {
    return part.condition.includes("%(") || holds(part, lookup.scope(runtime.file));
  }

  /** Of a compiled task, only the names that it is given tell. */
  #writesAttributes(step: Step): boolean {
    if (step.kind !== "Task") return false;
    const declared = this.#gaps.setting.graph.project.usingTasks.findLast((element) =>
      `.${element.attributes.get("TaskName")}`.toLowerCase().endsWith(`.${step.name.toLowerCase()}`),
    );
    const code = (declared?.children ?? []).flatMap(({ children }) => children.map(({ text }) => text));
    const given = [...step.parameters.values()];
    if (/^WriteCodeFragment$/i.test(step.name) || attributeSyntax.test([...code, ...given].join()))
      return true;
    return (
      declared !== undefined && attributeNames.test([step.name, ...step.parameters.keys(), ...given].join())
    );
  }

  #gap(reason: string, location: Location): Gap {
    return { package: this.#package, reason, location };
  }

  #failure(error: unknown): Gap {
    const [problem] = isBuildError(error) ? error.diagnostics : [];
    if (!problem) throw error;
    const { code, message, location = this.#target.origin.location } = problem;
    const task = /^TB301[01]$/.test(code) && /"(.*?)"/.exec(message)?.[1];
    const reason = task
      ? `needs the .NET task ${task}`
      : `cannot be run here (${message.replace(/\.$/, "")})`;
    return this.#gap(reason, location);
  }

  /** Why something that a part reads is unknown. */
  #gapBehind(part: Step | readonly string[], location: Location): Gap | undefined {
    const { propertyTable, itemTable } = this.#gaps.setting.graph.project;
    const { uses } = this.#effects(part);
    for (const key of uses) {
      const earlier = this.#gaps.gapIn(key);
      if (earlier) return earlier;
      const name = key.slice(2, -1);
      const isUnset = () =>
        key[0] === "@" ? itemTable.get(name).length === 0 : key[0] === "$" && !propertyTable.get(name);
      const step = this.#gaps.realStepFor(key) ?? (this.#setsItself(key) ? undefined : this.#missingStep);
      if (step && isUnset()) return this.#gap(`reads what a real build's ${step} sets`, location);
    }
    return undefined;
  }

  #setsItself(key: string): boolean {
    return (
      this.#missingStep !== undefined &&
      (key.startsWith("$(msbuildthisfile") ||
        this.#target.body.steps.flatMap(namesSetBy).some((name) => name.toLowerCase() === key))
    );
  }

  #lose(step: Step, gap: Gap): void {
    this.#firstGap ??= gap;
    const keys = [...this.#effects(step).sets].filter((key) => key !== command);
    if (this.#writesAttributes(step)) keys.push(attributesInSource);
    const spell = (key: string) =>
      namesSetBy(step).find((name) => name.toLowerCase() === key) ??
      key.replace(/^(file|made) /, "the file ");
    this.#gaps.lose(keys, gap, spell);
  }

  #effects(part: Step | readonly string[]): Effects {
    const { graph, foresight } = this.#gaps.setting;
    return effectsOfPart(part, graph.project.scope(this.#target.origin.location.file), foresight());
  }
}
