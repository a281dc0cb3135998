import {
  BuildError,
  escape,
  limits,
  splitList,
  type EvaluatedProject,
  type Project,
} from "@thisbuild/msbuild";
import { mergeProperties, type Session } from "../session.ts";
import type { Demand } from "./demand.ts";
import type { Entry } from "./discovery.ts";

/** The frameworks that a multi-targeting project has yet to be evaluated for. */
export function pendingFrameworks(project: Project): string[] {
  return project.property("TargetFramework")
    ? []
    : [...new Set(splitList(project.property("TargetFrameworks")))];
}

/**
 * Evaluates a project once for each of its frameworks, or for the one that `TargetFramework` picks.
 * With `goesOn`, a framework that fails is reported and left out.
 */
export async function loadFrameworks(
  session: Session,
  { path, globalProperties }: Entry,
  demand: Demand = {},
  goesOn = false,
): Promise<EvaluatedProject[]> {
  const outer = await session.loadProject(path, globalProperties, {
    demand: { ...demand, perFramework: true },
  });
  const projects: EvaluatedProject[] = [];
  const frameworks = pendingFrameworks(outer);
  if (frameworks.length > limits.frameworks) {
    throw new BuildError({
      code: "TB1034",
      message: `The project has more target frameworks than the limit of ${limits.frameworks}.`,
      hint: "Pick one with -p:TargetFramework=.",
      location: outer.propertyLocation("TargetFrameworks") ?? { file: path },
    });
  }
  for (const framework of frameworks) {
    const properties = mergeProperties(globalProperties, { TargetFramework: escape(framework) });
    const load = async () => projects.push(await session.loadProject(path, properties, { demand }));
    await (goesOn ? session.attempt(load) : load());
  }
  return frameworks.length > 0 ? projects : [outer];
}
