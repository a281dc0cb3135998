import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { didYouMean } from "@thisbuild/core";
import manifest from "../package.json" with { type: "json" };
import { UsageError } from "./arguments.ts";
import { generateCommand } from "./commands/generate.ts";
import { help } from "./help.ts";
import type { Terminal } from "./terminal.ts";

type Command = (args: readonly string[], terminal: Terminal) => Promise<number>;

const commands = new Map<string, () => Promise<Command>>([
  ["generate", () => Promise.resolve(generateCommand)],
  ["init", async () => (await import("./commands/init.ts")).initCommand],
  ["run", async () => (await import("./run/command.ts")).runCommand],
  ["query", async () => (await import("./commands/query.ts")).queryCommand],
  ["explain", async () => (await import("./commands/explain.ts")).explainCommand],
]);

async function dispatch(args: readonly string[], terminal: Terminal): Promise<number> {
  const [first = "", ...rest] = args;
  const asks = (...flags: string[]) => first !== "run" && args.some((arg) => flags.includes(arg));
  const answer =
    asks("--help", "-h") || first === "help" ? help : asks("--version") ? `${manifest.version}\n` : undefined;
  if (answer) {
    terminal.stdout.write(answer);
    return 0;
  }
  const command = await commands.get(first)?.();
  if (command) return command(rest, terminal);
  const typo =
    /^[a-z]+$/.test(first) && !existsSync(resolve(terminal.cwd, first)) && didYouMean(first, commands.keys());
  if (typo)
    throw new UsageError(
      `There is no command or path "${first}". ${typo} A target follows \`thisbuild run\`.`,
    );
  return generateCommand(args, terminal);
}

/** Runs a command line, and returns its exit status. Only a bug of ours makes it throw. */
export async function main(args: readonly string[], terminal: Terminal): Promise<number> {
  try {
    return await dispatch(args, terminal);
  } catch (error) {
    if (terminal.signal?.aborted) return 130;
    if (!(error instanceof UsageError)) throw error;
    terminal.stderr.write(
      `thisbuild : error TB4000: ${error.message}\n  hint: thisbuild --help shows the usage.\n`,
    );
    return 2;
  }
}
