import type { Project } from "@thisbuild/core";
import { meeting } from "@thisbuild/conventions";

/** The argument of one of the assembly's attributes, such as `AssemblyVersion`. */
export function attributeValue(project: Project, name: string): string | undefined {
  const type = `System.Reflection.${name}Attribute`;
  return project
    .items(meeting.items.resolvedAttribute)
    .find(({ include }) => include === type)
    ?.metadata("_Parameter1");
}
