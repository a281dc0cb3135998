import { execFile, spawnSync } from "node:child_process";

/** Keeps first-run work, telemetry, colour and lingering servers out of the tests. */
export const dotnetEnvironment = {
  DOTNET_CLI_TELEMETRY_OPTOUT: "1",
  DOTNET_NOLOGO: "1",
  DOTNET_SKIP_FIRST_TIME_EXPERIENCE: "1",
  DOTNET_CLI_UI_LANGUAGE: "en",
  DOTNET_CLI_WORKLOAD_UPDATE_NOTIFY_DISABLE: "1",
  DOTNET_CLI_USE_MSBUILD_SERVER: "0",
  MSBUILDDISABLENODEREUSE: "1",
  MSBUILDTERMINALLOGGER: "off",
};

export const hasDotnet =
  !process.env.THISBUILD_SKIP_DOTNET &&
  spawnSync("dotnet", ["--list-sdks"], { encoding: "utf8" }).stdout?.length > 0;

if (!hasDotnet && process.env.THISBUILD_REQUIRE_DOTNET) {
  throw new Error("THISBUILD_REQUIRE_DOTNET is set, but no .NET SDK is on the PATH.");
}

/** A `describe` that skips, and says so, where there is no .NET SDK. */
export function describeWithDotnet(name, body) {
  if (hasDotnet) return describe(name, body);
  process.stderr.write(`Skipped, as it needs the .NET SDK: ${name}\n`);
  return describe.skip(name, body);
}

/** Runs a program to its end. A failure is a `status`, not an exception. */
export function execute(program, args, { cwd, env } = {}) {
  return new Promise((resolve, reject) => {
    const options = { cwd, env: { ...process.env, ...env }, maxBuffer: 1 << 28 };
    execFile(program, args, options, (error, stdout, stderr) => {
      if (error && typeof error.code !== "number") reject(error);
      else resolve({ status: error?.code ?? 0, stdout, stderr });
    });
  });
}

export function dotnet(args, { cwd, env } = {}) {
  return execute("dotnet", args, { cwd, env: { ...dotnetEnvironment, ...env } });
}
