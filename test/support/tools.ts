import { existsSync } from "node:fs";
import { join } from "node:path";

/** `.ci/run` installs the tools here: `sdk8`, `sdk9`, and `windows` with Node and the .NET SDK for Wine. */
const { THISBUILD_TOOLS } = process.env;

export const toolFolder = (name) => THISBUILD_TOOLS && join(THISBUILD_TOOLS, name);

/** A `describe` that skips, and says so, where THISBUILD_TOOLS is not set. `body` is given the tool's folder. */
export function describeWithTool(tool, name, body) {
  const folder = toolFolder(tool);
  if (folder && !existsSync(folder)) throw new Error(`THISBUILD_TOOLS is set, but has no folder "${tool}".`);
  if (folder) return describe(name, () => body(folder));
  process.stderr.write(
    `Skipped, as it needs ${tool === "windows" ? "Wine" : "another .NET SDK"}, which .ci/run installs: ${name}\n`,
  );
  return describe.skip(name, () => body(""));
}
