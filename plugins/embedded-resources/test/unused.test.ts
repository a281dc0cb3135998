import { createWorkspace, disposeWorkspaces } from "@thisbuild/testing";
import { sdkProject, summarize } from "../../../test/support/projects.ts";
import { resx } from "../../../test/support/resx.ts";

afterAll(disposeWorkspaces);

const withSource = (source) =>
  createWorkspace({
    "App.csproj": sdkProject('<ItemGroup><EmbeddedResource Include="a-b.txt;a_b.txt;c.txt" /></ItemGroup>'),
    "About.resx": resx({ Page_Title: "About", Ok: "OK" }),
    "Index.resx": resx({ Page_Title: "Home" }),
    "Broken.resx": "<root>",
    "Program.cs": source,
  });

test("faults in a group that no source uses are one warning, and only the sound members are given", async () => {
  const { success, diagnostics, tree } = await withSource("// Strings and Resources").generate();
  expect(success).toBe(true);
  expect(diagnostics).toMatchObject([
    { severity: "warning", message: expect.stringContaining("left out of Strings. (1 more") },
    { severity: "warning", message: expect.stringContaining("left out of Resources.") },
  ]);
  expect(tree.Strings).toEqual({ Ok: "OK" });
  expect(tree.Resources).toEqual({ c: "c.txt" });
});

test.each([
  "var title = ThisAssembly\n  .Strings.Ok;",
  "using static global::Acme.ThisAssembly;\nvar title = Strings.Ok;",
  Buffer.from("\uFEFFvar title = ThisAssembly.Strings.Ok;", "utf16le"),
  Buffer.from("/* \xA9 */ var title = ThisAssembly.Strings.Ok;", "latin1"),
])("faults are errors once a source uses the group (%#)", async (source) => {
  const workspace = withSource(source);
  const { diagnostics } = await workspace.generate();
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  expect(summarize({ diagnostics: errors }, workspace).sort()).toEqual([
    expect.stringMatching(/^Broken\.resx\(1\): TB1/),
  ]);
});
