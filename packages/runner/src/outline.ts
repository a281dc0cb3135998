import { expandEntries, unescape, type EvaluatedProject } from "@thisbuild/msbuild";
import type { RcTarget } from "./definition.ts";
import { isElsewhere } from "./graph/dependencies.ts";
import type { Runner } from "./runner.ts";
import { workOf } from "./sources/rc-targets.ts";

/** A target of the rc file, for another tool to schedule. */
export interface TargetOutline {
  readonly name: string;
  readonly description: string | undefined;
  /** Absolute, with forward slashes. Each is a glob, or a file or folder. `!` excludes. */
  readonly inputs: readonly string[] | undefined;
  readonly outputs: readonly string[] | undefined;
  /** The rc file's own targets, and those in other projects, as they are written. */
  readonly dependencies: readonly string[];
  /** The dependencies that the project or a plugin has, which always run with it. */
  readonly steps: readonly string[];
  /** What `path#target` starts from. */
  readonly directory: string;
  /** Whether its dependencies can run in other processes: none of them sets a value in the project. */
  readonly standsApart: boolean;
  /** Whether all that runs with it is declared. A script, a target in XML or a hook may read and write anything. */
  readonly isSelfContained: boolean;
}

export function outlineTargets({ catalogue }: Runner, project: EvaluatedProject): TargetOutline[] {
  const own = [...project.targets.values()].flatMap(
    ({ definition }) => catalogue.entryOf(definition)?.rc ?? [],
  );
  const namesIn = (list: RcTarget["dependsOn"] = []) =>
    expandEntries([list].flat().join(";"), project, project.path).map(unescape);
  const hooks = [...project.targets.values()].flatMap(({ name, element, definition }) =>
    element
      ? ["BeforeTargets", "AfterTargets"].flatMap((key) => element.attributes.get(key) ?? [])
      : catalogue.find(project, name)
        ? [definition.before ?? [], definition.after ?? []].flat()
        : [],
  );
  const hooked = new Set(own.length > 0 ? namesIn(hooks).map((name) => name.toLowerCase()) : []);
  const setsValues = (target: RcTarget | undefined, trail: readonly RcTarget[]): boolean =>
    target !== undefined &&
    !trail.includes(target) &&
    (target.run !== undefined ||
      namesIn(target.dependsOn).some((name) => isStep(name) || setsValues(rcOf(name), [...trail, target])));
  const rcOf = (name: string) => catalogue.find(project, name)?.rc;
  const isStep = (name: string) => !rcOf(name) && !isElsewhere(name, project);
  return own.map((target) => {
    const { inputs, outputs } = workOf({ ...target, exec: undefined }, project, []);
    const names = namesIn(target.dependsOn);
    const steps = names.filter(isStep);
    const isBuiltIn = (name: string) =>
      !catalogue.find(project, name) && project.targets.get(name.toLowerCase())?.definition;
    const readsValues =
      target.run !== undefined ||
      /[$@%]\(/.test(JSON.stringify([target.exec, target.env, target.cwd, target.condition]));
    return {
      ...{ name: target.name, description: target.description, directory: target.rcDirectory, steps },
      ...{
        inputs: inputs?.patterns,
        outputs: outputs?.patterns,
        dependencies: names.filter((name) => !isStep(name)),
      },
      standsApart: !readsValues || !names.some((name) => setsValues(rcOf(name), [target])),
      isSelfContained: steps.every(isBuiltIn) && !hooked.has(target.name.toLowerCase()),
    };
  });
}
