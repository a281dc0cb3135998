import type { BuildContext, Item, Project } from "@thisbuild/core";
import { withoutV } from "../framework.ts";
import { isSet, isTrue, listOf } from "../properties.ts";
import type { TargetScope } from "./dotnet-only.ts";

const describeFramework = "GetTargetFrameworksWithPlatformForSingleTargetFramework";

/** The targets that one project calls to learn about another. */
export function addQueries(scope: TargetScope): void {
  scope.addTarget({
    name: "GetTargetPath",
    dependsOn: "$(GetTargetPathDependsOn)",
    returns: "@(TargetPathWithTargetPlatformMoniker)",
    run: ({ project }) => describeOutput(project),
  });
  scope.addTarget({ name: "GetTargetFrameworkMoniker", returns: "$(TargetFrameworkMoniker)" });
  scope.addTarget({ name: "GetTargetFrameworkVersion", returns: "$(TargetFrameworkVersion)" });
  scope.addTarget({
    name: describeFramework,
    returns: "@(_TargetFrameworkInfo)",
    run: ({ project }) => addFrameworkInfo(project),
  });
  scope.addTarget({
    name: "GetTargetFrameworks",
    dependsOn: describeFramework,
    returns: "@(_ThisProjectBuildMetadata)",
    run: ({ project }) => describeProject(project, project.items("_TargetFrameworkInfo")),
  });
}

export function addOuterBuildQueries(scope: TargetScope): void {
  scope.addTarget({
    name: "GetTargetFrameworks",
    returns: "@(_ThisProjectBuildMetadata)",
    run: askInnerBuilds,
  });
}

function describeOutput(project: Project): void {
  const metadata = {
    TargetPlatformMoniker: project.property("TargetPlatformMoniker"),
    TargetPlatformIdentifier: project.property("TargetPlatformIdentifier"),
    TargetFrameworkIdentifier: project.property("TargetFrameworkIdentifier"),
    TargetFrameworkVersion: withoutV(project.property("TargetFrameworkVersion")),
    ...(isTrue(project, "ProduceReferenceAssembly") && {
      ReferenceAssembly: project.property("TargetRefPath"),
    }),
  };
  project.addItem("TargetPathWithTargetPlatformMoniker", {
    include: project.property("TargetPath"),
    metadata,
  });
}

function addFrameworkInfo(project: Project): void {
  const include = project.property("TargetFramework");
  if (!include) return;
  const portable = !isSet(project, "RuntimeIdentifier") && !isSet(project, "RuntimeIdentifiers");
  const metadata = {
    TargetFrameworks: include,
    TargetFrameworkMonikers: project.property("TargetFrameworkMoniker"),
    TargetPlatformMonikers: project.property("TargetPlatformMoniker") || "None",
    IsRidAgnostic: project.property("IsRidAgnostic") || String(portable),
  };
  project.addItem("_TargetFrameworkInfo", { include, metadata });
}

function describeProject(project: Project, frameworks: readonly Item[]): void {
  const joined = (name: string) => frameworks.map((item) => item.metadata(name)).join(";");
  const metadata = {
    TargetFrameworks: joined("TargetFrameworks"),
    TargetFrameworkMonikers: joined("TargetFrameworkMonikers"),
    TargetPlatformMonikers: joined("TargetPlatformMonikers"),
    HasSingleTargetFramework: String(!isTrue(project, "IsCrossTargetingBuild")),
    IsRidAgnostic: joined("IsRidAgnostic"),
    Platform: project.property("Platform"),
    Platforms: project.property("Platforms"),
  };
  project.addItem("_ThisProjectBuildMetadata", { include: project.path, metadata });
}

async function askInnerBuilds({ project, buildProject }: BuildContext): Promise<void> {
  const frameworks: Item[] = [];
  for (const TargetFramework of new Set(listOf(project, "TargetFrameworks"))) {
    const request = { path: project.path, targets: [describeFramework], properties: { TargetFramework } };
    const { targets } = await buildProject(request);
    frameworks.push(...(targets.get(describeFramework)?.items ?? []));
  }
  describeProject(project, frameworks);
}
