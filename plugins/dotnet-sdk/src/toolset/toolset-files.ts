import { relative } from "node:path";
import type { CodeImport } from "@thisbuild/core";
import { csharp } from "../languages/csharp.ts";
import { fsharp } from "../languages/fsharp.ts";
import { visualBasic } from "../languages/visual-basic.ts";
import { importPackTargets } from "../sdk/packaging.ts";
import { importBaseProps } from "./base-props.ts";
import { importBaseTargets, importLanguageTargets } from "./base-targets.ts";

/** By their path in the toolset's folder. Old projects name them in any letter case, and by any version. */
const toolsetFiles: readonly (readonly [RegExp, CodeImport])[] = [
  [/^(current|[\d.]+)\/microsoft\.common\.props$/i, (scope) => importBaseProps(scope)],
  [/^microsoft\.common\.targets$/i, importBaseTargets],
  [/^microsoft\.csharp\.targets$/i, (scope) => importLanguageTargets(scope, csharp)],
  [/^microsoft\.visualbasic\.targets$/i, (scope) => importLanguageTargets(scope, visualBasic)],
  [/(^|\/)fsharp\/microsoft\.fsharp\.targets$/i, (scope) => importLanguageTargets(scope, fsharp)],
  [/(^|\/)nuget\.build\.tasks\.pack\.targets$/i, importPackTargets],
];

/** These come with Visual Studio alone, and only add steps after compilation. */
const visualStudioFile =
  /\/microsoft\/visualstudio\/v[\d.]+\/\w+\/(microsoft\.(?:webapplication|vssdk)\.targets)$/i;

const sdkFile = /^sdks\/([^/]+)\/sdk\/(sdk\.(?:props|targets))$/i;

export function resolveToolsetFile(
  path: string,
  toolsetDirectory: string,
  resolveSdk: (sdk: string, file: string) => CodeImport | undefined,
): CodeImport | undefined {
  if (!path.toLowerCase().startsWith(toolsetDirectory.toLowerCase())) return undefined;
  const name = relative(toolsetDirectory, path).replaceAll("\\", "/");
  const [, sdk, file] = sdkFile.exec(name) ?? [];
  if (sdk && file) return resolveSdk(sdk, file);
  return skipVisualStudioFile(path) ?? toolsetFiles.find(([pattern]) => pattern.test(name))?.[1];
}

export function skipVisualStudioFile(path: string): CodeImport | undefined {
  const name = visualStudioFile.exec(path.replaceAll("\\", "/"))?.[1];
  if (!name) return undefined;
  return ({ report, location }) =>
    report({
      severity: "warning",
      code: "TB6003",
      message: `${name} is part of Visual Studio and was skipped, so its properties and targets are missing.`,
      location,
    });
}
