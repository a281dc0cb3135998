import { basename } from "node:path";
import type { ImportScope } from "@thisbuild/core";
import { partsOf } from "../framework.ts";
import data from "./names.json" with { type: "json" };

/** What the SDK does before: any file, `Directory.Build.props`, the project's body, `Directory.Build.targets`, the end. */
export type Stage = 0 | 1 | 2 | 3 | 4;

interface Entry {
  readonly condition: string;
  /** Positions in `data.sdks`, as digits. */
  readonly sdks: string;
  /** As digits, and `!` where the SDK sets the name also if it has a value. */
  readonly stages: string;
}

const known = new Map<string, readonly Entry[]>();

/** The lines are sorted, and read `name condition/sdks/stages …`. A run asks for few, so no table is made. */
function entriesOf(reference: string): readonly Entry[] {
  const start = `${reference.startsWith("@") ? "@" : ""}${reference.slice(2, -1)} `;
  let [low, high] = [0, data.names.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((data.names[middle] ?? "") < start) low = middle + 1;
    else high = middle;
  }
  const line = data.names[low];
  const entries = (line?.startsWith(start) ? line.split(" ").slice(1) : []).map((entry) => {
    const [index, sdks = "", stages = ""] = entry.split("/");
    return { condition: data.conditions[Number(index)] ?? "", sdks, stages };
  });
  known.set(reference, entries);
  return entries;
}

/** An SDK that the list was not made from counts as the nearest one that it was. */
function positionOfSdk(scope: ImportScope): number {
  const [major = 0] = partsOf(
    scope.property("_MissingSdkVersion") || basename(scope.property("MSBuildBinPath")),
  );
  return Math.max(
    0,
    data.sdks.findLastIndex((each) => each <= major),
  );
}

/** Says that the real SDK sets, in this stage, what `scripts/sdk-names.js` saw it set and the stand-in not. */
export function leaveOut(scope: ImportScope, stage: Stage): void {
  const digit = String(stage);
  scope.leaveOut((reference) => {
    const entries = known.get(reference) ?? entriesOf(reference);
    if (entries.length === 0) return undefined;
    const sdk = String(positionOfSdk(scope));
    const entry = entries.find(
      ({ condition, sdks, stages }) =>
        stages.includes(digit) && sdks.includes(sdk) && scope.condition(condition),
    );
    return entry && (entry.stages.endsWith("!") ? "always" : "default");
  });
}
