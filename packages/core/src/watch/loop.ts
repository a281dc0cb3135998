import { setTimeout } from "node:timers/promises";
import { DiskEvents, Echoes, ObservedFiles } from "@thisbuild/watch";
import { generateFrom } from "../generate/generate-afresh.ts";
import { recollect } from "../generate/generate.ts";
import type { Preset } from "../options.ts";
import type { GenerateResult } from "../results.ts";
import type { WatchOptions } from "./watch.ts";

const doubtTime = 300;

/** Keeps what the run itself wrote from starting the next one. */
function acceptOwnWork(files: ObservedFiles, result: GenerateResult, options: WatchOptions): void {
  for (const path of result.removed) files.accept(path);
  if (result.success && options.write !== false)
    for (const { path } of result.outputs) files.acceptOutput(path);
  // A file that is in an output's way was never read as an input, yet its removal mends the run.
  for (const { severity, location } of result.diagnostics)
    if (severity === "error" && location) files.kind(location.file);
}

async function nextChanges(events: DiskEvents, files: ObservedFiles): Promise<string[]> {
  for (;;) {
    await events.next();
    const changed = files.changes();
    if (changed.length > 0) return changed;
  }
}

export async function watchUntilAborted(options: WatchOptions, preset: Preset): Promise<void> {
  const { signal = new AbortController().signal } = options;
  const events = new DiskEvents(signal, options.onDiagnostic);
  const echoes = new Echoes();
  try {
    for (let changed: string[] = []; !signal.aborted;) {
      const files = new ObservedFiles();
      echoes.beforeRun();
      const recollection = recollect({ ...options, force: options.force && changed.length === 0 }, preset);
      recollection.explain();
      const result = await generateFrom(files, { ...options, check: false }, preset, recollection);
      signal.throwIfAborted();
      acceptOwnWork(files, result, options);
      const warnings = echoes.afterRun(files);
      for (const warning of warnings) options.onDiagnostic?.(warning);
      events.follow(files.paths);
      await options.onResult?.({ ...result, diagnostics: [...result.diagnostics, ...warnings] }, changed);
      if (echoes.isInDoubt) await setTimeout(doubtTime, undefined, { signal });
      changed = await nextChanges(events, files);
      options.onChange?.(changed);
    }
  } catch (error) {
    if (!signal.aborted) throw error;
  } finally {
    events.close();
  }
}
