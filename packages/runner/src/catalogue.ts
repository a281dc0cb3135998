import type { BuildContext, EvaluatedProject, ImportScope, TargetDefinition } from "@thisbuild/msbuild";
import type { Manifest, RcTarget } from "./definition.ts";
import { findDotnet, stepsForDotnet, workOfDotnet } from "./sources/dotnet.ts";
import { toDefinition, workOf } from "./sources/rc-targets.ts";
import { scriptsOf, workOfScript } from "./sources/scripts.ts";
import type { Work } from "./work.ts";

type Plan = (project: EvaluatedProject, args: readonly string[]) => Work;

interface Entry {
  readonly kind: "rc" | "script" | "dotnet";
  readonly description?: string;
  readonly rc?: RcTarget;
  /** Whether it ends in a command, which can take arguments. */
  readonly hasCommand: boolean;
}

/** The targets that the runner adds to projects: the rc file's, scripts, and the steps that go to `dotnet`. */
export class Catalogue {
  readonly #entries = new WeakMap<TargetDefinition, Entry>();
  readonly #perform: (plan: Plan, name: string, context: BuildContext) => Promise<void>;

  constructor(perform: (plan: Plan, name: string, context: BuildContext) => Promise<void>) {
    this.#perform = perform;
  }

  entryOf(definition: TargetDefinition | undefined): Entry | undefined {
    return definition && this.#entries.get(definition);
  }

  find({ targets }: EvaluatedProject, name: string): Entry | undefined {
    return this.entryOf(targets.get(name.toLowerCase())?.definition);
  }

  addRcTarget(scope: ImportScope, rc: RcTarget): void {
    const definition = toDefinition(
      rc,
      scope,
      this.#body(rc.name, (project, args) => workOf(rc, project, args)),
    );
    this.#entries.set(definition, {
      kind: "rc",
      description: rc.description,
      rc,
      hasCommand: Boolean(rc.exec?.length),
    });
    scope.addTarget(definition);
  }

  /** Any other target of the same name comes first. */
  addScripts(project: EvaluatedProject, manifest: Manifest): void {
    const scripts = scriptsOf(manifest);
    for (const [name, text] of scripts) {
      if (project.targets.has(name.toLowerCase())) continue;
      const run = this.#body(name, ({ environment }, args) =>
        workOfScript(name, manifest, environment, args),
      );
      const definition = { name, run, sets: {}, location: manifest.locate(["scripts", name]) };
      const isHook = scripts.has(/^(?:pre|post)(.+)/s.exec(name)?.[1] ?? "");
      this.#entries.set(definition, {
        kind: "script",
        description: isHook ? undefined : text,
        hasCommand: true,
      });
      project.addTarget({ name, definition });
    }
  }

  addDotnetSteps(project: EvaluatedProject): void {
    const steps = stepsForDotnet(project);
    const dotnet = steps.length > 0 ? findDotnet(project) : undefined;
    if (dotnet === undefined) return;
    for (const { name } of steps) {
      const run = this.#body(name, (each, args) => workOfDotnet(name, each, dotnet, args));
      const definition = { name, run, standIn: true };
      this.#entries.set(definition, {
        kind: "dotnet",
        description: `dotnet msbuild -t:${name}`,
        hasCommand: true,
      });
      project.addTarget({ name, definition });
    }
  }

  /** The user's own targets, with what each is for. Those in XML have a `Label`, or nothing. */
  describe(project: EvaluatedProject): { name: string; description: string }[] {
    const order = ["rc", "xml", "script", "dotnet"];
    const isOwnFile = (file: string) => !project.packageOf(file) && !file.startsWith(sdkOf(project));
    const all = [...project.targets.values()].flatMap(({ name, element, definition }) => {
      if (element) {
        const isListed = !name.startsWith("_") && isOwnFile(element.location.file);
        return isListed ? { name, kind: "xml", description: element.attributes.get("Label") ?? "" } : [];
      }
      const { kind, description } = this.entryOf(definition) ?? {};
      return kind === "rc" || (kind && description) ? { name, kind, description: description ?? "" } : [];
    });
    return order.flatMap((wanted) =>
      all.filter(({ kind }) => kind === wanted).map(({ name, description }) => ({ name, description })),
    );
  }

  #body(name: string, plan: Plan): TargetDefinition["run"] {
    return (context) => this.#perform(plan, name, context);
  }
}

/** No path starts with a null character. */
const sdkOf = (project: EvaluatedProject) =>
  (project.usesInstalledSdk && project.property("NetCoreRoot")) || "\0";
