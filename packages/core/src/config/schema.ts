// The one definition of the rc file. Its types are inferred from this, and the build turns it into JSON Schema.
import type { BuildContext } from "@thisbuild/msbuild";
import * as v from "valibot";
import { isRecord } from "../json-document.ts";
import type { Plugin } from "../plugin.ts";

export function isPlugin(value: unknown): value is Plugin {
  return isRecord(value) && typeof value.name === "string" && typeof value.apply === "function";
}

export function createTargetSchema() {
  const list = v.optional(v.union([v.string(), v.array(v.string())]));
  const variableName = v.pipe(v.string(), v.regex(/^[^=]+$/, "it is not the name of a variable"));
  const isFunction = (value: unknown) => typeof value === "function";
  return v.pipe(
    v.strictObject({
      /** What `run --list` says of it. */
      description: v.optional(v.string()),
      /** Targets to run first: a name, `path#target`, or `^target` for the workspace packages that this one depends on. */
      dependsOn: list,
      /** Runs `dependsOn` side by side, and not in order. */
      parallel: v.optional(v.boolean()),
      /** Runs before these targets. */
      before: list,
      /** Runs after these targets. */
      after: list,
      /** An MSBuild condition. */
      condition: v.optional(v.string()),
      /** The files that it reads. With them, it is skipped while nothing has changed. */
      inputs: list,
      /** The files that it makes. */
      outputs: list,
      /** Environment variables for its commands. */
      env: v.optional(v.record(variableName, v.union([v.string(), v.number(), v.boolean()]))),
      /** The folder that its commands run in. */
      cwd: v.optional(v.string()),
      /** Commands, run in order. A string goes to the shell. A list is a program and its arguments, and needs none. */
      exec: v.optional(
        v.union([
          v.string(),
          v.array(
            v.union([v.string(), v.pipe(v.array(v.string()), v.nonEmpty("a command needs a program"))]),
          ),
        ]),
      ),
      run: v.optional(v.custom<(context: BuildContext) => unknown>(isFunction, "it must be a function")),
    }),
    v.check(({ exec, run }) => exec === undefined || run === undefined, "give exec or run, not both"),
  );
}

export function createOutputSchema() {
  return v.pipe(
    v.strictObject({
      /** `cs`, `vb`, `fs`, `ts`, `js`, `cjs`, `json`, or a plugin's. */
      language: v.string(),
      /** Receives `ThisAssembly` alone. `$(Name)` is expanded. */
      file: v.optional(v.string()),
      /** Receives every file of the language, as `--out` does. */
      directory: v.optional(v.string()),
      /** Members and groups to leave out, such as `Git.Root`. */
      exclude: v.optional(v.array(v.string())),
      /** In TypeScript and JavaScript, `lazy` makes each culture a module of its own, for `loadCulture` to fetch. */
      cultures: v.optional(v.picklist(["eager", "lazy"])),
    }),
    v.check(
      ({ file, directory }) => file === undefined || directory === undefined,
      "give file or directory, not both",
    ),
  );
}

export function createConfigSchema() {
  const scalar = v.union([v.string(), v.number(), v.boolean()]);
  const name = v.pipe(v.string(), v.regex(/^[A-Za-z_][\w-]*$/, "it is not a valid MSBuild name"));
  const plugin = v.union([v.string(), v.custom<Plugin>(isPlugin)]);
  const entry = v.union(
    [plugin, v.strictTuple([plugin]), v.strictTuple([plugin, v.unknown()])],
    "it must be a plugin's name or path, an object with name and apply, or a pair of one and its options",
  );
  return v.strictObject({
    $schema: v.optional(v.string()),
    /** A project, solution, package.json or folder. */
    project: v.optional(v.string()),
    /** Where the .NET SDK's values come from: the stand-in, the installed SDK, or whichever a project needs. */
    sdk: v.optional(v.picklist(["auto", "builtin", "installed"])),
    /** Global properties. `-p:` wins over them. */
    properties: v.optional(v.record(name, scalar)),
    /** Short for `Constant` items. `$(Name)` in a string is expanded; the rest is plain text. */
    constants: v.optional(v.record(v.string(), scalar)),
    /** By item type: an `Include`, or the attributes of an item element. */
    items: v.optional(v.record(name, v.array(v.union([v.string(), v.record(name, scalar)])))),
    /** MSBuild files to import after the project's last line. */
    imports: v.optional(v.array(v.string())),
    /** Targets without XML, by name. */
    targets: v.optional(v.record(v.string(), createTargetSchema())),
    /** What to write, and where. */
    outputs: v.optional(v.array(createOutputSchema())),
    /** As `generate --via-dotnet`: real MSBuild evaluates and runs the targets. */
    viaDotnet: v.optional(v.boolean()),
    /** Adds to, configures or turns off the default plugins: a name, `[name, options]` or `[name, false]`. */
    plugins: v.optional(v.array(entry)),
  });
}
