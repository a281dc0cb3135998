import type { Project } from "@thisbuild/core";

/** Built-in plugins never import each other. These are the names of our own through which they meet. */
export const meeting = {
  items: {
    /** assembly-attributes → info, metadata, static-info. One for each attribute, with `_Parameter1` and up. */
    resolvedAttribute: "ResolvedAssemblyAttribute",
    /** git-version → assembly-attributes. What a versioning package compiles into the assembly itself. */
    stampedAttribute: "_StampedAssemblyAttribute",
    /** git → git-version. The answer of the task `findNearestTags`. */
    nearestTag: "NearestGitTag",
    /** git → git-version. The answer of the task `findCheckout`. */
    checkout: "_GitCheckout",
  },
  properties: {
    /** package-json → git. True where the project is a package.json. */
    isPackageJson: "UsingPackageJson",
    /** thisbuild.targets → any plugin. True where real MSBuild has run the targets. */
    isInsideMSBuild: "ThisBuildInsideMSBuild",
    /** dotnet-sdk → assembly-attributes. The SDK's targets that lead up to the compiler. */
    stepsToCompile: "_StepsToCompile",
    /** git → git-version. The answer of the task `runGit`. */
    gitOutput: "_GitOutput",
  },
  /** git → git-version. */
  tasks: { findNearestTags: "FindNearestGitTags", findCheckout: "_FindGitCheckout", runGit: "_RunGit" },
  targets: {
    /** core → any plugin. What runs before it is seen by the `resolve` hook. */
    prepare: "PrepareThisAssembly",
  },
} as const;

/** As a condition reads it, so that `on` and `yes` count too. */
export function isTrue(project: Project, name: string): boolean {
  const text = project.property(name);
  return text === "true" || (text !== "" && project.condition(`'$(${name})' == 'true'`));
}
