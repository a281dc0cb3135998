import { isAbsolute, resolve } from "node:path";
import {
  escape,
  expandEntries,
  expandWords,
  splitList,
  type EvaluatedProject,
  type ImportScope,
  type TargetDefinition,
} from "@thisbuild/msbuild";
import { textOf, withArguments, type Command } from "../commands/command.ts";
import type { RcTarget } from "../definition.ts";
import { FileSet, withoutBraces } from "../freshness/file-set.ts";
import type { Work } from "../work.ts";

const entriesOf = (list: RcTarget["inputs"] = []) => [list].flat().flatMap(splitList).flatMap(withoutBraces);

/** Paths in the rc file start from its folder, and an item's from the project's. */
function fromDirectory(entry: string, directory: string, expand: (text: string) => string): string {
  return entry.replace(/^(!?)(.*)/s, (_, not: string, path: string) =>
    /[@%]\(/.test(path) || isAbsolute(expand(path)) ? entry : `${not}${escape(directory)}/${path}`,
  );
}

/** The `%ad` of a git format is no escape, and `$(git describe)` can only be the shell's. */
function toExpression(command: string): string {
  return command.replace(/%(?=[\da-f]{2})|\$(?=\([\w./-]+\s+[^\s).])/gi, (character) => escape(character));
}

/** The target as the engine orders it. */
export function toDefinition(
  target: RcTarget,
  scope: ImportScope,
  run: TargetDefinition["run"],
): TargetDefinition {
  const { name, dependsOn, before, after, condition, location, directory } = target;
  return {
    ...{ name, dependsOn, before, after, condition, location },
    outputs: entriesOf(target.outputs).map((entry) =>
      fromDirectory(entry, directory, (text) => scope.expand(text)),
    ),
    // A command sets no property or item. A function may set any.
    sets: target.run ? undefined : {},
    run: target.run || target.exec !== undefined ? run : undefined,
  };
}

export function workOf(target: RcTarget, project: EvaluatedProject, args: readonly string[]): Work {
  const { name, directory, run } = target;
  const file = target.location?.file ?? project.path;
  const batches = (words: readonly string[]) => expandWords(words.map(toExpression), project, file);
  const text = (value: string) => textOf(batches([value])[0]?.[0] ?? []);
  const files = (list: RcTarget["inputs"]) => {
    const expanded = (entry: string) =>
      expandEntries(entry, project, file).map((each) =>
        /[@%]\(/.test(entry) ? each : fromDirectory(each, directory, (path) => path),
      );
    return list === undefined ? undefined : new FileSet(entriesOf(list).flatMap(expanded), project.directory);
  };
  const entries = typeof target.exec === "string" ? [target.exec] : (target.exec ?? []);
  const commands = entries.flatMap((entry): Command[] =>
    typeof entry === "string"
      ? batches([entry]).map(([line = []]) => ({ line }))
      : batches(entry).map((words) => ({ words: words.map(textOf) })),
  );
  return {
    ...{ name, directory, run, inputs: files(target.inputs), outputs: files(target.outputs) },
    cwd: resolve(directory, text(target.cwd ?? "").replaceAll("\\", "/")),
    env: Object.fromEntries(
      Object.entries(target.env ?? {}).map(([key, value]) => [key, text(String(value))]),
    ),
    commands: commands.map((each, at) => (at === commands.length - 1 ? withArguments(each, args) : each)),
  };
}
