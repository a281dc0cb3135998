import { createUnplugin } from "unplugin";
import type { Options } from "./options.ts";
import { resolvedId, serve } from "./plugin.ts";
import { VirtualModule } from "./virtual-module.ts";

/** A Vite plugin that serves `virtual:this-assembly`, and reloads the page when it changes. */
function thisbuild(options: Options = {}): { name: string } {
  const module = new VirtualModule(options);
  let watchesBuilds = false;
  let servedConfig: unknown;
  return createUnplugin<undefined, false>(() => ({
    ...serve(module),
    vite: {
      configResolved({ root, command, build }) {
        module.root = root;
        watchesBuilds = command === "build" && Boolean(build.watch);
      },
      buildStart() {
        if (watchesBuilds) module.watchForBuilds();
      },
      async configureServer({ config, moduleGraph, ws }) {
        await module.close();
        if (config.server.watch === null) return;
        servedConfig = config;
        module.watch(() => {
          const loaded = [...moduleGraph.idToModuleMap].filter(([id]) => id.startsWith(resolvedId));
          for (const [, each] of loaded) moduleGraph.invalidateModule(each);
          if (loaded.length > 0) ws.send({ type: "full-reload" });
        });
      },
      async closeBundle() {
        // A restart closes the old server after it has set up the new one. Vite 5 has no environments.
        const closing = this.environment?.getTopLevelConfig() ?? servedConfig;
        if (servedConfig && closing === servedConfig) await module.close();
      },
      closeWatcher: () => module.close(),
    },
  })).vite();
}

export type { Options };
// The second name is what `require()` returns.
export { thisbuild as default, thisbuild as "module.exports" };
