import { fullPath, type BuildContext, type Project } from "@thisbuild/core";
import { isImported } from "../references.ts";
import { isBot } from "./build-services.ts";
import { isSetAfterPackage, nerdbank } from "./package.ts";
import { invalid } from "./version-file.ts";

/** What a project tells the package. */
export interface Inputs {
  /** Where the search for version.json starts. */
  readonly directory: string;
  readonly readsGit: boolean;
  readonly isPublic: boolean | undefined;
  readonly offset: number | undefined;
  readonly identifiers: readonly string[];
  readonly metadata: readonly string[];
}

/** By default the package hands its inputs to a project of its own, with the values they had when it was imported. */
function valueAtImport({ project, environment }: BuildContext, name: string): string {
  const isInProject = !["", "MSBuildTargetCaching"].includes(project.property("NBGV_CacheMode"));
  if (isInProject) return project.property(name);
  const handedOn = isImported(project, nerdbank) && project.property("NBGV_InnerGlobalProperties");
  const value = handedOn
    ? new RegExp(`(?:^|;)${name}=([^;]*)`).exec(handedOn)?.[1]
    : !isSetAfterPackage(project, name) && project.property(name);
  return value || (environment.get(name) ?? "");
}

function listOf(project: Project, type: string): string[] {
  return project.items(type).flatMap(({ include }) =>
    include
      .split(",")
      .map((part) => part.trim())
      .filter(Boolean),
  );
}

export function readInputs(context: BuildContext): Inputs {
  const { project, environment } = context;
  const text = (name: string) => valueAtImport(context, name).trim();
  const checked = (name: string, form: RegExp, expected: string) => {
    if (!text(name) || form.test(text(name))) return text(name).toLowerCase();
    throw invalid(`${name} is "${text(name)}", which is not ${expected}.`, project.propertyLocation(name));
  };
  const engine = checked("NBGV_GitEngine", /^(managed|libgit2|disabled)$/i, "Managed, LibGit2 or Disabled");
  const offset = checked("OverrideBuildNumberOffset", /^[-+]?\d+$/, "a whole number");
  const [root, folder] = [text("GitRepoRoot"), text("ProjectPathRelativeToGitRepoRoot")];
  return {
    directory:
      root && folder
        ? fullPath(fullPath(project.directory, root), folder)
        : fullPath(project.directory, text("GitVersionBaseDirectory") || "."),
    readsGit: engine ? engine !== "disabled" : !isBot(environment),
    isPublic: text("PublicRelease") ? text("PublicRelease").toLowerCase() === "true" : undefined,
    offset: offset ? Number(offset) : undefined,
    identifiers: listOf(project, "PrereleaseIdentifier"),
    metadata: listOf(project, "BuildMetadata"),
  };
}
