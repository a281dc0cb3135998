import { sep } from "node:path";
import type { BuildContext } from "@thisbuild/core";
import { meeting } from "@thisbuild/conventions";

/** A repository, as the `git` plugin's tasks show it. */
export interface Checkout {
  readonly root: string;
  /** Empty before the first commit. */
  readonly commit: string;
  /** Empty when HEAD is detached. */
  readonly ref: string;
  /** The folder that was asked about, from the root and with forward slashes. */
  readonly folder: string;
  /** The commits whose parents a shallow clone lacks. */
  readonly shallow: ReadonlySet<string>;
  /** One call at a time. */
  git(args: readonly string[], input?: readonly string[]): Promise<string>;
}

export async function findCheckout(
  { project, runTask }: BuildContext,
  directory: string,
): Promise<Checkout | undefined> {
  const Directory = "$(_GitDirectory)";
  project.setProperty("_GitDirectory", directory);
  project.removeItems(meeting.items.checkout, () => true);
  await runTask(meeting.tasks.findCheckout, { Directory });
  const [found] = project.items(meeting.items.checkout);
  if (!found) return undefined;
  return {
    root: found.include,
    commit: found.metadata("Commit"),
    ref: found.metadata("Ref"),
    folder: found.metadata("Folder").replaceAll(sep, "/"),
    shallow: new Set(found.metadata("ShallowCommits").match(/\w+/g)),
    async git(args, input = []) {
      project.setProperty("_GitInput", input.join("\n"));
      for (const include of args) project.addItem("_GitArgument", { include });
      await runTask(meeting.tasks.runGit, { Directory, Arguments: "@(_GitArgument)", Input: "$(_GitInput)" });
      const output = project.property(meeting.properties.gitOutput);
      project.removeItems("_GitArgument", () => true);
      for (const name of ["_GitInput", meeting.properties.gitOutput]) project.setProperty(name, "");
      return output;
    },
  };
}
