import { basename, dirname, extname } from "node:path";
import type { Fingerprint } from "@thisbuild/fingerprint";
import { BuildError, type Problem, type Project } from "@thisbuild/msbuild";
import type { Output } from "../results.ts";
import type { Session } from "../session.ts";
import { destinationsOf, type OutputRequest } from "./destinations.ts";
import { stemOfParts } from "./file-names.ts";
import { findOwnFiles, hasGeneratedName, mayReplace, readExisting } from "./ownership.ts";
import { renderProject } from "./pipeline.ts";
import { removeAll, writeAll } from "./writer.ts";

type Pending = Omit<Output, "changed">;

/** What a project lays claim to besides its outputs: a file, the parts of one, or a folder and the extension to clear it of. */
export type Claim =
  { file: string } | { partsOf: string } | { folder: string; isShared: boolean; extension: string | true };

/** What a project has added to a run. */
export interface Contribution {
  readonly claims: readonly Claim[];
  readonly outputs: readonly Pending[];
}

export interface Change {
  readonly path: string;
  readonly before: string | undefined;
  /** Undefined for a file that is no longer generated. */
  readonly after: string | undefined;
}

const describe = ({ project, targetFramework }: Pending) =>
  basename(project) + (targetFramework && ` (${targetFramework})`);

/** Returns the paths that it removed. */
function apply(changes: readonly Change[]): string[] {
  writeAll(changes.flatMap(({ path, after }) => (after === undefined ? [] : [{ path, contents: after }])));
  const stale = changes.filter(({ after }) => after === undefined).map(({ path }) => path);
  removeAll(stale);
  return stale;
}

/** Gathers a run's outputs in memory, so that they are written together or not at all. */
export class Generation {
  readonly outputs: Output[] = [];
  readonly removed: string[] = [];
  /** Set where a shared output folder has a subfolder for each project. */
  hasProjectFolders = false;
  readonly #session: Session;
  readonly #pending = new Map<string, Pending>();
  readonly #paths = new Set<string>();
  /** What each file that the run changed held before. */
  readonly #originals = new Map<string, string | undefined>();
  /** The output folders, each with the extensions to clear it of, or `true` for all. */
  readonly #folders = new Map<string, { isShared: boolean; extensions: Set<string> | true }>();

  /** The output files that may have parts beside them. */
  readonly #wholes = new Set<string>();

  constructor(session: Session) {
    this.#session = session;
  }

  get paths(): ReadonlySet<string> {
    return this.#paths;
  }

  async add(project: Project, request: OutputRequest = {}, subfolder = ""): Promise<Contribution> {
    const session = this.#session;
    const destinations = destinationsOf(session, project, request, subfolder);
    // What the rc file names is ours, and not stale, also in a run whose flags ask for something else.
    const configured = session.config.config.outputs?.length
      ? destinationsOf(session, project, {}, subfolder)
      : [];
    const claims: Claim[] = [
      ...configured.flatMap(({ file }) =>
        file ? [{ file }, { file: file.replace(/\.([cm]?)js$/, ".d.$1ts") }] : [],
      ),
      ...destinations.flatMap(({ file, language }) =>
        file && /^(?:ts|c?js)$/.test(language.name) ? { partsOf: file } : [],
      ),
      // A look at one language in the default folder must not remove what the build put there in another.
      ...destinations.flatMap(({ file, root, isDefault, language }) =>
        file
          ? []
          : {
              folder: root,
              isShared: !isDefault,
              extension: !isDefault || !request.languages || language.extension,
            },
      ),
    ];
    this.accept({ claims, outputs: [] });
    const isOutput = (path: string) =>
      this.#paths.has(path) ||
      (/^(ThisAssembly|AssemblyInfo)\./.test(basename(path)) && hasGeneratedName(path));
    const source = { project: project.path, targetFramework: project.property("TargetFramework") };
    const files = await renderProject(session, project, destinations, isOutput);
    const outputs = files.map((file) => ({ ...file, ...source }));
    this.accept({ claims: [], outputs });
    return { claims, outputs };
  }

  accept({ claims, outputs }: Contribution): void {
    for (const claim of claims) {
      if ("file" in claim) this.#paths.add(claim.file);
      else if ("partsOf" in claim) this.#wholes.add(claim.partsOf);
      else {
        const known = this.#folders.get(claim.folder)?.extensions ?? new Set<string>();
        const extensions = known === true || claim.extension === true || known.add(claim.extension);
        this.#folders.set(claim.folder, { isShared: claim.isShared, extensions });
      }
    }
    for (const output of outputs) {
      const earlier = this.#pending.get(output.path);
      if (earlier && earlier.contents !== output.contents) {
        throw new BuildError({
          code: "TB4032",
          message: `${describe(earlier)} and ${describe(output)} would both write this file, with different contents.`,
          hint: "Pick one with -p:TargetFramework=, or put $(TargetFramework) or $(MSBuildProjectName) in the output's path.",
          location: { file: output.path },
        });
      }
      this.#pending.set(output.path, earlier ?? output);
      this.#paths.add(output.path);
    }
  }

  /** Compares what was gathered with the disk. With `sweep`, our files that are no longer generated count too. */
  compare(sweep: boolean): Change[] {
    const changes: Change[] = [];
    const problems: Problem[] = [];
    for (const output of this.#pending.values()) {
      const { path, contents } = output;
      const before = readExisting(path);
      // A checkout may have turned the line ends.
      const changed = before !== contents && before?.replaceAll("\r\n", "\n") !== contents;
      if (changed && before !== undefined && !mayReplace(path, before, contents)) {
        const hint = "Move or delete it, or choose another output.";
        problems.push({
          code: "TB4040",
          message: "This file is in the way: thisbuild did not generate it.",
          hint,
          location: { file: path },
        });
      }
      if (changed) changes.push({ path, before, after: contents });
      this.outputs.push({ ...output, changed });
    }
    this.#pending.clear();
    if (problems.length > 0) throw new BuildError(...problems);
    return sweep ? [...changes, ...this.#stale()] : changes;
  }

  /** Makes outputs of what was gathered, without a look at the disk. */
  keepInMemory(): void {
    for (const output of this.#pending.values()) this.outputs.push({ ...output, changed: false });
    this.#pending.clear();
  }

  write(changes: readonly Change[]): void {
    for (const { path, before } of changes) if (!this.#originals.has(path)) this.#originals.set(path, before);
    this.removed.push(...apply(changes));
    if (changes.length > 0) this.#session.files.invalidate();
  }

  /** Undoes what a run wrote before it failed, as it must for a target that runs after ours. */
  rollBack(): void {
    if (this.#originals.size === 0) return;
    const changes = [...this.#originals].map(([path, after]) => ({
      path,
      before: readExisting(path),
      after,
    }));
    this.outputs.length = this.removed.length = 0;
    apply(changes.filter(({ before, after }) => before !== after));
  }

  /** Calls the `done` hook. */
  async finish(): Promise<void> {
    const { registry, diagnostics } = this.#session;
    if (!registry.hooks.done.isUsed() || this.#session.isTentative) return;
    await registry.hooks.done.promise({
      inputs: this.#session.inputs(this.#paths),
      outputs: this.outputs,
      diagnostics,
    });
  }

  /** Records what the search for stale files rests on. False if it finds one. */
  addFoldersTo(fingerprint: Fingerprint): boolean {
    return this.#stale(fingerprint).length === 0;
  }

  #stale(fingerprint?: Fingerprint): Change[] {
    const stale = [...this.#folders].flatMap(([folder, { isShared, extensions }]) => {
      const isKept = (path: string) =>
        this.#paths.has(path) || (extensions !== true && !extensions.has(path.split(".g.").at(-1) ?? ""));
      return findOwnFiles(folder, isShared && this.hasProjectFolders, isKept, fingerprint);
    });
    for (const file of this.#wholes) {
      const [stem, ending] = [stemOfParts(file), `.g${extname(file)}`];
      const isPart = (path: string) =>
        path.startsWith(stem) &&
        path.endsWith(ending) &&
        /^[a-z]{2,3}(?:-[a-z\d]+)*$/.test(path.slice(stem.length, -ending.length));
      stale.push(
        ...findOwnFiles(dirname(file), false, (path) => this.#paths.has(path) || !isPart(path), fingerprint),
      );
    }
    return [...new Set(stale)].map((path) => ({ path, before: readExisting(path), after: undefined }));
  }
}
