import type { BuildContext, Project } from "@thisbuild/core";
import { findReference, referencedVersion } from "../references.ts";
import { nerdbank } from "./package.ts";

/** The minor numbers of the 3.x releases that were compared. The rules here are those of the last. */
const [oldest, latest] = [5, 10];

/** The first release that treats each feature as the latest does. */
const since = {
  pathFilters: 10,
  prerelease: 10,
  "PrereleaseIdentifier items": 10,
  versionHeightOffsetAppliesTo: 9,
  "a public release by a tag on HEAD": 8,
};

export type Feature = keyof typeof since;

/** The minor number of the project's release, on the scale of 3.x. One that is not named counts as the latest. */
export function releaseOf(project: Project): number {
  const reference = findReference(project, nerdbank.name);
  const restored = /nerdbank\.gitversioning[./\\](\d+\.\d+)/i.exec(project.property(nerdbank.marker))?.[1];
  const [, major, minor] =
    /(\d+)\.(\d+)/.exec(restored ?? (reference ? referencedVersion(project, reference) : "")) ?? [];
  return major ? (Number(major) - 3) * 1000 + Number(minor) : latest;
}

export function warnOfOtherRelease({ project, report }: BuildContext, used: Record<Feature, boolean>): void {
  const release = releaseOf(project);
  const features = (Object.keys(since) as Feature[]).filter((name) => used[name] && release < since[name]);
  const isCompared = release >= oldest && release <= latest;
  if (isCompared && features.length === 0) return;
  report({
    severity: "warning",
    code: "TB6360",
    message:
      `The version is that of ${nerdbank.name} 3.${latest}, and this project's release may give another` +
      (isCompared ? `, because of ${features.join(" and ")}.` : "."),
    hint: "Run generate --via-dotnet for the real one.",
    location: findReference(project, nerdbank.name)?.location ?? { file: project.path },
  });
}
