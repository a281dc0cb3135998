import { digestOf } from "@thisbuild/fingerprint";
import { expandEntries, type EvaluatedProject, type Target } from "@thisbuild/msbuild";
import type { Address, Progress, Station } from "../station.ts";
import { FileSet } from "./file-set.ts";
import { digestOfFacts, fingerprintOf, type Outcome } from "./freshness.ts";

export const nothing: Outcome = { digest: "" };

export const undeclared = (name: string): Outcome => ({
  unknown: `its dependency "${name}" declares neither inputs nor outputs`,
});

export const wouldRun = (name: string): Outcome => ({ unknown: `its dependency "${name}" would run` });

/** The results of the targets that have run. A target's result includes those of its dependencies. */
export class Outcomes {
  readonly #stationOf: (project: EvaluatedProject) => Station;
  readonly #known = new Map<Progress, Outcome>();
  /** The targets in XML or in plugins that may have changed the disk. */
  readonly writers = new Set<Progress>();

  constructor(stationOf: (project: EvaluatedProject) => Station) {
    this.#stationOf = stationOf;
  }

  ofDependencies({ dependencies }: Progress): Map<string, Outcome> {
    return new Map(
      dependencies.map((each) => [this.#stationOf(each.project).nameOf(each.name), this.#of(each)]),
    );
  }

  #of({ project, name }: Address): Outcome {
    const progress = this.#stationOf(project).progress.get(name.toLowerCase());
    // Its condition was false.
    if (!progress) return nothing;
    let outcome = this.#known.get(progress);
    if (outcome) return outcome;
    const all = [
      progress.outcome ?? this.#ofEngine(project, progress),
      ...this.ofDependencies(progress).values(),
    ];
    const digests = all.map((each) => ("digest" in each ? each.digest : ""));
    outcome = all.find((each) => "unknown" in each) ?? { digest: digestOf(digests.sort().join()) };
    this.#known.set(progress, outcome);
    return outcome;
  }

  /** What a target sets in the project shows in the commands that use it, so only its files matter here. */
  #ofEngine(project: EvaluatedProject, progress: Progress): Outcome {
    const outputs = outputsOf(progress.target, project);
    if (outputs) return { digest: digestOfFacts(fingerprintOf(outputs.list())) };
    return this.writers.has(progress)
      ? undeclared(this.#stationOf(project).nameOf(progress.target.name))
      : nothing;
  }
}

/** Without `Inputs`, the `Outputs` of a target in XML only make it run once for each item. */
function outputsOf(
  { attributes, definition, origin }: Target,
  project: EvaluatedProject,
): FileSet | undefined {
  if (!attributes.Outputs || !(definition ?? attributes.Inputs)) return undefined;
  return new FileSet(expandEntries(attributes.Outputs, project, origin.location.file), project.directory);
}
