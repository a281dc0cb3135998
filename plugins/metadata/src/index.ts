import { definePlugin, formatLocation, type Location, type Project } from "@thisbuild/core";
import { meeting } from "@thisbuild/conventions";

interface Entry {
  readonly key: string;
  readonly value: string;
  readonly comment?: string;
  readonly location: Location;
}

/** The items count also where no attribute is generated from them. */
function entriesOf(project: Project): Entry[] {
  const items = project.items("AssemblyMetadata").map((item) => ({
    key: item.include,
    value: item.metadata("Value"),
    comment: item.metadata("Comment"),
    location: item.location,
  }));
  const attributes = project
    .items(meeting.items.resolvedAttribute)
    .filter(({ include }) => include === "System.Reflection.AssemblyMetadataAttribute")
    .map((item) => ({
      key: item.metadata("_Parameter1"),
      value: item.metadata("_Parameter2"),
      location: item.location,
    }));
  return [...items, ...attributes].filter(({ key }) => key);
}

export default definePlugin({
  name: "metadata",
  apply(host) {
    host.reads({ items: ["AssemblyMetadata"] });
    host.hooks.resolve.tap("metadata", ({ project, thisAssembly }) => {
      thisAssembly.describe("Metadata", "The assembly's metadata, by key.");
      const added = new Map<string, Entry>();
      for (const entry of entriesOf(project)) {
        const { key, value, ...options } = entry;
        const first = added.get(key);
        if (!first) {
          added.set(key, entry);
          thisAssembly.addConstant(`Metadata.${key}`, value, options);
        } else if (first.value !== value) {
          // An assembly may repeat a key, so this must not fail a project that builds.
          host.report({
            severity: "warning",
            code: "TB6230",
            message: `The metadata "${key}" has several values. Its constant has the one at ${formatLocation(first.location)}.`,
            hint: "Give each value a key of its own.",
            location: entry.location,
          });
        }
      }
    });
  },
});
