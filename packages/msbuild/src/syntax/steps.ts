import { checkAttributes, checkNoText, invalidSyntax, requiredAttribute, unexpectedChild } from "./checks.ts";
import { conditionOf, parseItemGroup, parsePropertyGroup } from "./groups.ts";
import { isReservedProperty } from "./names.ts";
import type { Conditional, ItemGroupNode, PropertyGroupNode } from "./tree.ts";
import type { XmlElement } from "../xml/element.ts";

export interface OutputNode extends Conditional {
  readonly parameter: string;
  readonly into: "item" | "property";
  readonly name: string;
}

export interface TaskNode extends Conditional {
  readonly kind: "Task";
  readonly name: string;
  readonly parameters: ReadonlyMap<string, string>;
  readonly continueOnError: string | undefined;
  readonly outputs: readonly OutputNode[];
}

export interface OnErrorNode extends Conditional {
  readonly targets: string;
}

export type Step = PropertyGroupNode | ItemGroupNode | TaskNode;

export interface TargetBody {
  readonly steps: readonly Step[];
  readonly onError: readonly OnErrorNode[];
}

const taskAttributes = ["Condition", "ContinueOnError", "MSBuildRuntime", "MSBuildArchitecture"];

function parseOutput(element: XmlElement): OutputNode {
  checkAttributes(element, ["TaskParameter", "ItemName", "PropertyName", "Condition"]);
  const [item, property] = [element.attributes.get("ItemName"), element.attributes.get("PropertyName")];
  const name = item ?? property;
  if (!name || (item !== undefined && property !== undefined)) {
    throw invalidSyntax("<Output> needs either an ItemName or a PropertyName.", element.location);
  }
  if (property && isReservedProperty(property)) {
    throw invalidSyntax(`"${property}" is reserved, and cannot be set as a property.`, element.location);
  }
  const parameter = requiredAttribute(element, "TaskParameter");
  return { parameter, into: item ? "item" : "property", name, ...conditionOf(element) };
}

function parseTask(element: XmlElement): TaskNode {
  checkNoText(element);
  const outputs = element.children.map((child) => {
    if (child.name !== "Output") throw unexpectedChild(child, element, ["Output"]);
    return parseOutput(child);
  });
  const isParameter = (name: string) => !taskAttributes.includes(name) && name !== "xmlns";
  return {
    kind: "Task",
    name: element.name,
    parameters: new Map([...element.attributes].filter(([name]) => isParameter(name))),
    continueOnError: element.attributes.get("ContinueOnError"),
    outputs,
    ...conditionOf(element),
  };
}

function parseStep(element: XmlElement): Step {
  if (element.name === "PropertyGroup") return parsePropertyGroup(element);
  if (element.name === "ItemGroup") return parseItemGroup(element, true);
  if (element.name !== "ItemDefinitionGroup") return parseTask(element);
  throw invalidSyntax("<ItemDefinitionGroup> is not allowed in <Target>.", element.location);
}

const bodies = new WeakMap<XmlElement, TargetBody>();

export function parseTargetBody(target: XmlElement): TargetBody {
  let body = bodies.get(target);
  if (!body) bodies.set(target, (body = parseSteps(target)));
  return body;
}

function parseSteps(target: XmlElement): TargetBody {
  checkNoText(target);
  const steps: Step[] = [];
  const onError: OnErrorNode[] = [];
  for (const child of target.children) {
    if (child.name === "OnError") {
      checkAttributes(child, ["ExecuteTargets", "Condition"]);
      onError.push({ targets: requiredAttribute(child, "ExecuteTargets"), ...conditionOf(child) });
    } else if (onError[0]) {
      throw invalidSyntax(
        `<OnError> must come last in its target, but <${child.name}> follows it.`,
        onError[0].origin.location,
      );
    } else steps.push(parseStep(child));
  }
  return { steps, onError };
}

/** Every expression of a task, which together decide its batches. */
export function taskExpressions(task: TaskNode): string[] {
  const outputs = task.outputs.flatMap(({ parameter, name, condition }) => [parameter, name, condition]);
  return [...task.parameters.values(), ...outputs, task.condition, task.continueOnError ?? ""];
}
