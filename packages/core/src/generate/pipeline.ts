import { resolve } from "node:path";
import { createModel, render } from "@thisbuild/codegen";
import type { EvaluatedProject, Names, Project } from "@thisbuild/msbuild";
import type { GeneratedFile } from "../plugin.ts";
import { warnOfLateReads } from "../projects/sdk-source.ts";
import { mergeProperties, type Session } from "../session.ts";
import { defaultDirectory, ownLanguage, type Destination } from "./destinations.ts";
import { importOf, pathFor } from "./file-names.ts";
import { generateTarget } from "./targets.ts";

async function runTargets(
  session: Session,
  project: EvaluatedProject,
  names: readonly string[],
  only?: Names,
): Promise<void> {
  const targets = names.filter((name) => project.targets.has(name.toLowerCase()));
  const reads = (each: Project) => only ?? session.registry.reads(each);
  if (targets.length > 0) await session.createBuild().run(project, targets, { reads });
}

function visibilityOf(project: Project, { report }: Session): "public" | "internal" {
  const given = project.property("ThisAssemblyVisibility").trim();
  if (given.toLowerCase() === "public") return "public";
  if (given !== "" && given.toLowerCase() !== "internal") {
    report({
      severity: "warning",
      code: "TB4033",
      message: `ThisAssemblyVisibility is "${given}", so ThisAssembly stays internal.`,
      hint: 'Write "public" or "internal".',
      location: project.propertyLocation("ThisAssemblyVisibility"),
    });
  }
  return "internal";
}

/** The stages from `collect` to `emit`, for one project and framework. Paths in the result are absolute. */
export async function renderProject(
  session: Session,
  project: Project,
  destinations: readonly Destination[],
  isOutput: (path: string) => boolean,
): Promise<GeneratedFile[]> {
  const { hooks } = session.registry;
  await hooks.collect.promise({ project });
  warnOfLateReads(session, project as EvaluatedProject);

  const model = createModel({ language: ownLanguage(project) });
  const thisAssembly = model.file("ThisAssembly").addTree({
    name: "ThisAssembly",
    comment: "What is known of this assembly at build time.",
    namespace: project.property("ThisAssemblyNamespace").trim() || undefined,
    visibility: visibilityOf(project, session),
  });
  await hooks.resolve.promise({
    project,
    model,
    thisAssembly,
    languages: destinations.map(({ language }) => language.name),
    isOutput,
    loadProject(path, properties) {
      session.sharesReads = true;
      const demand = { targets: [generateTarget] };
      return session.loadProject(path, mergeProperties(session.globalProperties, properties), { demand });
    },
    runTargets: (other, names, reads) => runTargets(session, other as EvaluatedProject, names, reads),
  });

  const files: GeneratedFile[] = [];
  for (const destination of destinations) {
    const { language, exclude } = destination;
    const toPart = (name: string, part: string) => importOf(destination, name, part, session.files);
    const options = {
      exclude,
      report: session.report,
      importOf: destination.hasLazyCultures ? toPart : undefined,
    };
    for (const rendered of await render(model, language, options)) {
      const path = pathFor(destination, rendered);
      if (path) files.push({ path, contents: rendered.contents, language: language.name });
    }
  }
  const directory = destinations[0]?.directory ?? defaultDirectory(project);
  await hooks.emit.promise({ project, model, directory, files });
  return files.map((file) => ({ ...file, path: resolve(directory, file.path) }));
}
