import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createWorkspace, disposeWorkspaces } from "@thisbuild/testing";
import { root } from "../support/package.ts";
import { nodePackage } from "../support/projects.ts";

afterAll(disposeWorkspaces);

const page = readFileSync(join(root, "docs/reference/plugins.md"), "utf8");
const rows = [...page.matchAll(/^\| `(\w+)` +\| a?sync.*\|([^|]*)\|$/gm)].map(([, hook, user]) => ({
  hook,
  user,
}));

test("the page on plugins lists every hook, and the stages in the order that they run", async () => {
  let names;
  const called = new Set();
  const apply = ({ hooks }) => {
    names = Object.keys(hooks);
    for (const name of names) hooks[name].tap({ name: "spy", stage: -1 }, () => void called.add(name));
  };
  await createWorkspace({ "package.json": nodePackage() }).generate({ plugins: [{ name: "spy", apply }] });
  const listed = rows.map(({ hook }) => hook);
  const stages = listed.slice(0, 5);
  expect(listed.toSorted()).toEqual(names.toSorted());
  expect([...called].filter((name) => stages.includes(name))).toEqual(stages);
});

test.each(rows.filter(({ user }) => !user.includes("None")))(
  "the built-in named for $hook taps it",
  ({ hook, user }) => {
    const [, link] = /\]\((.*)\)/.exec(user);
    expect(readFileSync(join(root, "docs/reference", link), "utf8")).toContain(`hooks.${hook}.tap(`);
  },
);
