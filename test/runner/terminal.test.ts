import { spawnSync } from "node:child_process";
import { disposeWorkspaces } from "@thisbuild/testing";
import { bin } from "../support/package.ts";
import { start, withTargets } from "./rig.ts";

afterAll(disposeWorkspaces);

const underTerminal = [
  "python3",
  "-c",
  "import os, pty, sys; sys.exit(os.waitstatus_to_exitcode(pty.spawn(sys.argv[1:])))",
  process.execPath,
  bin,
];
const probe = "if [ -t 0 ] && [ -t 1 ]; then echo terminal; else echo pipe; fi";
const isAlive = (id) =>
  !/^(Z|$)/.test(spawnSync("ps", ["-o", "stat=", "-p", id], { encoding: "utf8" }).stdout.trim());

test("a command that runs alone can prompt, and those side by side cannot", async () => {
  const workspace = withTargets({
    ask: {
      dependsOn: ["a", "b"],
      parallel: true,
      exec: `${probe}; printf 'Name? '; read name </dev/tty; echo "Hello, $name"`,
    },
    ...{ a: { exec: probe }, b: { exec: probe } },
  });
  const running = start(workspace, ["run", "ask"], underTerminal);
  await running.sees("Name? ");
  running.child.stdin.write("Ada\n");
  expect(await running.closed).toEqual([0, null]);
  expect(running.output).toContain("[a] pipe");
  expect(running.output).toMatch(/▶ ask\r\nterminal\r\nName\? Ada\r\nHello, Ada\r\n✓ ask/);
});

test("piped input reaches it too", () => {
  const { directory } = withTargets({ upper: { exec: "tr a-z A-Z" } });
  expect(
    spawnSync(process.execPath, [bin, "run"], { cwd: directory, input: "abc\n", encoding: "utf8" }).stdout,
  ).toBe("  ABC\n");
});

test.each(["alone", "both"])("Ctrl-C on a terminal leaves no process behind: %s", async (name) => {
  const exec = `(nohup sleep 600 >/dev/null 2>&1 & echo $! >>ids); trap '' INT TERM; echo $$ >>ids; echo ready; sleep 600`;
  const workspace = withTargets({
    alone: { exec },
    other: { exec },
    both: { dependsOn: ["alone", "other"], parallel: true },
  });
  const running = start(workspace, ["run", name, "-m:2"], underTerminal);
  await running.sees("ready");
  if (name === "both") await running.sees("ready");
  const ids = workspace.read("ids").trim().split("\n");
  expect(ids.filter(isAlive)).toEqual(ids);
  running.child.stdin.write("\x03");
  expect(await running.closed).toEqual([130, null]);
  expect(ids.filter(isAlive)).toEqual([]);
});
