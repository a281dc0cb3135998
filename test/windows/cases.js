// Conformance cases that mean something only on Windows. They have no recordings: MSBuild is asked each time.
import { say, steps, toProperty } from "../conformance/cases/targets/shorthand.js";
import { itemGroup } from "../conformance/harness/shorthand.js";

const key = String.raw`HKEY_CURRENT_USER\Software\thisbuild`;

/** The arguments of `reg add` for the values that the cases read. */
export const registry = [
  ["/ve", "/d", "plain default"],
  ["/v", "Text", "/d", String.raw`C:\a b;c`],
  ["/v", "Accent", "/d", "café 日本"],
  ["/v", "Number", "/t", "REG_DWORD", "/d", "4294967295"],
  ["/v", "Lines", "/t", "REG_MULTI_SZ", "/d", String.raw`a\0b`],
  ["/v", "Expanded", "/t", "REG_EXPAND_SZ", "/d", String.raw`%SystemRoot%\x`],
  ["/v", "Bytes", "/t", "REG_BINARY", "/d", "01ff"],
].map((value) => [key, ...value]);

const paths = [
  ...["a.", "a. .", "a./b", "a/...", "a/..", "a ", "c:/a/../b", "C:a", "/a", "a//b/"],
  ...[
    String.raw`\\server\share\a\..\b`,
    String.raw`\\server\share`,
    String.raw`\\?\C:\a.\b`,
    `C:\\${"long\\".repeat(70)}x`,
  ],
];
const onPaths = (...calls) =>
  calls.flatMap((call) => paths.map((path) => `$(${call.replace("…", `'${path}'`)})`));
const exec = (command) =>
  `<Exec Command="${command}" ConsoleToMSBuild="true">${toProperty("ConsoleOutput", "Out")}</Exec>`;

export default [
  {
    name: "the registry",
    expressions: [
      ...[
        "",
        "@Text",
        "@text",
        "@Accent",
        "@Number",
        "@Lines",
        "@Expanded",
        "@Bytes",
        "@None",
        "\\None@Text",
        "@a@b",
      ].map((rest) => `$(Registry:${key}${rest})`),
      "$(Registry:Nowhere\\a@b)",
      ...[
        `'${key}', 'Text'`,
        `'${key}', null`,
        `'${key}', 'None', 'else'`,
        `'${key}\\None', 'a', 'else'`,
        `'${key}', 'Lines'`,
      ].map((args) => `$([MSBuild]::GetRegistryValue(${args}))`),
      ...[
        `'Text', null, RegistryView.Registry32`,
        `'None', 'else', RegistryView.Registry64, RegistryView.Default`,
        `'Text', null`,
        `'Text', null, Other`,
      ].map((args) => `$([MSBuild]::GetRegistryValueFromView('${key}', ${args}))`),
      `$([MSBuild]::GetRegistryValueFromView('${key}\\None', 'a', 'else', RegistryView.Default))`,
    ],
  },
  {
    name: "the system's properties, and variables in any case",
    env: { Mixed_Case: "found" },
    expressions: [
      "$(MSBuildProgramFiles32)",
      "$([MSBuild]::GetProgramFiles32())",
      "$(OS)",
      "$(LocalAppData)",
      "$(MIXED_CASE)",
      "$([System.Environment]::GetEnvironmentVariable('mixed_case'))",
      "$([System.Environment]::ExpandEnvironmentVariables('%MIXED_CASE%'))",
    ],
  },
  {
    name: "drives, shares, dots and long paths",
    expressions: [
      ...onPaths(
        ...["GetFullPath", "GetDirectoryName", "GetFileName", "GetPathRoot", "IsPathRooted"].map(
          (name) => `[System.IO.Path]::${name}(…)`,
        ),
      ),
      ...onPaths("[MSBuild]::NormalizeDirectory(…)", "[System.IO.Path]::Combine('D:\\x', …)"),
      String.raw`$([MSBuild]::MakeRelative('c:\A\', 'C:\a\b'))|$([MSBuild]::MakeRelative('C:\a\', 'D:\a'))|$([System.IO.Path]::GetRelativePath('c:\A', 'C:\a\B'))`,
    ],
  },
  {
    name: "names that differ only in case are one file",
    files: {
      "Shared.props": `<Project><PropertyGroup><N>$(N)x</N></PropertyGroup></Project>`,
      "Src/A.txt": "",
      "Src/Obj/B.txt": "",
    },
    project: `<Import Project="Shared.props"/>\n<Import Project="SHARED.props"/>${itemGroup(`<I Include="src/**/*.txt" Exclude="SRC/obj/**"/><J Include="z:{root}/Src/A.txt"/><J Remove="src\\a.TXT"/><K Include="there" Condition="Exists('SRC/a.txt')"/>`)}`,
    properties: ["N"],
    items: ["I", "J", "K"],
  },
  {
    name: "Exec",
    project: steps(
      exec("echo café"),
      exec("for %%i in (a b) do @echo %%i"),
      exec("echo %Mixed_Case%&#10;exit /b 0"),
      say("$(Out)"),
      exec("exit 3"),
    ),
    env: { MIXED_CASE: "found" },
    args: ["-t:Main", "-v:q"],
    properties: ["Out"],
  },
];
