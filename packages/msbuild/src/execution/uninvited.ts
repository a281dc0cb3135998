import { isBuildError } from "../diagnostics.ts";
import type { EvaluatedProject } from "../evaluation/evaluated-project.ts";
import type { Step } from "../syntax/steps.ts";
import type { Frame } from "./frame.ts";
import type { Runtime } from "./runtime.ts";
import type { Target } from "./target.ts";

/** Whether a package brought this target of its own into a build, by a hook or a list of the SDK's steps. */
export function isUninvited(target: Target, caller: Frame | undefined, project: EvaluatedProject): boolean {
  const { definition, attributes, name, origin } = target;
  if (definition) return false;
  const isImplied =
    Boolean(attributes.BeforeTargets || attributes.AfterTargets) ||
    (caller ? caller.isUninvited || caller.target.isStandIn : project.initialTargets.includes(name));
  return isImplied && project.packageOf(origin.location.file) !== undefined;
}

/** A .NET task that nobody asked for must not keep the user's own targets from running. */
export function passOverDotnetTask(error: unknown, target: Target, step: Step, runtime: Runtime): boolean {
  if (step.kind !== "Task" || !isBuildError(error)) return false;
  if (!error.diagnostics.every(({ code }) => code === "TB3010" || code === "TB3011")) return false;
  runtime.options.report({
    severity: "warning",
    code: "TB3044",
    message: `The package ${runtime.project.packageOf(runtime.file)} needs the .NET task ${step.name}, so the rest of its target "${target.name}" was passed over.`,
    hint: "Where its work matters, use dotnet msbuild.",
    location: step.origin.location,
  });
  return true;
}
