import type { Diagnostic, Problem } from "../diagnostics.ts";
import { words } from "../lines.ts";
import { isWithin } from "../names.ts";
import type { Leaf } from "./members.ts";
import type { Tree } from "./tree.ts";

/** What is wrong with the member or group at a path. */
export interface Fault {
  readonly path: readonly string[];
  readonly diagnostic: Diagnostic;
}

/** The faults as they are to be reported. All those of a group that the tree tolerates become one warning. */
export function settleFaults(faults: readonly Fault[], { tolerated }: Tree): Diagnostic[] {
  const summaries: Diagnostic[] = [];
  let rest = faults;
  for (const { group, isUnused } of tolerated) {
    const own = rest.filter(({ path }) => isWithin(path, group)).map(({ diagnostic }) => diagnostic);
    const first = own.find(({ severity }) => severity === "error") ?? own[0];
    if (!first || (own.length === 1 && first.severity === "warning") || !isUnused()) continue;
    rest = rest.filter(({ path }) => !isWithin(path, group));
    const outcome = first.severity === "error" ? ` It is left out of ${group}.` : "";
    const others = own.length > 1 ? ` (${own.length - 1} more in ${group} not shown.)` : "";
    summaries.push({
      ...first,
      severity: "warning",
      message: first.message + outcome + others,
      hint:
        first.severity === "error"
          ? words(first.hint, `This is a warning while the project's source does not use ${group}.`)
          : first.hint,
    });
  }
  return [...rest.map(({ diagnostic }) => diagnostic), ...summaries];
}

/** One odd entry of a resx file must not stop a build. A use of the member that is missing will not compile. */
export function forLeaf(leaf: Leaf | Problem, error: Diagnostic): Diagnostic {
  if (!("kind" in leaf) || leaf.kind !== "string") return error;
  return { ...error, severity: "warning", message: `${error.message} It is left out.` };
}
