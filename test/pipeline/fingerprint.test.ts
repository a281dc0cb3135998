import { readdirSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { factsIn, Fingerprint, Records } from "@thisbuild/fingerprint";
import { createWorkspace, disposeWorkspaces } from "@thisbuild/testing";

afterAll(disposeWorkspaces);

const changed = (fingerprint, variables) => [...fingerprint.changes(variables)].map(({ aspect }) => aspect);

test.each([0, 100])("an edit that keeps size and time shows, %i ms after the first write", async (pause) => {
  const w = createWorkspace({ "a.txt": "one" });
  const path = w.path("a.txt");
  utimesSync(path, 1000, 1000);
  await setTimeout(pause);
  const fingerprint = new Fingerprint();
  fingerprint.addPath("content", path);
  utimesSync(path, 2000, 2000);
  expect(changed(fingerprint)).toEqual([]);
  writeFileSync(path, "two");
  utimesSync(path, 2000, 2000);
  expect(statSync(path)).toMatchObject({ size: 3, mtimeMs: 2_000_000 });
  expect(changed(fingerprint)).toEqual(["content"]);
});

test("listings, absences and variables are facts too, and no value is stored", () => {
  const w = createWorkspace({ "src/a.txt": "" });
  const taken = new Fingerprint();
  taken.addPath("listing", w.path("src"));
  taken.addPath("kind", w.path("src/b.txt"));
  taken.addVariable("Token", { TOKEN: "secret" });
  expect(JSON.stringify(taken)).not.toContain("secret");
  const fingerprint = new Fingerprint(factsIn(JSON.parse(JSON.stringify(taken))));
  expect(changed(fingerprint, { TOKEN: "secret", Other: "1" })).toEqual([]);
  w.write({ "src/b.txt": "" });
  expect(changed(fingerprint, { TOKEN: "secret", token: "2" })).toEqual(["listing", "kind", "variable"]);
});

test("a record is read back whole or not at all", () => {
  const w = createWorkspace();
  const records = new Records(w.path("records"));
  records.write("key", { count: 1 });
  expect([records.read("key"), records.read("other")]).toEqual([{ count: 1 }, undefined]);
  expect(w.read("records/.gitignore")).toBe("*\n");
  const file = `records/${readdirSync(records.directory).find((name) => name.endsWith(".record"))}`;
  const text = w.read(file);
  for (const damaged of [
    "",
    text.slice(0, -1),
    text.replace(":1", ":2"),
    text.replace("record 1", "record 0"),
  ]) {
    w.write({ [file]: damaged });
    expect(records.read("key")).toBeUndefined();
  }
  rmSync(records.directory, { recursive: true });
  w.write({ records: "a file in the folder's place" });
  records.write("key", { count: 1 });
  expect(records.read("key")).toBeUndefined();
});
