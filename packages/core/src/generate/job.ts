import { basename, dirname, join } from "node:path";
import { digestOf } from "@thisbuild/fingerprint";
import { BuildError, type DiskFiles, type EvaluatedProject, type Project } from "@thisbuild/msbuild";
import type { Memory } from "../memory/memory.ts";
import type { Preset } from "../options.ts";
import { findEntries, forEachEntry, type Entry } from "../projects/discovery.ts";
import { loadFrameworks } from "../projects/frameworks.ts";
import { Session } from "../session.ts";
import { findLanguage, projectFolders } from "./destinations.ts";
import { readBack, type GenerateOptions, type ProjectWork } from "./generate.ts";
import { Generation, type Contribution } from "./generation.ts";
import { generateTarget, generationTargets } from "./targets.ts";

/** A target that runs after ours expects to find the files. */
function hasTargetAfterGeneration(project: EvaluatedProject): boolean {
  for (const { element, definition } of project.targets.values()) {
    const after = element ? element.attributes.get("AfterTargets") : definition.after;
    if (after && String(after).toLowerCase().includes(generateTarget.toLowerCase())) return true;
  }
  return false;
}

/** A package.json has no real build. */
const isForMSBuild = ({ path }: Entry) => /proj$/i.test(path);

/** What `generate` does under one rc file: for a project, a solution, or one package of a workspace. */
export class Job {
  readonly session: Session;
  readonly generation: Generation;
  readonly memory: Memory<ProjectWork, null> | undefined;
  readonly #options: GenerateOptions;
  /** What the current entry has added so far. */
  #contributions: Contribution[] = [];
  /** The projects that the command names, while they are built. */
  readonly #subfolders = new Map<Project, string>();

  constructor(options: GenerateOptions, disk: DiskFiles, memory?: Memory<ProjectWork, null>) {
    this.#options = options;
    this.memory = memory;
    this.session = new Session({ ...options, disk });
    this.generation = new Generation(this.session);
    memory?.expect(this.session);
  }

  async start(preset: Preset): Promise<void> {
    this.session.registry.targets.push(...generationTargets((project) => this.#generate(project)));
    await this.session.start(preset);
    for (const name of this.#options.languages ?? []) findLanguage(this.session, name);
  }

  /** Renders every project into `generation`. */
  async gather(): Promise<void> {
    const { session } = this;
    const entries = this.#entries();
    const folderOf = projectFolders(
      entries.map(({ path }) => path),
      dirname(session.path),
    );
    this.generation.hasProjectFolders = entries.length > 1;
    const build = async (project: EvaluatedProject, frameworks = 1) => {
      const framework = frameworks > 1 ? project.property("TargetFramework") : "";
      this.#subfolders.set(project, join(folderOf(project.path), framework));
      await session
        .createBuild()
        .run(project, [generateTarget], { reads: (each) => session.registry.reads(each) });
      this.#subfolders.delete(project);
    };
    if (session.environment.get("THISBUILD_HAND_OVER") === session.path)
      return (await import("../hand-over/in-build.ts")).generateInBuild(session, build);

    const dotnet = await this.#startDotnet(entries);
    const perform = async (entry: Entry) => {
      if (dotnet && isForMSBuild(entry)) return dotnet.generate(entry, build);
      const projects = await loadFrameworks(session, entry, { targets: [generateTarget] });
      for (const project of projects) await build(project, projects.length);
    };
    this.memory?.expect(
      session,
      entries.map(({ path }) => path),
    );
    await forEachEntry(session, entries, (entry) => this.#recallOr(entry, perform));
  }

  async #recallOr(entry: Entry, perform: (entry: Entry) => Promise<void>): Promise<void> {
    const contributions: Contribution[] = (this.#contributions = []);
    if (!this.memory) return perform(entry);
    const adopt = ({ claims, outputs }: ProjectWork) => {
      const present = outputs.flatMap((output) => readBack(output) ?? []);
      if (present.length === outputs.length) this.generation.accept({ claims, outputs: present });
      return present.length === outputs.length;
    };
    await this.memory.part(this.session, entry.path, adopt, async () => {
      await perform(entry);
      const outputs = contributions.flatMap((each) => each.outputs);
      return {
        claims: contributions.flatMap((each) => each.claims),
        outputs: outputs.map(({ contents, ...output }) => ({ ...output, digest: digestOf(contents) })),
      };
    });
  }

  async #startDotnet(entries: readonly Entry[]) {
    if (!(this.#options.viaDotnet ?? this.session.config.config.viaDotnet)) return undefined;
    const { ViaDotnet } = await import("../hand-over/via-dotnet.ts");
    const dotnet = new ViaDotnet(this.session, entries.filter(isForMSBuild));
    await dotnet.start();
    return dotnet;
  }

  /** A solution may also list C++, installer and shared projects, which make no .NET assembly. */
  #entries(): Entry[] {
    const all = findEntries(this.session);
    const isForeign = ({ path, location }: Entry) => location && !/\.(cs|vb|fs)proj$/i.test(path);
    const entries = all.filter((entry) => !isForeign(entry));
    const kinds = "C#, Visual Basic or F# project";
    if (entries.length === 0 && all[0]) {
      const message = `The solution has no ${kinds}.`;
      throw new BuildError({ code: "TB4024", message, hint: "Name one project.", location: all[0].location });
    }
    for (const { path } of all.filter(isForeign))
      this.#options.onMessage?.(`Skipped ${basename(path)}, which is no ${kinds}.`, "high");
    return entries;
  }

  async #generate(project: Project): Promise<void> {
    const { session, generation } = this;
    const { languages, out, exclude, cultures, check, write } = this.#options;
    const subfolder = this.#subfolders.get(project);
    const request = subfolder === undefined ? {} : { languages, out, exclude, cultures };
    const isAdded = await session.attempt(async () =>
      this.#contributions.push(await generation.add(project, request, subfolder)),
    );
    if (!isAdded || write === false || !hasTargetAfterGeneration(project as EvaluatedProject)) return;
    session.environment.markUnrepeatable("a target runs after generation");
    if (!check) generation.write(generation.compare(false));
  }
}
