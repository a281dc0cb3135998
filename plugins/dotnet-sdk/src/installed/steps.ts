import type { CodeImport, ImportScope, TargetDefinition } from "@thisbuild/core";
import { isTrue, listOf } from "../properties.ts";
import { lateTargets } from "../sdk/targets.ts";
import { addPackageSteps, addSteps, leadGenerationThroughSteps, stepLists } from "../targets/build-steps.ts";
import { addDefineConstantsTarget } from "../targets/define-constants.ts";
import { addDotnetOnlyTargets, type TargetScope } from "../targets/dotnet-only.ts";
import { addFrameworkCheck } from "../targets/framework-check.ts";
import { addOuterBuildQueries, addQueries } from "../targets/queries.ts";
import { addUserSecretsTarget } from "../targets/user-secrets.ts";

function collect(...sources: ((scope: TargetScope) => void)[]): Map<string, TargetDefinition> {
  const targets = new Map<string, TargetDefinition>();
  for (const add of sources) add({ addTarget: (target) => targets.set(target.name.toLowerCase(), target) });
  return targets;
}

const sdkSteps = [addFrameworkCheck, addDefineConstantsTarget, addUserSecretsTarget, addPackageSteps];

/** The SDK's targets need compiled tasks. So, in one evaluation, the stand-in's take their places. */
export class Steps {
  /** The SDK's targets by lower-case name, without those that a later file has replaced. */
  readonly #places = new Set<string>();
  readonly #defined = new Set<string>();
  readonly #inner = collect(addSteps, addQueries, addDotnetOnlyTargets, ...sdkSteps);
  readonly #outer = collect(addOuterBuildQueries, addDotnetOnlyTargets);

  importTarget(name: string, isOfSdk: boolean): CodeImport | undefined {
    const key = name.toLowerCase();
    this.#defined.add(key);
    if (!isOfSdk) return void this.#places.delete(key);
    this.#places.add(key);
    return (scope) => {
      const own = (isTrue(scope, "IsCrossTargetingBuild") ? this.#outer : this.#inner).get(key);
      if (own) scope.addTarget(own);
      else scope.restoreTargets([name]);
    };
  }

  finish(scope: ImportScope): void {
    const isOuter = isTrue(scope, "IsCrossTargetingBuild");
    if (!this.#defined.has(isOuter ? "dispatchtoinnerbuilds" : "prepareforbuild")) return;
    const own = isOuter
      ? this.#outer
      : isTrue(scope, "UsingMicrosoftNETSdk")
        ? this.#inner
        : collect(addSteps, addQueries, addDotnetOnlyTargets);
    for (const [key, target] of own) if (!this.#defined.has(key)) scope.addTarget(target);
    if (isOuter) return;

    // The real lists name internal steps too.
    const supplied = [...lateTargets, "InitializeSourceControlInformation"].map((name) => name.toLowerCase());
    for (const name of stepLists().flatMap((list) => listOf(scope, list))) {
      const key = name.toLowerCase();
      if (this.#places.has(key) && !this.#inner.has(key) && !supplied.includes(key))
        scope.addTarget({ name, standIn: true });
    }
    leadGenerationThroughSteps(scope);
  }
}
