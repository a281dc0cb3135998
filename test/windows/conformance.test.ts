// For every case: WINDOWS_SUITES=. npm run jest -- windows/conformance
import { observeRows, rowsOf } from "../conformance/harness/batches.js";
import { loadSuite, suiteNames } from "../conformance/harness/cases.js";
import { observe } from "../conformance/harness/observe.js";
import { comparable } from "../conformance/harness/output.js";
import own, { registry } from "./cases.js";
import { describeUnderWine, msbuild, onWindows, thisbuild, wine } from "./wine.ts";

const chosen = new RegExp(process.env.WINDOWS_SUITES ?? "^(globs|imports|slashes|sdk-paths|tasks-files)$");

/** The harness knows the case's folder by its Linux name. */
const asEngine =
  (program, ...first) =>
  async (args, { cwd, env }) => {
    const root = /.*?conformance-\w+\/case/.exec(cwd)[0];
    const placed = args.map((arg) => (arg.startsWith(root) ? onWindows(arg) : arg));
    const { status, stdout, stderr } = await program([...first, ...placed], { cwd, env });
    const plain = (text) =>
      text
        .replace(/ \[Z:\\.*\](?=\r?$)/gm, "")
        .replace(/^ *(Z:\\\S*)(?=(?:\(.*\))? ?: .*(?:error|warning))/gm, (_, file) =>
          file.slice(2).replaceAll("\\", "/"),
        );
    return { status, stdout: plain(stdout), stderr: plain(stderr) };
  };

const engines = [asEngine(thisbuild, "run", "--sdk:builtin", "-noWarn:TB6009"), asEngine(msbuild)];

/** SDK 10.0.100, which is the one for Windows here, does not yet exclude the publish folder. */
const inAnyFolder = (outcome) =>
  JSON.parse(
    JSON.stringify(outcome)
      .replace(/conformance-\w{6}/gi, "conformance")
      .replace(/;[^;"]*(?:publish|site)[^;"]*\/\*\*(?=;)/gi, ""),
  );

/** Wine shows no link as one, a deliberate difference has no answer in MSBuild, and it hangs on a special folder. */
const isComparable = (testCase) =>
  !testCase.differs &&
  !/"symlink"|UseSymbolicLinks|GetFolderPath/.test(JSON.stringify({ ...testCase, expressions: undefined }));

async function compare(testCase, recording) {
  const all = rowsOf(testCase)?.filter((row) => !row.includes("GetFolderPath"));
  if (!all) {
    const [ours, theirs] = inAnyFolder(await Promise.all(engines.map((engine) => observe(testCase, engine))));
    return expect(comparable(ours, theirs)).toEqual(comparable(theirs, theirs));
  }
  // Each row that fails costs a start of both programs, and most fail for reasons that no system changes.
  const rows = all.filter((row) => !recording?.rows[row]?.error || /Path|File|Directory/.test(row));
  const answers = inAnyFolder(
    await Promise.all(engines.map((engine) => observeRows(testCase, rows, engine))),
  );
  const [ours, theirs] = answers.map((values) =>
    rows.map((row) => [row, values[row]?.error ? "an error" : values[row]]),
  );
  const differences = ours.flatMap(([row, value], at) =>
    JSON.stringify(value) === JSON.stringify(theirs[at][1])
      ? []
      : JSON.stringify({ row, thisbuild: value, msbuild: theirs[at][1] }),
  );
  expect(differences).toEqual([]);
}

const suites = await Promise.all(
  suiteNames()
    .filter((name) => chosen.test(name))
    .map(async (name) => ({ name, ...(await loadSuite(name)) })),
);

describeUnderWine("Windows Node gives what Windows MSBuild gives", () => {
  beforeAll(async () => {
    for (const args of registry) expect((await wine(["reg", "add", ...args, "/f"])).status).toBe(0);
  });

  for (const { name, cases, recordings } of [{ name: "windows", cases: own, recordings: {} }, ...suites]) {
    for (const testCase of cases.filter(isComparable))
      test(`${name}: ${testCase.name}`, () => compare(testCase, recordings[testCase.name]));
  }
});
