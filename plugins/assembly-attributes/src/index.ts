import { definePlugin, type NewItem, type Project, type ResolveContext } from "@thisbuild/core";
import { meeting } from "@thisbuild/conventions";
import type { KnownAttribute } from "./attribute.ts";
import { addAttributes } from "./emit/attribute-file.ts";
import { addPolyfills } from "./emit/polyfills.ts";
import { plainProperties } from "./items/plain-properties.ts";
import { standardReads } from "./items/standard.ts";
import { resolveAttributes } from "./resolution.ts";
import { HandWrittenAttributes, sourceReads } from "./sources/hand-written.ts";
import { assemblyInfoTargets } from "./targets.ts";
import { checkCulture, checkIdentity } from "./versions/checks.ts";
import { wildcardResolver } from "./versions/wildcard.ts";

const name = "assembly-attributes";

/** Ahead of the other plugins, which add to the items and read the result. */
const first = { name, stage: -100 };

const isDotnet = (language: string | undefined) =>
  language === "cs" || language === "vb" || language === "fs";

/** Other plugins find the assembly's attributes in these items. */
function publish(project: Project, { target, type, values, location }: KnownAttribute): void {
  if (target !== "assembly" || values.includes(undefined)) return;
  const metadata = Object.fromEntries(values.map((value = "", index) => [`_Parameter${index + 1}`, value]));
  project.addItem(meeting.items.resolvedAttribute, { include: type, metadata, location });
}

export default definePlugin({
  name,
  apply(host) {
    const { report } = host;
    const written = new WeakMap<Project, readonly NewItem[]>();
    // A project's frameworks share one. Each project reads its sources itself, so that its record lists them.
    let sources: { project: string; attributes: HandWrittenAttributes } | undefined;
    const resolveWildcard = wildcardResolver(host.environment);

    for (const target of assemblyInfoTargets(written)) host.addTarget(target);
    host.addTask({
      name: "WriteCodeFragment",
      load: async () => (await import("./emit/write-code-fragment.ts")).default,
    });
    host.reads(standardReads);
    host.reads({ properties: Object.keys(plainProperties), items: ["ModuleAttribute", "Polyfill"] });
    host.reads(sourceReads);

    // What a target changed after the SDK had written the attributes is not in the assembly.
    host.hooks.collect.tap(first, ({ project }) => {
      const items = written.get(project);
      if (!items) return;
      project.removeItems("AssemblyAttribute", () => true);
      for (const item of items) project.addItem("AssemblyAttribute", item);
    });

    host.hooks.resolve.tap(first, async ({ project, model, languages }: ResolveContext) => {
      if (sources?.project !== project.path)
        sources = { project: project.path, attributes: new HandWrittenAttributes(host) };
      const handWritten = await sources.attributes.of(project);
      const { generated, stated, known } = resolveAttributes({
        project,
        handWritten,
        resolveWildcard,
        report,
      });
      for (const attribute of known) publish(project, attribute);
      // A version such as 2024.1.20240131 is fine for a package that no .NET compiler sees.
      if (![model.language, ...languages].some(isDotnet)) return;
      for (const attribute of stated) checkIdentity(attribute, report);
      checkCulture(project.property("AssemblyCulture"), project.propertyLocation("AssemblyCulture"), report);
      const file = model.file("AssemblyInfo");
      addAttributes(file, generated, report);
      addPolyfills(file, project, generated);
    });
  },
});
