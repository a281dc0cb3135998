import { BuildError } from "@thisbuild/msbuild";
import { isRecord } from "../json-document.ts";

export interface HandedItem {
  readonly type: string;
  readonly include: string;
  readonly recursiveDir: string;
  /** The file that defined it. */
  readonly file: string;
  readonly metadata: Readonly<Record<string, string>>;
}

/** What the task in thisbuild.tasks says of a project that is about to be compiled. Values are plain text. */
export interface State {
  readonly project: string;
  /** Each one that was asked for, set or not. */
  readonly properties: Readonly<Record<string, string>>;
  /** Each one that was asked for, with items or not. */
  readonly itemTypes: readonly string[];
  readonly items: readonly HandedItem[];
  readonly globalNames: readonly string[];
  /** Null unless they were asked for. */
  readonly imports: readonly string[] | null;
}

function isState(value: unknown): value is State {
  if (!isRecord(value) || typeof value.project !== "string" || !isRecord(value.properties)) return false;
  return [value.itemTypes, value.items, value.globalNames].every(Array.isArray);
}

export function parseState(json: string): State {
  try {
    const value: unknown = JSON.parse(json);
    if (isState(value)) return value;
  } catch {
    // Said below.
  }
  throw new BuildError({
    code: "TB6240",
    message: "This is not the state that thisbuild.targets hands over.",
    hint: "Unset THISBUILD_HAND_OVER: only thisbuild.targets sets it.",
  });
}
