import { dirname, extname, isAbsolute } from "node:path";
import {
  DiskFiles,
  fullPath,
  type Diagnostic,
  type EvaluatedProject,
  type Glob,
  type Project,
  type XmlElement,
} from "@thisbuild/msbuild";
import type { TargetOutline } from "@thisbuild/runner";
import { findConfigFiles } from "../config/search.ts";
import { destinationsOf } from "../generate/destinations.ts";
import { generationTargets } from "../generate/targets.ts";
import type { Options, Preset } from "../options.ts";
import { Session } from "../session.ts";
import { findEntries } from "./discovery.ts";
import { loadFrameworks } from "./frameworks.ts";

export interface SurveyOptions extends Pick<Options, "env" | "properties" | "sdk"> {
  /** Absolute. A folder stands for the project that its rc file names, or else for its package.json. */
  readonly paths: readonly string[];
  /** What the caller is going to read of each project. */
  readonly propertyNames: readonly string[];
  readonly itemTypes: readonly string[];
}

/** One project, as a tool that schedules and caches work on it needs to know it. Paths are absolute. */
export interface Survey {
  /** As it was asked for. */
  readonly path: string;
  /** One for each framework that could be evaluated. */
  readonly projects: readonly Project[];
  readonly diagnostics: readonly Diagnostic[];
  /** The files that evaluation read or looked for, the rc file among them. */
  readonly files: readonly string[];
  /** The files of its items that lie outside its folder, and the folders that its wildcards start from. */
  readonly linked: readonly string[];
  readonly globs: readonly string[];
  /** The variables that were read, and are set. */
  readonly variables: readonly string[];
  /** False where evaluation read the clock, or the like. */
  readonly isRepeatable: boolean;
  /** Where `generate` writes. */
  readonly outputs: readonly { readonly path: string; readonly isFile: boolean }[];
  readonly targets: readonly TargetOutline[];
}

/** Notes what is looked at for one project, also where the answer was known from another. */
class Glances extends DiskFiles {
  paths = new Set<string>();
  folders = new Set<string>();
  override listener = { glob: ({ base }: Glob) => void this.folders.add(base), output() {} };

  override kind(path: string) {
    const kind = super.kind(path);
    // What is missing and has no extension was most likely to be a folder.
    if (kind === "file" || (!kind && extname(path))) this.paths.add(path);
    return kind;
  }

  override readBytes(path: string): Buffer {
    this.paths.add(path);
    return super.readBytes(path);
  }

  override readXml(path: string): XmlElement {
    this.paths.add(path);
    return super.readXml(path);
  }
}

function linkedFiles({ itemTable, directory }: EvaluatedProject): string[] {
  const types = itemTable
    .types()
    .filter((type) => !/^(?:ProjectReference|SourceRoot|IntermediateAssembly|_.*)$/i.test(type));
  return types
    .flatMap((type) => itemTable.get(type))
    .filter(({ escaped }) => escaped.includes("..") || isAbsolute(escaped))
    .map(({ include }) => fullPath(directory, include));
}

interface Group {
  readonly session: Session;
  readonly isStarted: boolean;
  /** What loading its rc file and plugins read. */
  readonly files: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
}

/** Evaluates each project as if a command had been started in its folder. Those with one rc file share a session. */
class Surveyor {
  readonly #options: SurveyOptions;
  readonly #preset: Preset;
  readonly #disk = new Glances();
  readonly #groups = new Map<string, Group>();
  /** By folder, the rc file that a search from there finds. */
  readonly #rcFiles = new Map<string, string>();

  constructor(options: SurveyOptions, preset: Preset) {
    this.#options = options;
    this.#preset = preset;
  }

  async survey(path: string): Promise<Survey> {
    const disk = this.#disk;
    const isFolder = disk.kind(path) === "directory";
    const { session, isStarted, ...group } = await this.#groupOf(path, isFolder);
    const { propertyNames: properties, itemTypes: items } = this.#options;
    const { environment } = session;
    const diagnostics = [...group.diagnostics];
    const found = {
      projects: [] as EvaluatedProject[],
      outputs: [] as Survey["outputs"],
      targets: [] as TargetOutline[],
    };
    [disk.paths, disk.folders] = [new Set(group.files), new Set()];
    environment.unrepeatable = undefined;
    session.onReport = (diagnostic) => void diagnostics.push(diagnostic);
    await session.attempt(async () => {
      if (!isStarted) return;
      const entries = isFolder
        ? findEntries(session)
        : [{ path, globalProperties: session.globalProperties }];
      for (const entry of entries) {
        session.entryPaths.add(entry.path);
        found.projects.push(...(await loadFrameworks(session, entry, { properties, items }, true)));
      }
      for (const project of found.projects) project.itemTable.settle();
      const [first] = found.projects;
      found.outputs = found.projects.flatMap((project) =>
        destinationsOf(session, project, {}, "").map(({ file, root }) => ({
          path: file ?? root,
          isFile: file !== undefined,
        })),
      );
      if (first && session.runner)
        found.targets = (await import("@thisbuild/runner")).outlineTargets(session.runner, first);
    });
    const variables = [...environment.read].filter((name) => environment.get(name) !== undefined);
    const isRepeatable = environment.unrepeatable === undefined;
    return {
      ...found,
      path,
      diagnostics,
      variables,
      isRepeatable,
      files: [...disk.paths],
      globs: [...disk.folders],
      linked: found.projects.flatMap(linkedFiles),
    };
  }

  async #groupOf(path: string, isFolder: boolean): Promise<Group> {
    const disk = this.#disk;
    const cwd = isFolder ? path : dirname(path);
    const key = isFolder ? path : this.#rcFileFor(cwd);
    let group = this.#groups.get(key);
    if (group) return group;
    const { env, properties, sdk } = this.#options;
    const session = new Session({
      env,
      properties,
      sdk,
      cwd,
      disk,
      config: isFolder ? undefined : key || false,
    });
    session.registry.targets.push(...generationTargets(() => Promise.resolve()));
    disk.paths = new Set();
    const isStarted = await session.attempt(() => session.start(this.#preset));
    group = {
      session,
      isStarted,
      files: [...disk.paths].filter((file) => disk.found.has(file)),
      diagnostics: [...session.diagnostics],
    };
    this.#groups.set(key, group);
    return group;
  }

  /** Empty where there is none. A listing that evaluation needs anyway spares a look for each of twenty names. */
  #rcFileFor(folder: string): string {
    let file = this.#rcFiles.get(folder);
    if (file !== undefined) return file;
    const mayEndHere = this.#disk
      .list(folder)
      .some(({ name }) => /^(?:\.git|\.config|package\.json)$|thisbuild/.test(name));
    const isTop = mayEndHere || dirname(folder) === folder;
    file = isTop ? (findConfigFiles(folder, folder, this.#disk)[0] ?? "") : this.#rcFileFor(dirname(folder));
    this.#rcFiles.set(folder, file);
    return file;
  }
}

/** Gives the projects one at a time, so that the caller need not hold them all. One that fails hides no other. */
export async function* survey(options: SurveyOptions, preset: Preset): AsyncGenerator<Survey> {
  const surveyor = new Surveyor(options, preset);
  for (const path of options.paths) yield await surveyor.survey(path);
}
