import { BuildError, defineTask } from "@thisbuild/core";
import { choose, number, string } from "./parameters.ts";

export const formatVersion = defineTask({
  name: "FormatVersion",
  readOnly: true,
  parameters: { Version: string, Revision: number, FormatType: string },
  outputs: { OutputVersion: "string" },
  run({ Version = "1.0.0.0", Revision = 0, FormatType = "version" }) {
    if (Revision !== (Revision | 0)) {
      const message = `Revision of the task FormatVersion takes a whole number, not ${Revision}.`;
      throw new BuildError({ code: "TB3013", msbuildCode: "MSB4030", message });
    }
    const version = Version.replace(/\*$/, String(Revision));
    const format = choose("FormatType", FormatType, ["version", "path"], "MSB3098");
    return { OutputVersion: format === "path" ? version.replaceAll(".", "_") : version };
  },
});
