import { definePlugin } from "@thisbuild/core";
import * as v from "valibot";
import { isTrue, meeting } from "@thisbuild/conventions";
import { createCheckouts } from "./checkout.ts";
import { addDetails } from "./details.ts";
import { addGitConstants, addGitInformationTarget } from "./git-information.ts";
import { addHistoryTasks } from "./history-tasks.ts";
import { addNearestTagsTask } from "./nearest-tags.ts";
import { addSourceControlTargets } from "./source-control.ts";

export default definePlugin({
  name: "git",
  options: v.strictObject({
    details: v.optional(
      v.pipe(v.boolean(), v.description("Adds CommitDate, Tag, Describe, CommitCount and IsDirty.")),
    ),
    required: v.optional(
      v.pipe(v.boolean(), v.description("Makes a commit or a detail that is unknown an error.")),
    ),
  }),
  apply(host, options) {
    const checkouts = createCheckouts(host);
    const severity = options.required ? "error" : "warning";

    addSourceControlTargets(host, checkouts);
    addGitInformationTarget(host, checkouts, severity);
    addNearestTagsTask(host, checkouts);
    addHistoryTasks(host, checkouts);
    host.reads({
      properties: [
        "RepositoryCommit",
        "RepositorySha",
        "RepositoryBranch",
        "RepositoryUrl",
        "SourceRevisionId",
        "PrivateRepositoryUrl",
        "PublishRepositoryUrl",
        "ThisAssemblyGitDetails",
      ],
    });

    host.hooks.resolve.tap("git", async (context) => {
      const { project } = context;
      const checkout = await checkouts.read(project);
      // Under --via-dotnet, a package's task may have made the version from the tags.
      if (
        project.property(meeting.properties.isInsideMSBuild) &&
        project.property("_ThisBuildViaDotnet") === "True"
      )
        checkout?.repository.followTags();
      addGitConstants(context, checkout);
      if (
        project.property("ThisAssemblyGitDetails")
          ? isTrue(project, "ThisAssemblyGitDetails")
          : options.details
      ) {
        await addDetails(context, checkout, host, (message, hint) =>
          host.report({ severity, code: "TB6303", message, hint }),
        );
      }
    });
  },
});
