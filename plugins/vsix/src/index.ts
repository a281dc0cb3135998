import { definePlugin, type Project } from "@thisbuild/core";
import { meeting } from "@thisbuild/conventions";
import { findManifest, readManifest, type Field } from "./manifest.ts";
import { resolveField } from "./placeholders.ts";

/** Each target returns the property of its name, which defaults to the first of these that is set. */
const sources = {
  VsixID: ["PackageId", "AssemblyName"],
  VsixVersion: ["Version"],
  VsixDisplayName: ["Title"],
  VsixDescription: ["Description"],
  VsixProduct: ["Product"],
  VsixPublisher: ["Company"],
  VsixLanguage: ["NeutralLanguage"],
};

function setDefault(project: Project, name: string, from: readonly string[]): void {
  const value = [name, ...from].map((each) => project.property(each)).find(Boolean);
  project.setProperty(name, value ?? (name === "VsixLanguage" ? "en-US" : ""));
}

export default definePlugin({
  name: "vsix",
  apply(host) {
    const fields = new WeakMap<Project, Field[]>();

    host.reads((project) => ({
      properties: findManifest(project, host.files) ? Object.entries(sources).flat(2) : [],
    }));
    for (const [name, from] of Object.entries(sources)) {
      host.addTarget({ name, returns: `$(${name})`, run: ({ project }) => setDefault(project, name, from) });
    }
    host.addTarget({
      name: "PrepareVsix",
      after: meeting.targets.prepare,
      async run(context) {
        const path = findManifest(context.project, host.files);
        const resolved: Field[] = [];
        for (const field of path ? readManifest(path, host.files) : []) {
          const text = await resolveField(field, context);
          if (text !== undefined) resolved.push({ ...field, text });
        }
        fields.set(context.project, resolved);
      },
    });

    host.hooks.resolve.tap("vsix", ({ project, thisAssembly }) => {
      thisAssembly.describe("Vsix", "What the VSIX manifest says.");
      for (const { name, text, location } of fields.get(project) ?? []) {
        thisAssembly.addConstant(["Vsix", name], text, { location });
      }
    });
  },
});
