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
  const language = (extension) => `${is("UsingMicrosoftNETSdk")} and ${is("MSBuildProjectExtension", extension)}`;
  const program = `${inner} and ${isNot("OutputType", "Library")}`;
  const several = { TargetFrameworks: `net${major}.0;net472` };
  const earlier = `${family(".NETCoreApp")} and ${isNot("TargetFrameworkVersion", `v${major}.0`)}`;
  const cores = ["netcoreapp2.1", "netcoreapp3.1", ...[5, 6, 7, 8, 9].filter((n) => n < major).map((n) => `net${n}.0`)];
  const windows = `net${major}.0-windows`;
  return [
    { condition: "true", files: { "App.proj": "<Project />" } },
    sdk(is("IsCrossTargetingBuild"), several),
    framework(inner, "netstandard2.0"),
    framework(family(".NETStandard"), "netstandard2.1"),
    framework(family(".NETStandard"), "netstandard1.3"),
    sdk(family(".NETCoreApp")),
    ...cores.map((name) => framework(earlier, name)),
    ...["net35", "net472"].map((name) => framework(family(".NETFramework"), name)),
    sdk(is("Configuration", "Release"), {}, { early: { Configuration: "Release" } }),
    sdk(program, { OutputType: "Exe" }, { hasSwitches: true }),
    ...["net472", "net6.0"].map((name) => framework(program, name, { OutputType: "WinExe" })),
    sdk(`${inner} and ${isNot("RuntimeIdentifier", "")}`, { OutputType: "Exe", RuntimeIdentifier: "win-x64" }),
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
      framework(`${family(".NETCoreApp")} and ${is("TargetPlatformIdentifier", name)}`, `net${major}.0-${name}`),
    ),
    ...["UseWPF", "UseWindowsForms"].flatMap((name) =>
      [windows, "net472"].map((target) => framework(is(name), target, { [name]: true, ImplicitUsings: "enable" })),
    ),
    sdk(is("ImplicitUsings", "enable"), { ImplicitUsings: "enable" }),
    ...["Razor", "Web", "Worker", "BlazorWebAssembly"].flatMap((name) =>
      [{}, { TargetFramework: "net6.0" }, several].map((settings, index) =>
        sdk(
          is(`UsingMicrosoftNETSdk${name}`),
          { sdk: `.${name}`, ImplicitUsings: "enable", ...settings },
          { hasSwitches: name === "Web" && index === 0 },
        ),
      ),
    ),
    ...[{}, { OutputType: "Exe" }, { language: "VisualBasic", extension: "vbproj" }].map((settings) => ({
      condition: old,
      files: oldProject({ ...settings, body }),
    })),
  ];
}

/** These say where evaluation has got to, and are no settings. */
const marker = /^(_|Using|IsCrossTargeting|MSBuild|TargetFramework|TargetPlatform|NETCoreSdk|Bundled)|Imported$|^OS$/i;

/** For each property that a condition of the SDK tests, a project that sets it. */
export function switchProbes(kinds, results) {
  const taken = new Set();
  return kinds.flatMap((kind, index) => {
    if (!kind.hasSwitches) return [];
    const { xml, values } = results[index];
    const tested = [...elementsOf(xml)].flatMap(({ name: own, condition }) =>
      [...condition.matchAll(/\$\((\w+)\)'?\s*[!=]=\s*(?:'([^'$]*)'|(true|false))/gi)]
        .map(([, name, quoted, bare]) => ({ name, value: (quoted ?? bare).toLowerCase() }))
        .filter(({ name, value }) => !marker.test(name) && (value || name.toLowerCase() !== own.toLowerCase())),
    );
    const fresh = distinct(tested.map(({ name }) => name)).filter((name) => !taken.has(name.toLowerCase()));
    return fresh.flatMap((name) => {
      taken.add(name.toLowerCase());
      const current = (values.get(name.toLowerCase()) ?? "").toLowerCase();
      const literals = tested.filter((each) => each.name === name && each.value).map(({ value }) => value);
      const isBoolean = literals.some((value) => /^(true|false)$/.test(value));
      const settings = [...new Set(isBoolean ? ["true", "false", ...literals] : literals)]
        .filter((value) => value !== current)
        .map((value) => ({ value, condition: is(name, value) }));
      if (!isBoolean && current === "") settings.push({ value: "6.0", condition: isNot(name, "") });
      return settings.map(({ value, condition }) => ({ condition, files: kind.files, early: { [name]: value } }));
    });
  });
}
