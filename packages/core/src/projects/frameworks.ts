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

/** Evaluates a project once for each of its frameworks, or for the one that `TargetFramework` picks. */
export async function loadFrameworks(
  session: Session,
  { path, globalProperties }: Entry,
  demand: Demand = {},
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
    projects.push(
      await session.loadProject(
        path,
        mergeProperties(globalProperties, { TargetFramework: escape(framework) }),
        { demand },
      ),
    );
  }
  return projects.length > 0 ? projects : [outer];
}
