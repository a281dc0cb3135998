import type { BuildContext } from "@thisbuild/msbuild";
import type { Command } from "./commands/command.ts";
import type { FileSet } from "./freshness/file-set.ts";

/** What one target is to do, with every expression expanded. */
export interface Work {
  readonly name: string;
  /** What its paths start from. */
  readonly directory: string;
  readonly cwd: string;
  readonly env: Readonly<Record<string, string>>;
  readonly commands: readonly Command[];
  readonly run?: (context: BuildContext) => unknown;
  readonly inputs?: FileSet;
  readonly outputs?: FileSet;
  /** Set where two such commands must not run at once. */
  readonly isExclusive?: boolean;
}
