import { BuildError } from "@thisbuild/core";
import type { Checkout } from "./checkout.ts";
import type { History } from "./history.ts";
import { passes, type PathFilter } from "./path-filters.ts";
import { heightPosition, sharesHeight, type VersionSpec } from "./version-spec.ts";

/** The number of commits on the longest path back from HEAD on which the version stays the same. */
export async function heightOf(version: VersionSpec, history: History, checkout: Checkout): Promise<number> {
  if (heightPosition(version) === "none") return 0;
  let ignoreCase: boolean | undefined;
  const counts = async (commit: string, filters: readonly PathFilter[] | undefined) => {
    if (!filters) return true;
    const folds = (ignoreCase ??= (await checkout.git(["config", "--bool", "core.ignorecase"])) === "true");
    return (await history.changesOf(commit)).some((file) => passes(file, filters, folds));
  };

  const heights = new Map<string, number>();
  // A stack of its own, as a history can be deeper than the call stack.
  const pending = [checkout.commit];
  for (let commit = pending.at(-1); commit; commit = pending.at(-1)) {
    if (heights.has(commit)) {
      pending.pop();
      continue;
    }
    const settings = await history.settingsAt(commit);
    if (!settings?.version || !sharesHeight(settings.version, version)) {
      heights.set(commit, 0);
      continue;
    }
    if (await history.isCutOff(commit)) throw shallowClone();
    const parents = history.parentsOf(commit);
    const unknown = parents.filter((parent) => !heights.has(parent));
    pending.push(...unknown);
    if (unknown.length > 0) continue;
    // Each commit is judged by the filters that it has itself.
    const own = Number(await counts(commit, settings.pathFilters));
    heights.set(commit, own + Math.max(0, ...parents.map((parent) => heights.get(parent) ?? 0)));
  }
  return heights.get(checkout.commit) ?? 0;
}

function shallowClone(): BuildError {
  return new BuildError({
    code: "TB6358",
    message: "The history of this shallow clone ends before the version was set, so its height is unknown.",
    hint: "Fetch the whole history: git fetch --unshallow, or fetch-depth: 0 on GitHub Actions. For a version without height, pass -p:NBGV_GitEngine=Disabled.",
  });
}
