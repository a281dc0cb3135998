import { createRspackPlugin } from "unplugin";
import { serveCompiler } from "./compiler-hooks.ts";
import type { Options } from "./options.ts";

/** A plugin for Rspack that serves `virtual:this-assembly`. */
function thisbuild(options: Options = {}): { apply(compiler: unknown): void } {
  return createRspackPlugin<undefined, false>(() => serveCompiler(options))();
}

export type { Options };
// The second name is what `require()` returns.
export { thisbuild as default, thisbuild as "module.exports" };
