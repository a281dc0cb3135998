import { dirname, join, relative, sep } from "node:path";
import { escape, isBuildError, type BuildContext } from "@thisbuild/core";
import { serviceBuild } from "./build-services.ts";
import { findCheckout, type Checkout } from "./checkout.ts";
import { formsOf } from "./forms.ts";
import { heightOf } from "./height.ts";
import { foldersUpFrom, History } from "./history.ts";
import { settingsOf } from "./inheritance.ts";
import { readInputs } from "./inputs.ts";
import type { Outputs } from "./package.ts";
import { releaseOf, warnOfOtherRelease } from "./releases.ts";
import { serviceVariables, ticksOf } from "./service-variables.ts";
import { resetsHeight } from "./uncommitted.ts";
import { invalid, parseVersionFile, type Settings } from "./version-file.ts";
import { heightPosition, sharesHeight, type VersionSpec } from "./version-spec.ts";

/** The most that a part of an assembly's version can be. */
const largestPart = 65534;

/** Does the work of the package's `GetBuildVersion`. */
export async function setVersionProperties(context: BuildContext): Promise<void> {
  const { project, environment } = context;
  const inputs = readInputs(context);
  const checkout = inputs.readsGit ? await findCheckout(context, inputs.directory) : undefined;
  const history = checkout?.commit ? await History.read(checkout) : undefined;
  const working = await workingSettings(context, inputs.directory, checkout);
  const committed = checkout && (await history?.settingsAt(checkout.commit));
  // Until an edit is committed, it changes only the numbers, and may make the height 0.
  const settings = committed ?? working ?? {};
  const version = working && committed && !resetsHeight(working, committed) && committed.version;
  const height = version && history && checkout ? await heightOf(version, history, checkout) : 0;
  const withOffset = height + offsetOf(settings, inputs.offset);

  const service = serviceBuild(environment);
  const commit = checkout?.commit || (service?.commit ?? "");
  const ref = service?.ref || checkout?.ref || (checkout?.commit ?? "");
  const publicBy =
    inputs.isPublic === undefined ? await publicRef(context, settings, ref, checkout) : undefined;
  const isPublic = inputs.isPublic ?? publicBy !== undefined;
  warnOfOtherRelease(context, {
    pathFilters: history?.wasFiltered ?? false,
    prerelease: settings.prerelease !== undefined,
    "PrereleaseIdentifier items": inputs.identifiers.length > 0,
    versionHeightOffsetAppliesTo: settings.offsetAppliesTo !== undefined,
    "a public release by a tag on HEAD": publicBy !== undefined && publicBy !== ref,
  });
  const shortCommit =
    settings.commitMinimum && checkout?.commit
      ? await abbreviated(checkout, settings.commitMinimum)
      : commit.slice(0, settings.commitLength ?? 10);
  const base = working ? working.version : { numbers: [0, 0], prerelease: "", metadata: "" };
  // At height 0 the numbers get no offset.
  const numbers =
    base && checkout ? numbersOf(base, height && withOffset, checkout.commit) : (base?.numbers ?? [0, 0]);
  const [committedAt = "", authoredAt = ""] = checkout?.commit ? await timesOf(checkout) : [];

  const build = { ...inputs, settings, numbers, height: withOffset, shortCommit, isPublic };
  const outputs: Outputs = {
    ...formsOf(build),
    GitCommitId: commit,
    GitCommitIdShort: shortCommit,
    // Before 3.7 the package had the author's date alone.
    GitCommitDateTicks: releaseOf(project) < 7 ? authoredAt : committedAt,
    GitCommitAuthorDateTicks: authoredAt,
    GitVersionHeight: height,
    PublicRelease: isPublic ? "True" : "False",
    BuildingRef: ref,
  };
  const variables = service?.setsProperties ? serviceVariables(build, outputs) : {};
  const CloudBuildNumber = project.property("CloudBuildNumber") || outputs.CloudBuildNumber;
  for (const [name, value] of Object.entries({ ...outputs, ...variables, CloudBuildNumber }))
    project.setProperty(name, String(value), "outside");
}

/** The settings as they are on disk. The search ends at the repository's root. */
function workingSettings({ files, report }: BuildContext, directory: string, checkout: Checkout | undefined) {
  const folders = checkout
    ? foldersUpFrom(checkout.folder).map((folder) => join(checkout.root, folder))
    : [directory];
  if (!checkout) for (const folder of folders) if (dirname(folder) !== folder) folders.push(dirname(folder));
  return settingsOf(folders, (folder) => {
    const path = ["version.txt", "version.json"]
      .map((name) => join(folder, name))
      .find((each) => files.kind(each) === "file");
    if (!path) return undefined;
    const place = relative(folders.at(-1) ?? folder, folder).replaceAll(sep, "/");
    const file = parseVersionFile(path, files.readText(path), place);
    for (const { name, location } of file.unknown) {
      report({
        severity: "warning",
        code: "TB6357",
        message: `${name} is not a setting of Nerdbank.GitVersioning 3.10, so it has no effect here.`,
        hint: "Check its spelling. If a later version of the package has it, run generate --via-dotnet.",
        location,
      });
    }
    return file;
  });
}

function offsetOf({ offset = 0, offsetAppliesTo, version }: Settings, override: number | undefined): number {
  return offsetAppliesTo && version && !sharesHeight(offsetAppliesTo, version) ? 0 : (override ?? offset);
}

/** The height takes the first free place, and the start of the commit's id the one after it. */
function numbersOf(version: VersionSpec, height: number, commit: string): readonly number[] {
  const position = heightPosition(version);
  if (position === "prerelease" || position === "none" || height < 0) return version.numbers;
  if (height > largestPart) {
    const message = `The height with its offset is ${height}, and a version's part can be ${largestPart} at most.`;
    throw invalid(message, undefined, "Lower versionHeightOffset.");
  }
  return [...version.numbers, height, Math.min(parseInt(commit.slice(0, 4) || "0", 16), largestPart)].slice(
    0,
    4,
  );
}

/** The ref that makes this a public release: the one being built, else a tag on HEAD. */
async function publicRef(
  { project }: BuildContext,
  { publicRefs = [] }: Settings,
  ref: string,
  checkout?: Checkout,
) {
  // The package looks at the tags on HEAD only where a pattern starts in just this way.
  const readsTags = checkout?.commit && publicRefs.some(({ pattern }) => pattern.startsWith("^refs/tags/"));
  const tags = readsTags
    ? await checkout.git([
        "for-each-ref",
        "--format=%(refname)",
        `--points-at=${checkout.commit}`,
        "refs/tags",
      ])
    : "";
  const refs = [ref, ...tags.split("\n")].filter(Boolean);
  return refs.find((name) =>
    publicRefs.some(({ pattern, location }) => {
      // The patterns are .NET's, which the engine knows how to run.
      const test = `$([System.Text.RegularExpressions.Regex]::IsMatch('${escape(name)}', '${escape(pattern)}'))`;
      try {
        return project.expand(test) === "True";
      } catch (error) {
        if (!isBuildError(error)) throw error;
        throw invalid(
          `The publicReleaseRefSpec "${pattern}" cannot be used.`,
          location,
          error.diagnostics[0]?.message,
        );
      }
    }),
  );
}

/** The package lengthens an ambiguous id by two digits at a time, and never takes fewer than three. */
async function abbreviated(checkout: Checkout, minimum: number): Promise<string> {
  const unique = (await checkout.git(["rev-parse", "--short=4", checkout.commit])).length;
  let length = minimum;
  while (length < (unique > 4 ? unique : 3)) length += 2;
  return checkout.commit.slice(0, length);
}

/** When HEAD was committed and authored. */
async function timesOf(checkout: Checkout): Promise<string[]> {
  const text = await checkout.git(["cat-file", "commit", checkout.commit]);
  const seconds = (role: string) => new RegExp(`^${role} .*> (-?\\d+) `, "m").exec(text)?.[1] ?? "0";
  return ["committer", "author"].map(seconds).map(ticksOf);
}
