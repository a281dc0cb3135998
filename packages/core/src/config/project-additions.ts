import { isAbsolute, relative, resolve } from "node:path";
import {
  BuildError,
  escape,
  locate,
  splitList,
  type CodeImport,
  type ImportScope,
  type ItemSyntax,
  type Location,
} from "@thisbuild/msbuild";
import type { LoadedConfig, Scalar } from "./config.ts";

/** Items of these types are files, so a relative path in the rc file starts from its folder. */
const fileTypes = /^(Compile|Content|None|EmbeddedResource|FileConstant|AdditionalFiles|ProjectReference)$/i;

function typeOf(value: Scalar): string {
  if (typeof value !== "number") return typeof value === "boolean" ? "bool" : "string";
  return value === (value | 0) ? "int" : Number.isSafeInteger(value) ? "long" : "double";
}

/** Expands `$(…)` and nothing else: a `%20` in a URL, a `;` or an `@(` is plain text. */
export function expandText(text: string, expand: (expression: string) => string): string {
  let result = "";
  for (let from = 0; ;) {
    const start = text.indexOf("$(", from);
    let end = start + 2;
    for (let depth = 1; start !== -1 && depth > 0; end++) {
      if (end >= text.length) return result + text.slice(from);
      depth += text[end] === "(" ? 1 : text[end] === ")" ? -1 : 0;
    }
    if (start === -1) return result + text.slice(from);
    result += text.slice(from, start) + expand(text.slice(start, end));
    from = end;
  }
}

function rebase(list: string, type: string, from: string, scope: ImportScope): string {
  const prefix = escape(relative(scope.property("MSBuildProjectDirectory"), from));
  const isPath = (part: string) => fileTypes.test(type) || part.includes("*");
  const isRelative = (part: string) => !part.startsWith("@(") && !isAbsolute(scope.expand(part));
  return splitList(list)
    .map((part) => (prefix && isPath(part) && isRelative(part) ? `${prefix}/${part}` : part))
    .join(";");
}

function toItemSyntax(
  attributes: Record<string, Scalar>,
  type: string,
  from: string,
  scope: ImportScope,
): ItemSyntax {
  const operation: Record<string, string> = {};
  const metadata: Record<string, string> = {};
  for (const [name, value] of Object.entries(attributes)) {
    const key = name.toLowerCase();
    if (key === "condition") operation[key] = String(value);
    else if (/^(include|exclude|remove|update)$/.test(key))
      operation[key] = rebase(String(value), type, from, scope);
    else metadata[name] = String(value);
  }
  if (["include", "remove", "update"].filter((key) => operation[key]).length !== 1) {
    throw new BuildError({
      code: "TB4002",
      message: `An entry of "items.${type}" needs one of Include, Remove and Update.`,
      hint: 'Write it as { "Include": "…" }, with any metadata beside that.',
    });
  }
  return { ...operation, metadata };
}

function addItem(scope: ImportScope, type: string, item: ItemSyntax, from: string): void {
  const prefix = relative(scope.property("MSBuildProjectDirectory"), from);
  const before = new Set<unknown>();
  if (prefix.startsWith(".."))
    scope.items((project) => project.items(type).forEach((known) => before.add(known)));
  scope.item(type, item);
  if (!prefix.startsWith("..")) return;
  // A file outside the project's folder is named by its path from the rc file.
  scope.items((project) => {
    for (const added of project.items(type)) {
      if (before.has(added) || !added.include.startsWith(prefix) || added.metadata("Link")) continue;
      added.setMetadata("Link", added.include.slice(prefix.length + 1));
    }
  });
}

/** What the rc file adds to each project that a command names, as if after its last line. */
export function projectAdditions(loaded: LoadedConfig): CodeImport {
  const { config, directory } = loaded;
  const at = (location: Location | undefined, action: (location?: Location) => void) => {
    try {
      action(location);
    } catch (error) {
      throw locate(error, location);
    }
  };
  return (scope) => {
    for (const [index, file] of (config.imports ?? []).entries()) {
      const path = resolve(
        directory,
        expandText(file, (text) => scope.expand(text)),
      );
      at(loaded.locate(["imports", index]), (location) =>
        scope.import(escape(path).replaceAll("%2a", "*"), location),
      );
    }
    for (const [type, entries] of Object.entries(config.items ?? {})) {
      for (const [index, entry] of entries.entries()) {
        const attributes = typeof entry === "string" ? { Include: entry } : entry;
        at(loaded.locate(["items", type, index]), (location) =>
          addItem(scope, type, { ...toItemSyntax(attributes, type, directory, scope), location }, directory),
        );
      }
    }
    scope.items((project) => {
      for (const [include, value] of Object.entries(config.constants ?? {})) {
        at(loaded.locate(["constants", include]), (location) => {
          const metadata = {
            Value: expandText(String(value), (text) => project.expand(text)),
            Type: typeOf(value),
          };
          project.addItem("Constant", { include, metadata, location });
        });
      }
    });
  };
}
