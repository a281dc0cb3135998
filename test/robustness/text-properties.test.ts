import path from "node:path";
import { createWorkspace, disposeWorkspaces } from "@thisbuild/testing";
import fc from "fast-check";
import { parseArguments } from "../../packages/cli/src/arguments.ts";
import { expandResponseFiles } from "../../packages/cli/src/run/response-files.ts";
import { parseSwitches } from "../../packages/cli/src/run/switches.ts";
import { placeholdersOf, signaturesOf } from "../../packages/codegen/src/trees/placeholders.ts";
import { TextFault } from "../../packages/text/src/csharp/fault.ts";
import { outline } from "../../packages/source/src/text/outline.ts";
import { preprocess } from "../../packages/text/src/csharp/preprocessor.ts";
import { survey } from "../../packages/source/src/text/survey.ts";
import { toTypeName } from "../../plugins/assembly-attributes/src/emit/type-names.ts";
import { scan } from "../../plugins/assembly-attributes/src/sources/scanner.ts";
import { parseVersion } from "../../plugins/git-version/src/semantic-version.ts";
import { publicUrl, withoutCredentials } from "../../plugins/git/src/remote-url.ts";
import { parseConfig } from "../../plugins/git/src/repository/config-syntax.ts";
import { readHead } from "../../plugins/git/src/repository/head.ts";
import { findLayout } from "../../plugins/git/src/repository/layout.ts";
import { parseStandardFormat } from "../../packages/msbuild/src/standard-format.ts";
import { expectValueOrDiagnostic, soup } from "./fuzzing.ts";
import { memoryFiles } from "./memory-files.ts";

afterAll(disposeWorkspaces);

const never = () => false;

describe("a command line", () => {
  const isUsage = (error) => error.name === "UsageError";
  const argument = soup(
    '- -- / -p: -t: -v: -m -getProperty: -warnAsError -nowarn: lang check a A=1 = : ; , " ␣ \n 0 -1 __proto__ constructor é',
    5,
  );

  test("of any switches is read, or is wrong usage", () => {
    expectValueOrDiagnostic(
      fc.array(argument, { maxLength: 3 }),
      (args) => parseSwitches(args, "."),
      isUsage,
    );
  });

  test("of any options is read, or is wrong usage", () => {
    const read = (args) => parseArguments(args, { lang: "list", check: "switch" }, 1);
    expectValueOrDiagnostic(fc.array(argument, { maxLength: 3 }), read, isUsage);
  });

  test("in any response file is read, or is wrong usage", () => {
    const workspace = createWorkspace({ "b.rsp": "-v:q" });
    const read = (text) => {
      workspace.write({ "a.rsp": text });
      parseSwitches(expandResponseFiles(["@a.rsp"], { cwd: workspace.directory, env: { A: '"' } }), ".");
    };
    expectValueOrDiagnostic(
      soup('@ a.rsp b.rsp . -p:A= " # % %A% %constructor% ␣ \n \r \0 \\ é'),
      read,
      isUsage,
    );
  });
});

describe("git", () => {
  test("settings of any text are read, or left to git", () => {
    expectValueOrDiagnostic(
      soup('[ ] [remote␣ "origin"] [core] url = " \\ \\n \n \r\n # ; ␣ \t . é \0'),
      parseConfig,
      never,
    );
  });

  test("files of any text give no commit but an object id", () => {
    const id = "a".repeat(40);
    const text = soup(
      `ref:␣ ref:␣refs/heads/a refs/heads/a / .. \\ ␣ \n \0 ${id} ${id}␣refs/heads/a\n --all ^ gitdir:␣ .git`,
      4,
    );
    const texts = fc.record(
      { HEAD: text, commondir: text, "packed-refs": text, "refs/heads/a": text },
      { requiredKeys: ["HEAD"] },
    );
    const read = ([inside, link]) => {
      const entries = Object.entries(inside).map(([name, text]) => [path.resolve("/.git", name), text]);
      const files = memoryFiles({ ...Object.fromEntries(entries), [path.resolve("/sub/.git")]: link }, path);
      const layout = findLayout(path.resolve("/sub"), files);
      expect([id, "", undefined]).toContain(layout && readHead(layout, files)?.commit);
    };
    expectValueOrDiagnostic(fc.tuple(texts, text), read, never);
  });

  test("remotes of any text give an address or none", () => {
    const hosts = { plain: ["github.com"], azure: ["dev.azure.com"] };
    const urls = soup(
      "https:// ssh:// git@ github.com ssh.dev.azure.com : :22 / /v3/ a/ @ % %zz [ ] ? # ␣ é",
    );
    expectValueOrDiagnostic(urls, (url) => [publicUrl(url, hosts), withoutCredentials(url)], never);
  });

  test("tags of any text are a version or none", () => {
    expectValueOrDiagnostic(soup("1.2.3 1.2.3- . - + 0 1 a 99999999999 v"), parseVersion, never);
  });
});

test("a resource string of any text has a signature", () => {
  const texts = soup("{ } {{ }} {0} {99} {a 0 1 , - : N2 ␣ a é _ \n");
  expectValueOrDiagnostic(texts, (text) => signaturesOf(placeholdersOf(text)), never);
});

test("a tool's line of any text is a diagnostic or a message", () => {
  expectValueOrDiagnostic(
    soup("a.cs C: ( ) (1,2) 1 , - : ␣ error warning CS1 é"),
    parseStandardFormat,
    never,
  );
});

test("a type name of any text is read or refused", () => {
  expectValueOrDiagnostic(soup("System. String int a . + ` 1 [ ] [] < > , ␣ ? global:: é"), toTypeName);
});

const source = soup(
  `[assembly: <Assembly: [<assembly: ] > >] [ A A( ( ) { } ; , + & = : . nameof( using␣ Imports␣ class␣ namespace␣ => " "a" "" """ @" $" $$""" ' \\ \\u \\U99999999 \\x /* */ // (* *) _ \n ␣ \n#if␣ \n#elif␣ \n#else \n#endif \n#define␣ \n#If␣ ␣Then ! || é`,
  20,
);

test.each([".cs", ".vb", ".fs"])("any %s text can be scanned for attributes", (extension) => {
  expectValueOrDiagnostic(source, (text) => scan(text, extension, "A"), never);
});

test("any C# text has an outline of the same length, or a fault", () => {
  const read = (text) => {
    const outlined = outline(preprocess(text, new Set(["A"])).code);
    expect(outlined.length).toBe(text.length);
    survey(outlined);
  };
  expectValueOrDiagnostic(source, read, (error) => error instanceof TextFault);
});

test("C# text that invites backtracking is read to its end", () => {
  expect(scan('"'.repeat(1_000_000), ".cs", "")).toEqual([]);
  expect(survey("using +)".repeat(500_000))).toEqual({ types: [], bases: [] });
});
