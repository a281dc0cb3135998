import { basename, dirname, isAbsolute, resolve } from "node:path";
import { parseStandardFormat, type Diagnostic } from "@thisbuild/msbuild";
import { parseState, type State } from "./state.ts";

const statePrefix = "thisbuild-hand-over ";

/** The code of the error with which thisbuild.via-dotnet.targets ends a build. */
const stopCode = "THISBUILD";

export interface DotnetOutput {
  readonly states: State[];
  readonly diagnostics: Diagnostic[];
  readonly messages: string[];
}

/** MSBuild ends the line with ` [project::properties]`. Its origin may be a tool's name, or relative to that project. */
function located({ severity, code, message: text, location }: Diagnostic, input: string): Diagnostic {
  const [, message = text, project] =
    /^(.*?) ?\[((?:[a-z]:)?[\\/].*?(?:proj|\.sln[xf]?))(?:::.*)?\]$/is.exec(text) ?? [];
  const isFile = location && (isAbsolute(location.file) || (project && /\.\w+$/.test(location.file)));
  const place = isFile
    ? { ...location, file: resolve(dirname(project ?? input), location.file) }
    : { file: project ?? input };
  const whose = project && project !== place.file ? ` (${basename(project)})` : "";
  return {
    severity,
    code: "TB6248",
    msbuildCode: code || undefined,
    message: `${code ? `${code}: ` : ""}${message}${whose}`,
    location: place,
  };
}

export function readDotnetOutput(output: string, input: string): DotnetOutput {
  const read: DotnetOutput = { states: [], diagnostics: [], messages: [] };
  for (const line of output.split("\n").map((each) => each.trim())) {
    const diagnostic = line.startsWith(statePrefix) ? undefined : parseStandardFormat(line);
    if (line.startsWith(statePrefix)) read.states.push(parseState(line.slice(statePrefix.length)));
    else if (!diagnostic) read.messages.push(...(line ? [line] : []));
    else if (diagnostic.code !== stopCode) read.diagnostics.push(located(diagnostic, input));
  }
  return read;
}
