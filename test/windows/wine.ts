import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, mkdtempSync, openSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { bin } from "../support/package.ts";
import { describeWithTool, toolFolder } from "../support/tools.ts";

const tools = toolFolder("windows");

/** Wine's drive Z: is the root of the disk. */
export const onWindows = (path) => `Z:${path.replaceAll("/", "\\")}`;

const environment = () => ({
  ...{ PATH: process.env.PATH, HOME: process.env.HOME, LANG: "C.UTF-8" },
  ...{
    WINEPREFIX: join(tools, "prefix"),
    WINEDEBUG: "-all",
    WINEPATH: `${onWindows(tools)};${onWindows(tools)}\\dotnet`,
  },
  ...{ DOTNET_EnableWriteXorExecute: "0", DOTNET_SYSTEM_GLOBALIZATION_INVARIANT: "1", DOTNET_NOLOGO: "1" },
  ...{
    MSBUILDDISABLENODEREUSE: "1",
    MSBuildEnableWorkloadResolver: "false",
    DOTNET_CLI_TELEMETRY_OPTOUT: "1",
  },
});

/** Starts a Windows program. Its output goes to files, because Node cannot write to a pipe from Linux. */
export function startOnWindows(args, { cwd, env } = {}) {
  const folder = mkdtempSync(join(tmpdir(), "wine-"));
  const files = ["stdout", "stderr"].map((name) => join(folder, name));
  const descriptors = files.map((file) => openSync(file, "w"));
  const child = spawn("wine", args, {
    cwd,
    env: { ...environment(), ...env },
    stdio: ["ignore", ...descriptors],
    timeout: 120_000,
    killSignal: "SIGKILL",
  });
  descriptors.forEach((descriptor) => closeSync(descriptor));
  const printed = () => files.map((file) => readFileSync(file, "utf8"));
  const ended = once(child, "exit").then(([status]) => {
    const [stdout, stderr] = printed();
    rmSync(folder, { recursive: true });
    return { status, stdout, stderr };
  });
  return { child, ended, printed: () => printed().join("") };
}

export const wine = (args, options) => startOnWindows(args, options).ended;

export const command = (args) => [join(tools, "node.exe"), onWindows(bin), ...args];

export const thisbuild = (args, options) => wine(command(args), options);

/** `dotnet msbuild` hangs under Wine, and the library that it would start does not. */
export function msbuild(args, options) {
  const sdks = join(tools, "dotnet/sdk");
  return wine(
    [
      join(tools, "dotnet/dotnet.exe"),
      onWindows(join(sdks, readdirSync(sdks)[0], "MSBuild.dll")),
      "-tl:off",
      ...args,
    ],
    options,
  );
}

export const describeUnderWine = (name, body) => describeWithTool("windows", `${name}, under Wine`, body);
