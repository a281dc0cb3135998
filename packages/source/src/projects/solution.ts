import { splitList, type Host, type Project, type ResolveContext } from "@thisbuild/core";
import { Assembly, type AssemblyOptions } from "../symbols/assembly.ts";
import { remember } from "../symbols/caches.ts";
import { coreLibrary } from "../symbols/core-library.ts";
import type { Parse } from "../syntax/grammar.ts";
import { mappedPath } from "./path-map.ts";
import { constantIn } from "./generated-constants.ts";
import { nearestFramework, referencesOf, type Request } from "./references.ts";
import { sourceReads } from "./reads.ts";
import { definedSymbols, friendsOf, globalUsings, readItems } from "./sources.ts";

export interface ProjectSource {
  readonly project: Project;
  readonly assembly: Assembly;
  /** What its `ExternalDeclaration` items declare. */
  readonly external: Assembly;
  /** Direct and indirect ones. */
  readonly references: readonly ProjectSource[];
}

/** The projects of one run. One that many refer to is evaluated and read once. */
export class Solution {
  readonly #host: Host;
  readonly #parse: Parse;
  readonly #core: Assembly;
  readonly #evaluated = new Map<string, Promise<Project>>();
  readonly #prepared = new WeakMap<Project, Promise<void>>();
  readonly #sources = new WeakMap<Project, ProjectSource>();

  constructor(host: Host, parse: Parse) {
    this.#host = host;
    this.#parse = parse;
    this.#core = coreLibrary(parse);
  }

  open(context: ResolveContext): Promise<ProjectSource> {
    return this.#open(context.project, context, [], (name) => constantIn(context.thisAssembly, name));
  }

  /** `chain` holds the paths of the projects that lead here, so that a circle of references ends. */
  async #open(
    project: Project,
    context: ResolveContext,
    chain: readonly string[],
    generatedConstant?: AssemblyOptions["generatedConstant"],
  ): Promise<ProjectSource> {
    const known = this.#sources.get(project);
    if (known) return known;
    const paths = [...chain, project.path];
    const direct: ProjectSource[] = [];
    for (const request of referencesOf(project, this.#host)) {
      if (paths.includes(request.path)) continue;
      direct.push(await this.#open(await this.#build(request, project, context), context, paths));
    }
    // Two ways to one project may lead to two of its frameworks. As in a build, only one counts.
    const all = [...direct, ...direct.flatMap(({ references }) => references)];
    const references = all.filter(
      (one, index) => index === all.findIndex((other) => other.project.path === one.project.path),
    );

    const parse = this.#parse;
    const read = (type: "Compile" | "ExternalDeclaration") =>
      readItems(project, type, this.#host, context.isOutput);
    const symbols = definedSymbols(project);
    const name = project.property("AssemblyName");
    const external = new Assembly({
      ...{ name: "", parse, symbols, friends: [name], references: [this.#core] },
      read: () => [...read("ExternalDeclaration"), globalUsings(project)],
    });
    const libraries = references.flatMap((reference) => [reference.assembly, reference.external]);
    const assembly = new Assembly({
      ...{ name, parse, symbols, generatedConstant },
      moduleName: project.property("TargetFileName") || name,
      mapPath: (path) => mappedPath(path, project, this.#host.files),
      friends: friendsOf(project),
      references: [...libraries, external, this.#core],
      read: () => [...read("Compile"), globalUsings(project)],
    });
    return remember(this.#sources, project, () => ({ project, assembly, external, references }));
  }

  /** The evaluation of a referenced project that `consumer` is compiled against. */
  async #build({ path, properties }: Request, consumer: Project, context: ResolveContext): Promise<Project> {
    const evaluate = (TargetFramework: string | undefined) =>
      remember(this.#evaluated, JSON.stringify([path, properties, TargetFramework]), () =>
        context.loadProject(path, { ...properties, TargetFramework }),
      );
    const outer = await evaluate(properties.TargetFramework);
    const framework = outer.property("TargetFramework")
      ? undefined
      : nearestFramework(consumer, splitList(outer.property("TargetFrameworks")));
    const project = framework ? await evaluate(framework) : outer;
    await remember(this.#prepared, project, () =>
      context.runTargets(project, ["PrepareThisAssembly"], sourceReads),
    );
    return project;
  }
}
