import type { Files, Location } from "@thisbuild/msbuild";

/** What `init` is about to do. Nothing is written until all of it is known. */
export interface Step {
  readonly action: "created" | "edited" | "kept";
  /** Absolute. */
  readonly path: string;
  readonly detail: string;
  readonly contents?: string | Uint8Array;
}

/** What planning needs to know of a folder. It writes nothing. */
export interface Surroundings {
  readonly files: Files;
  readJson(path: string): { readonly value: unknown; locate(path: readonly string[]): Location };
  findConfig(directory: string): string | undefined;
  /** The language that a package generates by default. */
  languageOf(manifest: string): Promise<string>;
  isWorkspaceRoot(directory: string): Promise<boolean>;
}
