import { definePlugin } from "@thisbuild/core";
import * as v from "valibot";
import { minVerTarget } from "./minver-target.ts";
import { compilesOwnClass, nerdbankReads, nerdbankTargets } from "./nerdbank/targets.ts";
import { otherPackagesTarget } from "./other-packages.ts";
import { settingNames } from "./settings.ts";

export default definePlugin({
  name: "git-version",
  options: v.strictObject({
    enabled: v.optional(
      v.pipe(
        v.boolean(),
        v.description("Versions projects that do not reference MinVer. Any other option implies it."),
      ),
    ),
    tagPrefix: v.optional(
      v.pipe(v.string(), v.description("What stands before the version in a tag, such as v.")),
    ),
    paths: v.optional(
      v.pipe(
        v.array(v.pipe(v.string(), v.nonEmpty())),
        v.description("Counts only the commits that touch these paths, which start at the project's folder."),
      ),
    ),
  }),
  apply(host, options) {
    const { enabled = Object.keys(options).length > 0, tagPrefix = "", paths = [] } = options;
    host.addTarget(minVerTarget({ enabled, tagPrefix, paths }, host.report));
    for (const target of nerdbankTargets(host.report)) host.addTarget(target);
    host.addTarget(otherPackagesTarget);
    host.reads({ properties: settingNames });
    host.reads(nerdbankReads);
    host.hooks.emit.tap("git-version", async (context) => {
      if (!compilesOwnClass(context.project)) return;
      (await import("./nerdbank/own-class.ts")).joinClasses(context, host.report);
    });
  },
});
