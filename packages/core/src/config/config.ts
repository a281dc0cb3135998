import type { Location } from "@thisbuild/msbuild";
import type { InferInput } from "valibot";
import type { KeyPath } from "../json-document.ts";
import type { createConfigSchema, createOutputSchema, createTargetSchema } from "./schema.ts";

export type Scalar = string | number | boolean;

/** The rc file. Every key is optional, and paths are relative to the file. */
export type Config = InferInput<ReturnType<typeof createConfigSchema>>;

/** Where the values of the .NET SDK come from. */
export type SdkSource = NonNullable<Config["sdk"]>;

export type TargetConfig = InferInput<ReturnType<typeof createTargetSchema>>;

export type OutputConfig = InferInput<ReturnType<typeof createOutputSchema>>;

/** A plugin or its name, alone or with its options. `false` turns it off. */
export type PluginEntry = NonNullable<Config["plugins"]>[number];

export interface LoadedConfig {
  readonly config: Config;
  /** What its paths are relative to. */
  readonly directory: string;
  /** Undefined where the configuration is not in a file. */
  readonly locate: (path: KeyPath) => Location | undefined;
}

/** Only adds types. */
export function defineConfig(config: Config): Config {
  return config;
}
