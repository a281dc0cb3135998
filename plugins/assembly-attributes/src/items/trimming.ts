import type { NewItem, Project } from "@thisbuild/core";
import { isTrue } from "@thisbuild/conventions";
import { frameworkHas } from "../framework.ts";
import { usesSdk } from "../switches.ts";

export const trimmingProperties = ["IsTrimmable", "IsAotCompatible"];

/** In a real build these come from the trimmer's package, which the SDK restores where the framework allows. */
export function trimmingAttributes(project: Project): NewItem[] {
  const asked = trimmingProperties.filter((name) => isTrue(project, name));
  if (asked.length === 0 || !usesSdk(project)) return [];
  // Once it is restored, the package is imported and adds them itself.
  if (project.property("ILLinkTargetsPath")) return [];
  if (!frameworkHas(project, { core: asked.includes("IsAotCompatible") ? "7.0" : "6.0" })) return [];
  return asked
    .filter((name) => name === "IsTrimmable" || frameworkHas(project, { core: "10.0" }))
    .map((name) => ({
      include: "System.Reflection.AssemblyMetadata",
      metadata: { _Parameter1: name, _Parameter2: "True" },
      location: project.propertyLocation(name),
    }));
}
