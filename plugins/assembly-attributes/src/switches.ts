import type { Project } from "@thisbuild/core";
import { isTrue, meeting } from "@thisbuild/conventions";

export const usesSdk = (project: Project) => isTrue(project, "UsingMicrosoftNETSdk");

/** Whether the project was handed over by a running `dotnet build`, whose targets have done their work. */
export const isInsideMSBuild = (project: Project) => isTrue(project, meeting.properties.isInsideMSBuild);

export function isOnByDefault(project: Project, name: string): boolean {
  return project.property(name) === "" || isTrue(project, name);
}

/** The SDK gives its switches their defaults. Other projects have none, so there an empty switch is on. */
export function isOn(project: Project, name: string): boolean {
  if (usesSdk(project)) return isTrue(project, name);
  return isOnByDefault(project, "GenerateAssemblyInfo") && isOnByDefault(project, name);
}
