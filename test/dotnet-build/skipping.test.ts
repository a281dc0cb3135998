import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { disposeWorkspaces } from "@thisbuild/testing";
import { describeWithDotnet, dotnet } from "../support/dotnet.ts";
import { createSolution } from "./solution.ts";

const timeout = 300_000;
const secret = "s3cret-of-the-environment";

const files = {
  "Directory.Build.props": "<Project />",
  ".gitignore": "obj\nbin\nnode_modules\npackages\n",
  "notes.txt": "a",
  "App/App.csproj": `<Project Sdk="Microsoft.NET.Sdk">
    <PropertyGroup>
      <TargetFramework>net10.0</TargetFramework>
      <ThisAssemblyGitDetails>true</ThisAssemblyGitDetails>
      <ThisAssemblyVisibility>odd|one</ThisAssemblyVisibility>
      <EnableDefaultNoneItems>false</EnableDefaultNoneItems>
    </PropertyGroup>
    <ItemDefinitionGroup Condition="'$(Root)' != ''"><Constant><Root>$(Root)</Root></Constant></ItemDefinitionGroup>
    <ItemGroup><Constant Include="Given" Value="$(Given)" /><None Include="unused" Token="$(TOKEN)" /></ItemGroup>
    <Import Project="../node_modules/thisbuild/thisbuild.targets" />
  </Project>`,
  "App/.thisbuildrc.json": { constants: { Rc: "one" } },
};

describeWithDotnet("the step inside a build", () => {
  let solution;
  let [switches, env] = [[], { TOKEN: secret }];
  const path = (name) => solution.path(name);
  const source = "App/obj/Debug/net10.0/thisbuild/ThisAssembly.g.cs";
  const generated = () => readFileSync(path(source), "utf8");
  const git = (...args) =>
    execFileSync(
      "git",
      ["-c", "user.name=A", "-c", "user.email=a@example.com", "-c", "commit.gpgsign=false", ...args],
      {
        cwd: path("."),
        encoding: "utf8",
      },
    ).trim();

  async function build(...more) {
    const args = ["msbuild", "App", "-t:GenerateThisAssembly", "-v:n", ...switches, ...more];
    const { status, stdout } = await dotnet(args, { cwd: path("."), env });
    if (status !== 0) throw new Error(stdout);
    return { stdout, isSkipped: stdout.includes("thisbuild is skipped") };
  }

  beforeAll(async () => {
    solution = await createSolution(files);
    git("init", "-q");
    git("add", "-A");
    git("commit", "-qm", "One");
    await solution.dotnet("restore", "App");
    await build();
  }, timeout);
  afterAll(disposeWorkspaces);

  test(
    "is skipped where nothing changed, and repeats its warning",
    async () => {
      const { stdout, isSkipped } = await build();
      expect(isSkipped).toBe(true);
      expect(stdout).toContain('warning TB4033: ThisAssemblyVisibility is "odd|one", so');
    },
    timeout,
  );

  test("leaves no value of the environment on the disk", () => {
    const written = readdirSync(path("App/obj"), { recursive: true }).map((name) => path(`App/obj/${name}`));
    const texts = written.filter((file) => statSync(file).isFile()).map((file) => readFileSync(file, "utf8"));
    expect(texts.join()).toContain("Token.metadata");
    expect(texts.join()).not.toContain(secret);
  });

  function editKeepingTime() {
    const file = path("App/.thisbuildrc.json");
    const times = `${path(".git")}/times`;
    writeFileSync(times, "");
    execFileSync("touch", ["-r", file, times]);
    writeFileSync(file, readFileSync(file, "utf8").replace("one", "two"));
    execFileSync("touch", ["-r", times, file]);
  }

  // Each change is the only one since the build before it.
  test.each([
    ["a -p: value", () => (switches = ["-p:Given=a/b"]), () => 'Given = "a/b"'],
    ["a slash in it", () => (switches = ["-p:Given=a\\b"]), () => 'Given = "a\\\\b"'],
    ["metadata of a new name", () => switches.push("-p:Root=Other"), () => "class Other"],
    ["a variable", () => (env = { ...env, GITHUB_REF: "refs/heads/topic" }), () => 'Branch = "topic"'],
    ["a file of the same size and time", editKeepingTime, () => 'Rc = "two"'],
    ["a commit", () => git("commit", "-qam", "Two"), () => `Commit = "${git("rev-parse", "HEAD")}"`],
    ["a tag", () => git("tag", "v2"), () => 'Tag = "v2"'],
    ["an edit outside the project", () => writeFileSync(path("notes.txt"), "b"), () => "IsDirty = true"],
  ])(
    "follows %s",
    async (_, change, expected) => {
      change();
      expect(generated()).not.toContain(expected());
      await build();
      expect(generated()).toContain(expected());
    },
    timeout,
  );

  test(
    "puts back a removed output, also under -multithreaded where MSBuild has that",
    async () => {
      expect((await build()).isSkipped).toBe(true);
      const before = generated();
      rmSync(path(source));
      const { stdout } = await solution.dotnet("--version");
      await build(...(parseInt(stdout) >= 10 ? ["-mt"] : []));
      expect(generated()).toBe(before);
    },
    timeout,
  );
});
