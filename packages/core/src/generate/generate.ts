// Where nothing has changed, this is all of generation that is loaded.
import { readFileSync } from "node:fs";
import { digestOf, statusOf } from "@thisbuild/fingerprint";
import { Recollection } from "../memory/recollection.ts";
import type { Options, Preset } from "../options.ts";
import type { GenerateResult, Output } from "../results.ts";
import type { Claim } from "./generation.ts";

export interface GenerateOptions extends Options {
  /** As `--lang`. The default is the rc file's `outputs`, else the project's own language. */
  readonly languages?: readonly string[];
  /** As `--out`. */
  readonly out?: string;
  /** Members and groups to leave out of every output, such as `Git.Root`. */
  readonly exclude?: readonly string[];
  /** As an output's `cultures`, for every output. */
  readonly cultures?: "eager" | "lazy";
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

/** An output's text is not stored: it is read back, and known by its hash. */
export type RememberedOutput = Omit<Output, "changed" | "contents"> & { readonly digest: string };

export interface ProjectWork {
  readonly claims: readonly Claim[];
  readonly outputs: readonly RememberedOutput[];
}

export function recollect(options: GenerateOptions, preset: Preset): Recollection<ProjectWork, null> {
  const { languages, out, exclude, cultures, workspaces, viaDotnet, write } = options;
  const asked = { languages, out, exclude, cultures, workspaces, viaDotnet };
  // Inside `dotnet build`, MSBuild keeps the record.
  const isKept = write !== false && !(options.env ?? process.env).THISBUILD_HAND_OVER;
  return new Recollection("generate", options, isKept ? preset.identity : undefined, asked);
}

/** Undefined where the file is no longer as it was generated. A checkout may have turned the line ends. */
export function readBack({ digest, ...output }: RememberedOutput): Output | undefined {
  try {
    // Reading a pipe might never end.
    if (!statusOf(output.path)?.isFile()) return undefined;
    const text = readFileSync(output.path, "utf8");
    const contents = [text, text.replaceAll("\r\n", "\n")].find((each) => digestOf(each) === digest);
    return contents === undefined ? undefined : { ...output, contents, changed: false };
  } catch {
    return undefined;
  }
}

export async function generate(options: GenerateOptions, preset: Preset): Promise<GenerateResult> {
  const recollection = recollect(options, preset);
  // Projects may share an output.
  const outputs = new Map<string, Output>();
  for (const remembered of recollection.isWhole ? [...recollection.parts.values()] : []) {
    for (const stored of remembered.work.outputs) {
      const output = outputs.get(stored.path) ?? readBack(stored);
      if (output) outputs.set(output.path, output);
      else recollection.doubt(`the output "${stored.path}" has changed`);
    }
  }
  const result = recollection.replay();
  if (result) return Object.assign(result, { outputs: [...outputs.values()], removed: [] });
  return (await import("./generate-afresh.ts")).generateAfresh(options, preset, recollection);
}
