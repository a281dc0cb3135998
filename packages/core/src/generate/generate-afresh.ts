import { basename, dirname, join } from "node:path";
import { Fingerprint } from "@thisbuild/fingerprint";
import { BuildError, DiskFiles } from "@thisbuild/msbuild";
import { RecordedFiles } from "@thisbuild/watch/recorded-files";
import { Memory } from "../memory/memory.ts";
import type { Recollection } from "../memory/recollection.ts";
import type { Preset } from "../options.ts";
import { findInputs } from "../projects/discovery.ts";
import { packagesFor } from "../projects/workspaces.ts";
import type { GenerateResult } from "../results.ts";
import { settle } from "../session.ts";
import { projectFolders } from "./destinations.ts";
import type { GenerateOptions, ProjectWork } from "./generate.ts";
import { Job } from "./job.ts";

/** Each package may have an rc file and plugins of its own, so each is a job. They report through `root`. */
async function gatherPackages(root: Job, packages: string[], options: GenerateOptions, preset: Preset) {
  const { files, report, path: from } = root.session;
  const folderOf = projectFolders(packages, from);
  root.memory?.expect(root.session, packages);
  const owners = new Map<string, string>();
  const jobs: Job[] = [];
  for (const [done, path] of packages.entries()) {
    options.onProgress?.({ path: dirname(path), done, total: packages.length });
    const out = options.out === undefined ? undefined : join(options.out, folderOf(path));
    const job = new Job(
      { ...options, path, out, onDiagnostic: report, onProgress: undefined },
      files,
      root.memory,
    );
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

function remember({ session, memory }: Job, jobs: readonly Job[], files: RecordedFiles): void {
  const closing = new Fingerprint();
  if (!session.success || !jobs.every(({ generation }) => generation.addFoldersTo(closing))) return;
  const outputs = jobs.flatMap(({ generation }) => generation.outputs);
  files.acceptFoldersOf(outputs.filter(({ changed }) => changed).map(({ path }) => path));
  memory?.save(session, null, closing);
}

/** Never rejects for a fault in the input. */
export async function generateFrom(
  disk: DiskFiles,
  given: GenerateOptions,
  preset: Preset,
  recollection: Recollection<ProjectWork, null>,
): Promise<GenerateResult> {
  const recorded = recollection.shelf && disk instanceof RecordedFiles ? disk : undefined;
  const memory = recorded && new Memory(recollection, recorded);
  const options = memory?.listening(given) ?? given;
  const root = new Job(options, disk, memory);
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
  if (recorded) remember(root, jobs, recorded);
  return {
    ...session.result(new Set(jobs.flatMap(({ generation }) => [...generation.paths]))),
    outputs: jobs.flatMap(({ generation }) => generation.outputs),
    removed: jobs.flatMap(({ generation }) => generation.removed),
    ...(diff !== undefined && { diff }),
  };
}

export async function generateAfresh(
  options: GenerateOptions,
  preset: Preset,
  recollection: Recollection<ProjectWork, null>,
): Promise<GenerateResult> {
  const disk = recollection.shelf ? new RecordedFiles() : new DiskFiles();
  return settle(await generateFrom(disk, options, preset, recollection), options.reject);
}
