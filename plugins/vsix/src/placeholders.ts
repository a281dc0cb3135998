import type { BuildContext, Item, Project, ProjectRequest } from "@thisbuild/core";
import type { Field } from "./manifest.ts";

/** `|Project;Target|`, where the project is `%CurrentProject%` or the name of a referenced one. */
const placeholder = /\|([^|;\s][^|;]*);(\w[\w.-]*)\||\|%CurrentProject%\|/gi;

/** The field's text with what each placeholder's target returns, unless one cannot be found. */
export async function resolveField(field: Field, context: BuildContext): Promise<string | undefined> {
  let text = "";
  let end = 0;
  for (const { 0: written, 1: project = "", 2: target, index } of field.text.matchAll(placeholder)) {
    const value = target ? await valueOf(project, target, context) : undefined;
    if (value === undefined) {
      context.report({
        severity: "warning",
        code: "TB6421",
        message: `Vsix.${field.name} is left out, because ${written} names no target that thisbuild can run.`,
        hint: "Define the target in the project, or use one such as VsixVersion. If the real build has it, use `thisbuild generate --via-dotnet`.",
        location: field.location,
      });
      return undefined;
    }
    text += field.text.slice(end, index) + value;
    end = index + written.length;
  }
  return text + field.text.slice(end);
}

async function valueOf(name: string, target: string, context: BuildContext): Promise<string | undefined> {
  const request = findProject(name.toLowerCase(), context.project);
  if (!request) return undefined;
  const given = request.path === context.project.path ? returnedInMSBuild(target, context.project) : [];
  if (given.length > 0) return textOf(given);
  const { targets } = await context.buildProject({ ...request, targets: [target], skipMissingTargets: true });
  const items = targets.get(target)?.items;
  return items && textOf(items);
}

const textOf = (items: readonly { include: string }[]) => items.map(({ include }) => include).join(";");

/** Inside `dotnet build`, thisbuild.targets has run the project's targets already. */
function returnedInMSBuild(target: string, project: Project): Item[] {
  return project
    .items("ThisBuildVsixValue")
    .filter((item) => item.metadata("MSBuildSourceTargetName").toLowerCase() === target.toLowerCase());
}

function findProject(name: string, project: Project): Omit<ProjectRequest, "targets"> | undefined {
  if (name === "%currentproject%") return { path: project.path };
  const reference = project
    .items("ProjectReference")
    .find((item) =>
      [item.metadata("Name"), item.metadata("Filename")].some((each) => each.toLowerCase() === name),
    );
  return reference && { path: reference.metadata("FullPath"), removeProperties: ["TargetFramework"] };
}
