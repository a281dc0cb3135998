import type { Preset } from "@thisbuild/core";
import manifest from "../package.json" with { type: "json" };

/** A hash of the sources, which the build puts in: two commits may well have one version. */
declare const SOURCE_HASH: string | undefined;

export const preset: Preset = {
  identity: typeof SOURCE_HASH === "string" ? SOURCE_HASH : manifest.version,
  plugins: async () => (await import("./default-plugins.ts")).defaultPlugins,
  modules: async () => (await import("./default-plugins.ts")).ownModules,
};
