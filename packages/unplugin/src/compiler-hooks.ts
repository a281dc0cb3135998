import type { UnpluginOptions } from "unplugin";
import { moduleId } from "./declarations.ts";
import type { Options } from "./options.ts";
import { name, serve } from "./plugin.ts";
import { VirtualModule } from "./virtual-module.ts";

interface Hook<Argument> {
  tap(name: string, callback: (argument: Argument) => void): void;
}

interface Event {
  tap(name: string, callback: () => void): void;
}

/** What webpack's compiler and Rspack's have in common. */
export interface Compiler {
  readonly context: string;
  readonly hooks: {
    readonly normalModuleFactory: Hook<{ hooks: { beforeResolve: Hook<{ request: string }> } }>;
    readonly watchRun: Event;
    readonly watchClose: Event;
  };
}

/** These bundlers resolve no request that looks like a URL, so the import of the module has to be renamed. */
export function renameImport({ hooks }: Compiler, request: string): void {
  hooks.normalModuleFactory.tap(name, (factory) =>
    factory.hooks.beforeResolve.tap(name, (data) => {
      if (data.request === moduleId || data.request.startsWith(`${moduleId}/`))
        data.request = request + data.request.slice(moduleId.length);
    }),
  );
}

export function serveCompiler(options: Options): UnpluginOptions {
  const [module, request] = [new VirtualModule(options), "thisbuild-virtual-this-assembly"];
  const apply = (compiler: Compiler) => {
    module.root = compiler.context;
    renameImport(compiler, request);
    compiler.hooks.watchRun.tap(name, () => module.watchForBuilds());
    compiler.hooks.watchClose.tap(name, () => void module.close());
  };
  return { ...serve(module, request), webpack: apply, rspack: apply };
}
