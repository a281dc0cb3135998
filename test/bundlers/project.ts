import { readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { repository } from "../git/repositories.ts";
import { linkPackages, succeed } from "../support/consumer.ts";

export const bundlers = ["vite", "rollup", "rolldown", "webpack", "rspack", "esbuild"];

export const rc = (greeting) => ({
  constants: { Greeting: greeting, Retries: 3 },
  items: { EmbeddedResource: ["texts/*.txt"] },
});

/** A committed Node project whose entry point hands all of `ThisAssembly` to `show`. */
export function webProject(files = {}) {
  const project = repository({
    ".gitignore": "node_modules/\ndist/\n",
    "package.json": { name: "shop", version: "1.2.3", type: "module" },
    ".thisbuildrc.json": rc("Hello"),
    "texts/first.txt": "First",
    "src/main.js": 'import { ThisAssembly } from "virtual:this-assembly";\nglobalThis.show(ThisAssembly);\n',
    "bundle.js": readFileSync(new URL("bundle.js", import.meta.url)),
    ...files,
  });
  linkPackages(
    project.directory,
    ...bundlers.map((name) => name.replace("rspack", "@rspack/core")),
    "@types/node",
  );
  return project;
}

/** Runs the bundle where there is nothing of Node. */
export function parseBuild(line) {
  const build = JSON.parse(line);
  runInNewContext(build.code, { show: (tree) => (build.tree = tree), atob, TextDecoder });
  return build;
}

export async function bundle(project, bundler, options = {}) {
  const args = ["bundle.js", bundler, "build", JSON.stringify(options)];
  return parseBuild(await succeed("node", args, { cwd: project.directory }));
}
