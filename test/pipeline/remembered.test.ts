import {
  existsSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { setTimeout } from "node:timers/promises";
import { watch } from "@thisbuild/cli";
import { createWorkspace, disposeWorkspaces } from "@thisbuild/testing";
import fc from "fast-check";
import { repository } from "../git/repositories.ts";

afterAll(disposeWorkspaces);

const project = (body = "") => `<Project Sdk="Microsoft.NET.Sdk">${body}</Project>`;
const set = (name, value) => `<PropertyGroup><${name}>${value}</${name}></PropertyGroup>`;
const constant = (name, value) => `<ItemGroup><Constant Include="${name}" Value="${value}" /></ItemGroup>`;
const attribute = (value) => `[assembly: System.Reflection.AssemblyMetadata("Key", "${value}")]`.padEnd(70);
const plainSource = "class C { }".padEnd(70);
const props = (company) => `<Project>${set("TargetFramework", "net10.0")}${set("Company", company)}
  ${set("Description", "$(ACME_NOTE)")}${constant("Count", "@(Compile->Count())")}</Project>`;

/** B compiles a file of A's. */
function solution(more = {}) {
  const w = repository({
    "All.slnx": `<Solution>${["A", "B", "C"].map((name) => `<Project Path="${name}/${name}.csproj" />`).join("")}</Solution>`,
    "Directory.Build.props": props("Acme"),
    "A/A.csproj": project(),
    "A/Shared.cs": plainSource,
    "B/B.csproj": project(`<ItemGroup><Compile Include="../A/Shared.cs" /></ItemGroup>`),
    "C/C.csproj": project(),
    "C/One.cs": plainSource,
    // As after a restore. Whether this folder exists has a say in MSBuild's slashes.
    ...Object.fromEntries(["A", "B", "C"].map((name) => [`${name}/obj/project.assets.json`, {}])),
    ...more,
  });
  const cache = createWorkspace();
  const env = { XDG_CACHE_HOME: cache.directory };
  const through = (command) => async (options) => {
    const messages = [];
    const result = await w[command]({ env, onMessage: (text) => messages.push(text), ...options });
    return { ...result, said: messages.join("\n").replaceAll(`${w.directory}/`, "") };
  };
  const records = () =>
    readdirSync(cache.path("thisbuild")).flatMap((name) =>
      name.endsWith(".record") ? cache.path(`thisbuild/${name}`) : [],
    );
  return { w, env, cache, records, generate: through("generate"), query: through("query") };
}

const hit = "Nothing has changed, so the remembered result is used.";

test("the second run is remembered, whole, and an edit redoes only its project", async () => {
  const { w, generate } = solution({
    "C/C.csproj": project(set("ThisAssemblyVisibility", "odd")),
    "Directory.Build.props": `<Project>${set("TargetFramework", "net10.0")}</Project>`,
  });
  const first = await generate();
  const second = await generate();
  expect(second.said).toBe(hit);
  expect(second.diagnostics).toMatchObject([{ code: "TB4033" }]);
  expect(second.outputs).toEqual(first.outputs.map((output) => ({ ...output, changed: false })));
  expect((await generate({ force: true })).said).toContain("--force was given");
  expect((await generate()).inputs).toEqual((await generate({ force: true })).inputs);

  await setTimeout(60);
  w.write({ "B/B.csproj": project(set("Version", "2.0.0")) });
  const third = await generate();
  expect(third.said).toMatch(/but for 2 of its projects: "B.B.csproj" has changed/);
  expect(third.diagnostics).toEqual(second.diagnostics);
  expect(third.outputs.map(({ changed }) => changed)).toEqual([false, true, false]);
});

test("--check sees an edited output, a missing one and a stale one", async () => {
  const { w, generate } = solution();
  const [{ path, contents }] = (await generate()).outputs;
  const stale = path.replace("ThisAssembly.g.json", "net9.0/ThisAssembly.g.json").slice(w.directory.length);
  for (const spoil of [
    () => writeFileSync(path, `${contents} `),
    () => rmSync(path),
    () => w.write({ [stale]: contents }),
  ]) {
    expect(await generate({ check: true })).toMatchObject({ success: true, said: hit });
    spoil();
    expect((await generate({ check: true })).success).toBe(false);
    await generate();
  }
});

const plugin = (pure) => ({
  ".thisbuildrc.json": { plugins: ["./mine.mjs"] },
  "mine.mjs": `export default { name: "mine", pure: ${pure}, apply() {} };`,
});
const inC = (body) => ({ "C/C.csproj": project(body) });

test.each([
  [
    "the task Exec ran",
    inC(`<Target Name="T" BeforeTargets="GetAssemblyVersion"><Exec Command="echo" /></Target>`),
  ],
  ["[System.DateTime]::UtcNow was called", inC(set("Moment", "$([System.DateTime]::UtcNow)"))],
  ["[System.Guid]::NewGuid was called", inC(set("Id", "$([System.Guid]::NewGuid())"))],
  ["the clock was read", inC(set("AssemblyVersion", "1.0.*") + set("Deterministic", "false"))],
  ["a command ran", inC(set("ThisAssemblyGitDetails", "true"))],
  ["the plugin mine does not declare itself pure", plugin(false)],
  ["the rc file is a program", { "thisbuild.config.mjs": "export default {};" }],
])("nothing is remembered where %s", async (reason, files) => {
  const { cache, generate } = solution(files);
  expect((await generate()).said).toContain(`This result is not remembered, because ${reason}.`);
  expect(readdirSync(cache.directory)).toEqual([]);
});

test("a pure plugin's result is remembered until the plugin changes", async () => {
  const { w, generate } = solution(plugin(true));
  await generate();
  expect((await generate()).said).toBe(hit);
  w.write({ "mine.mjs": `${w.read("mine.mjs")} ` });
  expect((await generate()).said).toContain('"mine.mjs" has changed');
});

test("a query is remembered outside the repository, without its secrets, and never when untrusted", async () => {
  const { w, env, cache, records, query } = solution();
  await query({ untrusted: true });
  expect(readdirSync(cache.directory)).toEqual([]);
  const options = { env: { ...env, ACME_NOTE: "hunter2-hunter2" }, propertyNames: ["Description"] };
  const first = await query(options);
  expect(first.projects[0].properties.Description).toBe("hunter2-hunter2");
  expect(await query(options)).toEqual({ ...first, said: hit });
  const text = readFileSync(records()[0], "utf8");
  const body = Buffer.from(JSON.parse(text.split("\n")[1]).body, "base64");
  expect(text + body.toString("latin1")).not.toContain("hunter2");
  expect(w.git("ls-files", "--others")).toMatch(/^(\w\/obj\/project.assets.json\n?){3}$/);
  expect((await query({ ...options, env })).said).toContain("the variable ACME_NOTE has changed");
});

test("a damaged record, or a cache that cannot be written, costs only time", async () => {
  const { cache, records, generate } = solution();
  const { tree } = await generate();
  writeFileSync(records()[0], readFileSync(records()[0]).subarray(0, 900));
  expect(await generate()).toMatchObject({ tree, said: expect.stringContaining("no earlier run") });
  rmSync(cache.path("thisbuild"), { recursive: true });
  cache.write({ thisbuild: "" });
  expect(await generate()).toMatchObject({ success: true, tree });
});

test("a watcher redoes only the edited project, and still follows the others", async () => {
  const { w, env } = solution();
  const edits = ["B", "C"].map((name) => ({ [`${name}/${name}.csproj`]: project(set("Version", "2.0.0")) }));
  const [stop, said, written] = [new AbortController(), [], []];
  await setTimeout(60);
  await watch({
    ...{ cwd: w.directory, env, languages: ["json"], signal: stop.signal },
    onMessage: (text) => said.push(text),
    onResult({ outputs }) {
      written.push(outputs.map(({ changed }) => changed));
      if (edits.length > 0) w.write(edits.shift());
      else stop.abort();
    },
  });
  expect(written.slice(1)).toEqual([
    [false, true, false],
    [false, false, true],
  ]);
  expect(said.filter((text) => text.includes("but for 2 of its projects"))).toHaveLength(2);
});

/** Keeps the size and the modification time. */
function swap(path, text) {
  if (!existsSync(path)) return;
  const { atime, mtime } = statSync(path);
  writeFileSync(path, text);
  utimesSync(path, atime, mtime);
}

const whole = fc.nat(2);
const edits = {
  "a source, in place": ({ w }, n) => swap(w.path("C/One.cs"), n ? attribute(n) : plainSource),
  "a linked source": ({ w }, n) => swap(w.path("A/Shared.cs"), n ? attribute(n) : plainSource),
  "the shared props": ({ w }, n) => swap(w.path("Directory.Build.props"), props(`Acm${n}`)),
  "a project": ({ w }, n) =>
    w.write({
      "A/A.csproj": project(
        set(["Version", "ThisAssemblyVisibility", "TargetFramework"][n], "net8.0".slice(n < 2 ? 3 : 0)),
      ),
    }),
  "a new source": ({ w }, n) => w.write({ [`${"ABC"[n]}/New/File${n}.cs`]: plainSource }),
  "a removal": ({ w }, n) =>
    rmSync(w.path(["A/New", "C/One.cs", "B/obj"][n]), { recursive: true, force: true }),
  "a renaming": ({ w }, n) =>
    existsSync(w.path("C/One.cs")) && renameSync(w.path("C/One.cs"), w.path(`C/One.${n ? "txt" : "x.cs"}`)),
  "nearer props": ({ w }, n) =>
    n
      ? w.write({ "B/Directory.Build.props": props(`Near${n}`) })
      : rmSync(w.path("B/Directory.Build.props"), { force: true }),
  "a link"({ w }, n) {
    w.write({ "x1/Linked.cs": attribute("one"), "x2/Other.cs": plainSource });
    rmSync(w.path("B/link"), { force: true });
    symlinkSync(`../x${n}`, w.path("B/link"));
  },
  "a commit": ({ w }) => w.commit(),
  "a branch": ({ w }, n) => w.git("checkout", "-B", `branch${n}`),
  "a variable": ({ env }, n) =>
    Object.assign(
      env,
      { ACME_NOTE: undefined, acme_note: undefined },
      n ? { [n === 1 ? "ACME_NOTE" : "acme_note"]: `note ${n}` } : {},
    ),
  "a restore": ({ w }, n) =>
    w.write({
      "C/obj/C.csproj.nuget.g.targets": `<Project>${set("Product", n)}</Project>`,
      "C/obj/project.assets.json": {},
    }),
  "the rc file": ({ w }, n) => w.write({ ".thisbuildrc.json": { constants: { Number: n } } }),
  "an output": ({ w }, n) =>
    swap(w.path(`${"ABC"[n]}/obj/Debug/net10.0/thisbuild/ThisAssembly.g.json`), '{ "Info": {} }'),
  nothing() {},
};

test("after random edits, the remembered result equals a forced run", async () => {
  const step = fc.tuple(fc.constantFrom(...Object.keys(edits)), whole, fc.boolean());
  const used = { whole: 0, inPart: 0 };
  const property = fc.asyncProperty(fc.array(step, { minLength: 10, maxLength: 10 }), async (steps) => {
    const rig = solution();
    const asked = { propertyNames: ["Company", "Description", "Product"], itemTypes: ["Compile"] };
    for (const [name, n, settles] of steps) {
      edits[name](rig, n);
      // Past a clock tick a file is known by its stamp, and before that by its hash.
      if (settles) await setTimeout(60);
      // Without a cache folder nothing is remembered, and without writing the record's outputs stay as they are.
      const env = { ...rig.env, XDG_CACHE_HOME: undefined };
      const digest = ({ success, diagnostics, outputs }) => [
        success,
        diagnostics,
        outputs.map(({ path, contents }) => [path, contents]),
      ];
      const forced = await rig.generate({ env, write: false });
      const remembered = await rig.generate();
      expect(digest(remembered)).toEqual(digest(forced));
      for (const { path, contents } of remembered.outputs) expect(readFileSync(path, "utf8")).toBe(contents);
      expect((await rig.query(asked)).projects).toEqual((await rig.query({ ...asked, env })).projects);
      used.whole += remembered.said === hit;
      used.inPart += remembered.said.includes("but for");
    }
  });
  await fc.assert(property, {
    seed: 17,
    numRuns: Number(process.env.THISBUILD_RUNS ?? 12),
    endOnFailure: true,
  });
  expect(Math.min(used.whole, used.inPart)).toBeGreaterThan(10);
});
