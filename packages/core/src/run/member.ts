import { digestOf } from "@thisbuild/fingerprint";
import {
  BuildError,
  type Build,
  type BuildOptions,
  type BuildResult,
  type EvaluatedProject,
  type Project,
  type Waiter,
} from "@thisbuild/msbuild";
import type { Runner } from "@thisbuild/runner";
import { Generation } from "../generate/generation.ts";
import { generateTarget, generationTargets } from "../generate/targets.ts";
import type { Preset } from "../options.ts";
import { Session, type SessionOptions } from "../session.ts";

/** The part of a run that has one rc file, and one set of plugins. */
export class Member {
  readonly session: Session;
  readonly generation: Generation;
  readonly #runner: Runner;
  readonly #reporting: (session: Session) => Partial<BuildOptions>;
  #build: Build | undefined;

  constructor(
    options: SessionOptions & { runner: Runner },
    reporting: (session: Session) => Partial<BuildOptions>,
  ) {
    this.session = new Session(options);
    this.generation = new Generation(this.session);
    this.#runner = options.runner;
    this.#reporting = reporting;
  }

  start(preset: Preset): Promise<void> {
    this.session.registry.targets.push(...generationTargets((project) => this.#generate(project)));
    return this.session.start(preset);
  }

  run(project: EvaluatedProject, targets: readonly string[], waiter?: Waiter): Promise<BuildResult> {
    const { session } = this;
    this.#build ??= session.createBuild({
      ...this.#reporting(session),
      log: (message) => this.#runner.log(message),
    });
    const reads = (each: Project) => session.registry.reads(each);
    return this.#build.run(project, targets, { reads, reader: generateTarget, waiter });
  }

  async finish(): Promise<void> {
    if (!this.#runner.options.dryRun) await this.session.attempt(() => this.generation.finish());
  }

  /** The files are written at once, for the targets that follow. */
  async #generate(project: Project): Promise<void> {
    const { session, generation } = this;
    // The error is empty, because what went wrong has been reported.
    if (!(await session.attempt(() => generation.add(project)))) throw new BuildError();
    const changes = generation.compare(false);
    const { dryRun } = this.#runner.options;
    for (const { path } of dryRun ? changes : [])
      this.#runner.log({ text: `Would write ${path}.`, importance: "high", project, target: generateTarget });
    if (!dryRun) generation.write(changes);
    const own = generation.outputs.filter((output) => output.project === project.path);
    const digest = digestOf(own.map(({ path, contents }) => `${path}\0${contents}`).join("\0"));
    this.#runner.setResult(project.path, generateTarget, digest, changes.length === 0);
  }
}
