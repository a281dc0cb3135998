import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { limits } from "@thisbuild/msbuild";
import { root } from "../support/package.ts";

const read = (path) => readFileSync(join(root, path), "utf8");
const list = (folder, options) => readdirSync(join(root, folder), options).map((name) => join(folder, name));

test("docs/reference/diagnostics.md lists each code of the source once, in order, and no other", () => {
  const folders = ["packages", "plugins"]
    .flatMap((group) => list(group))
    .map((folder) => join(folder, "src"));
  const sources = [...folders, "plugins/dotnet-build/msbuild"].flatMap((folder) =>
    list(folder, { recursive: true }),
  );
  const texts = [...sources, "thisbuild.targets"]
    .filter((path) => /\.(ts|targets|tasks)$/.test(path))
    .map(read);
  const used = new Set(texts.flatMap((text) => text.match(/\bTB\d{4}\b/g) ?? []));
  expect(read("docs/reference/diagnostics.md").match(/(?<=^- \*\*)TB\d{4}/gm)).toEqual([...used].sort());
});

test("docs/reference/limits.md states each limit", () => {
  const page = read("docs/reference/limits.md");
  const spellings = (value) => [value.toLocaleString("en"), `${value / 2 ** 20} Mi`];
  const isStated = (value) => spellings(value).some((text) => RegExp(`\\| ${text}(?![\\d,])`).test(page));
  expect(Object.entries(limits).filter(([, value]) => !isStated(value))).toEqual([]);
});
