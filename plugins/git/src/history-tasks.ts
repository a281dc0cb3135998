import { relative } from "node:path";
import type { Host } from "@thisbuild/core";
import type { Checkouts } from "./checkout.ts";

/** How the `git-version` plugin reads a checkout, sharing this plugin's answers and inputs. Not for users' targets. */
export function addHistoryTasks(host: Host, checkouts: Checkouts): void {
  host.addTask({
    name: "_FindGitCheckout",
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
      project.addItem("_GitCheckout", { include: root, metadata });
    },
  });

  host.addTask({
    name: "_RunGit",
    parameters: {
      Directory: { type: "string", required: true },
      Arguments: { type: "strings", required: true },
      Input: { type: "string" },
    },
    readOnly: true,
    async run({ Directory, Arguments, Input }, { project }) {
      const output = await checkouts.find(Directory)?.gitWithInput(Arguments, Input && `${Input}\n`);
      project.setProperty("_GitOutput", output ?? "");
    },
  });
}
