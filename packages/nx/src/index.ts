// An inference plugin for Nx: "plugins": ["thisbuild/nx"] in nx.json.
import { inferNodes, isProjectFile, type Node, type Options } from "./graph.ts";
import type { DependenciesContext, Dependency, NodesContext, NodesResult } from "./nx-types.ts";

export type { Options };

export const name = "thisbuild/nx";

/** By workspace. Nx asks for the edges after the nodes, in the same process. */
const inferred = new Map<string, readonly Node[]>();

// An error would make Nx refuse every command, for the sound projects too.
// eslint-disable-next-line no-console -- Nx gives a plugin no other way to warn.
const warn = (text: string) => console.warn(`thisbuild: ${text}`);

async function create(
  files: readonly string[],
  options: Options | undefined,
  { workspaceRoot }: NodesContext,
): Promise<NodesResult> {
  const nodes = await inferNodes(files, workspaceRoot, options ?? {}, warn);
  inferred.set(workspaceRoot, nodes);
  return nodes.map(({ file, root, project }) => [file, { projects: { [root]: project } }]);
}

export const createNodes: readonly [pattern: string, typeof create] = [
  "**/{*.csproj,*.vbproj,*.fsproj,package.json,.thisbuildrc*,thisbuildrc*,thisbuild.config.*}",
  create,
];

/** Its name before Nx 22. */
export const createNodesV2 = createNodes;

export function createDependencies(
  _: Options | undefined,
  { workspaceRoot, projects }: DependenciesContext,
): Dependency[] {
  // A project.json or another plugin may have renamed a project.
  const names = new Map(Object.entries(projects).map(([own, { root }]) => [root, own]));
  return (inferred.get(workspaceRoot) ?? []).flatMap(({ file, root, needs }) =>
    needs.flatMap((needed): Dependency[] => {
      const [source, target] = [names.get(root), names.get(needed)];
      if (source === undefined || target === undefined) return [];
      return [
        isProjectFile(file)
          ? { source, target, type: "static", sourceFile: file }
          : { source, target, type: "implicit" },
      ];
    }),
  );
}
