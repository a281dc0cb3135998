import { join } from "node:path";
import { escape, type ImportScope } from "@thisbuild/core";
import { inProject } from "../folders.ts";
import { isTrue } from "../properties.ts";

/** Imports what tools wrote for the project, as `obj/App.csproj.*.props`. Restored packages come in this way. */
export function importProjectExtensions(scope: ImportScope, kind: "Props" | "Targets"): void {
  scope.setDefault(`ImportProjectExtension${kind}`, "true");
  if (!isTrue(scope, `ImportProjectExtension${kind}`)) return;
  const directory = inProject(scope, scope.property("MSBuildProjectExtensionsPath"));
  const prefix = `${scope.property("MSBuildProjectFile")}.`;
  const suffix = `.${kind.toLowerCase()}`;
  const isOwn = (name: string) => name.startsWith(prefix) && name.slice(prefix.length).endsWith(suffix);
  for (const { name } of scope.files.list(directory, (folder) => !isOwn(folder))) {
    if (isOwn(name)) scope.import(escape(join(directory, name)));
  }
}
