import type { Report } from "../diagnostics.ts";
import { expandToPieces } from "../outside/pieces.ts";
import type { TaskNode } from "../syntax/steps.ts";
import type { Batch } from "./batching.ts";

/** MSBuild puts a value into a command as it is, and so must we. */
export function warnOfOutsideText({ parameters }: TaskNode, { scope, lookup }: Batch, report: Report): void {
  const [, command = ""] = [...parameters].find(([name]) => name.toLowerCase() === "command") ?? [];
  const found = expandToPieces(command, scope, lookup).find(
    ({ text, outside }) => outside === "text" && /[;&|<>$`"'()\\\r\n*?%^]/.test(text),
  );
  if (!found) return;
  report({
    severity: "warning",
    code: "TB3544",
    message: `The shell will interpret ${JSON.stringify(found.text)}, which comes from git, a CI variable or package.json.`,
    hint: "Use an rc file's exec, which keeps such text as text, or pass it in EnvironmentVariables.",
  });
}
