import { extname } from "node:path";
import { escape, fullPath, letterCaseHint, splitList } from "@thisbuild/core";
import type { Host, Item, Project } from "@thisbuild/core";

export interface Request {
  readonly path: string;
  readonly properties: Readonly<Record<string, string | undefined>>;
}

/** The projects whose types the compiler is given: not analyzers, nor those that only have to be built first. */
export function referencesOf(project: Project, host: Host): Request[] {
  return project.items("ProjectReference").flatMap((item) => {
    const path = fullPath(project.directory, item.include);
    const isReferenced = escape(item.metadata("ReferenceOutputAssembly") || "true");
    if (!project.condition(`'${isReferenced}' == 'true'`)) return [];
    if (!/^\.(cs|vb|fs)proj$/i.test(extname(path))) return [];
    if (host.files.kind(path)) return { path, properties: propertiesFor(item, project) };
    host.report({
      severity: "warning",
      code: "TB6503",
      message: `The referenced project ${item.include} does not exist, so its declarations are not seen.`,
      hint: letterCaseHint(path, host.files),
      location: item.location,
    });
    return [];
  });
}

function propertiesFor(item: Item, { globalProperties }: Project): Request["properties"] {
  const passedOn = Object.entries(globalProperties).filter(([name]) =>
    /^(Configuration|Platform)$/i.test(name),
  );
  const assignments = ["SetConfiguration", "SetPlatform", "SetTargetFramework", "AdditionalProperties"]
    .flatMap((name) => splitList(item.metadata(name)))
    .map((assignment) => assignment.split(/\s*=\s*(.*)/s, 2) as [string, string | undefined]);
  // Its version does not matter here, and finding one starts git.
  return {
    TargetFramework: undefined,
    MinVerSkip: "true",
    NBGV_GitEngine: "Disabled",
    ...Object.fromEntries([...passedOn, ...assignments]),
  };
}

/** Of a project's frameworks, the one that a build of `consumer` would refer to. */
export function nearestFramework(consumer: Project, frameworks: readonly string[]): string | undefined {
  if (frameworks.length < 2) return frameworks[0];
  const call = (name: string, ...values: string[]) =>
    consumer.expand(`$([MSBuild]::${name}(${values.map((value) => `'${escape(value)}'`).join(", ")}))`);
  const canUse = (user: string, used: string) => call("IsTargetFrameworkCompatible", user, used) === "True";
  // An old-style project has a version alone.
  const version = consumer.property("TargetFrameworkVersion").replace(/\D/g, "");
  const own = consumer.property("TargetFramework") || (version && `net${version}`);
  const usable = own ? frameworks.filter((framework) => canUse(own, framework)) : [];
  const family = (framework: string) => call("GetTargetFrameworkIdentifier", framework);
  const related = usable.filter((framework) => family(framework) === family(own));
  const candidates = related.length > 0 ? related : usable;
  return (
    candidates.find((one) => candidates.every((other) => canUse(one, other))) ??
    candidates[0] ??
    frameworks[0]
  );
}
