// Where nothing has changed, this is all of a query that is loaded.
import { Recollection } from "../memory/recollection.ts";
import type { Options, Preset } from "../options.ts";
import type { Result } from "../results.ts";

export interface QueryOptions extends Options {
  /** As `--property`. The default is all of them, unless `itemTypes` is given. */
  readonly propertyNames?: readonly string[];
  /** As `--item`. The default is none. */
  readonly itemTypes?: readonly string[];
  /**
   * For other people's repositories: loads no rc file or plugin, starts no process, shows no environment
   * variable, and reads nothing outside `root`.
   */
  readonly untrusted?: boolean;
  /** With `untrusted`. The default is the folder that `path` is, or is in. */
  readonly root?: string;
}

export interface QueriedProject {
  /** Absolute. */
  readonly path: string;
  readonly targetFramework: string;
  /** Whether a NuGet restore has run, so that the values include those of its packages. */
  readonly restored: boolean;
  /** Whether the stand-in or the installed SDK gave the values. */
  readonly sdk: "builtin" | "installed";
  readonly properties: Record<string, string>;
  /** By type. Each item is its metadata, with the include as `Identity`. */
  readonly items: Record<string, Record<string, string>[]>;
  /** Absolute paths. */
  readonly projectReferences: string[];
  /** The version is as the project writes it, which may be a range, and empty where it has none. */
  readonly packageReferences: { name: string; version: string }[];
}

export interface QueryResult extends Result {
  /** One for each project and framework that could be evaluated. */
  readonly projects: QueriedProject[];
}

/** Resolves also where some projects are broken: see `success` and `diagnostics`. */
export async function query(options: QueryOptions, preset: Preset): Promise<QueryResult> {
  const { propertyNames, itemTypes, untrusted } = options;
  const recollection = new Recollection<never, QueriedProject[]>(
    "query",
    options,
    untrusted ? undefined : preset.identity,
    { propertyNames, itemTypes },
  );
  const result = recollection.replay();
  if (result) return Object.assign(result, { projects: recollection.record?.answer ?? [] });
  return (await import("./query-afresh.ts")).queryAfresh(options, preset, recollection);
}
