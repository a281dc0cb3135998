import { existsSync } from "node:fs";
import { createWorkspace, disposeWorkspaces } from "@thisbuild/testing";
import { describeWithDotnet, dotnetEnvironment } from "../support/dotnet.ts";
import { lines, until, withTargets } from "./rig.ts";

afterAll(disposeWorkspaces);

describe("parallel", () => {
  test("dependencies run at once, a shared one runs once, and each line says whose it is", async () => {
    const half = (own, other) => ({
      dependsOn: "shared",
      exec: `printf ${own}; touch ${own}; ${until(other)}; echo ${own}`,
    });
    const workspace = withTargets({
      all: { dependsOn: ["a", "b"], parallel: true, exec: "echo all" },
      ...{ a: half("a", "b"), b: half("b", "a"), shared: { exec: "echo shared" } },
    });
    const result = await workspace.cli(["run", "-m:2"]);
    const [first, ...rest] = lines(result);
    expect([first, rest.slice(0, 2).sort(), rest[2]]).toEqual([
      "[shared] shared",
      ["[a] aa", "[b] bb"],
      "all",
    ]);
    expect(result.stdout).toMatch(/s: 4 ran, 0 skipped, 0 failed\n$/);
  });

  test("-m bounds them", async () => {
    const names = [..."abcdef"];
    const step = (name) => [
      name,
      { exec: `touch busy-${name}; ls | grep -c busy- >>counts; sleep 0.05; rm busy-${name}` },
    ];
    const workspace = withTargets({
      all: { dependsOn: names, parallel: true },
      ...Object.fromEntries(names.map(step)),
    });
    await workspace.cli(["run", "-m:2"]);
    expect(workspace.read("counts")).toMatch(/^([12]\n){6}$/);
  });

  test("a failure lets the running finish, and starts nothing new", async () => {
    const workspace = withTargets({
      all: { dependsOn: ["next", "bad", "waiting"], parallel: true, exec: "touch ran" },
      next: { dependsOn: "slow", exec: "touch ran" },
      slow: { exec: `touch begun; ${until("failed")}; echo finished` },
      bad: { exec: `${until("begun")}; exit 3` },
      waiting: { dependsOn: "bad", exec: "touch ran" },
    });
    const { main } = await import("@thisbuild/cli/main");
    let stdout = "";
    const streams = {
      stdout: { write: (text) => (stdout += text) },
      stderr: { write: () => workspace.write({ failed: "" }) },
    };
    expect(await main(["run", "-m:2"], { cwd: workspace.directory, env: process.env, ...streams })).toBe(1);
    expect(stdout).toMatch(
      /\[slow\] finished\nBuild failed in [\d.]+s: 1 ran, 0 skipped, 1 failed \(bad\)\n$/,
    );
    expect(existsSync(workspace.path("ran"))).toBe(false);
  });

  test("a cycle is shown", async () => {
    const workspace = withTargets({
      all: { dependsOn: ["a", "b"], parallel: true },
      a: { dependsOn: "b" },
      b: { dependsOn: "a" },
    });
    expect((await workspace.cli(["run"])).stderr).toMatch(/error TB3002: .* cycle: (a → b → a|b → a → b)\./);
  });
});

describe("a workspace", () => {
  const script = (name) => ({ build: `echo ${name} >>../../order` });
  const packages = {
    "package.json": { private: true, workspaces: ["packages/*"] },
    "packages/app/package.json": {
      name: "app",
      dependencies: { types: "*", left: "^1" },
      scripts: script("app"),
    },
    "packages/core/package.json": { name: "@acme/core", scripts: script("core") },
    "packages/lib/package.json": {
      name: "lib",
      devDependencies: { "@acme/core": "workspace:*" },
      scripts: script("lib"),
    },
    "packages/types/package.json": { name: "types", dependencies: { lib: "*" } },
  };

  test("runs a target in the packages that have it, in dependency order", async () => {
    const workspace = createWorkspace(packages);
    expect((await workspace.cli(["run", "build", "--workspaces"])).stdout).toMatch(
      /3 ran, 0 skipped, 0 failed/,
    );
    expect(workspace.read("order")).toBe("core\nlib\napp\n");
    expect((await workspace.cli(["run", "biuld", "--workspaces"])).stderr).toContain('Did you mean "build"?');
    expect((await workspace.cli(["run", "--list", "--workspaces"])).stdout).toContain("@acme/core#build");
  });

  test("^ stands for the packages below one", async () => {
    const targets = { bundle: { dependsOn: ["^build", "../core#build"], exec: "echo bundle >>../../order" } };
    const workspace = createWorkspace({ ...packages, "packages/app/.thisbuildrc.json": { targets } });
    await workspace.cli(["run", "bundle"], { cwd: workspace.path("packages/app") });
    expect(workspace.read("order")).toBe("core\nlib\nbundle\n");
  });

  test("the root's rc file serves each package in its own folder, and a change reaches those above it", async () => {
    const targets = {
      make: { dependsOn: "^make", inputs: "src", outputs: "dist", exec: "cp src dist; echo made" },
    };
    const sources = Object.fromEntries(
      ["app", "core", "lib", "types"].map((name) => [`packages/${name}/src`, name]),
    );
    const workspace = createWorkspace({ ...packages, ...sources, ".thisbuildrc.json": { targets } });
    const run = async () => lines(await workspace.cli(["run", "make", "--workspaces"]));
    expect(await run()).toEqual(["@acme/core", "lib", "types", "app"].map((name) => `[${name}#make] made`));
    expect(await run()).toEqual([]);
    workspace.write({ "packages/types/src": "new" });
    expect(await run()).toEqual(["[types#make] made", "[app#make] made"]);
    expect(lines(await workspace.cli(["run", "make"], { cwd: workspace.path("packages/app") }))).toEqual([]);
  });

  test("a root's target can stand for a package's script of the same name", async () => {
    const workspace = createWorkspace({
      ...packages,
      ".thisbuildrc.json": { targets: { build: { dependsOn: "packages/core#build" } } },
    });
    expect((await workspace.cli(["run", "build"])).status).toBe(0);
    expect(workspace.read("order")).toBe("core\n");
  });

  test("a cycle of packages is shown", async () => {
    const core = { name: "@acme/core", dependencies: { app: "*" }, scripts: script("core") };
    const workspace = createWorkspace({ ...packages, "packages/core/package.json": core });
    const { status, stderr } = await workspace.cli(["run", "build", "--workspaces"]);
    expect([status, stderr]).toEqual([1, expect.stringContaining("app → types → lib → @acme/core → app")]);
  });
});

test("a cycle through another project is shown, and a path that is wrong is located", async () => {
  const other = { "b/package.json": {}, "b/.thisbuildrc.json": { targets: { y: { dependsOn: "..#x" } } } };
  const workspace = withTargets(
    { x: { dependsOn: "b#y" }, lost: { dependsOn: "c#y" }, "a#b": { exec: "echo own" } },
    other,
  );
  expect((await workspace.cli(["run", "x"])).stderr).toMatch(/cycle: \S+#x → b#y → \S+#x\./);
  expect((await workspace.cli(["run", "lost"])).stderr).toMatch(/\.thisbuildrc\.json\(6,5\): error TB4020/);
  expect(lines(await workspace.cli(["run", "a#b"]))).toEqual(["own"]);
});

describeWithDotnet("a .NET project's steps go to dotnet", () => {
  const project = `<Project Sdk="Microsoft.NET.Sdk">
    <PropertyGroup><TargetFramework>net10.0</TargetFramework><UseSharedCompilation>false</UseSharedCompilation></PropertyGroup>
    <Target Name="Note" AfterTargets="Build"><WriteLinesToFile File="notes" Lines="$(Configuration) $(Text)"/></Target>
  </Project>`;
  const env = { ...process.env, ...dotnetEnvironment };

  test("with the global properties, and each hook runs once", async () => {
    const rc = {
      properties: { Configuration: "Release" },
      targets: { build: { dependsOn: "api/Api.csproj#Build", exec: "ls api/bin/Release/net10.0/Api.dll" } },
    };
    const workspace = createWorkspace({
      "package.json": {},
      ".thisbuildrc.json": rc,
      "api/Api.csproj": project,
    });
    const result = await workspace.cli(["run", "build", '-p:Text="a, %22b%22;c"'], { env });
    expect(result).toMatchObject({ status: 0, stdout: expect.stringContaining("[api/Api.csproj#Build]") });
    expect(workspace.read("api/notes")).toBe('Release a, "b"\nc\n');
  });

  test("an rc file's hook runs too, Clean cleans, and a failure is one", async () => {
    const targets = { late: { after: "Build", exec: "echo late" } };
    const workspace = createWorkspace({ "Api.csproj": project, ".thisbuildrc.json": { targets } });
    expect(lines(await workspace.cli(["run"], { env })).at(-1)).toBe("late");
    await workspace.cli(["run", "Clean"], { env });
    expect(existsSync(workspace.path("bin/Debug/net10.0/Api.dll"))).toBe(false);
    workspace.write({ "Bad.cs": "class {" });
    expect(await workspace.cli(["run", "Pack"], { env })).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("error CS"),
    });
  });
});
