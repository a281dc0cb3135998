import { definePlugin, isBuildError } from "@thisbuild/core";
import { readEntries, type Complain } from "./entries.ts";
import { pathsOfKeys } from "./paths.ts";
import { findTables } from "./tables.ts";

export default definePlugin({
  name: "strings",
  apply(host) {
    host.reads({ items: ["EmbeddedResource"], properties: ["NeutralLanguage"] });

    host.hooks.resolve.tap("strings", ({ project, thisAssembly }) => {
      // Faults go through the tree, so that an output which excludes Strings is spared them.
      const complain: Complain = (diagnostic) => thisAssembly.addFault("Strings", diagnostic);
      const entries = findTables(project).flatMap((table) => {
        try {
          return readEntries(table, host.files, complain);
        } catch (error) {
          if (!isBuildError(error)) throw error;
          error.diagnostics.forEach(complain);
          return [];
        }
      });
      const pathsOf = pathsOfKeys(entries.map(({ key }) => key));
      thisAssembly.describe("Strings", "The project's strings, in the user's language.");
      for (const entry of entries)
        for (const path of pathsOf(entry.key))
          thisAssembly.addString(["Strings", ...path], entry.text, entry);
    });
  },
});
