import type { Preset } from "../options.ts";
import { settle } from "../session.ts";
import type { RunOptions, RunResult } from "./options.ts";
import { Round } from "./round.ts";

export async function run(options: RunOptions, preset: Preset): Promise<RunResult> {
  if (options.watch) return (await import("../watch/rounds.ts")).watchTargets(options, preset);
  return settle(await new Round(options, preset).execute(), options.reject);
}
