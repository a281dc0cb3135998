import { basename, dirname, relative, sep } from "node:path";
import { BuildError, type EvaluatedProject } from "@thisbuild/msbuild";
import type { Neighbours, Site } from "@thisbuild/runner";
import { isRecord } from "../json-document.ts";
import type { Preset } from "../options.ts";
import { findEntries, findInputsAt } from "../projects/discovery.ts";
import { fieldsOf, findWorkspaceRoot, listPackages } from "../projects/workspaces.ts";
import type { GlobalProperties, Session, SessionOptions } from "../session.ts";
import type { Member } from "./member.ts";

const dependencyFields = ["dependencies", "devDependencies", "optionalDependencies", "peerDependencies"];

const isPackage = (path: string) => basename(path) === "package.json";

/** A package is built once. Any other project is built once for each set of global properties, as in MSBuild. */
const keyOf = (path: string, properties: GlobalProperties) =>
  isPackage(path) ? path : JSON.stringify([path, Object.entries(properties).sort()]);

/** The projects of a run. Each that a target depends on is loaded as if the command had been started in its folder. */
export class Neighbourhood implements Neighbours {
  readonly members: Member[] = [];
  readonly #root: () => Session;
  readonly #preset: Preset;
  readonly #createMember: (options: Partial<SessionOptions>) => Member;
  readonly #sites = new Map<string, Promise<Site[]>>();
  /** For each package that has been asked about, the packages of its workspace by name. */
  readonly #workspaces = new Map<string, ReadonlyMap<unknown, string>>();

  constructor(
    root: () => Session,
    preset: Preset,
    createMember: (options: Partial<SessionOptions>) => Member,
  ) {
    this.#root = root;
    this.#preset = preset;
    this.#createMember = createMember;
  }

  /** Makes a project of the command's own known, for a dependency that leads back to it. */
  add(member: Member, project: EvaluatedProject): void {
    this.#sites.set(
      keyOf(project.path, project.escapedGlobalProperties),
      Promise.resolve([siteOf(member, project)]),
    );
  }

  open(path: string, target: string, from?: EvaluatedProject): Promise<Site[]> {
    const [input = path] = findInputsAt(path, this.#root().files);
    const inherited = isPackage(input) ? undefined : from?.escapedGlobalProperties;
    const key = keyOf(input, inherited ?? {});
    const sites = this.#sites.get(key) ?? this.#load(input, inherited, [target]);
    this.#sites.set(key, sites);
    return sites;
  }

  async dependenciesOf({ path }: EvaluatedProject): Promise<Site[]> {
    if (!isPackage(path)) {
      const hint = "Name the other project, as in ../Lib/Lib.csproj#Build.";
      throw new BuildError({
        code: "TB3060",
        message: "Only a package.json has workspace packages for ^ to stand for.",
        hint,
      });
    }
    const packages = this.#workspaces.get(path) ?? (await this.#findWorkspace(path));
    const fields = fieldsOf(path, this.#root().files);
    const names = dependencyFields
      .flatMap((field) => (isRecord(fields[field]) ? Object.entries(fields[field]) : []))
      .map(([name, range]) => /^(?:workspace|npm):(@?[^@./^~][^@]*)@/.exec(String(range))?.[1] ?? name);
    const paths = new Set(names.flatMap((name) => packages.get(name) ?? []));
    paths.delete(path);
    const sites: Site[] = [];
    for (const each of paths) sites.push(...(await this.open(each, "")));
    return sites;
  }

  labelOf({ path }: EvaluatedProject): string {
    const { files, cwd } = this.#root();
    const name = isPackage(path) ? fieldsOf(path, files).name : undefined;
    if (typeof name === "string" && name) return name;
    return relative(cwd, isPackage(path) ? dirname(path) : path).replaceAll(sep, "/") || ".";
  }

  /** The root of a workspace may depend on its packages too. */
  async #findWorkspace(path: string): Promise<ReadonlyMap<unknown, string>> {
    const { files } = this.#root();
    const root = (await findWorkspaceRoot(dirname(path), files, () => true)) ?? dirname(path);
    const paths = await listPackages(root, files);
    const packages = new Map(paths.map((each) => [fieldsOf(each, files).name, each]));
    for (const each of [path, ...paths]) this.#workspaces.set(each, packages);
    return packages;
  }

  async #load(path: string, properties: GlobalProperties | undefined, targets: string[]): Promise<Site[]> {
    const root = this.#root();
    const member = this.#createMember({
      ...{ path, cwd: dirname(path), disk: root.files, reachedFrom: root.config.directory },
      ...{ config: root.options.config === false ? false : undefined, reclassify: undefined },
      ...{
        properties: properties ?? root.options.properties,
        onDiagnostic: root.reportAlways,
        onProgress: undefined,
      },
    } as const);
    this.members.push(member);
    const { session } = member;
    const sites: Site[] = [];
    const isLoaded = await session.attempt(async () => {
      await member.start(this.#preset);
      for (const entry of findEntries(session)) {
        const project = await session.loadProject(entry.path, entry.globalProperties, {
          demand: { targets },
        });
        const station = session.runner?.stationOf(project);
        if (station) station.label = this.labelOf(project);
        sites.push(siteOf(member, project));
      }
    });
    // It is empty, because what went wrong has been reported.
    if (!isLoaded) throw new BuildError();
    return sites;
  }
}

function siteOf(member: Member, project: EvaluatedProject): Site {
  return { project, run: async (name, waiter) => (await member.run(project, [name], waiter)).success };
}
