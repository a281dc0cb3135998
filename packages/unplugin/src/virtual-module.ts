import { existsSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { generate, watch, type GenerateOptions, type GenerateResult } from "@thisbuild/api";
import { formatLocation, messageOf, type Diagnostic, type Inputs, type Output } from "@thisbuild/core";
import { defaultTypesFile, moduleId, writeDeclarations } from "./declarations.ts";
import { checkOptions, type Options } from "./options.ts";
import { Trigger } from "./trigger.ts";

/** The outcome of one run. It has no code if it has errors. */
export interface Snapshot {
  readonly code: string;
  /** The code of each culture's module, where they are lazy. */
  readonly cultures?: Readonly<Record<string, string>>;
  readonly errors: readonly string[];
  readonly warnings: readonly string[];
  readonly inputs?: Inputs;
}

export function packageOf(root: string): string {
  for (let directory = root; dirname(directory) !== directory; directory = dirname(directory)) {
    if (existsSync(join(directory, "package.json"))) return directory;
  }
  return root;
}

function describe({ location, code, message, hint }: Diagnostic): string {
  return `${location ? `${formatLocation(location)}: ` : ""}${code}: ${message}${hint ? `\n  hint: ${hint}` : ""}`;
}

function checkSingle(modules: readonly Output[]): Diagnostic[] {
  if (new Set(modules.map(({ contents }) => contents)).size === 1) return [];
  const names = modules.map(({ project, targetFramework }) =>
    `${basename(project)} ${targetFramework}`.trim(),
  );
  return [
    {
      severity: "error",
      code: "TB4090",
      message: `"${moduleId}" needs one project and one framework, and has ${names.join(", ") || "none"}.`,
      hint: 'Choose with the options path and properties, such as properties: { TargetFramework: "net10.0" }.',
    },
  ];
}

/** The default must not warn in a project that has no such member. */
const isAboutDefault = ({ code, message }: Diagnostic) => code === "TB5005" && message.includes('"Git.Root"');

/** Generates the module for one bundler, on demand or whenever an input changes. */
export class VirtualModule {
  /** The bundler's root folder. */
  root = process.cwd();
  trigger?: Trigger;
  readonly #options: Options;
  #loaded?: Promise<Snapshot>;
  #watching?: { latest: Promise<Snapshot>; stop: () => Promise<void> };

  readonly #importOf: (culture: string) => string;

  constructor(options: Options, importOf = (culture: string) => `${moduleId}/${culture}`) {
    checkOptions(options);
    this.#importOf = importOf;
    this.#options = options;
  }

  load(): Promise<Snapshot> {
    this.trigger?.heard();
    this.#loaded =
      this.#watching?.latest ??
      generate({ ...this.#request(), reject: false }).then((result) => this.#take(result));
    return this.#loaded;
  }

  /** From the run that gave the module which imports it. */
  async loadCulture(culture: string): Promise<string> {
    const { cultures } = await (this.#watching?.latest ?? this.#loaded ?? this.load());
    return cultures?.[culture] ?? "export default {};";
  }

  /** Calls `onChange` whenever `load` would give something new, until `close`. */
  watch(onChange: () => void): void {
    if (this.#watching) return;
    const stopping = new AbortController();
    let settleFirst: (snapshot: Snapshot) => void;
    let previous: string | undefined;
    const publish = (snapshot: Snapshot) => {
      const state = JSON.stringify([snapshot.code, snapshot.cultures, snapshot.errors, snapshot.warnings]);
      const hasChanged = previous !== undefined && previous !== state;
      previous = state;
      settleFirst(snapshot);
      watching.latest = Promise.resolve(snapshot);
      if (hasChanged) onChange();
    };
    const watching = {
      latest: new Promise<Snapshot>((settle) => (settleFirst = settle)),
      async stop() {
        stopping.abort();
        await ended;
        settleFirst({ code: "", errors: ["The bundler was closed."], warnings: [] });
      },
    };
    this.#watching = watching;
    const ended = watch({
      ...this.#request(),
      signal: stopping.signal,
      onResult: (result) => publish(this.#take(result)),
    }).catch((error: unknown) => publish({ code: "", errors: [messageOf(error)], warnings: [] }));
  }

  /** For a bundler's watch mode, which is to watch the `trigger`. */
  watchForBuilds(): void {
    const trigger = (this.trigger ??= new Trigger());
    this.watch(() => trigger.fire());
  }

  async close(): Promise<void> {
    const stopped = this.#watching?.stop();
    this.trigger?.remove();
    this.#watching = this.trigger = undefined;
    await stopped;
  }

  #request(): GenerateOptions {
    const { path, properties, config, sdk, plugins, env, cultures, exclude = [], gitRoot } = this.#options;
    return {
      ...{ path, properties, config, sdk, plugins, env, cultures },
      cwd: packageOf(this.root),
      languages: ["js"],
      exclude: gitRoot ? exclude : [...exclude, "Git.Root"],
      workspaces: false,
      write: false,
    };
  }

  #take({ success, outputs, inputs, diagnostics }: GenerateResult): Snapshot {
    const named = (name: string) => outputs.filter(({ path }) => basename(path) === name);
    const modules = named("ThisAssembly.g.js");
    const problems = success ? checkSingle(modules) : [];
    const [declarations] = named("ThisAssembly.g.d.ts");
    const directory = packageOf(this.root);
    const { types = defaultTypesFile(directory) } = this.#options;
    if (types && declarations && problems.length === 0)
      problems.push(...writeDeclarations(resolve(directory, types), declarations.contents));

    const all = [...diagnostics.filter((each) => !isAboutDefault(each)), ...problems];
    const of = (severity: string) => all.filter((each) => each.severity === severity).map(describe);
    const errors = of("error");
    const parts = outputs.flatMap(({ path, contents }) => {
      const culture = /^ThisAssembly\.([^.]+)\.g\.js$/.exec(basename(path))?.[1];
      return culture ? [[culture, contents] as const] : [];
    });
    const code = (errors.length > 0 ? "" : (modules[0]?.contents ?? "")).replace(
      /^( {2}\S+: \(\) => import\()"\.\/ThisAssembly\.([^."]+)\.g\.js"/gm,
      (_, start: string, culture: string) => start + JSON.stringify(this.#importOf(culture)),
    );
    return { code, cultures: Object.fromEntries(parts), errors, warnings: of("warning"), inputs };
  }
}
