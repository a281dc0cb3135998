import { variableFor, type EvaluatedProject, type PropertyEvent } from "@thisbuild/msbuild";
import type { Options, Preset } from "../options.ts";
import type { Result } from "../results.ts";
import { Session } from "../session.ts";
import { findEntries, forEachEntry } from "./discovery.ts";
import { pendingFrameworks } from "./frameworks.ts";

export interface Explanation {
  readonly path: string;
  readonly name: string;
  /** Undefined where nothing sets it. */
  readonly value: string | undefined;
  /** The environment variable that gave it a first value. */
  readonly variable?: { readonly name: string; readonly value: string };
  readonly events: readonly PropertyEvent[];
  /** How the properties that fed it, directly or through others, got the values that it read. In order. */
  readonly sources: readonly PropertyEvent[];
  /** Undefined properties that fed it, directly or through others. */
  readonly undefinedSources: readonly string[];
  /** Targets that set it again when they run. */
  readonly laterTargets: readonly {
    readonly name: string;
    /** Absent for a plugin's target. */
    readonly location?: PropertyEvent["location"];
  }[];
  /** Its value may differ in each of these. */
  readonly frameworks: readonly string[];
}

const same = (a: string, b: string) => a.toLowerCase() === b.toLowerCase();

function undefinedSources(name: string, events: readonly PropertyEvent[]): string[] {
  const wanted = new Set([name.toLowerCase()]);
  const found = new Map<string, string>();
  for (const event of events.toReversed()) {
    const isOwn = same(event.name, name);
    if (!wanted.has(event.name.toLowerCase()) || (event.skipped && !isOwn)) continue;
    for (const read of event.reads.filter((other) => !same(other.name, event.name))) {
      if (read.value === undefined) found.set(read.name.toLowerCase(), read.name);
      else if (!event.skipped) wanted.add(read.name.toLowerCase());
    }
  }
  return [...found.values()].sort();
}

function sourcesOf(name: string, events: readonly PropertyEvent[]): PropertyEvent[] {
  const wanted = new Set<string>();
  return events
    .toReversed()
    .filter((event) => {
      const isOwn = same(event.name, name);
      // Only the last value before a read was read.
      const isSource = !isOwn && !event.skipped && wanted.delete(event.name.toLowerCase());
      if (isOwn || isSource)
        for (const read of event.reads) if (read.value !== undefined) wanted.add(read.name.toLowerCase());
      return isSource && event.source !== "built-in";
    })
    .reverse();
}

function laterTargets(name: string, project: EvaluatedProject): Explanation["laterTargets"] {
  return [...project.targets.values()].flatMap((target) => {
    if (target.definition?.maySet?.(project).some((each) => same(each, name))) return [{ name: target.name }];
    return (target.element?.children ?? [])
      .flatMap((step) =>
        step.children.filter((child) =>
          same(
            step.name === "PropertyGroup" ? child.name : (child.attributes.get("PropertyName") ?? ""),
            name,
          ),
        ),
      )
      .map(({ location }) => ({ name: target.name, location }));
  });
}

export async function explain(
  name: string,
  options: Options,
  preset: Preset,
): Promise<Result & { explanations: Explanation[] }> {
  const session = new Session(options);
  const explanations: Explanation[] = [];
  await session.attempt(async () => {
    await session.start(preset);
    await forEachEntry(session, findEntries(session), async ({ path, globalProperties }) => {
      const events: PropertyEvent[] = [];
      const project = await session.loadProject(path, globalProperties, {
        demand: { properties: [name] },
        trace: (event) => events.push(event),
      });
      const variable = variableFor(name, session.environment);
      const inherited = session.environment.get(variable);
      explanations.push({
        path,
        name: project.propertyTable.entry(name)?.name ?? name,
        value: project.propertyTable.get(name) === undefined ? undefined : project.property(name),
        variable: inherited === undefined ? undefined : { name: variable, value: inherited },
        events: events.filter((event) => same(event.name, name)),
        sources: sourcesOf(name, events),
        undefinedSources: undefinedSources(name, events),
        laterTargets: laterTargets(name, project),
        frameworks: pendingFrameworks(project),
      });
    });
  });
  return { explanations, ...session.result() };
}
