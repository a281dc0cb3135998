import { readdirSync, statSync } from "node:fs";
import { createWorkspace, disposeWorkspaces } from "@thisbuild/testing";
import { transformSync } from "esbuild";
import { succeed, tsc } from "../support/consumer.ts";
import { resx } from "../support/resx.ts";
import { bundlers, webProject } from "./project.ts";

afterAll(disposeWorkspaces);

const texts = {
  "T.resx": resx({ Hello: "Hello", Cart_Total: "{0:C} on {1:d}", Plain: "plain" }),
  "T.de.resx": resx({ Hello: "Hallo", Cart_Total: "{0:#,0.00} am {1:d}" }),
  "T.de-AT.resx": resx({ Hello: "Servus" }),
  "T.fr.resx": resx({ Hello: "Bonjour" }),
  "a.txt": "a resource",
};
const items = { EmbeddedResource: ["T.resx", "a.txt"] };

/** Prints what it sees, with `imports` in scope. */
const visit = `async function visit() {
  const seen = [Strings.Hello];
  const french = await stringsFor("fr-CA");
  const slow = loadCulture("fr");
  await loadCulture("de-AT");
  await slow;
  seen.push(Strings.Hello, ThisAssembly.Strings.Cart.Total(1234.5, new Date(2025, 2, 5)).replace(/\\s/g, " "), Strings.Plain, french.Hello);
  setCulture("de");
  console.log(JSON.stringify([...seen, Strings.Hello]));
}
void visit();`;
const imports = "{ loadCulture, setCulture, Strings, stringsFor, ThisAssembly }";
const seen = [
  "Hello",
  "Servus",
  expect.stringMatching(/^1.234,50 am 05\.03\.2025$/),
  "plain",
  "Bonjour",
  "Hallo",
];

describe.each(bundlers)("with %s", (bundler) => {
  const build = async (main, options) => {
    const project = webProject({ ...texts, ".thisbuildrc.json": { items }, "src/main.js": main });
    await succeed("node", ["bundle.js", bundler, "build", JSON.stringify(options)], {
      cwd: project.directory,
    });
    return project;
  };

  test.each(["eager", "lazy"])(
    "a page that reads the version pays for nothing else, with %s cultures",
    async (cultures) => {
      const project = await build(
        'import { Info } from "virtual:this-assembly"; console.log(Info.Version);',
        { cultures, minify: true },
      );
      const code = project.read("dist/main.js");
      expect(code).not.toMatch(/Hallo|Hello|Intl|atob|YSByZXNvdXJjZQ/);
      expect(transformSync(code, { minify: true }).code.length).toBeLessThan(
        cultures === "lazy" ? 4096 : 1024,
      );
      expect(await succeed("node", ["dist/main.js"], { cwd: project.directory })).toBe("1.2.3.0\n");
    },
  );

  test("lazy cultures are fetched", async () => {
    const project = await build(`import ${imports} from "virtual:this-assembly";\n${visit}`, {
      cultures: "lazy",
    });
    expect(project.read("dist/main.js")).not.toMatch(/Servus|Bonjour/);
    expect(JSON.parse(await succeed("node", ["dist/main.js"], { cwd: project.directory }))).toEqual(seen);
  });
});

describe("as files", () => {
  const generate = async (output, files) => {
    const rc = { items, outputs: [{ cultures: "lazy", ...output }] };
    const workspace = createWorkspace({
      ...texts,
      "package.json": { type: "module" },
      ".thisbuildrc.json": rc,
      ...files,
    });
    expect((await workspace.cli([])).status).toBe(0);
    return workspace;
  };

  test.each([
    [{ language: "ts" }, "main.ts", `import ${imports} from "./src/generated/ThisAssembly.g.js";`],
    [{ language: "js", file: "about.mjs" }, "main.mjs", `import ${imports} from "./about.mjs";`],
    [
      { language: "cjs", directory: "out" },
      "main.cjs",
      `const ${imports} = require("./out/ThisAssembly.g.cjs");`,
    ],
  ])("%j runs, and is well typed", async (output, main, importing) => {
    const { directory: cwd } = await generate(output, { [main]: `${importing}\n${visit}` });
    const settings = [
      "--strict",
      "--noUnusedLocals",
      "--noUncheckedIndexedAccess",
      "--module",
      "nodenext",
      "--target",
      "es2020",
    ];
    const check = main === "main.ts" ? [] : ["--noEmit", "--allowJs", "--checkJs"];
    if (main !== "main.cjs") await succeed("node", [tsc, ...settings, ...check, main], { cwd });
    expect(JSON.parse(await succeed("node", [main.replace(".ts", ".js")], { cwd }))).toEqual(seen);
  });

  test("a culture that was not fetched cannot be chosen", async () => {
    const main =
      'import { setCulture } from "./about.js"; setCulture("it"); try { setCulture("de"); } catch (error) { console.log(error.message); }';
    const { directory: cwd } = await generate({ language: "js", file: "about.js" }, { "main.js": main });
    expect(await succeed("node", ["main.js"], { cwd })).toContain("Await loadCulture first");
  });

  test("the module of a culture that is gone is removed, and no other file", async () => {
    const workspace = await generate(
      { language: "ts", file: "web/about.ts" },
      { "web/about.it.g.ts": "// mine" },
    );
    const { mtimeMs } = statSync(workspace.path("web/about.de.g.ts"));
    workspace.write({ "T.fr.resx": resx({}) });
    await workspace.cli([]);
    expect(readdirSync(workspace.path("web"))).toEqual([
      "about.de-at.g.ts",
      "about.de.g.ts",
      "about.it.g.ts",
      "about.ts",
    ]);
    expect(statSync(workspace.path("web/about.de.g.ts")).mtimeMs).toBe(mtimeMs);
  });

  test("a server has the strings of several cultures at once, and a group may have a global's name", async () => {
    const main = `import { Date as Own, Strings, stringsFor } from "./about.js";
      const [de, fr] = [stringsFor("de"), stringsFor("fr")];
      console.log(de.Hello, fr.Hello, Strings.Hello, de.Cart.Total(1, new Date(2025, 2, 5)), Own.Year);`;
    const plugin =
      'export default { name: "p", apply: (host) => host.hooks.resolve.tap("p", ({ thisAssembly }) => thisAssembly.addConstant("Date.Year", 7)) };';
    const rc = { items, plugins: ["./p.js"], outputs: [{ language: "js", file: "about.js" }] };
    const { directory: cwd } = await generate(
      {},
      { "main.js": main, "p.js": plugin, ".thisbuildrc.json": rc },
    );
    expect(await succeed("node", ["main.js"], { cwd })).toBe("Hallo Bonjour Hello 1,00 am 05.03.2025 7\n");
  });
});
