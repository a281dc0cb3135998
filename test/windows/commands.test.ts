import { existsSync, readdirSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { createWorkspace, disposeWorkspaces } from "@thisbuild/testing";
import fc from "fast-check";
import { repository } from "../git/repositories.ts";
import { root } from "../support/package.ts";
import { sdkProject } from "../support/projects.ts";
import { resx } from "../support/resx.ts";
import { toolFolder } from "../support/tools.ts";
import { command, describeUnderWine, onWindows, startOnWindows, thisbuild, wine } from "./wine.ts";

afterAll(disposeWorkspaces);

const manifest = { name: "app", version: "1.0.0" };
const withTargets = (targets, files) =>
  createWorkspace({
    "package.json": manifest,
    ".thisbuildrc.json": { targets },
    "args.cjs": "console.log(JSON.stringify(process.argv.slice(2)))",
    ...files,
  });
const run = (workspace, args, env) => thisbuild(args, { cwd: workspace.directory, env });
const lines = ({ stdout, stderr }) =>
  (stdout + stderr)
    .split(/\r?\n/)
    .filter((line) => /^ {2}|error/.test(line))
    .map((line) => line.trim());

/** What npm writes into node_modules/.bin, in short. */
const shim = '@ECHO off\r\nnode "%~dp0\\..\\..\\args.cjs" %*\r\n';

async function until(holds) {
  while (!holds()) await setTimeout(20);
}

describeUnderWine("the commands", () => {
  const sources = {
    "App/App.csproj": sdkProject(`<PropertyGroup><Description>café</Description></PropertyGroup>
      <ItemGroup><FileConstant Include="docs\\**"/><EmbeddedResource Include="sql\\a.sql"/><AttributeIndex Include="Obsolete"/></ItemGroup>`),
    "App/Deep/A.cs": '[System.Obsolete("old")]\nclass A;\n',
    "App/docs/sub/a.md": "",
    "App/sql/a.sql": "select 1",
    "App/Deep/T.resx": resx({ Hello: "Hello {0}" }),
    "App/Deep/T.de.resx": resx({ Hello: "Hallo {0}" }),
    "conf/rc.mjs": `export default { plugins: ["./plugin.ts"], outputs: ["cs", "ts", "json"].map((language) => ({ language, directory: "../out", exclude: ["Git.Root"] })) };`,
    "conf/plugin.ts":
      'export default { name: "p", apply: (host: any) => host.hooks.resolve.tap("p", ({ thisAssembly }: any) => thisAssembly.addConstant("Own.Value", 7)) };',
  };

  test("generate gives what it gives on Linux, and --check accepts a checkout with CRLF", async () => {
    const workspace = repository(sources);
    const outputs = () =>
      Object.fromEntries(
        readdirSync(workspace.path("out")).map((name) => [`out/${name}`, workspace.read(`out/${name}`)]),
      );
    expect((await workspace.cli(["App", "--config", "conf/rc.mjs"])).status).toBe(0);
    const onLinux = outputs();
    const args = [onWindows(workspace.path("app")).replace("Z:", "z:"), "--config", "conf\\rc.mjs"];
    expect(await run(workspace, args)).toEqual({ status: 0, stdout: "4 files up to date\n", stderr: "" });
    workspace.write(
      Object.fromEntries(
        Object.entries({ ...sources, ...onLinux }).map(([name, text]) => [
          name,
          text.replaceAll("\n", "\r\n"),
        ]),
      ),
    );
    expect(await run(workspace, [...args, "--check"])).toMatchObject({ status: 0, stderr: "" });
    expect((await run(workspace, [...args, "--check", "-p:Version=2.0.0"])).status).toBe(1);
  });

  test("query, explain and init, and the second run remembers", async () => {
    const workspace = repository({
      "App/App.csproj": sdkProject(),
      "package.json": { ...manifest, scripts: {} },
    });
    const query = ["query", "App", "--property", "OutputPath", "-v:n"];
    expect(JSON.parse((await run(workspace, query)).stdout).projects).toMatchObject([
      {
        path: onWindows(workspace.path("App/App.csproj")),
        properties: { OutputPath: "bin\\Debug\\net10.0\\" },
      },
    ]);
    expect((await run(workspace, query)).stderr).toContain("the remembered result is used");
    expect((await run(workspace, ["explain", "Version", "App"])).stdout).toContain(
      'Version = "1.0.0" in App\\App.csproj',
    );
    expect((await run(workspace, ["init", "App"])).status).toBe(0);
    expect(workspace.read("App/App.csproj")).toMatch(/<Import Project="[^"]*thisbuild\.targets"/);
  });

  test("a path may be longer than 260 characters", async () => {
    const folder = Array(8).fill("a-folder-with-quite-a-long-name-too").join("/");
    const workspace = createWorkspace({ [`${folder}/package.json`]: manifest });
    expect((await run(workspace, [folder, "-p:SourceRevisionId=a"])).status).toBe(0);
    expect(existsSync(workspace.path(`${folder}/src/generated/ThisAssembly.g.js`))).toBe(true);
  });

  test("an output that another process holds for a moment is replaced", async () => {
    const holding = `import { closeSync, openSync, readdirSync, writeFileSync } from "node:fs";
      const file = openSync("src/generated/ThisAssembly.g.js", "r");
      writeFileSync("held", "");
      setInterval(() => readdirSync("src/generated").some((name) => name.endsWith(".tmp")) && setTimeout(() => process.exit(closeSync(file)), 100), 5);`;
    const workspace = createWorkspace({ "package.json": manifest, "hold.mjs": holding });
    await workspace.cli([]);
    const holder = wine([`${toolFolder("windows")}/node.exe`, "hold.mjs"], { cwd: workspace.directory });
    await until(() => existsSync(workspace.path("held")));
    expect((await run(workspace, ["-p:Version=2.0.0"])).status).toBe(0);
    expect([(await holder).status, workspace.read("src/generated/ThisAssembly.g.js")]).toEqual([
      0,
      expect.stringContaining("2.0.0"),
    ]);
  });

  test("--watch follows a change", async () => {
    const workspace = createWorkspace({ "package.json": manifest });
    const watching = startOnWindows(command(["--watch"]), { cwd: workspace.directory });
    await until(() => watching.printed().includes("watching"));
    workspace.write({ "package.json": { ...manifest, version: "2.0.0" } });
    await until(() => workspace.read("src/generated/ThisAssembly.g.js").includes("2.0.0"));
    watching.child.kill("SIGKILL");
    expect((await watching.ended).stdout).toContain("changed package.json");
  });
});

describeUnderWine("the task runner", () => {
  test("a percent sign and an accent stay, and a script has npm's variables", async () => {
    const exec = [
      'node args.cjs "100% $(Version)"',
      "node args.cjs café",
      "echo café",
      "echo %A% %path:~0,0%.",
    ];
    const files = { "package.json": { ...manifest, scripts: { s: "echo %npm_package_name%" } } };
    const result = await run(
      withTargets({ t: { env: { a: "1", Path: "$(PATH)" }, exec } }, files),
      ["run", "t", "s"],
      { A: "0" },
    );
    expect(lines(result)).toEqual(['["100% 1.0.0"]', '["café"]', "café", "1 .", "app"]);
  });

  test("outside text stays text: for a program, a .cmd shim, a list and echo", async () => {
    const parts = [..."\"&|<>()^%!\\ ,;='", "%OS%", "& echo ran", "é", "a"];
    const texts = [
      'say "a & b" 100% %OS% ^ \\',
      ...fc
        .sample(fc.array(fc.constantFrom(...parts), { minLength: 1, maxLength: 7 }), { seed: 1, numRuns: 11 })
        .map((each) => `[${each.join("")}`),
    ];
    const fields = Object.fromEntries(texts.map((text, index) => [`f${index}`, text]));
    const all = (around) => Object.keys(fields).map((name) => around(`$(${name})`));
    // Wine's cmd.exe expands `%*` twice, and Microsoft's once.
    const noPercent = (around) => all(around).filter((_, index) => !texts[index].includes("%"));
    const inBothWays = (program, some) =>
      [String, (each) => `"${each}"`].map((around) => `${program} ${some(around).join(" ")}`);
    const exec = [
      ...inBothWays("node args.cjs", all),
      ["node", "args.cjs", ...all(String)],
      ...inBothWays("tool", noPercent),
      ["tool", ...noPercent(String)],
      'node args.cjs --a=$(f0) "b\\\\"$(f0)$(f0) "\\"c $(f0)\\""',
      "echo $(f0)&& echo.",
      "echo $(f0)",
      'echo "$(f0)"',
    ];
    const workspace = withTargets(
      { t: { exec } },
      { "package.json": { ...manifest, ...fields }, "node_modules/.bin/tool.cmd": shim },
    );
    expect(lines(await run(workspace, ["run", "t"]))).toEqual([
      ...Array(3).fill(JSON.stringify(texts)),
      ...Array(3).fill(JSON.stringify(texts.filter((text) => !text.includes("%")))),
      JSON.stringify([`--a=${texts[0]}`, `b\\${texts[0]}${texts[0]}`, `"c ${texts[0]}"`]),
      ...[texts[0], "", texts[0], `"${texts[0]}"`],
    ]);
  });

  test("freshness, arguments and workspaces", async () => {
    const targets = {
      copy: {
        dependsOn: "^copy",
        inputs: "src\\**",
        outputs: "OUT.txt",
        exec: ["copy src\\a.txt out.txt >nul", "node ../../args.cjs"],
      },
    };
    const files = {
      "package.json": { workspaces: ["packages/*"] },
      "packages/a/package.json": { name: "a", dependencies: { b: "*" } },
      "packages/b/package.json": { name: "b" },
      ...{ "packages/a/src/a.txt": "a", "packages/b/src/a.txt": "b" },
    };
    const workspace = withTargets(targets, files);
    const copy = async () => lines(await run(workspace, ["run", "copy", "--workspaces", "--", "x y", ""]));
    expect(await copy()).toEqual(['[b#copy] ["x y",""]', '[a#copy] ["x y",""]']);
    expect(await copy()).toEqual([]);
    workspace.write({ "packages/a/out.txt": "edited" });
    expect(await copy()).toEqual(['[a#copy] ["x y",""]']);
  });

  test("run --watch ends a server with all that it started, and starts it again", async () => {
    const server = `if (process.argv[2]) require("net").createServer().on("error", () => console.log("taken")).listen("\\\\\\\\.\\\\pipe\\\\" + require("path").basename(__dirname), () => console.log("serving"));
      else require("child_process").spawn(process.execPath, [__filename, "child"], { stdio: "inherit" });`;
    const workspace = withTargets(
      { serve: { inputs: "source", exec: "node server.cjs" } },
      { source: "1", "server.cjs": server },
    );
    const watching = startOnWindows(command(["run", "serve", "--watch"]), { cwd: workspace.directory });
    const said = () => watching.printed().match(/serving|taken/g) ?? [];
    await until(() => said().length === 1);
    workspace.write({ source: "2" });
    await until(() => said().length === 2);
    expect(said()).toEqual(["serving", "serving"]);
    watching.child.kill("SIGKILL");
    await watching.ended;
  });

  test("the API works", async () => {
    const script = `import { run } from "file:///${onWindows(root).replaceAll("\\", "/")}/dist/index.js";
      await run({ targets: ["t"], onMessage: (text, importance) => importance === "high" && console.log(text) });`;
    const workspace = withTargets({ t: { exec: "echo $(Version)" } }, { "api.mjs": script });
    expect(
      await wine([`${toolFolder("windows")}/node.exe`, "api.mjs"], { cwd: workspace.directory }),
    ).toEqual({ status: 0, stdout: "1.0.0\n", stderr: "" });
  });
});
