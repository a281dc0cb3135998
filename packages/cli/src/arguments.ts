import { didYouMean, type Options, type SdkSource } from "@thisbuild/core";

/** Ends the command with status 2. */
export class UsageError extends Error {
  override readonly name = "UsageError";
}

/** Reads the value of `-p:`, which is `A=1;B=2` or `A=1,B=2`. Quotes keep a separator as text, and `\"` a quote. */
export function parseProperties(text: string): Record<string, string> {
  const properties: Record<string, string> = {};
  for (const [quoted] of text.matchAll(/(?:\\"|"(?:\\"|[^"])*"?|[^;,"])+/g)) {
    const pair = quoted.replace(/\\(")|"/g, "$1");
    const equals = pair.indexOf("=");
    if (equals < 1)
      throw new UsageError(`"${pair}" is not a property. Write -p:Name=Value, and %3B for a semicolon.`);
    properties[pair.slice(0, equals).trim()] = pair.slice(equals + 1);
  }
  if (Object.keys(properties).length === 0)
    throw new UsageError("-p: needs a property, as in -p:Name=Value.");
  return properties;
}

export function toSdkSource(text: string): SdkSource {
  const source = (["auto", "builtin", "installed"] as const).find((name) => name === text.toLowerCase());
  if (!source) throw new UsageError(`--sdk takes auto, builtin or installed, not "${text}".`);
  return source;
}

type FlagKinds = Readonly<Record<string, "switch" | "value" | "list">>;

type Flags<Kinds extends FlagKinds> = {
  [Name in keyof Kinds]?: { switch: true; value: string; list: string[] }[Kinds[Name]];
};

export interface Arguments<Kinds extends FlagKinds> {
  readonly flags: Flags<Kinds>;
  readonly positionals: readonly string[];
  /** From `-p:`, `--config` and `--sdk`, which every command takes. */
  readonly options: Pick<Options, "properties" | "config" | "sdk">;
}

/** MSBuild's `-p:Name=Value` is no option to `util.parseArgs`, so this reads both styles. */
export function parseArguments<const Kinds extends FlagKinds>(
  args: readonly string[],
  own: Kinds,
  maxPositionals: number,
): Arguments<Kinds> {
  const kinds = new Map(Object.entries<FlagKinds[string]>({ ...own, config: "value", sdk: "value" }));
  const flags: Record<string, true | string | string[]> = {};
  const properties: Record<string, string> = {};
  const positionals: string[] = [];
  const rest = [...args];
  for (let arg = rest.shift(); arg !== undefined; arg = rest.shift()) {
    const property = /^(?:--?|\/)(?:p|property):(.*)$/is.exec(arg);
    if (property) Object.assign(properties, parseProperties(property[1] ?? ""));
    else if (arg === "--") positionals.push(...rest.splice(0));
    else if (!arg.startsWith("-")) positionals.push(arg);
    else {
      const [, name = "", inline] = /^--?([^=:]*)(?:[=:](.*))?$/s.exec(arg) ?? [];
      const kind = kinds.get(name);
      if (!kind) {
        const hint = didYouMean(
          `--${name}`,
          [...kinds.keys()].map((known) => `--${known}`),
        );
        throw new UsageError(`There is no option "${arg}". ${hint ?? ""}`.trim());
      }
      if (kind === "switch" && inline !== undefined) throw new UsageError(`--${name} takes no value.`);
      const value = kind === "switch" || (inline ?? (rest[0]?.startsWith("-") ? undefined : rest.shift()));
      const list =
        kind === "list" && typeof value === "string"
          ? value
              .split(/[,;]/)
              .map((part) => part.trim())
              .filter(Boolean)
          : undefined;
      if (!value || list?.length === 0) throw new UsageError(`--${name} needs a value.`);
      flags[name] = list ? [...((flags[name] as string[] | undefined) ?? []), ...list] : value;
    }
  }
  if (positionals.length > maxPositionals)
    throw new UsageError(`"${positionals[maxPositionals]}" is one argument too many.`);
  return {
    flags: flags as Flags<Kinds>,
    positionals,
    options: {
      properties,
      config: flags.config as string | undefined,
      sdk: typeof flags.sdk === "string" ? toSdkSource(flags.sdk) : undefined,
    },
  };
}
