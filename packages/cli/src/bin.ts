import { main } from "./main.ts";
import { standardStream } from "./output/standard-streams.ts";

const interruption = new AbortController();

// The first signal lets a run end its child processes; a second one ends this process at once.
// A handler must wait for evaluation to yield, so a command that starts no process goes without.
const startsProcesses = !["query", "explain"].includes(process.argv[2] ?? "");
for (const signal of startsProcesses ? ["SIGINT", "SIGTERM", "SIGHUP"] : []) {
  process.on(signal, () =>
    interruption.signal.aborted
      ? process.exit(130)
      : interruption.abort(new Error("Interrupted.", { cause: signal })),
  );
}

// Node would end with status 0 if all that is left is a promise that nothing can settle.
process.once("beforeExit", () => {
  if (process.exitCode !== undefined) return;
  process.exitCode = 1;
  standardStream(2).write(
    "thisbuild : error TB3021: A plugin, task or target returned a promise that never settled.\n",
  );
});

void main(process.argv.slice(2), {
  cwd: process.cwd(),
  env: process.env,
  stdout: standardStream(1),
  stderr: standardStream(2),
  isOwn: true,
  signal: interruption.signal,
}).then((status) => {
  process.exitCode = status;
  // With nothing left to wait for, Node would still collect garbage and take its heap apart.
  if (process.getActiveResourcesInfo().length === 0) setImmediate(() => process.exit());
});
