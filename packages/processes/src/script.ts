import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { encodeBatch } from "./code-page.ts";
import { launch, type Exit, type Setting } from "./launch.ts";
import { isWindows } from "./variables.ts";

/** Linux refuses a longer argument. */
const longestArgument = 30_000;

/** Runs any number of lines in `sh`, or as a batch file, where `%%` is a percent sign. */
export async function launchScript(
  script: string,
  setting: Setting,
  shell = isWindows ? "cmd.exe" : "/bin/sh",
): Promise<Exit> {
  if (!isWindows && script.length < longestArgument)
    return launch({ ...setting, program: shell, args: ["-c", script] });
  const folder = mkdtempSync(join(tmpdir(), "thisbuild-"));
  const file = join(folder, "exec.cmd");
  try {
    const batch = ["setlocal", ...script.split(/\r?\n/), "exit %errorlevel%", ""];
    writeFileSync(file, isWindows ? await encodeBatch(batch.join("\r\n")) : script);
    return await launch({ ...setting, program: shell, args: isWindows ? ["/Q", "/D", "/C", file] : [file] });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
