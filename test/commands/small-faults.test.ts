import { readdirSync } from "node:fs";
import { createWorkspace, disposeWorkspaces } from "@thisbuild/testing";
import { describeWithDotnet, dotnet } from "../support/dotnet.ts";

afterAll(disposeWorkspaces);

const saying = `<Target Name="T"><Message Importance="high" Text="hello $(A)"/></Target>`;

describeWithDotnet("-getResultOutputFile", () => {
  test("leaves the messages on the screen, as MSBuild does", async () => {
    const workspace = createWorkspace({ "a.proj": `<Project>${saying}</Project>` });
    const args = (file) => [
      "-t:T",
      "-p:A=a",
      "-getProperty:A",
      `-getResultOutputFile:out/${file}`,
      "-nologo",
    ];
    const ours = await workspace.cli(["run", ...args("ours")]);
    expect(ours).toEqual(await dotnet(["msbuild", ...args("theirs")], { cwd: workspace.directory }));
    expect([ours.stdout, workspace.read("out/ours")]).toEqual(["  hello a\n", workspace.read("out/theirs")]);
    expect(readdirSync(workspace.path("out"))).toEqual(["ours", "theirs"]);
  });
});

test.each([
  ["settings.JSON", '{ "properties": { "A": "a" } }'],
  ["settings.Yml", "properties: { A: a }"],
  ["settings.MJS", 'export default { properties: { A: "a" } };'],
  ["settings.Ts", 'export default { properties: { A: "a" as string } };'],
])("--config takes %s", async (name, text) => {
  const workspace = createWorkspace({ "a.proj": `<Project>${saying}</Project>`, [name]: text });
  expect(await workspace.cli(["run", "--config", name])).toEqual({
    status: 0,
    stdout: "  hello a\n",
    stderr: "",
  });
});

test("query lists the other frameworks where one fails", async () => {
  const body = `<PropertyGroup><TargetFrameworks>net8.0;net9.0;net10.0</TargetFrameworks></PropertyGroup>
    <Import Project="none.props" Condition="'$(TargetFramework)' == 'net9.0'"/>`;
  const { status, stdout } = await createWorkspace({
    "A.csproj": `<Project Sdk="Microsoft.NET.Sdk">${body}</Project>`,
  }).cli(["query"]);
  expect([status, JSON.parse(stdout).projects.map(({ targetFramework }) => targetFramework)]).toEqual([
    1,
    ["net8.0", "net10.0"],
  ]);
});

test("an import outside the root of --untrusted names --root", async () => {
  const workspace = createWorkspace({
    "app/a.proj": `<Project><Import Project="../a.props"/></Project>`,
    "a.props": "<Project/>",
  });
  expect((await workspace.cli(["query", "app", "--untrusted"])).stderr).toMatch(
    /error TB1040: .*\n {2}hint: .* --root/,
  );
});

test.each([
  [`AssemblyFile="acme.dll"`, [], "a.proj(2,1): warning TB3019"],
  [`AssemblyName="Microsoft.Build.Tasks.Core"`, [], ""],
  [`AssemblyFile="acme.dll"`, ["./message.mjs"], ""],
])(
  "a UsingTask with a built-in task's name and %s, beside the plugins %j",
  async (source, plugins, warning) => {
    const workspace = createWorkspace({
      "a.proj": `<Project>\n<UsingTask TaskName="Acme.Message" ${source}/><Target Name="T"><Message/><Message/></Target></Project>`,
      "message.mjs": `export default { name: "message", apply: (host) => host.addTask({ name: "Message", run() {} }) };`,
      ".thisbuildrc.json": { plugins },
    });
    expect((await workspace.cli(["run"])).stderr.match(/a\.proj.*TB\d+/g) ?? [""]).toEqual([warning]);
  },
);
