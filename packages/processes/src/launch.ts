import { constants } from "node:os";
import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import { isatty } from "node:tty";
import { execa } from "execa";
import { onExit } from "signal-exit";
import { decodeLine } from "./code-page.ts";
import { ProcessTree } from "./process-tree.ts";
import { isWindows, withLocalPrograms, type Variables } from "./variables.ts";

export interface LineReader {
  /** The default is UTF-8, with the console's code page as a fallback on Windows. */
  readonly encoding?: string | undefined;
  readonly onLine: (line: string) => void;
}

export interface Setting {
  readonly directory: string;
  /** Whose `node_modules/.bin`, and those above them, go first on the PATH. */
  readonly packageDirectories: readonly string[];
  readonly variables: Variables;
  readonly timeout?: number;
  readonly signal: AbortSignal;
  /** Whether it reads this process's standard input. Otherwise it has none. */
  readonly hasInput?: boolean;
  /** Without them it writes to this process's own standard output and error. */
  readonly readers: { readonly stdout: LineReader; readonly stderr: LineReader } | undefined;
}

export interface Launch extends Setting {
  readonly program: string;
  readonly args: readonly string[];
  /** On Windows, joins the arguments without quoting them. */
  readonly isVerbatim?: boolean;
}

export interface Exit {
  readonly code: number;
  readonly timedOut?: boolean;
  /** Why the program could not be started. */
  readonly failure?: string;
}

/** How long a cancelled command has to clean up before it is killed. */
const graceMilliseconds = 2000;

/** A command on the terminal gets Ctrl-C itself, and has this long to act on it before it is asked again. */
const echoMilliseconds = 500;

let launches = 0;

function start(command: Launch, variables: Variables, isAttached: boolean) {
  const output = command.readers ? "pipe" : "inherit";
  return execa(command.program, command.args, {
    cwd: command.directory,
    env: withLocalPrograms(variables, command.packageDirectories),
    extendEnv: false,
    stdio: [command.hasInput ? "inherit" : "ignore", output, output],
    windowsVerbatimArguments: command.isVerbatim,
    buffer: false,
    reject: false,
    cleanup: false,
    detached: !isWindows && !isAttached,
  });
}

/** Runs a program to its end. A timeout, the signal or this process's exit ends it, with all that it started. */
export async function launch(command: Launch): Promise<Exit> {
  // Only the terminal's own process group may prompt on it.
  const isAttached = !command.readers || (command.hasInput === true && isatty(0));
  const mark = isAttached && !isWindows ? `THISBUILD_COMMAND_${process.pid}_${++launches}` : undefined;
  const child = start(command, { ...command.variables, ...(mark && { [mark]: "1" }) }, isAttached);
  if (child.pid === undefined) return { code: 127, failure: (await child).originalMessage };

  const tree = new ProcessTree(child.pid, mark);
  const timers: NodeJS.Timeout[] = [];
  let timedOut = false;
  const kill = () => tree.kill("SIGKILL");
  const terminate = () => {
    tree.kill("SIGTERM");
    timers.push(setTimeout(kill, graceMilliseconds));
  };
  const cancel = () => {
    if (!isAttached || isWindows || (command.signal.reason as Error | undefined)?.cause !== "SIGINT")
      return terminate();
    tree.survey();
    timers.push(setTimeout(terminate, echoMilliseconds));
  };
  const expire = () => {
    timedOut = true;
    kill();
  };
  if (command.timeout !== undefined) timers.push(setTimeout(expire, command.timeout));
  command.signal.addEventListener("abort", cancel);
  if (command.signal.aborted) cancel();
  // In a group of its own, the command would otherwise outlive a caller that Ctrl-C ends.
  const stopWatchingExit = onExit(kill);
  try {
    const { stdout, stderr } = command.readers ?? {};
    const reading = [readLines(child.stdout, stdout), readLines(child.stderr, stderr)];
    const [{ exitCode, signal }] = await Promise.all([child, ...reading]);
    // Ctrl-C on a terminal can end the command before this process has heard of it.
    if (isAttached && (signal === "SIGINT" || exitCode === 130))
      await new Promise((go) => setTimeout(go, 50));
    if (command.signal.aborted) kill();
    return { code: exitCode ?? 128 + (signal ? constants.signals[signal] : 0), timedOut };
  } catch (error) {
    kill();
    throw error;
  } finally {
    timers.forEach(clearTimeout);
    command.signal.removeEventListener("abort", cancel);
    stopWatchingExit();
  }
}

async function readLines(stream: Readable | null, reader: LineReader | undefined): Promise<void> {
  if (!stream || !reader) return;
  const decodesByLine = isWindows && reader.encoding === undefined;
  const decoder = new TextDecoder(reader.encoding);
  async function* decode(chunks: AsyncIterable<Buffer>) {
    for await (const chunk of chunks)
      yield decodesByLine ? chunk.toString("latin1") : decoder.decode(chunk, { stream: true });
    yield decoder.decode();
  }
  for await (const line of createInterface({ input: Readable.from(decode(stream)), crlfDelay: Infinity }))
    reader.onLine(decodesByLine ? await decodeLine(Buffer.from(line, "latin1")) : line);
}
