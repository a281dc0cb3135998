import type { UnpluginOptions } from "unplugin";
import { moduleId } from "./declarations.ts";
import type { VirtualModule } from "./virtual-module.ts";

export const name = "thisbuild";

/** The NUL tells other plugins that there is no such file. */
export const resolvedId = `\0${moduleId}`;

/** What the bundlers share: `request` resolves to the module, and loading it generates it. */
export function serve(module: VirtualModule, request = moduleId): UnpluginOptions {
  return {
    name,
    resolveId: {
      filter: { id: new RegExp(`^${request}(?:/[\\w-]+)?$`) },
      handler: (id) => (id.startsWith(request) ? resolvedId + id.slice(request.length) : undefined),
    },
    load: {
      filter: { id: new RegExp(`${moduleId}(?:/[\\w-]+)?$`) },
      async handler(id) {
        if (!id.startsWith(resolvedId)) return undefined;
        if (module.trigger) this.addWatchFile(module.trigger.file);
        const native = this.getNativeBuildContext?.();
        // The bundler's cache would outlive a change of commit or of the environment.
        if (native?.framework === "webpack" || native?.framework === "rspack")
          native.loaderContext?.cacheable(false);
        if (id !== resolvedId) return module.loadCulture(id.slice(resolvedId.length + 1));
        const { code, errors, warnings } = await module.load();
        for (const warning of warnings) this.warn(warning);
        if (errors.length > 0) throw failure(errors);
        return code;
      },
    },
  };
}

/** The fault is in the project, so a trace of our own code would only hide it. */
export function failure(errors: readonly string[]): Error {
  return Object.assign(new Error(errors.join("\n")), { stack: "", hideStack: true });
}
