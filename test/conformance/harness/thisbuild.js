import { main } from "@thisbuild/cli/main";

/** The recordings judge the stand-in's values, whatever SDK is installed and however sure it is of them. */
const standInAlone = ["--sdk:builtin", "-noWarn:TB6009"];

/** Our command line, in this process. */
export async function thisbuild(args, { cwd, env }) {
  const output = { stdout: "", stderr: "" };
  const stream = (name) => ({ write: (text) => void (output[name] += text) });
  const status = await main(["run", ...standInAlone, ...args], {
    cwd,
    env: { PATH: process.env.PATH, ...env },
    stdout: stream("stdout"),
    stderr: stream("stderr"),
  });
  return { status, ...output };
}
