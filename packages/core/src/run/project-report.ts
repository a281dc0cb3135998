import {
  describeItem,
  preprocess,
  type BuildResult,
  type EvaluatedProject,
  type TargetResult,
} from "@thisbuild/msbuild";
import type { LoadedConfig } from "../config/config.ts";
import { toRecords } from "../projects/item-records.ts";

export interface ReportOptions {
  /** What to put in the result, as `-getProperty` and `-getItem` ask. */
  readonly propertyNames?: readonly string[];
  readonly itemTypes?: readonly string[];
  /** As `-preprocess`. */
  readonly preprocess?: boolean;
}

/** An item's `Identity`, and all its metadata. */
type ItemRecord = Readonly<Record<string, string>>;

/** A project as its targets left it. */
export interface ProjectReport {
  readonly path: string;
  readonly targetNames: readonly string[];
  readonly properties: Readonly<Record<string, string>>;
  readonly items: Readonly<Record<string, readonly ItemRecord[]>>;
  /** Of each requested target that was reached. */
  readonly targetResults: Readonly<
    Record<string, { status: TargetResult["status"]; items: readonly ItemRecord[] }>
  >;
  readonly preprocessed?: string;
}

/** Whether the user wrote a target, in XML or in the rc file, rather than a plugin adding it. */
function isOwnTarget(name: string, project: EvaluatedProject, { config }: LoadedConfig): boolean {
  return (
    project.targets.get(name.toLowerCase())?.element !== undefined ||
    Object.hasOwn(config.targets ?? {}, name)
  );
}

/** The user's targets come first. A project that uses no SDK, rc file or package.json lists as it does in MSBuild. */
function targetNames(project: EvaluatedProject, loaded: LoadedConfig): string[] {
  const names = Array.from(project.targets.values(), ({ name }) => name);
  const own = names.filter((name) => isOwnTarget(name, project, loaded));
  const isServed = project.path.endsWith(".json") || project.imports.some(({ file }) => file === undefined);
  if (!isServed && Object.keys(loaded.config).length === 0) return own;
  return [...new Set([...own, ...names.filter((name) => !name.startsWith("_"))])];
}

export function reportOn(
  project: EvaluatedProject,
  built: BuildResult | undefined,
  options: ReportOptions,
  config: LoadedConfig,
): ProjectReport {
  const { propertyNames = [], itemTypes = [] } = options;
  const results = [...(built?.targets ?? [])];
  return {
    path: project.path,
    targetNames: targetNames(project, config),
    properties: Object.fromEntries(propertyNames.map((name) => [name, project.property(name)])),
    items: Object.fromEntries(itemTypes.map((type) => [type, toRecords(project.items(type), describeItem)])),
    // Describing an item looks at its file, which is wasted on the outputs that nobody asks for.
    get targetResults() {
      return Object.fromEntries(
        results.map(([name, { status, items }]) => [name, { status, items: items.map(describeItem) }]),
      );
    },
    preprocessed: options.preprocess ? preprocess(project) : undefined,
  };
}
