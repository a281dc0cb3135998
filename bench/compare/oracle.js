import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Both sides get this environment, since every variable is also a property. */
export function environmentFor({ isRestored }) {
  return {
    PATH: process.env.PATH,
    HOME: process.env.HOME,
    ...(process.env.NUGET_PACKAGES && { NUGET_PACKAGES: process.env.NUGET_PACKAGES }),
    DOTNET_CLI_TELEMETRY_OPTOUT: "1",
    DOTNET_NOLOGO: "1",
    // Without it MSBuild would download the SDKs that come as NuGet packages.
    ...(!isRestored && { MSBUILDDISABLENUGETSDKRESOLVER: "1" }),
  };
}

const sources = ["Oracle.csproj", "EvaluateProjects.cs", "AssemblyReader.cs"];

/**
 * Real MSBuild's evaluation of each project and framework, with what a build of it left behind.
 * The answer is kept in the temporary folder.
 */
export function askMSBuild(question, { env, refresh }) {
  const files = sources.map((name) => [name, readFileSync(join(import.meta.dirname, name), "utf8")]);
  files.push(["request.json", JSON.stringify(question)]);
  const key = createHash("sha256").update(JSON.stringify(files)).digest("hex").slice(0, 16);
  const directory = join(tmpdir(), "thisbuild-compare", key);
  const done = join(directory, "done");
  if (refresh || !existsSync(done)) {
    rmSync(done, { force: true });
    mkdirSync(directory, { recursive: true });
    for (const [name, text] of files) writeFileSync(join(directory, name), text);
    execFileSync("dotnet", ["build", "--disable-build-servers", "-v:q"], {
      cwd: directory,
      env,
      stdio: ["ignore", process.stderr, process.stderr],
    });
    writeFileSync(done, "");
  }
  const lines = readFileSync(join(directory, "answer.jsonl"), "utf8").trim().split("\n");
  return lines.map((line) => JSON.parse(line));
}
