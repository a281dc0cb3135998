import {
  BuildError,
  didYouMean,
  isSolution,
  type BuildOptions,
  type BuildResult,
  type DiskFiles,
  type EvaluatedProject,
  type TargetResult,
} from "@thisbuild/msbuild";
import { hasTarget, isElsewhere, Runner, type Address, type Site, type Vigil } from "@thisbuild/runner";
import { generateTarget } from "../generate/targets.ts";
import type { Preset } from "../options.ts";
import { userTargets } from "../plugins/registry.ts";
import { findEntries, findInputs, forEachEntry } from "../projects/discovery.ts";
import { packagesFor } from "../projects/workspaces.ts";
import type { Session, SessionOptions } from "../session.ts";
import { Member } from "./member.ts";
import { Neighbourhood } from "./neighbourhood.ts";
import type { RunOptions, RunResult } from "./options.ts";
import { reportOn } from "./project-report.ts";
import { reclassify, withProjectOptions } from "./warnings.ts";

/** One run of the targets. Under `--watch` there is one for each change. */
export class Round {
  readonly #options: RunOptions;
  readonly #preset: Preset;
  readonly #runner: Runner;
  readonly #root: Member;
  readonly #neighbourhood: Neighbourhood;
  readonly #listing: { name: string; description: string }[] = [];
  #project: RunResult["project"];
  #hasFailed = false;
  /** The errors that targets reported, which fail the run only if they fail the build. */
  #buildErrors = 0;

  constructor(options: RunOptions & { disk?: DiskFiles; vigil?: Vigil }, preset: Preset) {
    this.#options = options;
    this.#preset = preset;
    const createMember = (own: Partial<SessionOptions>) =>
      new Member({ ...options, nodeCount: options.parallelism, ...own, runner: this.#runner }, (session) =>
        this.#reporting(session),
      );
    this.#neighbourhood = new Neighbourhood(() => this.#root.session, preset, createMember);
    this.#runner = new Runner({
      ...options,
      neighbours: this.#neighbourhood,
      isUserCode: (definition) => userTargets.has(definition),
      followed: [generateTarget],
      log: options.onMessage,
    });
    this.#root = createMember({ reclassify: (diagnostic) => reclassify(diagnostic, options) });
  }

  /** The files that generation has claimed so far. */
  get generated(): Set<string> {
    return new Set(
      [this.#root, ...this.#neighbourhood.members].flatMap(({ generation }) => [...generation.paths]),
    );
  }

  /** Never rejects for a fault in the input. */
  async execute(): Promise<RunResult> {
    const { session } = this.#root;
    await session.attempt(async () => {
      await this.#root.start(this.#preset);
      await (this.#options.workspaces ? this.#runPackages() : this.#runEntries());
    });
    for (const member of [...this.#neighbourhood.members, this.#root]) await member.finish();
    for (const member of this.#neighbourhood.members) session.absorb(member.session);
    const errors = session.diagnostics.filter(({ severity }) => severity === "error");
    const success = !this.#hasFailed && errors.length === this.#buildErrors;
    const { summary } = this.#runner;
    return {
      ...session.result(this.generated),
      success,
      project: this.#project,
      listing: this.#listing,
      summary,
    };
  }

  async #runEntries(): Promise<void> {
    const { session } = this.#root;
    const { targets, propertyNames = [], itemTypes = [] } = this.#options;
    const isMany = findInputs(session).some(isSolution);
    if (isMany) this.#refuseValues("solution");
    const isIdle = targets?.length === 0;
    // MSBuild evaluates from the folder that it was started in, and turns backslashes only for a build.
    const setting = {
      workingDirectory: session.cwd,
      keepsBackslashes: isIdle,
      demand: { properties: propertyNames, items: itemTypes, targets: isIdle ? undefined : (targets ?? []) },
    };
    await forEachEntry(session, findEntries(session), async ({ path, globalProperties }) => {
      const project = await session.loadProject(path, globalProperties, setting);
      this.#neighbourhood.add(this.#root, project);
      if (!isMany) this.#listing.push(...this.#runner.catalogue.describe(project));
      const built = isIdle ? undefined : await this.#build(project);
      if (!isMany) this.#project = reportOn(project, built, this.#options, session.config);
    });
  }

  async #build(project: EvaluatedProject): Promise<BuildResult> {
    const runner = this.#runner;
    const { targets = [] } = this.#options;
    const named = targets.length > 0 ? targets : project.defaultTargets;
    const here = named.filter((name) => !isElsewhere(name, project));
    // `dotnet` runs them itself.
    if (named.length > 0 && named.every((name) => runner.catalogue.find(project, name)?.kind === "dotnet"))
      project.initialTargets.length = 0;
    if (here.length === named.length) {
      this.#giveArguments([project], named);
      return this.#heed(await this.#root.run(project, targets));
    }

    this.#name(project, here);
    runner.summary.isWide = true;
    const results = new Map<string, TargetResult>();
    const reach = (each: Address) => this.#giveArguments([each.project], [each.name]);
    const need = { project, directory: this.#root.session.cwd, reach };
    for (const name of named) {
      const built = here.includes(name) ? await this.#root.run(project, [name]) : undefined;
      for (const entry of built?.targets ?? []) results.set(...entry);
      const success = built?.success ?? (await runner.dependencies.runElsewhere(name, need));
      if (!success) return this.#heed({ success, targets: results });
    }
    return { success: true, targets: results };
  }

  async #runPackages(): Promise<void> {
    const { session } = this.#root;
    const { catalogue, dependencies, summary } = this.#runner;
    const { targets } = this.#options;
    if (targets?.length !== 0) this.#refuseValues("workspace");
    const sites: Site[] = [];
    for (const path of await packagesFor(session, findInputs(session), true))
      sites.push(...(await this.#neighbourhood.open(path, "")));
    const projects = sites.map(({ project }) => project);
    for (const project of projects) {
      const station = this.#runner.stationOf(project);
      this.#listing.push(
        ...catalogue.describe(project).map((each) => ({ ...each, name: station.nameOf(each.name) })),
      );
    }
    if (!targets)
      throw new BuildError({
        code: "TB3003",
        message: "A workspace has no default target.",
        hint: "Name one.",
      });
    const missing = targets.find((name) => !projects.some((project) => hasTarget(project, name)));
    if (missing !== undefined) {
      const hint = didYouMean(
        missing,
        projects.flatMap((project) => catalogue.describe(project).map(({ name }) => name)),
      );
      throw new BuildError({
        code: "TB3001",
        message: `No package of the workspace has the target "${missing}".`,
        hint,
      });
    }
    if (targets.length > 0) this.#giveArguments(projects, targets);
    summary.isWide = true;
    for (const name of targets) {
      if (await dependencies.runAcross(sites, name, { reach: () => undefined })) continue;
      this.#hasFailed = true;
      break;
    }
  }

  #refuseValues(kind: string): void {
    const { targets, propertyNames = [], itemTypes = [] } = this.#options;
    if (targets?.length !== 0 && propertyNames.length + itemTypes.length === 0) return;
    throw new BuildError({
      code: "TB3050",
      msbuildCode: "MSB1063",
      message: `A ${kind} has no values or targets of its own.`,
      hint: "Name one of its projects, or use `thisbuild query`.",
    });
  }

  #name(project: EvaluatedProject, names: readonly string[]): void {
    for (const name of names) this.#runner.stationOf(project).named.add(name.toLowerCase());
  }

  /** Arguments that no command takes would be lost. */
  #giveArguments(projects: readonly EvaluatedProject[], names: readonly string[]): void {
    for (const project of projects) this.#name(project, names);
    const found = projects.flatMap((project) =>
      names
        .filter((name) => hasTarget(project, name))
        .map((name) => this.#runner.catalogue.find(project, name)),
    );
    if (!this.#options.args?.length || found.length === 0 || found.some((entry) => entry?.hasCommand)) return;
    throw new BuildError({
      code: "TB3065",
      message: `"${names.join('" and "')}" has no command of its own to take the arguments after --.`,
      hint: "Name the target or script whose command is to get them.",
      location: found[0]?.rc?.location,
    });
  }

  #heed(result: BuildResult): BuildResult {
    this.#hasFailed ||= !result.success;
    return result;
  }

  #reporting(session: Session): Partial<BuildOptions> {
    return {
      report: (diagnostic) => {
        if (diagnostic.severity === "error") this.#buildErrors++;
        session.reportAlways(diagnostic);
      },
      reclassify: (diagnostic, project) => {
        const shown = reclassify(diagnostic, withProjectOptions(this.#options, project));
        // It fails the run even where the build goes on to succeed.
        this.#hasFailed ||= shown !== undefined && shown.severity !== diagnostic.severity;
        return shown;
      },
    };
  }
}
