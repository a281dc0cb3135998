import { createHash } from "node:crypto";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createWorkspace, disposeWorkspaces } from "@thisbuild/testing";
import { execute } from "../support/dotnet.ts";
import { bin, root } from "../support/package.ts";

afterAll(disposeWorkspaces);

test("examples/node-build builds, skips what is unchanged, and releases", async () => {
  const { directory, path, read } = createWorkspace();
  const filter = (source) => !/node-build[\\/].*\b(node_modules|dist|generated)$/.test(source);
  cpSync(join(root, "examples/node-build"), directory, { recursive: true, filter });
  const node = async (...args) => {
    const { status, stdout, stderr } = await execute(process.execPath, args, { cwd: directory });
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    return stdout;
  };
  const run = (...args) => node(bin, "run", "-p:SourceRevisionId=abc", ...args);

  expect(await run("build", "start")).toContain("Hello, world! This is greeter 1.4.0.0.\n");
  expect(read("dist/about.txt")).toBe(JSON.parse(read("package.json")).description);
  expect(await run("all")).toMatch(/The greeting is right\.[^]*1 ran, 2 skipped/);
  expect(await run("all")).toContain("0 ran, 3 skipped");

  expect(await run("Release")).toMatch(/greet\.js: \d+ bytes\n {2}main\.js: \d+ bytes/);
  const sum = createHash("sha256")
    .update(readFileSync(path("release/main.js.gz")))
    .digest("hex");
  expect(read("release/SHA256SUMS")).toContain(`${sum.toUpperCase()}  release/main.js.gz\n`);
});
