import { holds } from "../conditions/evaluate.ts";
import { BuildError, locate } from "../diagnostics.ts";
import { escape, unescape } from "../escaping.ts";
import { expand } from "../expressions/expansion.ts";

import { nativeSlashes } from "../files/paths.ts";
import { ItemInstance, mergeMetadata } from "../items/item.ts";
import type { Foreignness } from "../outside/outside-text.ts";
import { expandForProperty } from "../outside/pieces.ts";
import type { Item } from "../project.ts";
import { isValidName } from "../syntax/names.ts";
import type { Batch } from "./batching.ts";
import type { OutputItem, TaskDefinition, TaskOutputs, TaskResult } from "./definitions.ts";
import { expandItems } from "./item-lists.ts";
import type { OutputNode, TaskNode } from "../syntax/steps.ts";
import { didYouMean } from "./suggestion.ts";
import { declaredName, type Arguments } from "./task-arguments.ts";

export type Results = TaskResult<TaskOutputs>;
type Value = string | number | boolean | Item | OutputItem;

/** Calls `take` for each `<Output>` whose condition holds, with its names expanded. */
function forEachOutput(node: TaskNode, { scope }: Batch, take: (output: OutputNode) => void): void {
  for (const output of node.outputs) {
    if (!holds(output, scope)) continue;
    try {
      const name = unescape(expand(output.name, scope));
      if (!isValidName(name)) {
        throw new BuildError({
          code: "TB3016",
          message: `"${name}" is not a valid name for a task's output.`,
        });
      }
      take({ ...output, name, parameter: unescape(expand(output.parameter, scope)) });
    } catch (error) {
      throw locate(error, output.origin.location);
    }
  }
}

export function gatherOutputs(
  node: TaskNode,
  task: TaskDefinition,
  args: Arguments,
  results: Results,
  batch: Batch,
  outside: Foreignness | undefined,
): void {
  forEachOutput(node, batch, (output) => {
    const key = declaredName(output.parameter, task.outputs);
    if (key === undefined) throw unknownOutput(output.parameter, task);
    const value = results[key] ?? args[key];
    if (value === undefined) return;
    const values = [value].flat();
    if (!values.every(isValue)) {
      throw new BuildError({
        code: "TB3018",
        message: `The task ${task.name} returned something in ${key} that is not text, a number, a boolean or an item.`,
        hint: 'An item is { include: "name", metadata: { Name: "value" } }.',
      });
    }
    store(output, values, batch, outside);
  });
}

/** A task in JavaScript may return anything. */
function isValue(value: unknown): boolean {
  if (typeof value !== "object") return ["string", "number", "boolean"].includes(typeof value);
  return value !== null && "include" in value && typeof value.include === "string";
}

/** A target that is up to date runs no task, but an output that is also an attribute has that value. */
export function inferOutputs(node: TaskNode, batch: Batch): void {
  forEachOutput(node, batch, (output) => {
    const { name, into, origin } = output;
    const text = [...node.parameters].find(
      ([key]) => key.toLowerCase() === output.parameter.toLowerCase(),
    )?.[1];
    if (text === undefined) return;
    const { scope, lookup } = batch;
    const mark = lookup.outside.reads;
    if (into === "property") {
      const { value, pieces } = expandForProperty(text, scope, lookup);
      if (value) lookup.setProperty({ name, value, origin, pieces });
    } else store(output, expandItems(text, scope, origin), batch, lookup.outside.since(mark));
  });
}

/** What a task makes of outside text is outside text. */
function store(
  { name, into, origin }: OutputNode,
  values: readonly Value[],
  { lookup }: Batch,
  outside: Foreignness | undefined,
): void {
  if (into === "property") {
    const value = values.map(escapedText).join(";");
    return lookup.setProperty({ name, value, origin, pieces: outside && [{ text: value, outside }] });
  }
  lookup.outside.markType(name, outside);
  const items = values.flatMap((value) => {
    const escaped = escapedText(value);
    if (escaped === "") return [];
    const item = lookup.project.itemTable.create(name, escaped, origin);
    if (typeof value === "object") copyMetadata(value, item);
    return item;
  });
  lookup.add(name, items);
}

/** An item's backslashes become slashes outside Windows, whatever its text is. A string's do not. */
function escapedText(value: Value): string {
  if (typeof value === "boolean") return value ? "True" : "False";
  if (typeof value !== "object") return escape(String(value));
  if (value instanceof ItemInstance) return value.escaped;
  const { include, isEscaped, inherits } = value as OutputItem;
  // An item that passes through a task keeps its escaping.
  const source = inherits?.[0];
  if (!isEscaped && source instanceof ItemInstance && source.include === include)
    return nativeSlashes(source.escaped);
  return nativeSlashes(isEscaped ? include : escape(include));
}

/** `RecursiveDir` is left behind, as it is in MSBuild. */
function copyMetadata(source: Item | OutputItem, item: ItemInstance): void {
  if (source instanceof ItemInstance) {
    item.own = mergeMetadata(item.own, source.own);
    item.defaults = mergeMetadata(item.defaults, source.defaults);
    return;
  }
  const isItem = "customMetadata" in source;
  if (!isItem) for (const inherited of source.inherits?.toReversed() ?? []) copyMetadata(inherited, item);
  const metadata = isItem ? source.customMetadata() : source.metadata;
  for (const [name, value] of Object.entries(metadata ?? {}))
    item.setMetadata(name, `${value as string | number}`);
}

function unknownOutput(parameter: string, { name, outputs = {} }: TaskDefinition): BuildError {
  const names = Object.keys(outputs);
  return new BuildError({
    code: "TB3015",
    msbuildCode: "MSB4131",
    message: `The task ${name} has no output "${parameter}".`,
    hint: didYouMean(parameter, names) ?? `It has ${names.join(", ") || "none"}.`,
  });
}
