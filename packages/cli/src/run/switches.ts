import { availableParallelism } from "node:os";
import { didYouMean, type SdkSource } from "@thisbuild/core";
import { parseProperties, toSdkSource, UsageError } from "../arguments.ts";
import { toVerbosity, type Verbosity } from "../verbosity.ts";
import { namesPath } from "./words.ts";

export interface Switches {
  path?: string;
  config?: string;
  sdk?: SdkSource;
  readonly targets: string[];
  /** Whether a target was named as a word of its own, and not with `-t:`. */
  hasWords?: boolean;
  isList?: boolean;
  dryRun?: boolean;
  noDependencies?: boolean;
  force?: boolean;
  watch?: boolean;
  workspaces?: boolean;
  readonly properties: Record<string, string>;
  readonly getProperty: string[];
  readonly getItem: string[];
  readonly getTargetResult: string[];
  resultFile?: string;
  /** Empty for every warning. */
  warnAsError?: string[];
  readonly warnNotAsError: string[];
  readonly noWarn: string[];
  verbosity: Verbosity;
  /** From `-clp`, which wins over `-verbosity` wherever it stands. */
  logVerbosity?: Verbosity;
  /** The severities to print, where nothing else is to be. */
  only?: string[];
  parallelism?: number;
  /** What to print in place of a build, and the file to print it to. */
  listing?: { readonly of: "targets" | "preprocess"; readonly file: string };
  answer?: "help" | "version";
  isPlain?: boolean;
  isSilent?: boolean;
  noAutoResponse?: boolean;
}

interface Switch {
  /** The long name, then the short ones. */
  readonly names: string;
  readonly value: "required" | "optional";
  apply(switches: Switches, value: string): unknown;
}

const unquote = (text: string) => text.replaceAll('"', "");
const listOf = (value: string) => value.split(/[;,]/).flatMap((entry) => unquote(entry).trim() || []);

const needing = (names: string, apply: Switch["apply"]): Switch => ({ names, value: "required", apply });
const flag = (names: string, apply: Switch["apply"] = () => undefined): Switch => ({
  names,
  value: "optional",
  apply,
});

type ListName = "targets" | "getProperty" | "getItem" | "getTargetResult" | "warnNotAsError" | "noWarn";
const list = (names: string, key: ListName) =>
  needing(names, (switches, value) => switches[key].push(...listOf(value)));

type ToggleName = "isList" | "dryRun" | "noDependencies" | "force" | "watch" | "workspaces";
const toggle = (names: string, key: ToggleName) =>
  flag(names, (switches, value) => (switches[key] = value.toLowerCase() !== "false"));

const unsupported = (names: string, reason: string) =>
  flag(names, (_, value) => {
    if (value.toLowerCase() !== "false")
      throw new UsageError(`-${names.split(" ")[0]} is not supported: ${reason}.`);
  });

function toCpuCount(value: string): number {
  const count = value === "" ? availableParallelism() : Number(value);
  if (Number.isInteger(count) && count >= 1 && count <= 1024) return count;
  throw new UsageError(`-maxCpuCount takes a number from 1 to 1024, not "${value}".`);
}

const noLoggers = "redirect the output, or tap the hooks from a plugin";

const table: readonly Switch[] = [
  list("target t", "targets"),
  needing("property p", (switches, value) => {
    for (const [name, text] of Object.entries(parseProperties(value))) {
      // The last one wins in any letter case, so it must also come last.
      delete switches.properties[name];
      switches.properties[name] = text;
    }
  }),
  needing("verbosity v", (switches, value) => (switches.verbosity = toVerbosity(unquote(value)))),
  flag("maxCpuCount m", (switches, value) => (switches.parallelism = toCpuCount(value))),
  list("getProperty", "getProperty"),
  list("getItem", "getItem"),
  list("getTargetResult", "getTargetResult"),
  needing("getResultOutputFile", (switches, value) => (switches.resultFile = unquote(value))),
  flag(
    "warnAsError err",
    (switches, value) =>
      (switches.warnAsError = value ? [...(switches.warnAsError ?? []), ...listOf(value)] : []),
  ),
  list("warnNotAsError noErr", "warnNotAsError"),
  list("noWarn warnAsMessage", "noWarn"),
  flag("targets ts", (switches, value) => (switches.listing = { of: "targets", file: unquote(value) })),
  flag("preprocess pp", (switches, value) => (switches.listing = { of: "preprocess", file: unquote(value) })),
  flag("noAutoResponse noAutoRsp", (switches) => (switches.noAutoResponse = true)),
  flag("terminalLogger tl", (switches, value) => (switches.isPlain = /^(off|false)$/i.test(value))),
  flag("noConsoleLogger noConLog", (switches) => (switches.isSilent = true)),
  flag("consoleLoggerParameters clp", (switches, value) => {
    for (const parameter of listOf(value.toLowerCase())) {
      const [, level] = /^v(?:erbosity)?=(.*)/.exec(parameter) ?? [];
      if (level) switches.logVerbosity = toVerbosity(level);
      if (parameter === "errorsonly") switches.only = [...(switches.only ?? []), "error"];
      if (parameter === "warningsonly") switches.only = [...(switches.only ?? []), "warning"];
    }
  }),
  toggle("list", "isList"),
  toggle("dry-run", "dryRun"),
  toggle("no-dependencies", "noDependencies"),
  toggle("force", "force"),
  toggle("watch", "watch"),
  toggle("workspaces", "workspaces"),
  needing("config", (switches, value) => (switches.config = unquote(value))),
  needing("sdk", (switches, value) => (switches.sdk = toSdkSource(unquote(value)))),
  flag("help h ?", (switches) => (switches.answer = "help")),
  flag("version ver", (switches) => (switches.answer = "version")),
  // These tune MSBuild's banner, processes and loggers, and change no result.
  ...[
    "noLogo",
    "nodeReuse nr",
    "terminalLoggerParameters tlp",
    "detailedSummary ds",
    "interactive",
    "lowPriority low",
    "toolsVersion tv",
  ].map((names) => flag(names)),
  unsupported("restore r", "thisbuild does not restore packages, so run `dotnet restore`"),
  ...["binaryLogger bl", "fileLogger fl", "fileLoggerParameters flp", "logger l"].map((names) =>
    unsupported(names, noLoggers),
  ),
];

function findSwitch(name: string): Switch | undefined {
  return table.find(({ names }) => names.toLowerCase().split(" ").includes(name.toLowerCase()));
}

/** Reads MSBuild's switches, which start with `-`, `--` or `/`. Response files must already be expanded. */
export function parseSwitches(args: readonly string[], cwd: string): Switches {
  const switches: Switches = {
    ...{ targets: [], properties: {}, getProperty: [], getItem: [], getTargetResult: [] },
    ...{ warnNotAsError: [], noWarn: [], verbosity: "minimal" },
  };
  const rest = [...args];
  for (let arg = rest.shift(); arg !== undefined; arg = rest.shift()) {
    const [, prefix, name = "", inline] = /^"?(--?|\/)([^:=]*)(?:[:=](.*))?$/s.exec(arg) ?? [];
    const known = prefix ? findSwitch(unquote(name)) : undefined;
    if (known) {
      const takesNext = known.value === "required" && !rest[0]?.startsWith("-");
      const value = inline ?? (takesNext ? rest.shift() : undefined) ?? "";
      if (known.value === "required" && !value) throw new UsageError(`${prefix}${name} needs a value.`);
      known.apply(switches, arg.startsWith('"') ? unquote(value) : value);
    } else if (prefix?.startsWith("-")) {
      const hint = didYouMean(
        `-${name}`,
        table.map(({ names }) => `-${names.split(" ")[0]}`),
      );
      throw new UsageError(`There is no switch "${arg}". ${hint ?? ""}`.trim());
    } else if (!namesPath(unquote(arg), cwd, switches.path !== undefined)) {
      switches.targets.push(unquote(arg));
      switches.hasWords = true;
    } else if (switches.path === undefined) {
      switches.path = unquote(arg);
    } else {
      throw new UsageError(
        `Only one project can be run, but "${switches.path}" and "${arg}" are given. Targets follow -t:.`,
      );
    }
  }
  return switches;
}
