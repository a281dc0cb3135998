import { readdirSync, realpathSync } from "node:fs";
import { join, relative } from "node:path";
import { askMSBuild } from "./oracle.js";
import { itemTypes } from "./values.js";

/** A build may write projects of its own into these. */
const skipped = new Set([".git", "bin", "obj", "node_modules"]);

function* findProjects(directory) {
  for (const entry of readdirSync(directory, { withFileTypes: true })) {
    const path = join(directory, entry.name);
    if (entry.isDirectory() && !skipped.has(entry.name)) yield* findProjects(path);
    else if (/\.(cs|vb|fs)proj$/.test(entry.name)) yield path;
  }
}

/** The projects under a folder, with MSBuild's evaluations of each, or with its `error`. */
export function evaluateFolder(folder, { env, refresh, filter = "" }) {
  const root = realpathSync(folder);
  const paths = [...findProjects(root)].sort();
  // All are asked about, so that one answer serves every filter.
  const answers = askMSBuild({ root, projects: paths, itemTypes }, { env, refresh });
  return paths
    .map((path) => {
      const all = answers.filter((answer) => answer.path === path);
      const error = all.find((answer) => answer.error)?.error;
      // Of a multi-targeting project, the inner builds are compared.
      return {
        root,
        path,
        name: relative(root, path),
        error,
        evaluations: all.slice(all.length > 1 ? 1 : 0),
      };
    })
    .filter(({ name }) => new RegExp(filter, "i").test(name));
}
