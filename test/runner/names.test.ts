import { spawnSync } from "node:child_process";
import { createWorkspace, disposeWorkspaces } from "@thisbuild/testing";
import { bin } from "../support/package.ts";
import { lines, manifest, withTargets } from "./rig.ts";

afterAll(disposeWorkspaces);

const withScripts = (scripts, more = {}) => ({ "package.json": { ...manifest, scripts, ...more } });
const words = "printf '[%s]\\n'";

test("words are targets unless they name a project", async () => {
  const files = {
    "build/out.js": "",
    test: "#!/bin/sh",
    "web/package.json": { scripts: { build: "echo web" } },
  };
  const workspace = withTargets(
    { build: { exec: "echo build" }, test: { exec: "echo test" }, web: { exec: "echo target" } },
    files,
  );
  const result = await workspace.cli(["run", "build", "test"]);
  expect(result.stdout).toMatch(
    /^ {2}build\n {2}test\nBuild succeeded in [\d.]+s: 2 ran, 0 skipped, 0 failed\n$/,
  );
  expect(lines(await workspace.cli(["run", "-t:web"]))).toEqual(["target"]);
  expect(lines(await workspace.cli(["run", "web", "build"], { cwd: workspace.directory }))).toEqual([
    "build",
  ]);
  expect(lines(await workspace.cli(["run", "web#build"]))).toEqual(["[web#build] web"]);
  expect((await workspace.cli(["run", "none.csproj"])).stderr).toContain("error TB4020");
  expect((await workspace.cli(["run", "biuld"])).stderr).toContain('Did you mean "build"?');
});

test.each(["build", "lint:fix"])("`thisbuild %s` hints at run", async (name) => {
  const { stderr } = await withTargets({}, { "build/out.js": "" }).cli([name]);
  expect(stderr).toContain(`thisbuild run ${name}`);
});

test("arguments go to the last command of each named target, each as one word", async () => {
  const targets = {
    a: { dependsOn: "dependency", exec: [`${words} first`, `${words} a`] },
    b: { exec: [["printf", "[%s]\\n"]] },
    dependency: { exec: `${words} d` },
    group: { dependsOn: "a" },
  };
  const workspace = withTargets(targets);
  const args = ["--", "x y", "", "$(Version);'", "--help"];
  const given = ["[x y]", "[]", "[$(Version);']", "[--help]"];
  expect(lines(await workspace.cli(["run", "a", "b", ...args]))).toEqual([
    "[d]",
    "[first]",
    "[a]",
    ...given,
    ...given,
  ]);
  expect(await workspace.cli(["run", "group", ...args])).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining("error TB3065"),
  });
});

test("a script runs as under npm", async () => {
  const show =
    "echo $npm_lifecycle_event $npm_package_name $npm_package_version $npm_package_config_a_b $(basename $npm_package_json) $INIT_CWD";
  const workspace = createWorkspace(
    withScripts(
      { pretest: show, test: show, posttest: 'echo "$npm_lifecycle_script"' },
      { config: { a: { b: 8 } } },
    ),
  );
  const env = { PATH: process.env.PATH, HOME: workspace.directory, npm_config_update_notifier: "false" };
  const npm = spawnSync("npm", ["run", "-s", "test", "--", "a b"], {
    cwd: workspace.directory,
    env,
    encoding: "utf8",
  });
  expect(npm.stdout).toContain("test app 1.2.3 8");
  expect(lines(await workspace.cli(["run", "test", "--", "a b"]))).toEqual(npm.stdout.trim().split("\n"));
});

test("a target comes before a script of its name, and can depend on or hook on one", async () => {
  const targets = {
    build: { dependsOn: "lint", exec: "echo target" },
    early: { before: "lint", exec: "echo early" },
  };
  const workspace = withTargets(targets, withScripts({ build: "echo script", lint: "echo lint" }));
  expect(lines(await workspace.cli(["run", "build"]))).toEqual(["early", "lint", "target"]);
});

test("a script that would call itself is an error, also through another", async () => {
  const self = `"${process.execPath}" "${bin}" run`;
  const workspace = createWorkspace(withScripts({ a: `${self} b`, b: `${self} a` }));
  const result = await workspace.cli(["run", "a"]);
  expect(result.status).toBe(1);
  expect(result.stdout).toMatch(/package\.json\(\d+,\d+\): error TB3063: The script "a" would call itself/);
  const env = { npm_lifecycle_event: "a", npm_package_json: workspace.path("package.json") };
  expect(await workspace.cli(["run", "a"], { env })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("TB3063"),
  });
});

test("--list shows the targets, as does a run with nothing to do", async () => {
  const files = withScripts({ pretest: "true", test: "jest" });
  const workspace = withTargets({ build: { description: "Builds it", exec: "false" }, other: {} }, files);
  expect(await workspace.cli(["run", "--list"])).toEqual({
    status: 0,
    stdout: "build  Builds it\nother\ntest   jest\n",
    stderr: "",
  });
  expect(await createWorkspace(files).cli(["run"])).toEqual({
    status: 0,
    stdout: "test  jest\n",
    stderr: "",
  });
  expect((await createWorkspace({ "package.json": manifest }).cli(["run"])).stderr).toContain("error TB3003");
});

test("env and cwd are a target's own", async () => {
  const targets = {
    a: { cwd: "sub", env: { A: "v$(Version);%20", B: true }, exec: 'echo "$A" $B "${PWD##*/}"' },
    b: { exec: "echo [$A]" },
    lost: { cwd: "none", exec: "true" },
  };
  const workspace = withTargets(targets, { "sub/keep": "" });
  expect(lines(await workspace.cli(["run", "a", "b"]))).toEqual(["v1.2.3;%20 true sub", "[]"]);
  expect((await workspace.cli(["run", "lost"])).stderr).toContain("error TB3510");
});

test("a list whose program does not exist says so", async () => {
  const { stderr } = await withTargets({ a: { exec: [["no such program"]] } }).cli(["run"]);
  expect(stderr).toMatch(/\.thisbuildrc\.json\(3,5\): error TB3541/);
});
