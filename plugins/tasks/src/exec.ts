import {
  BuildError,
  defineTask,
  type Diagnostic,
  findMatches,
  fullPath,
  type OutputItem,
  parseStandardFormat,
  type TaskArguments,
  type TaskContext,
} from "@thisbuild/core";
import { launchScript, mergeVariables, type LineReader } from "@thisbuild/processes";
import { statOf } from "./files/disk.ts";
import { assignment, boolean, importance, items, number, required, string, strings } from "./parameters.ts";
import { combine } from "./paths.ts";

const parameters = {
  Command: required(string),
  WorkingDirectory: string,
  EnvironmentVariables: strings,
  Timeout: number,
  IgnoreExitCode: boolean,
  EchoOff: boolean,
  ConsoleToMSBuild: boolean,
  Outputs: items,
  IgnoreStandardErrorWarningFormat: boolean,
  CustomErrorRegularExpression: string,
  CustomWarningRegularExpression: string,
  LogStandardErrorAsError: boolean,
  StandardOutputImportance: string,
  StandardErrorImportance: string,
  StdOutEncoding: string,
  StdErrEncoding: string,
  ToolExe: string,
  ToolPath: string,
  // These tune MSBuild's own hosting of the process, and change nothing here.
  UseUtf8Encoding: string,
  UseCommandProcessor: boolean,
  YieldDuringToolExecution: boolean,
  TaskProcessTerminationTimeout: number,
};
type Arguments = TaskArguments<typeof parameters>;

export const exec = defineTask({
  name: "Exec",
  parameters,
  outputs: { ExitCode: "number", ConsoleOutput: "items", Outputs: "items" },
  async run(options, context) {
    const { Command, Timeout, ToolExe, ToolPath = "", EnvironmentVariables = [] } = options;
    if (Command.trim() === "") {
      throw new BuildError({
        code: "TB3501",
        msbuildCode: "MSB3072",
        message: "Exec needs a Command to run.",
      });
    }
    const variables = EnvironmentVariables.map((text) => assignment("EnvironmentVariables", text, "MSB6007"));
    const output = new CommandOutput(options, context);
    const readers = { stdout: output.reader("stdout"), stderr: output.reader("stderr") };
    if (!options.EchoOff) context.log(Command);
    const setting = {
      readers,
      directory: workingDirectory(options, context),
      packageDirectories: [context.project.directory],
      variables: mergeVariables(context.environment.variables, Object.fromEntries(variables)),
      timeout: Timeout !== undefined && Timeout >= 0 ? Timeout : undefined,
      signal: context.signal,
    };
    const exit = await launchScript(Command, setting, ToolExe && combine(ToolPath, ToolExe));
    context.signal.throwIfAborted();
    if (exit.failure !== undefined) {
      const message = `The shell${ToolExe ? ` "${ToolExe}"` : ""} could not be started: ${exit.failure}`;
      throw new BuildError({ code: "TB3541", msbuildCode: "MSB6003", message });
    }

    const ExitCode = exit.code === 0 && output.hasErrors ? -1 : exit.code;
    const command = options.EchoOff ? "The command" : `The command "${Command}"`;
    if (exit.timedOut) {
      const message = `${command} was ended, because it ran for longer than its Timeout of ${Timeout} ms.`;
      context.report({ severity: "error", code: "TB3542", msbuildCode: "MSB5002", message });
    } else if (ExitCode !== 0 && options.IgnoreExitCode) {
      context.log(`${command} exited with code ${ExitCode}.`);
    } else if (exit.code !== 0) {
      const message = `${command} exited with code ${ExitCode}.`;
      context.report({ severity: "error", code: "TB3540", msbuildCode: "MSB3073", message });
    } else if (output.hasErrors) {
      const message = `${command} exited with code 0, but it printed errors.`;
      const hint = 'If they are not errors, set IgnoreStandardErrorWarningFormat="true".';
      context.report({ severity: "error", code: "TB3543", msbuildCode: "MSB3077", message, hint });
    }
    if (options.IgnoreExitCode && !exit.timedOut) context.proceed();
    return { ExitCode, ConsoleOutput: output.lines, Outputs: options.Outputs ?? [] };
  },
});

function workingDirectory({ WorkingDirectory = "." }: Arguments, { project }: TaskContext): string {
  const directory = fullPath(project.directory, WorkingDirectory);
  if (statOf(directory)?.isDirectory()) return directory;
  const message = `The working directory "${WorkingDirectory}" does not exist.`;
  throw new BuildError({ code: "TB3510", msbuildCode: "MSB6003", message });
}

/** Turns a command's lines into messages, warnings and errors as they come. */
class CommandOutput {
  readonly lines: OutputItem[] = [];
  hasErrors = false;
  readonly #options: Arguments;
  readonly #context: TaskContext;
  readonly #patterns: [Diagnostic["severity"], string][] = [];

  constructor(options: Arguments, context: TaskContext) {
    this.#options = options;
    this.#context = context;
    const { CustomErrorRegularExpression: error, CustomWarningRegularExpression: warning } = options;
    if (error) this.#patterns.push(["error", error]);
    if (warning) this.#patterns.push(["warning", warning]);
  }

  reader(stream: "stdout" | "stderr"): LineReader {
    const options = this.#options;
    const isError = stream === "stderr";
    const parameter = isError ? "StandardErrorImportance" : "StandardOutputImportance";
    const encoding = isError ? options.StdErrEncoding : options.StdOutEncoding;
    const level = importance(parameter, options[parameter] ?? "high", "MSB3511");
    return {
      // An unknown name is refused here, before the command starts.
      encoding: encoding && new TextDecoder(encoding).encoding,
      onLine: (line) => {
        const diagnostic =
          isError && options.LogStandardErrorAsError ? plain("error", line) : this.#recognise(line);
        if (diagnostic) this.#context.report(diagnostic);
        else this.#context.log(line, level);
        this.hasErrors ||= diagnostic?.severity === "error";
        if (options.ConsoleToMSBuild && line.trim() !== "") this.lines.push({ include: line.trimEnd() });
      },
    };
  }

  #recognise(line: string): Diagnostic | undefined {
    const custom = this.#patterns.find(
      ([, source]) => findMatches({ source, options: "" }, line, 1).length > 0,
    );
    if (custom) return plain(custom[0], line);
    return this.#options.IgnoreStandardErrorWarningFormat ? undefined : parseStandardFormat(line);
  }
}

function plain(severity: Diagnostic["severity"], message: string): Diagnostic {
  return { severity, code: "", message };
}
