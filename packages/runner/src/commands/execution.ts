import { statSync } from "node:fs";
import { BuildError, isWindows, type Importance } from "@thisbuild/msbuild";
import { launch, launchScript, mergeVariables, type Exit, type Setting } from "@thisbuild/processes";
import { echoedText, toCmdLine } from "./cmd-line.ts";
import { describeCommand, type Command } from "./command.ts";
import { toPosixLine } from "./posix-line.ts";

export interface Surroundings extends Omit<Setting, "readers"> {
  readonly log: (text: string, importance?: Importance) => void;
  readonly hasTerminal: boolean;
}

function start(command: Command, setting: Setting): Promise<Exit> {
  if ("words" in command) {
    const [program = "", ...args] = command.words;
    return launch({ ...setting, program, args });
  }
  if (!isWindows) {
    const { script, variables } = toPosixLine(command.line);
    return launchScript(script, { ...setting, variables: { ...setting.variables, ...variables } });
  }
  const script = toCmdLine(command.line);
  if (script.includes("\n")) return launchScript(script, setting);
  // As npm starts a script. In a batch file a lone `%` would vanish.
  return launch({
    ...setting,
    program: "cmd.exe",
    args: ["/d", "/s", "/c", `"${script}"`],
    isVerbatim: true,
  });
}

/** Node's tools print lines such as "Error: …" in runs that pass, so the exit code alone decides. */
export async function execute(
  command: Command,
  { log, hasTerminal, ...setting }: Surroundings,
): Promise<void> {
  const text = describeCommand(command);
  if (text.trim() === "" || text === '""')
    throw new BuildError({ code: "TB3501", message: "A command of this target is empty." });
  if (!statSync(setting.directory, { throwIfNoEntry: false })?.isDirectory())
    throw new BuildError({
      code: "TB3510",
      message: `The working directory "${setting.directory}" does not exist.`,
    });
  const variables = mergeVariables(setting.variables, command.variables ?? {});
  const given = "words" in command ? command.words : [text];
  if ([...given, ...Object.values(variables)].some((value) => value?.includes("\0")))
    throw new BuildError({
      code: "TB3062",
      message: "A value holds the character U+0000, which no program can be given.",
    });

  log(text);
  const echoed = isWindows && "line" in command ? echoedText(command.line) : undefined;
  if (echoed !== undefined) return log(echoed, "high");
  const reader = () => ({ onLine: (line: string) => log(line, "high") });
  const readers = hasTerminal ? undefined : { stdout: reader(), stderr: reader() };
  const { code, failure } = await start(command, { ...setting, variables, readers });
  setting.signal.throwIfAborted();
  if (failure !== undefined) {
    const hint = "words" in command ? "In a list, the first entry is the program's name alone." : undefined;
    throw new BuildError({
      code: "TB3541",
      message: `The command "${text}" could not be started: ${failure}`,
      hint,
    });
  }
  const message = `The command "${text}" exited with code ${code}.`;
  if (code !== 0) throw new BuildError({ code: "TB3540", msbuildCode: "MSB3073", message });
}
