import { basename, dirname, join } from "node:path";
import { BuildError, DiskFiles } from "@thisbuild/msbuild";
import type { Options, Preset } from "../options.ts";
import { findInputs } from "../projects/discovery.ts";
import { packagesFor } from "../projects/workspaces.ts";
import type { GenerateResult } from "../results.ts";
import { settle } from "../session.ts";
import { projectFolders } from "./destinations.ts";
import { Job } from "./job.ts";

export interface GenerateOptions extends Options {
  /** As `--lang`. The default is the rc file's `outputs`, else the project's own language. */
  readonly languages?: readonly string[];
  /** As `--out`. */
  readonly out?: string;
  /** Members and groups to leave out of every output, such as `Git.Root`. */
  readonly exclude?: readonly string[];
  /** `true` is `--workspaces`: generate for each package of the workspace. `false` is for its root alone. */
  readonly workspaces?: boolean;
  /** As `--via-dotnet`: real MSBuild evaluates and runs the targets. The default is the rc file's `viaDotnet`. */
  readonly viaDotnet?: boolean;
  /** Writes nothing, and fails if an output is stale or missing. */
  readonly check?: boolean;
  /** `false` gives the outputs in the result alone, and leaves the disk unread and untouched. */
  readonly write?: boolean;
  /** `false` resolves with `success: false` where the run would reject. */
  readonly reject?: boolean;
}

/** Each package may have an rc file and plugins of its own, so each is a job. They report through `root`. */
async function gatherPackages(root: Job, packages: string[], options: GenerateOptions, preset: Preset) {
  const { files, report, path: from } = root.session;
  const folderOf = projectFolders(packages, from);
  const owners = new Map<string, string>();
  const jobs: Job[] = [];
  for (const [done, path] of packages.entries()) {
    options.onProgress?.({ path: dirname(path), done, total: packages.length });
    const out = options.out === undefined ? undefined : join(options.out, folderOf(path));
    const job = new Job({ ...options, path, out, onDiagnostic: report, onProgress: undefined }, files);
    jobs.push(job);
    await job.session.attempt(async () => {
      await job.start(preset);
      await job.gather();
      for (const file of job.generation.paths) {
        const owner = owners.get(file);
        owners.set(file, path);
        if (owner === undefined) continue;
        throw new BuildError({
          code: "TB4032",
          message: `The packages ${basename(dirname(owner))} and ${basename(dirname(path))} would both write this file.`,
          hint: "Start the output's path with $(MSBuildProjectDirectory).",
          location: { file },
        });
      }
    });
  }
  return jobs;
}

/** Writes the outputs, or under `check` returns how they differ. */
async function deliver(
  root: Job,
  jobs: readonly Job[],
  options: GenerateOptions,
): Promise<string | undefined> {
  if (options.write === false) return void jobs.forEach(({ generation }) => generation.keepInMemory());
  const compared = jobs.map(({ generation }) => ({ generation, changes: generation.compare(true) }));
  if (!options.check) return void compared.forEach(({ generation, changes }) => generation.write(changes));
  const stale = compared.flatMap(({ changes }) => changes);
  return stale.length > 0 ? (await import("./check.ts")).reportStale(root.session, stale) : undefined;
}

/** Never rejects for a fault in the input. */
export async function generateFrom(
  disk: DiskFiles,
  options: GenerateOptions,
  preset: Preset,
): Promise<GenerateResult> {
  const root = new Job(options, disk);
  const { session } = root;
  let jobs = [root];
  let diff: string | undefined;
  await session.attempt(async () => {
    await root.start(preset);
    const packages = await packagesFor(session, findInputs(session), options.workspaces);
    if (packages.length > 0) jobs = await gatherPackages(root, packages, options, preset);
    else await root.gather();
    if (session.success) diff = await deliver(root, jobs, options);
  });
  if (!session.success) for (const { generation } of jobs) await session.attempt(() => generation.rollBack());
  for (const job of jobs) {
    await job.session.attempt(() => job.generation.finish());
    if (job !== root) session.absorb(job.session);
  }
  return {
    ...session.result(new Set(jobs.flatMap(({ generation }) => [...generation.paths]))),
    outputs: jobs.flatMap(({ generation }) => generation.outputs),
    removed: jobs.flatMap(({ generation }) => generation.removed),
    ...(diff !== undefined && { diff }),
  };
}

export async function generate(options: GenerateOptions, preset: Preset): Promise<GenerateResult> {
  return settle(await generateFrom(new DiskFiles(), options, preset), options.reject);
}
