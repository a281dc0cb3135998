// As much of Nx's plugin interface as is used here. Nx itself is no dependency.

export type Input =
  | string
  | { readonly runtime: string }
  | { readonly env: string }
  | { readonly dependentTasksOutputFiles: string; readonly transitive: boolean };

export type TargetDependency = string | { readonly projects: readonly string[]; readonly target: string };

export interface Target {
  readonly command?: string;
  readonly executor?: string;
  readonly options?: { readonly cwd: string };
  readonly dependsOn?: readonly TargetDependency[];
  readonly cache?: boolean;
  readonly inputs?: readonly Input[];
  readonly outputs?: readonly string[];
  readonly metadata?: { readonly description?: string };
}

export interface ProjectNode {
  readonly name: string;
  readonly targets: Readonly<Record<string, Target>>;
  readonly metadata?: { readonly technologies: readonly string[] };
}

export interface NodesContext {
  readonly workspaceRoot: string;
}

export type NodesResult = [file: string, { readonly projects: Readonly<Record<string, ProjectNode>> }][];

export interface DependenciesContext extends NodesContext {
  /** By name. */
  readonly projects: Readonly<Record<string, { readonly root: string }>>;
}

export interface Dependency {
  readonly source: string;
  readonly target: string;
  readonly type: "static" | "implicit";
  readonly sourceFile?: string;
}
