import { spawn } from "node:child_process";
import { once } from "node:events";
import { createWorkspace } from "@thisbuild/testing";
import { bin } from "../support/package.ts";

export const manifest = { name: "app", version: "1.2.3" };

export const withTargets = (targets, files = {}) =>
  createWorkspace({ "package.json": manifest, ".thisbuildrc.json": { targets }, ...files });

/** What the commands printed, without the summary. */
export const lines = ({ stdout }) =>
  stdout
    .split("\n")
    .filter((line) => line.startsWith("  "))
    .map((line) => line.trim());

/** The real command, still running. `sees` waits until its output has one more match than the last time. */
export function start(workspace, args, program = [process.execPath, bin]) {
  const [file, ...rest] = program;
  const child = spawn(file, [...rest, ...args], {
    cwd: workspace.directory,
    env: { PATH: process.env.PATH, NO_COLOR: "1" },
  });
  const closed = once(child, "close");
  const counts = new Map();
  const running = { child, closed, output: "", sees };
  for (const stream of [child.stdout, child.stderr])
    stream.on("data", (text) => child.emit("output", (running.output += text)));
  async function sees(text) {
    counts.set(text, (counts.get(text) ?? 0) + 1);
    while (running.output.split(text).length <= counts.get(text)) {
      const hasEnded = await Promise.race([once(child, "output").then(() => false), closed]);
      if (hasEnded && running.output.split(text).length <= counts.get(text))
        throw new Error(`It ended without "${text}":\n${running.output}`);
    }
  }
  return running;
}

/** A command that ends only once the file exists, so that a test can order events without sleeping. */
export const until = (file) => `until [ -e ${file} ]; do sleep 0.02; done`;
