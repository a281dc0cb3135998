import { dirname, isAbsolute, join, sep } from "node:path";
import { fullPath, type Project, type Survey } from "@thisbuild/core";
import type { Input } from "./nx-types.ts";

/** What the SDK, NuGet and the compiler look for in every folder above a project. */
const settings = [
  "global.json",
  "nuget.config",
  "NuGet.config",
  "NuGet.Config",
  ".editorconfig",
  ".globalconfig",
  "Directory.Build.rsp",
  "version.json",
];

/** The properties that name a file for the compiler to read. */
export const fileProperties = [
  "AssemblyOriginatorKeyFile",
  "CodeAnalysisRuleSet",
  "ApplicationIcon",
  "ApplicationManifest",
];

/** These say where this machine has its programs, and must not keep two machines from sharing a cache. */
const machineVariable =
  /^(?:PATH|HOME|USERPROFILE|(?:LOCAL)?APPDATA|PROGRAMFILES.*|OS|DOTNET_.*|NUGET_.*|XDG_.*|TE?MP(?:DIR)?)$/i;

/** Where a build service names the branch, the tag or the pull request. */
const branchVariable =
  /(?:BRANCH(?:_NAME)?|_REF(?:_NAME)?|_TAG|TAG_NAME|PULL_REQUEST(?:_\w+)?|_PR_\w+|_IID|CHANGE_ID|REVIEW_ID|WEBHOOK_TRIGGER)$/;

/** First the commit, and then all else of git that a version or `ThisAssembly.Git` can be made of. */
export function gitInputs(env: NodeJS.ProcessEnv): Input[] {
  const commands = [
    "rev-parse HEAD",
    "rev-parse --symbolic-full-name HEAD --show-toplevel",
    "describe --tags --always --dirty",
    "ls-remote --get-url",
  ];
  return [
    ...commands.map((command) => ({ runtime: `git ${command}` })),
    ...Object.keys(env)
      .filter((name) => branchVariable.test(name))
      .sort()
      .map((name) => ({ env: name })),
  ];
}

/** Turns paths into Nx's. One outside the workspace has none, as Nx cannot follow it. */
export class Places {
  readonly #root: string;
  readonly #prefix: string;

  constructor(workspaceRoot: string) {
    this.#root = workspaceRoot;
    this.#prefix = join(workspaceRoot, sep).replaceAll(sep, "/");
  }

  /** From the workspace's root, with forward slashes. */
  relative(path: string): string | undefined {
    const plain = `${path.replaceAll(sep, "/").replace(/\/$/, "")}/`;
    return plain.startsWith(this.#prefix) ? plain.slice(this.#prefix.length, -1) || "." : undefined;
  }

  pattern(path: string, rest = ""): string[] {
    const relative = this.relative(path);
    return relative === undefined || /(?:^|\/)node_modules\//.test(relative)
      ? []
      : [`{workspaceRoot}${relative === "." ? "" : `/${relative}`}${rest}`];
  }

  /** The folder that a property names, in each framework. */
  folders(projects: readonly Project[], property: string, rest = ""): string[] {
    const values = projects.flatMap((project) =>
      project.property(property) ? fullPath(project.directory, project.property(property)) : [],
    );
    return [...new Set(values.flatMap((path) => this.pattern(path, rest)))];
  }

  /** What evaluating and compiling a project read, besides the files in the folder of its node. */
  inputsOf({ projects, files, linked, globs, variables, diagnostics }: Survey, folder: string): Input[] {
    const above = (directory: string): string[] =>
      this.relative(directory) === undefined
        ? []
        : [directory, ...(directory === this.#root ? [] : above(dirname(directory)))];
    const own = [...new Set(projects.map(({ directory }) => directory))];
    const named = projects.flatMap((project) =>
      fileProperties.flatMap((name) =>
        project.property(name) ? fullPath(project.directory, project.property(name)) : [],
      ),
    );
    const isOutside = (path: string) => isAbsolute(path) && !join(path, sep).startsWith(join(folder, sep));
    const trees = [...own, ...globs].filter(isOutside);
    const isInTree = (path: string) => trees.some((tree) => path.startsWith(join(tree, sep)));
    const singles = [
      ...files,
      ...linked,
      ...named,
      ...own.flatMap(above).flatMap((each) => settings.map((name) => join(each, name))),
    ];
    const patterns = [
      ...trees.flatMap((tree) => this.pattern(tree, "/**/*")),
      ...singles.filter((path) => isOutside(path) && !isInTree(path)).flatMap((path) => this.pattern(path)),
      // Evaluation stopped short, so any of them may be the one that mends it.
      ...(diagnostics.some(({ severity }) => severity === "error")
        ? ["{workspaceRoot}/**/*.props", "{workspaceRoot}/**/*.targets"]
        : []),
    ];
    return [
      ...[...new Set(patterns)].sort(),
      ...variables.filter((name) => !machineVariable.test(name)).map((env) => ({ env })),
    ];
  }
}
