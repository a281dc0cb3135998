import type { TargetDefinition } from "@thisbuild/core";
import { meeting } from "@thisbuild/conventions";
import { findReference, isVersionGiven } from "./references.ts";

const gitVersionIsOn =
  "'$(DisableGitVersionTask)' != 'true' and ('$(UpdateVersionProperties)' != 'false' or '$(UpdateAssemblyInfo)' != 'false')";

/** Packages that set the version in tasks of their own, each with the condition under which it does. */
const packages = {
  "GitVersion.MsBuild": gitVersionIsOn,
  GitVersionTask: gitVersionIsOn,
  GitInfo: "'$(GitVersion)' != 'false'",
};

export const otherPackagesTarget: TargetDefinition = {
  name: "_WarnOfVersioningPackages",
  before: ["GetAssemblyVersion", meeting.targets.prepare],
  condition: "'$(ThisBuildInsideMSBuild)' != 'true'",
  run({ project, report }) {
    if (isVersionGiven(project)) return;
    for (const [name, condition] of Object.entries(packages)) {
      const reference = findReference(project, name);
      if (!reference || !project.condition(condition)) continue;
      report({
        severity: "warning",
        code: "TB6354",
        message:
          `${name} sets the version in a real build, so the version here is not the one the build will have. ` +
          "Run generate --via-dotnet, or pass -p:Version=<version>.",
        location: reference.location,
      });
    }
  },
};
