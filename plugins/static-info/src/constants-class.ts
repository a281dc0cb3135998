import type { Location, Model, Project } from "@thisbuild/core";
import { isTrue } from "@thisbuild/conventions";
import { attributeValue } from "./values.ts";

const fixedNames = [
  "Company",
  "Title",
  "Description",
  "Version",
  "TargetFramework",
  "TargetFrameworkVersion",
  "Platform",
];

/** Leaves out the toolset's own, which tell where files are on the machine that builds. */
const isDescriptive = (name: string) =>
  /^(Application|Assembly(?!Folders|SearchPath|OriginatorKey))./i.test(name);

export function isRequested(project: Project): boolean {
  const setting = "ShinyReflectorGenerateAssemblyInfo";
  return project.property(setting) ? isTrue(project, setting) : project.items("ReflectorItem").length > 0;
}

export function exposedProperties(project: Project): string[] {
  return [...fixedNames, ...Object.keys(project.properties()).filter(isDescriptive).sort()];
}

export function addConstantsClass(project: Project, model: Model): void {
  const constants = new Map<string, { name: string; value: string; location?: Location }>();
  for (const name of exposedProperties(project)) {
    const property = project.property(name);
    // The attribute has the wildcard filled in.
    const value =
      (name === "AssemblyVersion" && property.endsWith("*") && attributeValue(project, name)) || property;
    if (value) constants.set(name.toLowerCase(), { name, value, location: project.propertyLocation(name) });
  }
  for (const item of project.items("ReflectorItem")) {
    const { include: name, location } = item;
    constants.set(name.toLowerCase(), { name, value: item.metadata("Value"), location });
  }
  const tree = model.file("ThisAssembly").addTree({
    name: project.property("ShinyReflectorAssemblyInfoClassName").trim() || "AssemblyInfo",
    namespace:
      project.property("ShinyReflectorAssemblyInfoNamespace").trim() || project.property("RootNamespace"),
    comment: "Properties of the project at build time.",
    visibility: isTrue(project, "ShinyReflectorUseInternalAccessors") ? "internal" : "public",
    static: true,
    constants: true,
  });
  for (const { name, value, location } of constants.values()) tree.addConstant([name], value, { location });
}
