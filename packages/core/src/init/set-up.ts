import { resolve } from "node:path";
import { plan } from "@thisbuild/init";
import { DiskFiles } from "@thisbuild/msbuild";
import { findIn } from "../config/search.ts";
import { ownLanguage } from "../generate/destinations.ts";
import { writeAll } from "../generate/writer.ts";
import { readJson } from "../json-document.ts";
import type { Preset } from "../options.ts";
import { isWorkspaceRoot } from "../projects/workspaces.ts";
import { Session } from "../session.ts";
import type { InitOptions, InitResult } from "./init.ts";

export async function setUp(options: InitOptions, preset: Preset): Promise<InitResult> {
  const files = new DiskFiles();
  const result = await plan(resolve(options.cwd ?? "", options.path ?? ""), options.fallbackTargets, {
    files,
    readJson: (path) => readJson(path, files),
    findConfig: (directory) => findIn(directory, files)[0],
    isWorkspaceRoot: (directory) => isWorkspaceRoot(directory, files),
    async languageOf(manifest) {
      const session = new Session({ ...options, config: false });
      await session.start(preset);
      return ownLanguage(await session.loadProject(manifest, {})) ?? "js";
    },
  });
  writeAll(
    result.steps.flatMap(({ path, contents }) => (contents === undefined ? [] : [{ path, contents }])),
  );
  return result;
}
