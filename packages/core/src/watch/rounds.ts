import { basename } from "node:path";
import { setTimeout } from "node:timers/promises";
import { statusOf } from "@thisbuild/fingerprint";
import { toSegments, type Glob } from "@thisbuild/msbuild";
import { Vigil } from "@thisbuild/runner";
import { DiskEvents, echoWarning, ObservedFiles, proof } from "@thisbuild/watch";
import type { Preset } from "../options.ts";
import { isProjectFile } from "../projects/discovery.ts";
import type { RunOptions, RunResult } from "../run/options.ts";
import { Round } from "../run/round.ts";

/** How long a round may go on after a change. Quick work is better finished than killed. */
const patience = 300;

/** How often the files that a running round has read are added to those that are listened to. */
const catchUpTime = 200;

/** The projects, rc files and other files that a round reads, apart from the `inputs` of the rc file's targets. */
class ProjectFiles extends ObservedFiles {
  readonly #globs: Glob[] = [];
  readonly outputs = new Set<string>();
  override listener = {
    glob: (glob: Glob) => void this.#globs.push(glob),
    output: (path: string) => void this.outputs.add(path),
  };

  /** A new name in a folder matters only if something looked for one of its kind. */
  matters(path: string): boolean {
    if (this.hasSighted(path) || isProjectFile(path) || basename(path) === "package.json") return true;
    const isFile = statusOf(path)?.isFile() ?? /\.\w+$/.test(path);
    return this.#globs.some((glob) =>
      isFile ? glob.matches(toSegments(path)) : glob.pattern.length > 1 && path.startsWith(glob.base),
    );
  }
}

/** One round, and the wait for what starts the next. */
class Watch {
  readonly #options: RunOptions;
  readonly #signal: AbortSignal;
  readonly #events: DiskEvents;
  readonly #vigil = new Vigil();
  readonly #generated = new Set<string>();
  /** In how many rounds in a row each path changed while the round ran. */
  #streaks = new Map<string, number>();
  #listened = "";
  result: RunResult | undefined;

  constructor(options: RunOptions, signal: AbortSignal) {
    this.#options = options;
    this.#signal = signal;
    this.#events = new DiskEvents(signal, options.onDiagnostic);
  }

  async round(preset: Preset, isFirst: boolean): Promise<void> {
    const { watch, onDiagnostic, force } = this.#options;
    const [files, cut] = [new ProjectFiles(), new AbortController()];
    const signal = AbortSignal.any([this.#signal, cut.signal]);
    const own = { signal, disk: files, vigil: this.#vigil, force: force && isFirst };
    const round = new Round(
      { ...this.#options, ...own, onDiagnostic: (each) => signal.aborted || onDiagnostic?.(each) },
      preset,
    );
    const timer = setInterval(() => this.#listen(files), catchUpTime);
    this.#vigil.onArrival = () => this.#listen(files);
    let endedAt = Infinity;
    const running = round.execute().then(
      (result) => {
        if (signal.aborted) return;
        endedAt = Date.now();
        clearInterval(timer);
        this.#listen(files);
        watch?.onResult?.((this.result = result));
      },
      (error: unknown) => {
        if (!signal.aborted) throw error;
      },
    );
    try {
      const waiting = this.#nextChanges(
        files,
        round,
        () => Promise.race([running, setTimeout(patience)]),
        () => endedAt,
      );
      const { paths, targets, isOfProject } = await Promise.race([waiting, running.then(() => waiting)]);
      cut.abort();
      await (isOfProject ? this.#vigil.reset() : this.#vigil.stopAffected(targets));
      await running;
      watch?.onChange?.(paths);
    } finally {
      clearInterval(timer);
      if (this.#signal.aborted) await Promise.allSettled([this.#vigil.reset(this.#signal.reason), running]);
    }
  }

  async close(): Promise<void> {
    this.#events.close();
    await this.#vigil.reset();
  }

  #listen(files: ObservedFiles): void {
    const [project, inputs] = [files.paths, this.#vigil.paths];
    const exists = (path: string) => statusOf(path) !== undefined;
    const all = [
      ...project.files,
      ...project.directories,
      ...project.missing,
      ...inputs.files,
      ...inputs.directories,
    ].join("\0");
    if (all === this.#listened) return;
    this.#listened = all;
    this.#events.follow({
      files: [...new Set([...project.files, ...inputs.files])],
      directories: [...new Set([...project.directories, ...inputs.directories.filter(exists)])],
      missing: [...project.missing, ...inputs.directories.filter((path) => !exists(path))],
    });
  }

  async #nextChanges(
    files: ProjectFiles,
    round: Round,
    settle: () => Promise<unknown>,
    endedAt: () => number,
  ) {
    for (;;) {
      await this.#events.next();
      for (const path of round.generated) this.#generated.add(path);
      const isOwn = (path: string) =>
        this.#vigil.isOutput(path) || [this.#generated, files.outputs].some((made) => leadsTo(path, made));
      const byTargets = this.#vigil.changes();
      const ofProject = files.changes().filter((path) => files.matters(path) && !isOwn(path));
      const found = [...new Set([...ofProject, ...[...byTargets.keys()].filter((path) => !isOwn(path))])];
      this.#listen(files);
      if (found.length === 0) continue;
      await settle();
      const paths = this.#withoutEchoes(found, endedAt());
      for (const path of ofProject) files.accept(path);
      if (paths.length === 0) continue;
      const targets = paths.flatMap((path) => byTargets.get(path) ?? []);
      return { paths, targets, isOfProject: paths.some((path) => ofProject.includes(path)) };
    }
  }

  /** A command that writes into its own inputs would otherwise start itself without end. */
  #withoutEchoes(paths: readonly string[], endedAt: number): string[] {
    const isEcho = (path: string) => endedAt !== Infinity && (statusOf(path)?.ctimeMs ?? Infinity) <= endedAt;
    const streaks = paths.filter(isEcho).map((path) => [path, (this.#streaks.get(path) ?? 0) + 1] as const);
    this.#streaks = new Map([...[...this.#streaks].filter(([, streak]) => streak >= proof), ...streaks]);
    for (const [path, streak] of streaks)
      if (streak === proof) this.#options.onDiagnostic?.(echoWarning(path));
    return paths.filter((path) => !isEcho(path) || (this.#streaks.get(path) ?? 0) < proof);
  }
}

function leadsTo(path: string, made: ReadonlySet<string>): boolean {
  return (
    made.has(path) ||
    [...made].some((each) => each.startsWith(path) && /[\\/]/.test(each.charAt(path.length)))
  );
}

export async function watchTargets(options: RunOptions, preset: Preset): Promise<RunResult> {
  const { signal = new AbortController().signal } = options;
  const watch = new Watch(options, signal);
  try {
    for (let isFirst = true; ; isFirst = false) await watch.round(preset, isFirst);
  } catch (error) {
    if (!signal.aborted) throw error;
  } finally {
    await watch.close();
  }
  const inputs = { files: [], directories: [], present: [], missing: [], environment: [] };
  return watch.result ?? { success: false, diagnostics: [], inputs };
}
