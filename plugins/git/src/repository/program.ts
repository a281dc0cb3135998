import { dirname } from "node:path";
import { BuildError, type Host } from "@thisbuild/core";

/** Runs git in one checkout and gives what it printed. Status 1 with nothing on stderr is git's "none". */
export type Git = (...args: string[]) => Promise<string>;

export type GitWithInput = (args: readonly string[], input?: string) => Promise<string>;

/** Git sets these for its hooks, and they would point it away from the project's own checkout. */
const redirection = /^GIT_(DIR|WORK_TREE|COMMON_DIR|INDEX_FILE|CONFIG|OBJECT_DIRECTORY|SHALLOW_FILE)$/;

/** Git refuses the other modes for paths beside `--literal-pathspecs`. */
const isWithheld = (name: string) => redirection.test(name) || /^GIT_\w+_PATHSPECS$/.test(name);

export function gitProgram(directory: string, host: Host): GitWithInput {
  const failure = (reason: string, hint?: string) =>
    new BuildError({
      code: "TB6302",
      message: `Cannot read the git repository in ${directory}: ${reason}`,
      hint,
    });

  return async (args, input) => {
    if (host.untrusted) throw failure("that takes the git program, and an untrusted run starts no process.");
    const { execa } = await import("execa");
    const variables = Object.entries(host.environment.variables);
    const result = await execa("git", ["--literal-pathspecs", ...args], {
      cwd: directory,
      env: {
        ...Object.fromEntries(variables.filter(([name]) => !isWithheld(name))),
        // Otherwise `status` rewrites the index, which a watcher would take for a change.
        GIT_OPTIONAL_LOCKS: "0",
        // Git passes over a damaged `.git`, and would answer for the checkout around this one.
        GIT_CEILING_DIRECTORIES: dirname(directory),
      },
      extendEnv: false,
      ...(input === undefined ? { stdin: "ignore" } : { input }),
      maxBuffer: 500_000_000,
      cancelSignal: host.signal,
      reject: false,
    });
    host.signal.throwIfAborted();
    if (!result.failed || (result.exitCode === 1 && !result.stderr)) return result.stdout;
    if (result.code === "ENOENT") {
      throw failure("that takes the git program, which is not on the PATH.", "Install git.");
    }
    const [reason, ...advice] = (result.stderr || (result.shortMessage ?? "")).split(/\s*\n\s*/);
    throw failure(reason ?? "", advice.join(" ") || undefined);
  };
}
