import { createUnplugin } from "unplugin";
import type { Options } from "./options.ts";
import { serve } from "./plugin.ts";
import { VirtualModule } from "./virtual-module.ts";

/** A Rolldown plugin that serves `virtual:this-assembly`. */
function thisbuild(options: Options = {}): { name: string } {
  const module = new VirtualModule(options);
  return createUnplugin<undefined, false>(() => ({
    ...serve(module),
    rolldown: {
      buildStart() {
        if (this.meta.watchMode) module.watchForBuilds();
      },
      closeWatcher: () => module.close(),
    },
  })).rolldown();
}

export type { Options };
// The second name is what `require()` returns.
export { thisbuild as default, thisbuild as "module.exports" };
