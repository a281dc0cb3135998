import { distinct, elementsOf } from "../../bench/installed/names.js";
import { oldProject, sdkProject } from "../../bench/installed/projects.js";

const is = (name, value = "true") => `'$(${name})'=='${value}'`;
const isNot = (name, value = "true") => `'$(${name})'!='${value}'`;

const inner = `${is("UsingMicrosoftNETSdk")} and ${isNot("IsCrossTargetingBuild")}`;
const old = isNot("UsingMicrosoftNETSdk");
const body = '<Import Project="2.stage" />';

/** Projects, each with the condition that tells its kind. The general come before the special. */
export function kindsOfProject(major) {
  const sdk = (condition, settings, rest) => ({
    condition,
    files: sdkProject({ ...settings, body }, major),
    ...rest,
  });
  const framework = (condition, TargetFramework, rest) => sdk(condition, { TargetFramework, ...rest });
  const family = (name) => `${inner} and ${is("TargetFrameworkIdentifier", name)}`;
  const language = (extension) =>
    `${is("UsingMicrosoftNETSdk")} and ${is("MSBuildProjectExtension", extension)}`;
  const program = `${inner} and ${isNot("OutputType", "Library")}`;
  const several = { TargetFrameworks: `net${major}.0;net472` };
  const earlier = `${family(".NETCoreApp")} and ${isNot("TargetFrameworkVersion", `v${major}.0`)}`;
  const cores = [
    "netcoreapp2.1",
    "netcoreapp3.1",
    ...[5, 6, 7, 8, 9].filter((n) => n < major).map((n) => `net${n}.0`),
  ];
  const windows = `net${major}.0-windows`;
  return [
    { condition: "true", files: { "App.proj": "<Project />" } },
    sdk(is("IsCrossTargetingBuild"), several),
    framework(inner, "netstandard2.0"),
    framework(family(".NETStandard"), "netstandard2.1"),
    framework(family(".NETStandard"), "netstandard1.3"),
    sdk(family(".NETCoreApp")),
    ...cores.map((name) => framework(earlier, name)),
    ...["net20", "net35", "net40", "net472"].map((name) => framework(family(".NETFramework"), name)),
    sdk(is("Configuration", "Release"), {}, { early: { Configuration: "Release" } }),
    sdk(program, { OutputType: "Exe" }, { hasSwitches: true }),
    ...["net472", "net6.0"].map((name) => framework(program, name, { OutputType: "WinExe" })),
    sdk(`${inner} and ${isNot("RuntimeIdentifier", "")}`, {
      OutputType: "Exe",
      RuntimeIdentifier: "win-x64",
    }),
    sdk(isNot("Platform", "AnyCPU"), {}, { early: { Platform: "x64" } }),
    ...["vbproj", "fsproj"].flatMap((extension) =>
      [{}, { OutputType: "Exe" }, { TargetFramework: "net472" }, several].map((settings) =>
        sdk(language(`.${extension}`), { extension, ...settings }),
      ),
    ),
    ...[windows, `${windows}10.0.19041.0`].map((name) =>
      framework(`${family(".NETCoreApp")} and ${is("TargetPlatformIdentifier", "windows")}`, name),
    ),
    ...["android", "ios", "browser"].map((name) =>
      framework(
        `${family(".NETCoreApp")} and ${is("TargetPlatformIdentifier", name)}`,
        `net${major}.0-${name}`,
      ),
    ),
    ...["UseWPF", "UseWindowsForms"].flatMap((name) =>
      [windows, "net472"].map((target) =>
        framework(is(name), target, { [name]: true, ImplicitUsings: "enable" }),
      ),
    ),
    sdk(is("ImplicitUsings", "enable"), { ImplicitUsings: "enable" }),
    ...["Razor", "Web", "Worker", "BlazorWebAssembly"].flatMap((name) =>
      [{}, { TargetFramework: "net6.0" }, several].map((settings, index) =>
        sdk(
          `${is(`UsingMicrosoftNETSdk${name}`)} and ${settings === several ? is("IsCrossTargetingBuild") : inner}`,
          { sdk: `.${name}`, ImplicitUsings: "enable", ...settings },
          { hasSwitches: name === "Web" && index === 0 },
        ),
      ),
    ),
    ...["netstandard2.0", "net472"].map((name) =>
      framework(
        `${is("UsingMicrosoftNETSdkRazor")} and ${isNot("TargetFrameworkIdentifier", ".NETCoreApp")}`,
        name,
        { sdk: ".Web" },
      ),
    ),
    sdk(`${is("UsingMicrosoftNETSdkRazor")} and ${language(".fsproj")}`, {
      sdk: ".Web",
      extension: "fsproj",
    }),
    ...[
      {},
      { OutputType: "Exe", Configuration: "Debug", Platform: "AnyCPU", TargetFrameworkVersion: "" },
      { TargetFrameworkVersion: "v3.5" },
      { language: "VisualBasic", extension: "vbproj" },
    ].map((settings) => ({
      condition: old,
      files: oldProject({ ...settings, body }),
    })),
  ];
}

/** These say where evaluation has got to, and are no settings. */
const marker =
  /^(_|Using|IsCrossTargeting|MSBuild|TargetFramework|TargetPlatform|NETCoreSdk|Bundled)|Imported$|^OS$/i;

const comparison = /\$\((\w+)\)'?\s*([!=])=\s*(?:'([^'$]*)'|(true|false))/gi;

/** What each condition of the SDK compares, but for a property that is only being given its default. */
function testsIn(elements) {
  return elements.map(({ name: own, condition }) =>
    [...condition.matchAll(comparison)]
      .map(([, name, sign, quoted, bare]) => ({ name, sign, value: (quoted ?? bare).toLowerCase() }))
      .filter(({ name, value }) => !marker.test(name) && (value || name.toLowerCase() !== own.toLowerCase())),
  );
}

/** Each value that a property is compared with, alone. */
function singleSettings(tests, current) {
  return distinct(tests.map(({ name }) => name)).flatMap((name) => {
    const literals = tests.filter((each) => each.name === name && each.value).map(({ value }) => value);
    const isBoolean = literals.some((value) => /^(true|false)$/.test(value));
    return [...new Set([...literals, ...(isBoolean ? ["true", "false"] : [""])])]
      .filter((value) => (value ? value !== current(name) : current(name) === ""))
      .map((value) => [{ name, value }]);
  });
}

/** The values that one condition asks for together. */
function jointSettings(tests, current) {
  const wanted = tests.filter(({ name, sign, value }) =>
    value ? sign === "=" && value !== current(name) : sign === "!" && current(name) === "",
  );
  const settings = [...new Map(wanted.map((each) => [each.name.toLowerCase(), each])).values()];
  return settings.length > 1 && settings.length < 4 ? [settings] : [];
}

/** Projects that set what the SDK's conditions test. An empty value stands for any. */
export function switchProbes(kinds, results) {
  const probes = new Map();
  for (const [index, { files, hasSwitches }] of kinds.entries()) {
    if (!hasSwitches) continue;
    const { xml, values } = results[index];
    const current = (name) => (values.get(name.toLowerCase()) ?? "").toLowerCase();
    const elements = [...elementsOf(xml)];
    // A tested property may only be a copy of the one that people set.
    const sources = new Map(elements.map(({ name, value }) => [name, /^\$\((\w+)\)$/.exec(value)?.[1]]));
    const bySource = (test) => {
      const source = sources.get(test.name);
      return source && !marker.test(source) ? { ...test, name: source } : test;
    };
    const conditions = testsIn(elements).flatMap((tests) => [tests, tests.map(bySource)]);
    const all = [
      ...singleSettings(conditions.flat(), current),
      ...conditions.flatMap((tests) => jointSettings(tests, current)),
    ];
    for (const settings of all) {
      const parts = settings.map(({ name, value }) => (value ? is(name, value) : isNot(name, "")));
      const early = Object.fromEntries(settings.map(({ name, value }) => [name, value || "6.0"]));
      const condition = parts.sort().join(" and ");
      if (!probes.has(condition)) probes.set(condition, { condition, parts, files, early });
    }
  }
  return [...probes.values()];
}
