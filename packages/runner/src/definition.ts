import type { BuildContext, Location } from "@thisbuild/msbuild";

type List = string | readonly string[];

/** A target as the rc file has it. */
export interface TargetSettings {
  readonly description?: string;
  readonly dependsOn?: List;
  readonly parallel?: boolean;
  readonly before?: List;
  readonly after?: List;
  readonly condition?: string;
  readonly inputs?: List;
  readonly outputs?: List;
  readonly env?: Readonly<Record<string, string | number | boolean>>;
  readonly cwd?: string;
  readonly exec?: string | readonly List[];
  readonly run?: (context: BuildContext) => unknown;
}

/** A target of an rc file, in one project. */
export interface RcTarget extends TargetSettings {
  readonly name: string;
  /** What its paths start from. */
  readonly directory: string;
  /** What the path of a `path#target` starts from. */
  readonly rcDirectory: string;
  readonly location: Location | undefined;
}

/** What the runner needs of a package.json. */
export interface Manifest {
  readonly path: string;
  readonly fields: Readonly<Record<string, unknown>>;
  locate(keys: string[]): Location;
}
