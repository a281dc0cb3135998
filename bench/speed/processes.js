import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const root = join(import.meta.dirname, "../..");

export const env = {
  ...process.env,
  DOTNET_CLI_TELEMETRY_OPTOUT: "1",
  DOTNET_NOLOGO: "1",
  DOTNET_SKIP_FIRST_TIME_EXPERIENCE: "1",
  DOTNET_CLI_WORKLOAD_UPDATE_NOTIFY_DISABLE: "1",
  MSBUILDTERMINALLOGGER: "off",
  // It slows every start of Node, which would flatter the ratio to a bare one.
  NODE_EXTRA_CA_CERTS: undefined,
};

/** Runs a program, which must succeed, and returns what it printed. */
export function output(program, args, cwd, variables = env) {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    cwd,
    env: variables,
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  if (status !== 0) throw new Error(`${program} ${args.join(" ")} failed:\n${error ?? stdout + stderr}`);
  return stdout;
}

/** Installs the last build from its tarball, and returns the command's path. */
export function install(directory) {
  const tarball = output(
    "npm",
    ["pack", "--ignore-scripts", "--silent", "--pack-destination", directory],
    root,
    process.env,
  );
  writeFileSync(join(directory, "package.json"), "{}");
  output(
    "npm",
    ["install", "--no-audit", "--no-fund", `./${tarball.trim().split("\n").at(-1)}`],
    directory,
    process.env,
  );
  const installed = join(directory, "node_modules/thisbuild");
  return join(installed, JSON.parse(readFileSync(join(installed, "package.json"), "utf8")).bin.thisbuild);
}

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/**
 * The median wall time of each `{ command, before, variables }`. They take turns, so that a busy moment touches them
 * all, and a first round that is not counted warms them up.
 */
export function race(rounds, cwd, contenders) {
  const times = contenders.map(() => []);
  for (let round = 0; round <= rounds; round++) {
    for (const [index, { command, before, variables }] of contenders.entries()) {
      before?.();
      const start = performance.now();
      output(command[0], command.slice(1), cwd, { ...env, ...variables });
      if (round > 0) times[index].push(performance.now() - start);
    }
  }
  return times.map(median);
}

/** The peak resident memory of a Node command, in MB. */
export function peakMemory([node, ...args], cwd) {
  const probe = 'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))';
  return Math.round(
    Number(
      output(node, ["--import", probe, ...args], cwd)
        .trim()
        .split("\n")
        .at(-1),
    ) / 1024,
  );
}
