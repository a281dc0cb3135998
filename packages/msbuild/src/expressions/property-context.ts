import type { Environment } from "../environment.ts";
import type { Files } from "../files/files.ts";
import type { OutsideText } from "../outside/outside-text.ts";

/** What `$(…)` can see. */
export interface PropertyContext {
  /** The escaped value. */
  escapedProperty(name: string): string | undefined;
  readonly files: Files;
  readonly environment: Environment;
  readonly outside?: OutsideText;
  /** The working folder, which relative paths start from. */
  readonly directory: string;
  /** The file that holds the expression. */
  readonly file: string;
}
