import { definePlugin } from "@thisbuild/core";
import { isTrue } from "@thisbuild/conventions";
import { addConstantsClass, exposedProperties, isRequested } from "./constants-class.ts";
import { addVersionClass } from "./version-class.ts";

const settings = [
  "ShinyReflectorGenerateAssemblyInfo",
  "ShinyReflectorAssemblyInfoClassName",
  "ShinyReflectorAssemblyInfoNamespace",
  "ShinyReflectorUseInternalAccessors",
  "GenerateVersionClass",
];

export default definePlugin({
  name: "static-info",
  apply(host) {
    host.reads((project) => ({
      items: ["ReflectorItem"],
      properties: [...settings, ...(isRequested(project) ? exposedProperties(project) : [])],
    }));
    host.hooks.resolve.tap("static-info", ({ project, model }) => {
      if (isRequested(project)) addConstantsClass(project, model);
      if (isTrue(project, "GenerateVersionClass")) addVersionClass(project, model);
    });
  },
});
