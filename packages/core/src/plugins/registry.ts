import { languages, type Language } from "@thisbuild/codegen";
import type {
  LazyTask,
  Names,
  Project,
  SdkDefinition,
  TargetDefinition,
  TaskDefinition,
} from "@thisbuild/msbuild";
import { AsyncSeriesBailHook, AsyncSeriesHook, SyncHook } from "tapable";
import type { Hook, Hooks, Host } from "../plugin.ts";
import { guard } from "./guard.ts";
import type { Profiler } from "./profiler.ts";
import { checkOptions, type SelectedPlugin } from "./selection.ts";

type ContextOf<Name extends keyof Hooks> = Parameters<Parameters<Hooks[Name]["tap"]>[1]>[0];

const series = <Name extends keyof Hooks>() => new AsyncSeriesHook<[ContextOf<Name>]>(["context"]);

/** The targets that the user's own plugins have added, in any run. */
export const userTargets = new WeakSet<TargetDefinition>();

/** What the plugins of one run have tapped and registered. */
export class Registry {
  readonly hooks = {
    load: new AsyncSeriesBailHook<[ContextOf<"load">], Project | undefined>(["context"]),
    collect: series<"collect">(),
    resolve: series<"resolve">(),
    emit: series<"emit">(),
    done: series<"done">(),
    beforeTarget: series<"beforeTarget">(),
    afterTarget: series<"afterTarget">(),
    diagnostic: new SyncHook<[ContextOf<"diagnostic">]>(["context"]),
  };
  profiler: Profiler | undefined;
  readonly tasks: (TaskDefinition | LazyTask)[] = [];
  /** In lower case. */
  readonly usersTasks = new Set<string>();
  readonly targets: TargetDefinition[] = [];
  readonly sdks: SdkDefinition[] = [];
  readonly languages = new Map<string, Language>(languages.map((language) => [language.name, language]));
  readonly #reads: Parameters<Host["reads"]>[0][] = [
    { properties: ["ThisAssemblyNamespace", "ThisAssemblyVisibility", "ThisAssemblyOutputPath"] },
  ];

  /** The properties and item types that generation reads of a project. */
  reads(project: Project): Names {
    const all = this.#reads.map((names) => (typeof names === "function" ? names(project) : names));
    return {
      properties: all.flatMap((names) => names.properties ?? []),
      items: all.flatMap((names) => names.items ?? []),
    };
  }

  async apply(
    selected: SelectedPlugin,
    services: Pick<Host, "files" | "environment" | "report" | "signal" | "untrusted">,
  ) {
    const options = await checkOptions(selected);
    const { hooks } = this;
    const host: Host = {
      ...services,
      hooks: {
        load: expose(selected, "load", hooks.load),
        collect: expose(selected, "collect", hooks.collect),
        resolve: expose(selected, "resolve", hooks.resolve),
        emit: expose(selected, "emit", hooks.emit),
        done: expose(selected, "done", hooks.done),
        beforeTarget: expose(selected, "beforeTarget", hooks.beforeTarget),
        afterTarget: expose(selected, "afterTarget", hooks.afterTarget),
        diagnostic: {
          tap: (name, callback) =>
            hooks.diagnostic.tap(name, guard(selected, "the diagnostic hook", callback)),
        },
      },
      addTask: (task) => {
        const run = "run" in task && { run: guard(selected, `the task ${task.name}`, task.run.bind(task)) };
        this.tasks.push({ ...task, ...run });
        if (!selected.isDefault) this.usersTasks.add(task.name.toLowerCase());
      },
      addTarget: (target) => {
        const run = target.run && guard(selected, `the target ${target.name}`, target.run.bind(target));
        const guarded = { ...target, run };
        this.targets.push(guarded);
        if (!selected.isDefault) userTargets.add(guarded);
      },
      addSdk: (sdk) => void this.sdks.push(sdk),
      addLanguage: (language) => {
        const emit = guard(selected, `the language ${language.name}`, language.emit.bind(language));
        this.languages.set(language.name, { ...language, emit });
      },
      reads: (names) => void this.#reads.push(names),
    };
    const apply = guard(selected, "apply", (given: Host) => selected.plugin.apply(given, options));
    await (this.profiler ? this.profiler.apply(selected.plugin.name, host, apply) : apply(host));
  }
}

/** tapable's own `tap` would not await an async callback, so every callback is tapped as a promise. */
function expose<Context, Result>(
  selected: SelectedPlugin,
  name: string,
  hook: {
    tapPromise(options: string | { name: string }, callback: (context: Context) => Promise<Result>): void;
  },
): Hook<Context, Result> {
  const tap: Hook<Context, Result>["tap"] = (options, callback) => {
    const guarded = guard(selected, `the ${name} hook`, callback);
    // `null` or `false` from a loader means "not mine", yet would end a bail hook.
    hook.tapPromise(options, async (context) => ((await guarded(context)) || undefined) as Result);
  };
  return { tap, tapPromise: tap };
}
