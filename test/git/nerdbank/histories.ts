import { execFileSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import fc from "fast-check";
import { gitIn } from "../repositories.ts";

const sometimes = (arbitrary, odds = 4) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: odds }, { arbitrary, weight: 1 });
const oneOf = fc.constantFrom;

const version = fc.oneof(
  { arbitrary: oneOf("1.2", "1.2-beta", "1.2-rc.4"), weight: 5 },
  oneOf("1.3", "1.2.3", "1.2.3-a.1+m", "1.2.3.4", "1.2-b.{height}", "1.2.3-{height}.c", "1.2.3.4-d.{height}"),
);
const precision = sometimes(oneOf("major", "minor", "build", "revision"), 1);
const filter = oneOf(
  ".",
  "./src",
  "/src/app",
  ":/docs",
  ":!a.txt",
  ":^/src/lib",
  "app/",
  "/a.txt",
  ":!/docs/",
);

const settings = {
  versionHeightOffset: sometimes(fc.integer({ min: -3, max: 20 })),
  versionHeightOffsetAppliesTo: sometimes(version, 8),
  assemblyVersion: sometimes(
    fc.oneof(oneOf("7.8"), fc.record({ version: sometimes(oneOf("5.6.7")), precision })),
    2,
  ),
  nugetPackageVersion: sometimes(fc.record({ semVer: sometimes(oneOf(1, 2), 1), precision }), 1),
  semVer1NumericIdentifierPadding: sometimes(fc.integer({ min: 1, max: 6 })),
  gitCommitIdShortFixedLength: sometimes(fc.integer({ min: 4, max: 40 })),
  gitCommitIdShortAutoMinimum: sometimes(fc.nat(9), 8),
  gitCommitIdPrefix: sometimes(oneOf("git"), 8),
  publicReleaseRefSpec: sometimes(
    fc.subarray(["^refs/heads/main$", "^refs/tags/v\\d+\\.\\d+", "release/"]),
    1,
  ),
  pathFilters: sometimes(fc.array(filter, { maxLength: 3 }), 1),
  cloudBuild: sometimes(
    fc.record({
      buildNumber: fc.record({
        enabled: sometimes(oneOf(true, true, false), 0),
        includeCommitId: fc.record({
          when: sometimes(oneOf("always", "never", "nonPublicReleaseOnly"), 1),
          where: sometimes(oneOf("buildMetadata", "fourthVersionComponent"), 1),
        }),
      }),
    }),
  ),
};

const whole = fc.record({ version, ...settings }).map((value) => JSON.stringify(value));
const inheriting = fc
  .record({ inherit: fc.constant(true), version: sometimes(version), ...settings })
  .map((value) => JSON.stringify(value));
const nested = fc.oneof({ arbitrary: inheriting, weight: 4 }, whole, fc.constant(null));
const source = oneOf("a.txt", "docs/a.txt", "src/a.txt", "src/app/a.txt", "src/app/b.txt", "src/lib/a.txt");
const versionFiles = (odds) =>
  fc.record({
    "version.json": sometimes(whole, odds),
    "src/version.json": sometimes(nested, odds),
    "src/app/version.json": sometimes(nested, odds),
  });

const commit = fc.record({
  steps: fc.uniqueArray(fc.nat(3), { minLength: 1, maxLength: 3 }),
  sources: fc.dictionary(source, oneOf("1", "2", "3", null), { maxKeys: 2 }),
  versions: versionFiles(12),
});

const history = fc
  .record({
    first: whole,
    commits: fc.array(commit, { minLength: 3, maxLength: 20, size: "max" }),
    uncommitted: versionFiles(20),
    git: fc.subarray(["tag v1.0", "tag -a v2.0 -m v2.0 HEAD~1", "switch -c release/1", "switch --detach"], {
      maxLength: 2,
    }),
    properties: fc.record({
      PublicRelease: sometimes(oneOf("true", "false"), 8),
      OverrideBuildNumberOffset: sometimes(oneOf("7"), 12),
    }),
    items: sometimes(oneOf('<BuildMetadata Include="x;y" />', '<PrereleaseIdentifier Include="p;7" />')),
  })
  .map(({ first, commits, ...rest }) => ({
    ...rest,
    commits: [
      { "version.json": first },
      ...commits.map(({ steps, sources, versions }, index) => ({
        parents: [...new Set(steps.map((step) => Math.max(0, index - step)))],
        ...sources,
        ...versions,
      })),
    ],
  }));

export const randomHistories = (seed, numRuns) => fc.sample(history, { seed, numRuns });

/**
 * Makes a repository of commits, the last being HEAD. Each is its changes to its first parent, with
 * `null` for a deletion. `parents` are indexes, and default to the commit before.
 */
export function createRepository(directory, commits) {
  const stream = commits.flatMap(({ parents: given, ...files }, index) => {
    const parents = given ?? (index > 0 ? [index - 1] : []);
    const changes = Object.entries(files).filter(([, text]) => text !== undefined);
    return [
      `commit refs/heads/main\nmark :${index + 1}`,
      `author Ada <ada@example.com> 1600000000 +0200\ncommitter Ada <ada@example.com> ${1700000000 + index} -0500\ndata 0`,
      ...parents.map((parent, place) => `${place > 0 ? "merge" : "from"} :${parent + 1}`),
      ...changes.map(([path, text]) =>
        text === null
          ? `D ${path}`
          : `M ${text.mode ?? 100644} inline ${path}\ndata <<END\n${text.content ?? text}\nEND`,
      ),
    ];
  });
  mkdirSync(directory, { recursive: true });
  const git = gitIn(directory);
  git("init", "--initial-branch=main");
  execFileSync("git", ["fast-import", "--quiet"], {
    cwd: directory,
    input: stream.map((line) => `${line}\n`).join(""),
  });
  if (commits.length > 0) git("reset", "--hard");
  return git;
}
