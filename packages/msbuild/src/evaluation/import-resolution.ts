import { dirname } from "node:path";
import { abbreviate, BuildError } from "../diagnostics.ts";
import { unescape } from "../escaping.ts";
import { expand, type Scope } from "../expressions/expansion.ts";
import { splitList } from "../expressions/item-vectors.ts";
import { DiskFiles } from "../files/disk.ts";
import { Glob } from "../files/glob.ts";
import { fullPath, letterCaseHint } from "../files/paths.ts";
import { expandGlob } from "../files/walk.ts";
import type { Properties } from "../project.ts";
import type { ImportNode } from "../syntax/tree.ts";
import type { CodeImport, SdkDefinition } from "./code-import.ts";

/** A file on disk, or the code that a plugin serves in its place. */
export interface ResolvedImport {
  readonly path: string;
  readonly code?: CodeImport;
}

const longestPath = 32_767;

function lastAnswer(sdks: readonly SdkDefinition[], ask: (sdk: SdkDefinition) => CodeImport | undefined) {
  return sdks.reduceRight<CodeImport | undefined>((found, sdk) => found ?? ask(sdk), undefined);
}

export function resolveImport(
  node: Pick<ImportNode, "project" | "sdk">,
  scope: Scope,
  sdks: readonly SdkDefinition[],
  properties: Properties,
  isImported: (path: string) => boolean,
): ResolvedImport[] {
  const { files, file } = scope.properties;
  const expanded = expand(node.project, scope);
  if (node.sdk !== undefined) {
    const [name = "", given = ""] = unescape(expand(node.sdk, scope))
      .split("/")
      .map((part) => part.trim());
    const version = given === "" || /^min=/i.test(given) ? undefined : given;
    const code = lastAnswer(sdks, (sdk) => sdk.resolveSdk?.(name, expanded, version));
    if (code) return [{ path: `${name}/${expanded}`, code }];
    throw new BuildError({
      code: "TB1041",
      message: `No plugin provides "${expanded}" of the SDK "${name}".`,
      hint: "Turn the dotnet-sdk plugin on, or add a plugin that serves this file.",
    });
  }
  if (expanded.trim() === "") {
    throw new BuildError({
      code: "TB1040",
      message: `The import "${node.project}" names no file: it is empty.`,
      hint: "Set the property first, or guard the import with a condition.",
    });
  }
  return splitList(expanded).flatMap((spec): ResolvedImport[] => {
    if (spec.length > longestPath) {
      const message = `The import "${abbreviate(spec)}" is longer than a path can be.`;
      throw new BuildError({ code: "TB1040", message, hint: `Check "${abbreviate(node.project)}".` });
    }
    const directory = dirname(file);
    const glob = Glob.parse(spec, directory);
    if (glob) return expandGlob(glob, files).map(({ path }) => ({ path: fullPath(directory, path) }));
    const path = fullPath(directory, unescape(spec));
    const code = lastAnswer(sdks, (sdk) => sdk.resolveImport?.(path, properties));
    // Under a name of its own, since the code may import this file in another letter case.
    if (code) return [{ path: `served ${path}`, code }];
    if (files.kind(path) === "file" || isImported(path)) return [{ path }];
    throw new BuildError({
      code: "TB1040",
      msbuildCode: "MSB4019",
      message: `The imported project "${path}" was not found.`,
      hint:
        letterCaseHint(path, files) ??
        (files instanceof DiskFiles ? files.rootHint(path) : undefined) ??
        `Check "${node.project}", or guard the import with an Exists condition.`,
    });
  });
}
