import { dirname, join } from "node:path";
import { BuildError, type Files } from "@thisbuild/msbuild";
import { isRecord } from "@thisbuild/text";
import { lineEndOf, openForEdit } from "./edited-file.ts";
import { addElement } from "./json-edits.ts";
import type { Step, Surroundings } from "./step.ts";

export function addNxPlugin(path: string, around: Surroundings): Step {
  const document = around.readJson(path);
  const plugins = isRecord(document.value) ? (document.value.plugins ?? []) : undefined;
  if (!Array.isArray(plugins)) {
    const message = 'An nx.json must hold an object, and its "plugins" a list.';
    throw new BuildError({
      code: "TB4061",
      message,
      hint: "Mend it, and run init again.",
      location: document.locate(["plugins"]),
    });
  }
  const isOurs = (entry: unknown) => (isRecord(entry) ? entry.plugin : entry) === "thisbuild/nx";
  if (plugins.some(isOurs)) return { action: "kept", path, detail: "it has the plugin thisbuild/nx" };
  const file = openForEdit(path, around.files);
  const contents = file.encode(addElement(file.text, "plugins", "thisbuild/nx"));
  return { action: "edited", path, detail: "added the plugin thisbuild/nx", contents };
}

export function usesNext(manifest: string, around: Surroundings): boolean {
  const { value } = around.readJson(manifest);
  const lists = isRecord(value) ? [value.dependencies, value.devDependencies] : [];
  return lists.some((list) => isRecord(list) && "next" in list);
}

/** Code is edited only where it ends in the export of a name, as Next.js's own templates do. */
export function wrapNextConfig(manifest: string, files: Files): Step | undefined {
  const candidates = ["js", "mjs", "ts", "mts", "cjs"].map((extension) =>
    join(dirname(manifest), `next.config.${extension}`),
  );
  const path = candidates.find((each) => files.kind(each) === "file");
  const [detail, importing] = ["it serves virtual:this-assembly", 'import thisbuild from "thisbuild/next";'];
  if (path === undefined) {
    const contents = `${importing}\n\nexport default thisbuild({});\n`;
    return { action: "created", path: join(dirname(manifest), "next.config.mjs"), detail, contents };
  }
  const file = openForEdit(path, files);
  if (file.text.includes("thisbuild/next")) return { action: "kept", path, detail };
  const lineEnd = lineEndOf(file.text) ?? "\n";
  const text = file.text.replace(
    /^(export default|module\.exports =) (\w+)(?=;?\s*$(?![^]))/m,
    (_, start: string, name: string) =>
      start.startsWith("export")
        ? `${importing}${lineEnd}${lineEnd}${start} thisbuild(${name})`
        : `${start} require("thisbuild/next")(${name})`,
  );
  return text === file.text ? undefined : { action: "edited", path, detail, contents: file.encode(text) };
}
