import { join, resolve } from "node:path";
import type { Host } from "@thisbuild/core";
import type { Setting } from "./config-syntax.ts";
import { askForConfig, readConfig, type Scope } from "./config.ts";
import { askForHead, readHead, type Head } from "./head.ts";
import { nearestTags, readHistory, type Landmark } from "./history.ts";
import { findLayout, readGitFile, type Layout } from "./layout.ts";
import { gitProgram, type Git, type GitWithInput } from "./program.ts";

/** The checkout that a folder is in. */
export type FindRepository = (directory: string) => Repository | undefined;

/** Projects of one checkout share one `Repository`. */
export function repositoryFinder(host: Host): FindRepository {
  const layouts = new Map<string, Layout | undefined>();
  const repositories = new Map<string, Repository>();
  return (directory) => {
    if (!layouts.has(directory))
      layouts.set(directory, findLayout(host.files.realPath(directory), host.files));
    const layout = layouts.get(directory);
    if (!layout) return undefined;
    const repository = repositories.get(layout.directory) ?? new Repository(layout, host);
    repositories.set(layout.directory, repository);
    return repository;
  };
}

/** Answers each question once, and makes what git reads for it an input of the run. */
export class Repository {
  readonly #layout: Layout;
  readonly #host: Host;
  readonly #run: GitWithInput;
  readonly #answers = new Map<string, unknown>();

  constructor(layout: Layout, host: Host) {
    this.#layout = layout;
    this.#host = host;
    this.#run = gitProgram(layout.directory, host);
  }

  readonly git: Git = (...args) => this.gitWithInput(args);

  readonly gitWithInput: GitWithInput = (args, input) =>
    this.once(["git", input, ...args].join("\0"), () => this.#run(args, input));

  head(): Promise<Head> {
    return this.once("head", async () => {
      const head = readHead(this.#layout, this.#host.files);
      if (head) return head;
      this.#followRefs("refs/heads");
      return askForHead(this.git);
    });
  }

  config(scope: Scope): Promise<readonly Setting[]> {
    return this.once(
      `config\0${scope}`,
      async () => readConfig(this.#layout, scope, this.#host) ?? askForConfig(this.git, scope),
    );
  }

  async root(): Promise<string> {
    const { directory, gitDirectory } = this.#layout;
    const worktree = (await this.config("local")).findLast(([key]) => key === "core.worktree")?.[1];
    // A submodule names its own folder here. Anything else has rules that are git's to apply.
    if (!worktree || resolve(gitDirectory, worktree) === directory) return directory;
    return resolve(await this.git("rev-parse", "--show-toplevel"));
  }

  /** The commits whose parents a shallow clone lacks. */
  shallowCommits(): ReadonlySet<string> {
    const path = join(this.#layout.commonDirectory, "shallow");
    return this.once("shallow", () => new Set(readGitFile(path, this.#host.files)?.match(/\w+/g)));
  }

  followTags(): void {
    this.once("tags", () => this.#followRefs("refs/tags"));
  }

  /** The tags nearest to HEAD whose names match, in any letter case. */
  nearestTags(pattern: string): Promise<readonly Landmark[]> {
    return this.once(`nearest\0${pattern}`, async () => {
      const { commit } = await this.head();
      if (!commit) return [];
      this.followTags();
      const history = await this.once("history", () => readHistory(this.git, commit));
      return nearestTags(history, new RegExp(pattern, "i"));
    });
  }

  /** The tracked files that differ from HEAD, staged or not, but for those to be ignored. */
  async changedFiles(isIgnored: (path: string) => boolean): Promise<string[]> {
    const [root, status, tracked] = await Promise.all([
      this.root(),
      this.git("status", "--porcelain", "-z", "--untracked-files=no", "--no-renames"),
      this.git("ls-files", "-z", "--full-name", "--recurse-submodules"),
    ]);
    const paths = (listing: string, skip: number) =>
      (listing.match(/[^\0]+/g) ?? [])
        .map((line) => join(root, line.slice(skip)))
        .filter((path) => !isIgnored(path));
    this.once("tracked", () => {
      this.#follow(join(this.#layout.gitDirectory, "index"));
      for (const path of paths(tracked, 0)) this.#host.files.kind(path);
    });
    return paths(status, "XY ".length);
  }

  #followRefs(folder: string): void {
    const { gitDirectory, commonDirectory } = this.#layout;
    for (const name of [folder, "packed-refs", "reftable/tables.list"])
      this.#follow(join(commonDirectory, name));
    this.#follow(join(gitDirectory, "reftable/tables.list"));
  }

  #follow(path: string): void {
    const { files } = this.#host;
    if (files.kind(path) !== "directory") return;
    for (const { name } of files.list(path)) this.#follow(join(path, name));
  }

  /** Gives the first answer under a key to all who ask for it. */
  once<T>(key: string, answer: () => T): T {
    if (!this.#answers.has(key)) this.#answers.set(key, answer());
    return this.#answers.get(key) as T;
  }
}
