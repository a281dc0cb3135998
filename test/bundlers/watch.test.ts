import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { createInterface } from "node:readline";
import { createWorkspace, disposeWorkspaces } from "@thisbuild/testing";
import { describeWithBrowser, serve, stopServers } from "../support/browser.ts";
import { succeed } from "../support/consumer.ts";
import { bundlers, parseBuild, rc, webProject } from "./project.ts";

const children = [];

afterAll(async () => {
  for (const child of children) child.kill();
  await stopServers();
  disposeWorkspaces();
});

/** `until` waits for a build of which something holds. */
function startWatching(project, bundler, env) {
  const child = spawn("node", ["bundle.js", bundler, "watch", "{}"], {
    cwd: project.directory,
    env: { ...process.env, ...env },
    stdio: ["pipe", "pipe", "inherit"],
  });
  children.push(child);
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  async function until(holds) {
    for (let line = await lines.next(); !line.done; line = await lines.next()) {
      const build = parseBuild(line.value);
      if (holds(build)) return build;
    }
    throw new Error("The bundler ended.");
  }
  return { child, until };
}

describe.each(bundlers)("%s's watch mode", (bundler) => {
  test("follows the inputs, recovers, and ends when it is closed", async () => {
    const project = webProject();
    const temporary = createWorkspace().directory;
    const { child, until } = startWatching(project, bundler, { TMPDIR: temporary });

    await until(({ tree }) => tree?.Constants.Greeting === "Hello");
    const commit = project.commit();
    await until(({ tree }) => tree?.Git.Commit === commit);
    project.write({ "texts/second.txt": "Second" });
    await until(({ tree }) => tree?.Resources.texts.second?.Text === "Second");
    project.write({ ".thisbuildrc.json": '{ "constants": ' });
    await until(({ errors }) => errors.includes(".thisbuildrc.json"));
    project.write({ ".thisbuildrc.json": rc("Mended") });
    await until(({ tree }) => tree?.Constants.Greeting === "Mended");

    child.stdin.end();
    expect(await once(child, "exit")).toEqual([0, null]);
    expect(readdirSync(temporary).filter((name) => name.startsWith("thisbuild"))).toEqual([]);
  });

  test("does not miss an edit that is made while it generates", async () => {
    const project = webProject({
      ".thisbuildrc.json": { ...rc("Hello"), plugins: ["./editor.mjs"] },
      "editor.mjs": `import { writeFileSync } from "node:fs";
        export default { name: "editor", apply: ({ hooks }) =>
          hooks.done.tap("editor", () => writeFileSync(".thisbuildrc.json", '${JSON.stringify(rc("Edited"))}')) };`,
      // So that no new file in a watched folder starts a second build.
      "dist/.keep": "",
      "src/thisbuild-env.d.ts": "",
    });
    const { child, until } = startWatching(project, bundler);
    const { errors } = await until(({ tree, errors }) => errors || tree.Constants.Greeting === "Edited");
    expect(errors).toBe("");
    child.kill();
  });

  test("does not take edits of two files, in two runs in a row, for the project's own writing", async () => {
    const edits = [
      ["texts/first.txt", "Edited"],
      [".thisbuildrc.json", JSON.stringify(rc("Edited"))],
    ];
    const project = webProject({
      ".thisbuildrc.json": { ...rc("Hello"), plugins: ["./editor.mjs"] },
      "editor.mjs": `import { writeFileSync } from "node:fs";
        globalThis.edits ??= ${JSON.stringify(edits)};
        export default { name: "editor", apply: ({ hooks }) =>
          hooks.done.tap("editor", () => void (edits.length && writeFileSync(...edits.shift()))) };`,
      "dist/.keep": "",
      "src/thisbuild-env.d.ts": "",
    });
    const { child, until } = startWatching(project, bundler);
    const { errors } = await until(({ tree, errors }) => errors || tree.Constants.Greeting === "Edited");
    expect(errors).toBe("");
    child.kill();
  });
});

test("Vite's server follows the inputs after a restart, and ends when it is closed", async () => {
  const project = webProject({
    "serve.js": `import { writeFileSync } from "node:fs";
      import thisbuild from "thisbuild/vite";
      import { createServer } from "vite";
      let reloaded;
      const spy = { name: "spy", configureServer: ({ ws }) => void (ws.send = () => reloaded?.()) };
      const options = { middlewareMode: true, ws: false };
      const server = await createServer({ plugins: [thisbuild(), spy], server: options, logLevel: "error" });
      const greeting = async () => (await server.ssrLoadModule("virtual:this-assembly")).ThisAssembly.Constants.Greeting;
      await server.restart();
      console.log(await greeting());
      await new Promise((resolve) => {
        reloaded = resolve;
        writeFileSync(".thisbuildrc.json", '{ "constants": { "Greeting": "Again" } }');
      });
      console.log(await greeting());
      await server.close();`,
  });
  expect(await succeed("node", ["serve.js"], { cwd: project.directory })).toBe("Hello\nAgain\n");
});

describeWithBrowser("Vite's dev server", (open) => {
  test("reloads the page on a commit, shows an error, and recovers", async () => {
    const project = webProject({
      "vite.config.js": 'import thisbuild from "thisbuild/vite";\nexport default { plugins: [thisbuild()] };',
      "index.html": `<p></p>
        <script>show = (it) => (document.querySelector("p").textContent = it.Constants.Greeting + " " + it.Git.Commit)</script>
        <script type="module" src="/src/main.js"></script>`,
    });
    const vite = ["node_modules/vite/bin/vite.js", "--host", "127.0.0.1", "--port", "0"];
    const page = await open(await serve("node", vite, { cwd: project.directory }));
    await page.getByText(`Hello ${project.git("rev-parse", "HEAD")}`).waitFor();

    const commit = project.commit();
    await page.getByText(`Hello ${commit}`).waitFor();
    project.write({ ".thisbuildrc.json": '{ "constants": ' });
    await page.locator("vite-error-overlay .message-body", { hasText: ".thisbuildrc.json" }).waitFor();
    project.write({ ".thisbuildrc.json": rc("Mended") });
    await page.getByText(`Mended ${commit}`).waitFor();
    expect(await page.locator("vite-error-overlay").count()).toBe(0);
  });
});
