import { resolve } from "node:path";
import { BuildError, type Host } from "@thisbuild/core";
import { meeting } from "@thisbuild/conventions";
import type { Checkouts } from "./checkout.ts";

/** Lets versioning plugins and users' targets ask about history, which is then read once for all of them. */
export function addNearestTagsTask(host: Host, checkouts: Checkouts): void {
  host.addTask({
    name: meeting.tasks.findNearestTags,
    parameters: { Pattern: { type: "string" }, Paths: { type: "strings" } },
    readOnly: true,
    async run({ Pattern = "", Paths = [] }, { project }) {
      checkPattern(Pattern);
      project.removeItems(meeting.items.nearestTag, () => true);
      const repository = checkouts.find(project.directory);
      if (!repository) return;
      const paths = Paths.map((path) => resolve(host.files.realPath(project.directory), path));
      for (const { commit, tag, height } of await repository.nearestTags(Pattern)) {
        const touching =
          paths.length > 0 &&
          (await repository.git("rev-list", "--count", `${commit}..HEAD`, "--", ...paths));
        const isCutOff = !tag && repository.shallowCommits().has(commit);
        project.addItem(meeting.items.nearestTag, {
          include: commit,
          metadata: { Tag: tag, Height: touching || String(height), IsShallow: String(isCutOff) },
        });
      }
    },
  });
}

function checkPattern(pattern: string): void {
  try {
    new RegExp(pattern);
  } catch {
    throw new BuildError({
      code: "TB6304",
      message: `The tag pattern "${pattern}" is not a regular expression.`,
    });
  }
}
