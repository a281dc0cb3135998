import { dirname } from "node:path";
import { BuildError, findFileAbove, splitList, type EvaluatedProject } from "@thisbuild/msbuild";
import { findInputs, type Entry } from "../projects/discovery.ts";
import { loadFrameworks } from "../projects/frameworks.ts";
import type { Session } from "../session.ts";
import { readDotnetOutput, type DotnetOutput } from "./dotnet-output.ts";
import { runDotnet } from "./dotnet-process.ts";
import { firstNames } from "./first-request.ts";
import { observeItems } from "./handed-project.ts";
import { Request } from "./request.ts";
import { Rounds } from "./rounds.ts";
import type { State } from "./state.ts";

const mostRounds = 16;

/** What `dotnet` and the usual versioning packages read, which no project file names. */
const settingsFiles = ["global.json", "GitVersion.yml", "GitVersion.yaml", ".GitVersion.yml", "version.json"];

const frameworkOf = ({ properties }: State) => properties.TargetFramework ?? "";

/** Has real MSBuild evaluate projects and run their targets, all in one process. */
export class ViaDotnet {
  readonly #session: Session;
  readonly #rounds: Rounds;
  readonly #request = new Request();
  #waiting: readonly Entry[];
  #output: DotnetOutput | undefined;

  constructor(session: Session, entries: readonly Entry[]) {
    this.#session = session;
    this.#rounds = new Rounds(session);
    this.#waiting = entries.filter(({ path }) => session.files.kind(path));
  }

  async start(): Promise<void> {
    const [first] = this.#waiting;
    if (!first) return;
    for (const names of await firstNames(this.#session, first.path)) this.#request.add(names);
    for (const entry of this.#waiting) await this.#survey(entry);
    await this.#ask(true);
  }

  /** Calls `generate` for each of the entry's frameworks. */
  async generate(entry: Entry, generate: (project: EvaluatedProject, count: number) => Promise<void>) {
    const session = this.#session;
    for (let done = 0, round = 1; ;) {
      const states = this.#statesOf(entry);
      const state = states[done];
      if (!state) break;
      for (const { file } of state.items) if (file) session.files.kind(file);
      await this.#rounds.run(state, this.#request, (project) => generate(project, states.length));
      const isComplete = !session.isTentative;
      session.isTentative = false;
      if (isComplete) done++;
      else if (++round <= mostRounds) await this.#ask(false);
      else {
        const message = "A plugin keeps reading properties or items that it did not declare.";
        const hint = "Name them with host.reads.";
        throw new BuildError({ code: "TB6246", message, hint, location: { file: entry.path } });
      }
    }
    this.#waiting = this.#waiting.filter((each) => each !== entry);
  }

  /**
   * MSBuild does not tell what it reads, so our own evaluation finds the run's inputs. It comes first, so that
   * a watcher sees an edit that is made while MSBuild runs. What it cannot evaluate is for MSBuild to judge.
   */
  async #survey(entry: Entry): Promise<void> {
    const session = this.#session;
    for (const name of settingsFiles) findFileAbove(dirname(entry.path), name, session.files);
    session.isTentative = true;
    await session.attempt(async () => {
      for (const project of await loadFrameworks(session, entry)) {
        observeItems(project, (names) => this.#request.add(names));
        const names = session.registry.reads(project);
        this.#request.add(names);
        for (const type of names.items ?? []) project.items(type);
      }
    });
    session.isTentative = false;
  }

  async #ask(restores: boolean): Promise<void> {
    const session = this.#session;
    const [input = session.path] = findInputs(session);
    const printed = await runDotnet(
      { entries: this.#waiting, request: this.#request, input, restores },
      session,
    );
    session.files.invalidate();
    this.#output = readDotnetOutput(printed, input);
    for (const message of this.#output.messages) session.options.onMessage?.(message, "normal");
    for (const diagnostic of this.#output.diagnostics) session.report(diagnostic);
  }

  /** In the order of `TargetFrameworks`, which MSBuild builds side by side. */
  #statesOf({ path }: Entry): State[] {
    const { states = [], diagnostics = [], messages = [] } = this.#output ?? {};
    if (diagnostics.some(({ severity }) => severity === "error")) return [];
    const own = new Map(
      states.filter(({ project }) => project === path).map((each) => [frameworkOf(each), each]),
    );
    const place = (state: State) =>
      splitList(state.properties.TargetFrameworks ?? "").indexOf(frameworkOf(state));
    if (own.size > 0) return [...own.values()].sort((a, b) => place(a) - place(b));
    const said = states.length === 0 ? messages.slice(0, 12).join(" ") : "";
    throw new BuildError({
      code: "TB6249",
      message: `dotnet ended without handing over the project's state.${said && ` It said: ${said}`}`,
      hint: "It takes the .NET SDK 8 or later, and a C#, Visual Basic or F# project that adds to CustomBeforeDirectoryBuildProps and CustomAfterDirectoryBuildTargets, if it sets them.",
      location: { file: path },
    });
  }
}
