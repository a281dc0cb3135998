import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createWorkspace, disposeWorkspaces } from "@thisbuild/testing";
import fc from "fast-check";
import { lines, manifest, withTargets } from "./rig.ts";

afterAll(disposeWorkspaces);

const syntax = [
  ..."'\"`$\\;&|<>(){}[]*?#~!%@= \t\n",
  "$(touch ran)",
  "`touch ran`",
  "$HOME",
  "%3B",
  "@(A)",
  "é",
  "😀",
  "a",
  "src\\",
];
const texts = fc
  .array(fc.constantFrom(...syntax), { minLength: 1, maxLength: 8 })
  .map((parts) => parts.join(""));
const print = "printf '%s\\0' >>out";

test("any description arrives as it is, in every kind of place", async () => {
  const props = `<Project>
    <PropertyGroup><Copy>$(Description)</Copy><Whole>printf '%s\\0' "&lt;$(Copy)>" >>out</Whole></PropertyGroup>
    <ItemGroup><Held Include="a" Text="-$(Description)"/></ItemGroup>
    <Target Name="Late"><PropertyGroup><Late>$(Copy)</Late></PropertyGroup></Target>
  </Project>`;
  const places = [
    ["$(Description)", (text) => text],
    [`"<$(Description)>"`, (text) => `<${text}>`],
    [`'<$(Description)>'`, (text) => `<${text}>`],
    [`"it's"$(Copy)\\"`, (text) => `it's${text}"`],
    [`"$(printf %s. $(Late))"`, (text) => `${text}.`],
    ['"`printf %s. "$(Copy)"`"', (text) => `${text}.`],
    ["$(Description.Insert(0, '-'))", (text) => `-${text}`],
    // Metadata in XML follows MSBuild, which may turn its backslashes into slashes.
    [`"$(printf %s. %(Held.Text) | tr '\\\\' /)"`, (text) => `-${text.replaceAll("\\", "/")}.`],
    [`"$VALUE"`, (text) => text],
  ];
  const exec = [
    ...places.map(([word]) => `${print} ${word}`),
    "$(Whole)",
    ["sh", "-c", `${print} "$0"`, "$(Description)"],
    "cat >>out <<END\n'$(Description)\nEND",
  ];
  const targets = { t: { dependsOn: "Late", env: { VALUE: "$(Description)" }, exec } };
  const workspace = createWorkspace({
    "a.props": props,
    ".thisbuildrc.json": { imports: ["a.props"], targets },
  });
  await fc.assert(
    fc.asyncProperty(texts, async (description) => {
      workspace.write({ "package.json": { ...manifest, description }, out: "" });
      expect(await workspace.cli(["run", "-t:t"])).toEqual({ status: 0, stdout: "", stderr: "" });
      const expected = [
        ...places.map(([, result]) => result(description)),
        `<${description}>`,
        description,
        `'${description}\n`,
      ];
      expect(workspace.read("out").split("\0")).toEqual(expected);
      expect(existsSync(workspace.path("ran"))).toBe(false);
    }),
    { seed: 1, numRuns: 150 },
  );
});

test("a branch's name is text, from git and from a CI variable", async () => {
  const exec = ["echo $(RepositoryBranch)", "echo '$(SourceBranchName)'", "echo $(GITHUB_HEAD_REF)"];
  const workspace = withTargets({ t: { dependsOn: "InitializeGitInformation", exec } });
  const branch = "a;touch${IFS}ran'";
  const git = (...args) =>
    spawnSync("git", ["-c", "user.name=a", "-c", "user.email=a@example.com", ...args], {
      cwd: workspace.directory,
    });
  git("init", "-b", branch);
  git("commit", "--allow-empty", "-m", "a");
  const result = await workspace.cli(["run"], { env: { GITHUB_HEAD_REF: "b  `touch ran`" } });
  expect(lines(result)).toEqual([branch, `refs/heads/${branch}`, "b  `touch ran`"]);
  expect(existsSync(workspace.path("ran"))).toBe(false);
});

test("what the author wrote in a property is syntax, and another variable is words", async () => {
  const workspace = withTargets({
    t: { exec: ["printf '%s\\n' $(Flags)", "$(Whole)", "printf '%s\\n' $(MORE)"] },
  });
  const args = ["run", "-p:Flags=-a 'b c'", "-p:Whole=echo d && echo e"];
  expect(lines(await workspace.cli(args, { env: { MORE: "-f g;h" } }))).toEqual([
    "-a",
    "b c",
    "d",
    "e",
    "-f",
    "g;h",
  ]);
});

test("a value that would end a quoted here-document is refused", async () => {
  const targets = { t: { exec: "cat <<'END'\n$(Description)\nEND" } };
  const runWith = (description) =>
    withTargets(targets, { "package.json": { ...manifest, description } }).cli(["run"]);
  expect(lines(await runWith("`a` $b"))).toEqual(["`a` $b"]);
  expect((await runWith("END\ntouch ran")).stderr).toContain("error TB3062");
});

test("an Exec in XML warns, and under -warnAsError does not start", async () => {
  const xml = `<Project><PropertyGroup><Text>$(Description)</Text></PropertyGroup>\n<Target Name="T">\n<Exec Command="echo $(Text)"/></Target></Project>`;
  const withDescription = (description) =>
    createWorkspace({
      "package.json": { ...manifest, description },
      "a.targets": xml,
      ".thisbuildrc.json": { imports: ["a.targets"] },
    });
  expect(await withDescription("two words").cli(["run"])).toEqual({
    status: 0,
    stdout: "  two words\n",
    stderr: "",
  });
  const workspace = withDescription("a; touch ran");
  expect((await workspace.cli(["run", "-warnAsError"])).stderr).toContain("a.targets(3,1): error TB3544");
  expect(existsSync(workspace.path("ran"))).toBe(false);
  expect((await workspace.cli(["run"])).stderr).toContain("a.targets(3,1): warning TB3544");
});
