import { chmodSync } from "node:fs";
import { createWorkspace, disposeWorkspaces } from "@thisbuild/testing";
import { parseStandardFormat } from "@thisbuild/core";

afterAll(disposeWorkspaces);

const exec = (command, attributes = "") =>
  `<Project><Target Name="T"><Exec Command="${command}" ${attributes}/></Target></Project>`;

test("node_modules/.bin at and above the project is on the PATH", async () => {
  const workspace = createWorkspace({
    "node_modules/.bin/tool": "#!/bin/sh\necho from the tool",
    "app/build.proj": exec("tool", `WorkingDirectory="/"`),
  });
  chmodSync(workspace.path("node_modules/.bin/tool"), 0o755);
  expect((await workspace.cli(["run", "app"])).stdout).toBe("  from the tool\n");
});

test("a line is printed while the command still runs", async () => {
  const hooked = exec("mkfifo gate; echo waiting; cat gate").replace(
    'Name="T"',
    'Name="T" BeforeTargets="PrepareThisAssembly"',
  );
  const workspace = createWorkspace({ "build.proj": hooked });
  const printed = [];
  const onMessage = (text, importance) =>
    importance === "high" && printed.push(text) === 1 && workspace.write({ gate: "released" });
  await workspace.generate({ onMessage });
  expect(printed).toEqual(["waiting", "released"]);
});

test("a command may be longer than one argument can be", async () => {
  const workspace = createWorkspace({ "build.proj": exec(`: ${"x".repeat(200_000)}; echo done`) });
  expect((await workspace.cli(["run"])).stdout).toBe("  done\n");
});

test("output is decoded as StdOutEncoding says", async () => {
  const workspace = createWorkspace({
    "out.txt": Uint8Array.of(0xe9),
    "build.proj": exec("cat out.txt", `StdOutEncoding="iso-8859-1"`),
  });
  expect((await workspace.cli(["run"])).stdout).toBe("  é\n");
});

test("a shell that does not exist is an error", async () => {
  const workspace = createWorkspace({ "build.proj": exec("true", `ToolExe="no-such-shell"`) });
  expect((await workspace.cli(["run"])).stderr).toContain(
    'error TB3541: The shell "no-such-shell" could not be started',
  );
});

test.each([
  ["C:\\src\\a.resx(2) : error BC1: text", "error", "BC1", { file: "C:\\src\\a.resx", line: 2 }],
  ["cl : Command line warning D4024 : text", "warning", "D4024", { file: "cl" }],
  ["a.ts(1,2,3,4): error TS1: text", "error", "TS1", { file: "a.ts", line: 1, column: 2 }],
  ["a.ts(1-3): warning TS1: text", "warning", "TS1", { file: "a.ts", line: 1 }],
  ["a.c:3:4: error: text", "error", "", { file: "a.c", line: 3, column: 4 }],
  ["fatal error C1: text", "error", "C1", { file: "EXEC" }],
])("%s is in the standard format", (line, severity, code, location) => {
  expect(parseStandardFormat(line)).toEqual({ severity, code, location, message: "text" });
});
