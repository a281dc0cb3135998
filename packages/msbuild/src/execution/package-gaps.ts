import type { Location, Report } from "../diagnostics.ts";
import { anything, toKeys } from "./effects.ts";
import type { Foresight } from "./foresight.ts";
import { PackageTarget } from "./package-target.ts";
import type { TargetGraph } from "./target-graph.ts";
import type { Target } from "./target.ts";

export const viaDotnetHint =
  "The generated values may differ from those of `dotnet build`. `thisbuild generate --via-dotnet` has the real ones.";

/** Among `Effects`, it stands for a generated source file with assembly attributes, which generation reads. */
export const attributesInSource = "the assembly's attributes";

/** A part of a package that generation could not carry out. */
export interface Gap {
  readonly package: string;
  /** Completes "The package X …". */
  readonly reason: string;
  readonly location: Location;
}

export interface GapSetting {
  readonly graph: TargetGraph;
  readonly report: Report;
  readonly foresight: () => Foresight;
  /** Whether a property, item type or file, named as in `Effects`, bears on what is written. */
  readonly matters: (key: string) => boolean;
}

/** Keeps track of what is unknown because a part of a package was passed over, and warns where that matters. */
export class PackageGaps {
  readonly setting: GapSetting;
  readonly #targets = new Map<Target, PackageTarget | undefined>();
  readonly #unknown = new Map<string, Gap>();
  readonly #told = new Set<string>();
  /** The step of a real build that sets each value which is left empty here. */
  #realSteps: Map<string, string> | undefined;

  constructor(setting: GapSetting) {
    this.setting = setting;
  }

  /** Undefined for a target that is not a package's. */
  of(target: Target): PackageTarget | undefined {
    if (target.definition) return undefined;
    if (!this.#targets.has(target)) {
      const name = this.setting.graph.project.packageOf(target.origin.location.file);
      this.#targets.set(target, name === undefined ? undefined : new PackageTarget(target, name, this));
    }
    return this.#targets.get(target);
  }

  gapIn(key: string): Gap | undefined {
    return this.#unknown.get(key);
  }

  realStepFor(key: string): string | undefined {
    this.#realSteps ??= new Map(
      [...this.setting.graph.all()].flatMap(({ name, definition }) =>
        definition?.standIn ? toKeys(definition.sets).map((each) => [each, name] as const) : [],
      ),
    );
    return this.#realSteps.get(key);
  }

  /** `spell` gives a key as the package writes it. */
  lose(keys: Iterable<string>, gap: Gap, spell: (key: string) => string): void {
    for (const key of keys) {
      if (!this.#unknown.has(key)) this.#unknown.set(key, gap);
      if (this.#told.has(gap.package) || !this.setting.matters(key)) continue;
      this.#told.add(gap.package);
      const what = key === anything ? "any value" : spell(key);
      this.setting.report({
        severity: "warning",
        code: "TB3043",
        message: `The package ${gap.package} ${gap.reason}. That part was passed over, and it may change ${what}.`,
        hint: viaDotnetHint,
        location: gap.location,
      });
    }
  }
}
