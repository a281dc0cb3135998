import { existsSync } from "node:fs";
import { createWorkspace, disposeWorkspaces } from "@thisbuild/testing";

afterAll(disposeWorkspaces);

async function init(files) {
  const workspace = createWorkspace(files);
  expect((await workspace.cli(["init"])).status).toBe(0);
  expect((await workspace.cli(["init"])).stdout).toContain("Nothing to do.");
  return workspace;
}

test.each([
  ["{}", '{"plugins": ["thisbuild/nx"]}'],
  ['{\r\n\t"a": 1 // one\r\n}', '{\r\n\t"a": 1,\r\n\t"plugins": ["thisbuild/nx"] // one\r\n}'],
  ['{ "plugins": [{ "plugin": "a" }] }', '{ "plugins": [{ "plugin": "a" }, "thisbuild/nx"] }'],
])("the nx.json %j gets the plugin, and the root's package.json nothing", async (before, after) => {
  const workspace = await init({ "nx.json": before, "package.json": "{}" });
  expect([workspace.read("nx.json"), workspace.read("package.json")]).toEqual([after, "{}"]);
});

describe("Next.js", () => {
  const manifest = { scripts: { build: "next build" }, dependencies: { next: "16" } };

  test.each([
    [
      "next.config.ts",
      "const a = {};\n\nexport default a;\n",
      'const a = {};\n\nimport thisbuild from "thisbuild/next";\n\nexport default thisbuild(a);\n',
    ],
    [
      "next.config.js",
      "const a = {}\nmodule.exports = a",
      'const a = {}\nmodule.exports = require("thisbuild/next")(a)',
    ],
  ])("has its %s wrapped", async (name, before, after) => {
    const workspace = await init({ "package.json": manifest, [name]: before });
    expect([workspace.read(name), JSON.parse(workspace.read("package.json"))]).toEqual([after, manifest]);
  });

  test("gets a configuration if it has none", async () => {
    expect(existsSync((await init({ "package.json": manifest })).path("next.config.mjs"))).toBe(true);
  });

  test("gets a generated file where its configuration is not safe to edit", async () => {
    const config = "export default withOther({});\n";
    const workspace = await init({ "package.json": manifest, "next.config.mjs": config });
    expect([workspace.read("next.config.mjs"), workspace.read("package.json")]).toEqual([
      config,
      expect.stringContaining("prebuild"),
    ]);
  });
});
