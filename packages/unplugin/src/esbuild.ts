import { createEsbuildPlugin } from "unplugin";
import { changedSince } from "./changes.ts";
import { moduleId } from "./declarations.ts";
import type { Options } from "./options.ts";
import { name } from "./plugin.ts";
import { VirtualModule, type Snapshot } from "./virtual-module.ts";

const toMessage = (text: string) => ({ text });

interface Run extends Snapshot {
  /** The inputs that may have changed since the run started. */
  readonly changes: () => string[];
}

async function start(module: VirtualModule): Promise<Run> {
  const startTime = Date.now();
  const snapshot = await module.load();
  const { inputs } = snapshot;
  return { ...snapshot, changes: () => (inputs ? changedSince(inputs, startTime) : []) };
}

/** What esbuild is to watch of a run's inputs. Those of a run that it watches already count only if `again`. */
function toWatch({ inputs }: Snapshot, watched?: Snapshot, again: readonly string[] = []) {
  const paths = (kind: "files" | "missing" | "directories") => {
    const known = new Set(watched?.inputs?.[kind]);
    for (const path of again) known.delete(path);
    return (inputs?.[kind] ?? []).filter((path) => !known.has(path));
  };
  return { watchFiles: [...paths("files"), ...paths("missing")], watchDirs: paths("directories") };
}

/** An esbuild plugin that serves `virtual:this-assembly`. */
function thisbuild(options: Options = {}): { name: string; setup(build: unknown): void | Promise<void> } {
  return createEsbuildPlugin<undefined, false>(() => ({
    name,
    esbuild: {
      // esbuild's own hooks, since only they can watch a folder's listing.
      setup(build) {
        const module = new VirtualModule(options);
        module.root = build.initialOptions.absWorkingDir ?? module.root;
        let run: Promise<Run> | undefined;
        const current = () => (run ??= start(module));
        build.onStart(() => (run = undefined));

        // esbuild notes an input's state when it is told of it, and would miss an edit made during the run.
        // So it is told on resolving, and loading looks for such an edit.
        build.onResolve({ filter: new RegExp(`^${moduleId}$`) }, async ({ path }) => ({
          path,
          namespace: name,
          ...toWatch(await current()),
        }));
        build.onResolve({ filter: new RegExp(`^${moduleId}/`) }, ({ path }) => ({ path, namespace: name }));
        build.onLoad({ filter: /^/, namespace: name }, async ({ path }) => {
          if (path !== moduleId)
            return { contents: await module.loadCulture(path.slice(moduleId.length + 1)) };
          const first = await current();
          const changed = new Set(first.changes());
          const last = changed.size > 0 ? await start(module) : first;
          // Inputs that change in both runs are written by the project's targets, and must not start a loop.
          const echoes = last === first ? [] : last.changes().filter((each) => changed.has(each));
          return {
            contents: last.code,
            errors: last.errors.map(toMessage),
            warnings: last.warnings.map(toMessage),
            ...toWatch(last, first, echoes),
          };
        });
      },
    },
  }))();
}

export type { Options };
// The second name is what `require()` returns.
export { thisbuild as default, thisbuild as "module.exports" };
