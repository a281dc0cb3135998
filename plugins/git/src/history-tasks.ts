import { relative } from "node:path";
import type { Host } from "@thisbuild/core";
import { meeting } from "@thisbuild/conventions";
import type { Checkouts } from "./checkout.ts";

/** How the `git-version` plugin reads a checkout, sharing this plugin's answers and inputs. Not for users' targets. */
export function addHistoryTasks(host: Host, checkouts: Checkouts): void {
  host.addTask({
    name: meeting.tasks.findCheckout,
    parameters: { Directory: { type: "string", required: true } },
    readOnly: true,
    async run({ Directory }, { project }) {
      const repository = checkouts.find(Directory);
      if (!repository) return;
      const [root, { commit, ref }] = await Promise.all([repository.root(), repository.head()]);
      repository.followTags();
      const metadata = {
        Commit: commit,
        Ref: ref,
        Folder: relative(root, host.files.realPath(Directory)),
        ShallowCommits: [...repository.shallowCommits()].join(" "),
      };
      project.addItem(meeting.items.checkout, { include: root, metadata });
    },
  });

  host.addTask({
    name: meeting.tasks.runGit,
    parameters: {
      Directory: { type: "string", required: true },
      Arguments: { type: "strings", required: true },
      Input: { type: "string" },
    },
    readOnly: true,
    async run({ Directory, Arguments, Input }, { project }) {
      const output = await checkouts.find(Directory)?.gitWithInput(Arguments, Input && `${Input}\n`);
      project.setProperty(meeting.properties.gitOutput, output ?? "");
    },
  });
}
