import {
  forecast,
  referencedItemTypes,
  referencedProperties,
  type Doubt,
  type EvaluatedProject,
  type Names,
  type Project,
} from "@thisbuild/msbuild";
import { generateTarget } from "../generate/targets.ts";
import type { Session } from "../session.ts";
import { pendingFrameworks } from "./frameworks.ts";

/** What a command is going to ask of a project. It decides whether the stand-in's values will do. */
export interface Demand extends Names {
  readonly everyProperty?: boolean;
  /** An empty list stands for the default targets. */
  readonly targets?: readonly string[];
  /** Set where a multi-targeting project is only asked for its frameworks. */
  readonly perFramework?: boolean;
}

/** What the strings of a part of the rc file refer to. */
function namesIn(settings: unknown): Names {
  const text = JSON.stringify(settings) ?? "";
  return { properties: referencedProperties(text), items: referencedItemTypes(text) };
}

export function doubtsAbout(project: EvaluatedProject, { properties = [], items = [] }: Names): Doubt[] {
  const references = [...properties.map((name) => `$(${name})`), ...items.map((type) => `@(${type})`)];
  const exposing = ({ reference }: Doubt) =>
    project.items("ProjectProperty").find(({ include }) => `$(${include})` === reference)?.location;
  return references
    .flatMap((reference) => project.doubts?.of(reference) ?? [])
    .map((doubt) => ({ ...doubt, location: doubt.location ?? exposing(doubt) }));
}

/** A search of the text, which costs far less than a forecast and finds all that one would. */
function targetsMentionDoubt(project: EvaluatedProject): boolean {
  const texts = Array.from(project.targets.values(), ({ element }) =>
    element ? [...element.attributes.values(), element.innerXml].join() : "",
  );
  const mentions = new Set(texts.join().match(/[$@%]\(\s*[\w-]+|&#/g));
  return [...mentions].some((mention) => {
    const name = mention.slice(2).trim();
    return mention === "&#" || project.doubts?.of(mention[0] === "$" ? `$(${name})` : `@(${name})`);
  });
}

export function doubtsIn(project: EvaluatedProject, demand: Demand, session: Session): Doubt[] {
  if (!project.doubts?.isPossible) return [];
  const found = doubtsAbout(project, { properties: ["TargetFramework", "TargetFrameworks"] });
  if (demand.perFramework && pendingFrameworks(project).length > 0) return found;

  const { config } = session.config;
  const own = session.entryPaths.has(project.path) ? config : {};
  const asked = [demand, namesIn([own.items, own.constants])];
  if (demand.everyProperty) asked.push({ properties: project.doubts.ownProperties() });
  const reads = (each: Project) => session.registry.reads(each);
  const isPlainGeneration = () =>
    !own.targets &&
    demand.targets?.join() === generateTarget &&
    ![...project.targets.values()].some(({ element }) => element);
  const needsForecast = () =>
    targetsMentionDoubt(project) ||
    [reads(project), namesIn([config.outputs, own.targets])].some(
      (names) => doubtsAbout(project, names).length > 0,
    );
  if (isPlainGeneration()) asked.push(reads(project), namesIn(config.outputs));
  else if (demand.targets && needsForecast()) {
    const run = forecast(project, demand.targets, { reads, reader: generateTarget });
    found.push(...run.doubts);
    if (run.targets.has(generateTarget)) asked.push(reads(project), namesIn(config.outputs));
    for (const name in own.targets) if (run.targets.has(name)) asked.push(namesIn(own.targets[name]));
  }
  return [...found, ...asked.flatMap((names) => doubtsAbout(project, names))];
}
