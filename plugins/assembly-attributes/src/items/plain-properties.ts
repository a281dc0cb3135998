import { BuildError, escape, type Project, type Report } from "@thisbuild/core";
import { isTrue } from "@thisbuild/conventions";
import type { GeneratedAttribute } from "../attribute.ts";

export const skipLocalsInit = "System.Runtime.CompilerServices.SkipLocalsInitAttribute";

/** The attribute that each property gives. */
export const plainProperties = {
  CLSCompliant: "System.CLSCompliantAttribute",
  ComVisible: "System.Runtime.InteropServices.ComVisibleAttribute",
  SkipLocalsInit: skipLocalsInit,
};

function flagOf(project: Project, name: string): boolean | undefined {
  const text = project.property(name).trim();
  const value = text
    ? [true, false].find((each) => project.condition(`'${escape(text)}' == '${each}'`))
    : undefined;
  if (!text || value !== undefined) return value;
  throw new BuildError({
    code: "TB6202",
    message: `${name} is "${text}", which is neither true nor false.`,
    location: project.propertyLocation(name),
  });
}

export function plainPropertyAttributes(project: Project, report: Report): GeneratedAttribute[] {
  return Object.entries(plainProperties).flatMap<GeneratedAttribute>(([name, include]) => {
    const value = flagOf(project, name);
    const location = project.propertyLocation(name);
    if (value === undefined) return [];
    if (include !== skipLocalsInit) {
      return [{ target: "assembly", include, metadata: { _Parameter1: String(value) }, location }];
    }
    if (value && project.property("Language") === "C#" && !isTrue(project, "AllowUnsafeBlocks")) {
      const message = "C# refuses the SkipLocalsInit attribute unless unsafe code is allowed.";
      report({
        severity: "warning",
        code: "TB6203",
        message,
        hint: "Set AllowUnsafeBlocks to true.",
        location,
      });
    }
    return value ? [{ target: "module", include, location }] : [];
  });
}
