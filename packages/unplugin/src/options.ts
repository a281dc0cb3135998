import type { GenerateOptions } from "@thisbuild/api";
import { BuildError, didYouMean } from "@thisbuild/core";

/** Paths are relative to the package that holds the bundler's root. */
export interface Options extends Pick<
  GenerateOptions,
  "path" | "properties" | "config" | "sdk" | "plugins" | "env" | "cultures"
> {
  /** Members and groups to leave out, such as `Project` or `Git.Url`. */
  readonly exclude?: readonly string[];
  /** Includes `Git.Root`, a path on the machine that builds. */
  readonly gitRoot?: boolean;
  /** The file that declares the module for TypeScript, or `false`. The default is `src/thisbuild-env.d.ts`. */
  readonly types?: string | false;
}

const names: Record<keyof Options, true> = {
  path: true,
  properties: true,
  config: true,
  sdk: true,
  plugins: true,
  env: true,
  cultures: true,
  exclude: true,
  gitRoot: true,
  types: true,
};

/** A mistyped `exclude` would ship what was meant to stay out. */
export function checkOptions(options: Options): void {
  const known = Object.keys(names);
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown !== undefined) {
    const hint = didYouMean(unknown, known) ?? `The options are ${known.join(", ")}.`;
    throw new BuildError({ code: "TB4013", message: `thisbuild has no option "${unknown}". ${hint}` });
  }
  if (options.exclude !== undefined && !Array.isArray(options.exclude))
    throw new BuildError({ code: "TB4013", message: 'The option "exclude" of thisbuild must be an array.' });
  if (![undefined, "eager", "lazy"].includes(options.cultures))
    throw new BuildError({
      code: "TB4013",
      message: 'The option "cultures" of thisbuild must be "eager" or "lazy".',
    });
}
