import { createWorkspace, disposeWorkspaces } from "@thisbuild/testing";
import { runTypeScript } from "../../../test/support/compile.ts";
import { nodePackage, sdkProject, summarize } from "../../../test/support/projects.ts";
import { resx } from "../../../test/support/resx.ts";

afterAll(disposeWorkspaces);

const withFiles = (files, body) => createWorkspace({ "App.csproj": sdkProject(body), ...files });

async function stringsOf(files, body) {
  const { tree, diagnostics } = await withFiles(files, body).generate();
  expect(diagnostics).toEqual([]);
  return tree.Strings;
}

async function problemsOf(files, body, options) {
  const workspace = withFiles(files, body);
  return summarize(await workspace.generate(options), workspace);
}

async function printedBy(workspace, program) {
  const { outputs, diagnostics } = await workspace.generate({ languages: ["ts"] });
  expect(diagnostics).toEqual([]);
  const main = `import { ThisAssembly } from "./generated.ts";\nconst { Strings, setCulture } = ThisAssembly;\n${program}`;
  return runTypeScript({ "generated.ts": outputs[0].contents, "main.ts": main });
}

describe("members", () => {
  test("nest at underscores and dots, come from the neutral files, and hold the neutral text in JSON", async () => {
    const files = {
      "A.resx": resx({ User_Name: "Name", "User.Greeting": "Hi {0}", __Odd__Key_: "odd", _: "bare" }),
      "A.fr.resx": resx({ User_Name: "Nom", OnlyFrench: "Oui" }),
      "Deep/B.resx": resx({ User_Age: "Age" }),
    };
    expect(await stringsOf(files)).toEqual({
      User: { Name: "Name", Greeting: "Hi {0}", Age: "Age" },
      Odd: { Key: "odd" },
      __: "bare",
    });
  });

  test("keep their underscores where they would nest under another string", async () => {
    const files = {
      "A.resx": resx({ File_Save_Tip_Long: "c", File_Save_Tip: "b", File_Open_Tip: "d" }),
      "B.resx": resx({ File_Save: "a" }),
    };
    expect(await stringsOf(files)).toEqual({
      File: { Save: "a", Save_Tip: "b", Save_Tip_Long: "c", Open: { Tip: "d" } },
    });
  });

  test("keep an access key's underscore beside the same word without one", async () => {
    const files = { "A.resx": resx({ About: "About", _About: "_About", _Exit: "E_xit" }) };
    expect(await stringsOf(files)).toEqual({ About: "About", _About: "_About", Exit: "E_xit" });
  });

  test("leave out entries that are not strings", async () => {
    const others = `<resheader name="version"><value>2.0</value></resheader>
      <!-- <data name="Sample"><value>x</value></data> -->
      <data name="Size" type="System.Drawing.Size, System.Drawing"><value>1, 2</value></data>
      <data name="Icon" type="System.Resources.ResXFileRef, System.Windows.Forms"><value>a.ico;Icon</value></data>
      <data name="Blob" mimetype="application/x-microsoft.net.object.binary.base64"><value>AA==</value></data>
      <data name="Typed" type="System.String, mscorlib"><value>typed</value></data>`;
    expect(await stringsOf({ "A.resx": resx({}, others) })).toEqual({ Typed: "typed" });
  });

  test("leave out what a form's designer wrote, but not what a user added", async () => {
    const files = {
      "Localized.resx": resx({ "$this.Text": "A", ">>ok.Name": "ok", "ok.Text": "OK", Confirm: "Sure?" }),
      "Tray.resx": resx(
        { "ok.Text": "Yes" },
        '<metadata name="tip.TrayLocation"><value>1, 1</value></metadata>',
      ),
      "Plain.resx": resx({ "ok.Text": "Fine" }),
      "Plain.cs": "",
      "Plain.Designer.cs": "",
    };
    expect(await stringsOf(files)).toEqual({ Confirm: "Sure?" });
  });

  test('leave out a file with ThisAssembly="false", which is not even read', async () => {
    const body = '<ItemGroup><EmbeddedResource Update="B.resx" ThisAssembly="False" /></ItemGroup>';
    expect(await stringsOf({ "A.resx": resx({ A: "a" }), "B.resx": "<" }, body)).toEqual({ A: "a" });
  });

  test("have the comment and the text as their doc comment", async () => {
    const entry = '<data name="A"><value>a &lt; {0}</value><comment>For logs.</comment></data>';
    const { outputs } = await withFiles({ "A.resx": resx({}, entry) }).generate({ languages: ["cs"] });
    expect(outputs[0].contents).toMatch(
      /\/\/\/ For logs\.\n *\/\/\/ "a &lt; \{0\}"\n.*\n *public static string A\(object arg0\)/,
    );
  });
});

describe("faults", () => {
  test("no odd entry stops a run, also where the source uses the strings", async () => {
    const odd = {
      "a-b": "1",
      "a b": "2",
      Ok: "OK",
      OK: "3",
      url: "u",
      "get url": "4",
      [`${"a_".repeat(70)}z`]: "5",
    };
    const workspace = withFiles({
      "A.resx": resx(odd, "<data />"),
      "A.cs": "var a = ThisAssembly.Strings.Ok;",
    });
    const { success, diagnostics, tree } = await workspace.generate({ languages: ["cs", "json"] });
    expect([success, tree.Strings]).toEqual([true, { Ok: "OK", url: "u", get_url: "4" }]);
    const codes = diagnostics.map(({ code }) => code).filter((code) => code !== "TB6301");
    expect(codes.sort()).toEqual(["TB5002", "TB5002", "TB5008", "TB6401", "TB6403"]);
  });

  test("a key nests at the packages' other separators too, where no key is in its way", async () => {
    const keys = {
      "Help:Topics>Index": "1",
      "a|b": "2",
      "a;c<d": "3",
      "Save:As": "4",
      Save: "5",
      "x:y": "6",
      "x.y": "7",
    };
    expect(await stringsOf({ "A.resx": resx(keys) })).toEqual({
      ...{
        Help: { Topics: { Index: "1" } },
        Help_Topics_Index: "1",
        a: { b: "2", c: { d: "3" } },
        a_b: "2",
        a_c_d: "3",
      },
      ...{ Save_As: "4", Save: "5", x_y: "6", x: { y: "7" } },
    });
  });

  test("a translation with other placeholders is a warning at its entry", async () => {
    const files = {
      "A.resx": resx({ Swapped: "{a} {b}", Lost: "{0} {1}", Gained: "plain" }),
      "A.de.resx": resx({ Swapped: "{b:N} {a}", Lost: "{0}", Gained: "{0}" }),
    };
    expect(await problemsOf(files)).toEqual([
      'A.de.resx(3): TB5011 The de text of "Lost" has {0}, but the neutral text has {0} {1}.',
      'A.de.resx(4): TB5011 The de text of "Gained" has {0}, but the neutral text has no placeholders.',
    ]);
  });

  test.each([
    [
      "in two files",
      { "A.resx": resx({ Title: "a" }), "B.resx": resx({ Title: "b" }) },
      /^B\.resx\(2\): TB5002/,
    ],
    ["after naming", { "A.resx": resx({ "a-b": "a", "a b": "b" }) }, /^A\.resx\(3\): TB5002/],
    ["in case alone", { "A.resx": resx({ Ok: "a", OK: "b" }) }, /^A\.resx\(3\): TB6403/],
  ])("a clash %s gives both places", async (_, files, start) => {
    const [problem, ...others] = await problemsOf(files);
    expect(problem).toMatch(start);
    expect(problem).toContain("at A.resx(2,1)");
    expect(others).toEqual([]);
  });

  test("two files may give one key the same text", async () => {
    expect(await stringsOf({ "A.resx": resx({ Ok: "OK" }), "B.resx": resx({ Ok: "OK" }) })).toEqual({
      Ok: "OK",
    });
  });

  test("each broken file is an error at its place", async () => {
    const files = {
      "A.resx": "<root>\n<data></root>",
      "B.resx": resx({}, "<data />"),
      "C.resx": resx({ C: "" }),
    };
    const body = '<ItemGroup><EmbeddedResource Update="C.resx" LogicalName="c" /></ItemGroup>';
    expect(await problemsOf(files, body)).toEqual([
      "B.resx(2): TB6401 This entry has no name. It is left out.",
      expect.stringMatching(/^A\.resx\(2\): TB1/),
      expect.stringContaining("TB6402 ResourceManager cannot find C.resx"),
    ]);
  });

  test("a format that TypeScript lacks is a warning there, and not in C#", async () => {
    const files = { "A.resx": resx({ Era: "{0:yyyy gg}", Odd: "{0:Q}", Fine: "{0:N2}" }) };
    expect(await problemsOf(files, "", { languages: ["cs"] })).toEqual([]);
    expect(await problemsOf(files, "", { languages: ["ts"] })).toEqual([
      expect.stringMatching(/^A\.resx\(2\): TB5012 .*"yyyy gg"/),
      expect.stringMatching(/^A\.resx\(3\): TB5012 .*"Q"/),
    ]);
  });
});

describe("in TypeScript", () => {
  test("a package's resx file brings its translations, which fall back, and parameters are typed", async () => {
    const workspace = createWorkspace({
      "package.json": nodePackage({ thisbuild: { items: { EmbeddedResource: ["text/A.resx"] } } }),
      "text/A.resx": resx({ A: "a", B: "b", C: "c", Due: "{amount:N0} by {day:yyyy}" }),
      "text/A.fr.resx": resx({ A: "a-fr", B: "b-fr" }),
      "text/A.fr-CA.resx": resx({ A: "a-ca" }),
      "text/A.zh-Hant.resx": resx({ A: "a-hant" }),
    });
    const program = `
      for (const name of ["fr-CA", "FR_be", "zh-TW", "de", ""]) {
        setCulture(name);
        console.log(Strings.A, Strings.B, Strings.C);
      }
      try { setCulture("not a culture"); } catch (error) { console.log(error instanceof RangeError); }
      // @ts-expect-error: the amount is a number.
      () => Strings.Due("1", new Date());
      // @ts-expect-error: the day is a date.
      () => Strings.Due(1, 2024);
      // @ts-expect-error: both are required.
      () => Strings.Due(1);
      console.log(Strings.Due(1234n, new Date(2024, 5, 1)));`;
    expect(await printedBy(workspace, program)).toBe(
      "a-ca b-fr c\na-fr b-fr c\na-hant b c\na b c\na b c\ntrue\n1,234 by 2024\n",
    );
  });

  test("the project's NeutralLanguage gets the neutral text, as in .NET", async () => {
    const workspace = withFiles(
      { "A.resx": resx({ A: "color" }), "A.en.resx": resx({ A: "colour" }) },
      "<PropertyGroup><NeutralLanguage>en-US</NeutralLanguage></PropertyGroup>",
    );
    const program = 'for (const name of ["en-US", "en-GB"]) { setCulture(name); console.log(Strings.A); }';
    expect(await printedBy(workspace, program)).toBe("color\ncolour\n");
  });
});
