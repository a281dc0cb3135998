import { definePlugin } from "@thisbuild/core";
import { meeting } from "@thisbuild/conventions";
import { addTranslations, assignNames } from "./assignment.ts";
import { isUnused } from "./usage.ts";

export default definePlugin({
  name: "embedded-resources",
  apply(host) {
    host.reads({ items: ["EmbeddedResource"] });
    host.addTarget({ name: "PrepareEmbeddedResources", before: meeting.targets.prepare });
    host.addTarget({
      name: "_AssignEmbeddedResourceNames",
      before: "CreateManifestResourceNames",
      run: ({ project, files }) => assignNames(project, files),
    });

    // For items that came after that step, and for projects without it.
    host.hooks.collect.tap({ name: "embedded-resources", stage: 100 }, ({ project }) => {
      if (project.path.endsWith("package.json")) addTranslations(project, host.files);
      assignNames(project, host.files);
    });

    // Projects embed files for many reasons, so these two groups must not fail one that has no use for them.
    host.hooks.resolve.tap("embedded-resources", (context) => {
      for (const group of ["Strings", "Resources"]) {
        context.thisAssembly.tolerate(group, () => isUnused(group, context, host.files));
      }
    });
  },
});
