import { basename, join, sep } from "node:path";
import {
  escape,
  type BuildContext,
  type ImportScope,
  type Project,
  type TargetDefinition,
} from "@thisbuild/core";
import { meeting } from "@thisbuild/conventions";
import { append, listOf, set } from "../properties.ts";
import { needsDotnet, type TargetScope } from "./dotnet-only.ts";

/** The `…DependsOn` properties that give a build its order. Projects add their own targets to them. */
const order = {
  BuildDependsOn: "BeforeBuild;CoreBuild;AfterBuild",
  CoreBuildDependsOn:
    "BuildOnlySettings;PrepareForBuild;PreBuildEvent;ResolveReferences;PrepareResources;ResolveKeySource;" +
    "Compile;CreateSatelliteAssemblies;GenerateManifests;GetTargetPath;PrepareForRun;IncrementalClean;PostBuildEvent",
  PrepareForBuildDependsOn:
    "$(PrepareForBuildDependsOn);GetFrameworkPaths;GetReferenceAssemblyPaths;AssignLinkMetadata",
  PreBuildEventDependsOn: "",
  ResolveReferencesDependsOn:
    "BeforeResolveReferences;AssignProjectConfiguration;ResolveProjectReferences;FindInvalidProjectReferences;" +
    "ResolveNativeReferences;ResolveAssemblyReferences;GenerateBindingRedirects;ResolveComReferences;AfterResolveReferences",
  PrepareProjectReferencesDependsOn:
    "AssignProjectConfiguration;_SplitProjectReferencesByFileExistence;_GetProjectReferenceTargetFrameworkProperties",
  ResolveAssemblyReferencesDependsOn: "ResolveProjectReferences;PrepareForBuild;ResolveSDKReferences",
  PrepareResourcesDependsOn: "$(PrepareResourcesDependsOn);PrepareResourceNames;ResGen;CompileLicxFiles",
  PrepareResourceNamesDependsOn:
    "AssignTargetPaths;SplitResourcesByCulture;CreateManifestResourceNames;CreateCustomManifestResourceNames",
  AssignTargetPathsDependsOn: "",
  CreateManifestResourceNamesDependsOn: "",
  CreateCustomManifestResourceNamesDependsOn: "",
  ResGenDependsOn: "ResolveAssemblyReferences;SplitResourcesByCulture;BeforeResGen;CoreResGen;AfterResGen",
  CoreResGenDependsOn: "FindReferenceAssembliesForReferences",
  CompileDependsOn:
    "ResolveReferences;ResolveKeySource;SetWin32ManifestProperties;FindReferenceAssembliesForReferences;" +
    "_GenerateCompileInputs;BeforeCompile;_GenerateCompileDependencyCache;CoreCompile;AfterCompile",
};

/** The properties that list what the steps depend on. */
export const stepLists = () => [
  ...Object.keys(order),
  ...["CoreCompile", "GetTargetPath", "ResolvePackageDependenciesForBuild"].map((name) => `${name}DependsOn`),
];

const resolvedReferences = {
  items: ["ReferencePath", "ReferenceCopyLocalPaths", "ReferenceDependencyPaths"],
};
const resolvedPackages = {
  items: ["ResolvedCompileFileDefinitions", "RuntimeCopyLocalItems", "ResolvedAnalyzers"],
};

const withTargetPaths = { Content: "ContentWithTargetPath", None: "_NoneWithTargetPath" };

const outputFolders = "$(OutDir);$(IntermediateOutputPath)";

const check = "_CheckForInvalidConfigurationAndPlatform";

function step(name: string, rest?: Partial<TargetDefinition>): TargetDefinition {
  const dependsOn = `${name}DependsOn` in order ? `$(${name}DependsOn)` : undefined;
  const plain = { name, dependsOn, standIn: true };
  return rest ? Object.assign(plain, { run: rest.sets && warnOfMissingResults }, rest) : plain;
}

/** The steps that projects hook their targets on. */
let steps: readonly TargetDefinition[] | undefined;

function defineSteps(): TargetDefinition[] {
  const named = Object.values(order).flatMap((list) => list.split(";").filter((name) => /^\w/.test(name)));
  const special = [
    step(check, { before: "$(BuildDependsOn)" }),
    step("_ComputeNonExistentFileProperty"),
    step("ResolveCodeAnalysisRuleSet"),
    step("PrepareProjectReferences"),
    step("AssignTargetPaths", { sets: { items: Object.values(withTargetPaths) }, run: assignTargetPaths }),
    step("FindReferenceAssembliesForReferences", { sets: { items: ["ReferencePathWithRefAssemblies"] } }),
    step("PreBuildEvent", { condition: "'$(PreBuildEvent)' != ''" }),
    step("BuildOnlySettings", { run: ({ project }) => project.setProperty("BuildingProject", "true") }),
    step("PrepareForBuild", { standIn: false, makes: outputFolders, run: makeOutputFolders }),
    step("ResolveProjectReferences", {
      dependsOn: "PrepareProjectReferences",
      sets: { items: ["_ResolvedProjectReferencePaths"] },
    }),
    step("ResolveAssemblyReferences", { sets: resolvedReferences }),
    step("CoreCompile", { dependsOn: "$(CoreCompileDependsOn)", endsGeneration: true, run: refuseToCompile }),
    step("GenerateTargetFrameworkMonikerAttribute", {
      before: "BeforeCompile",
      dependsOn: "PrepareForBuild",
    }),
    step("GenerateMSBuildEditorConfigFileShouldRun"),
    step("GenerateMSBuildEditorConfigFileCore"),
    step("GenerateMSBuildEditorConfigFile", {
      before: "BeforeCompile;CoreCompile",
      dependsOn:
        "PrepareForBuild;GenerateMSBuildEditorConfigFileShouldRun;GenerateMSBuildEditorConfigFileCore",
    }),
    step("_FindStepsToCompile", { standIn: false, run: findStepsToCompile }),
    step("_RunStepsToCompile", { dependsOn: "$(_StepsToCompile)", mayDependOn: stepsToCompile }),
  ];
  const byName = new Map(
    [...named.map((name) => step(name)), ...special].map((target) => [target.name, target]),
  );
  return [...byName.values()];
}

/** Lays out a real build up to compilation, and has generation walk it. */
export function addBuildSteps(scope: ImportScope): void {
  set(scope, order);
  addSteps(scope);
  leadGenerationThroughSteps(scope);
}

export function addSteps(scope: TargetScope): void {
  for (const target of (steps ??= defineSteps())) scope.addTarget(target);
}

export function leadGenerationThroughSteps(scope: ImportScope): void {
  set(scope, {
    PrepareThisAssemblyDependsOn: "_FindStepsToCompile;_RunStepsToCompile;$(PrepareThisAssemblyDependsOn)",
  });
}

const lockFileSteps = ["ResolveLockFileReferences", "ResolveLockFileAnalyzers", "RunProduceContentAssets"];
const sourceLinkSteps = [
  "SetEmbeddedFilesFromSourceControlManagerUntrackedFiles",
  "InitializeSourceRootMappedPaths",
  "GenerateSourceLinkFile",
];
let sdkSteps: readonly TargetDefinition[] | undefined;

/** The steps that read restored packages, which only an SDK-style project has. */
export function addSdkSteps(scope: ImportScope): void {
  append(
    scope,
    "ResolveAssemblyReferencesDependsOn",
    "ResolvePackageDependenciesForBuild;ResolveTargetingPackAssets;_HandlePackageFileConflicts",
  );
  scope.setExpression(
    "ResolvePackageDependenciesForBuildDependsOn",
    `${lockFileSteps.join(";")};IncludeTransitiveProjectReferences`,
  );
  addPackageSteps(scope);
}

export function addPackageSteps(scope: TargetScope): void {
  sdkSteps ??= [
    step("CheckForImplicitPackageReferenceOverrides", { before: check }),
    step("ProcessFrameworkReferences", { before: check }),
    step("CollectPackageReferences", { before: check, returns: "@(PackageReference)" }),
    step("CheckForDuplicateItems", { before: check }),
    step("ResolvePackageAssets", { dependsOn: "ProcessFrameworkReferences", sets: resolvedPackages }),
    ...lockFileSteps.map((name) => step(name, { dependsOn: "ResolvePackageAssets" })),
    step("ResolvePackageDependenciesForBuild", {
      before: "AssignProjectConfiguration",
      dependsOn: "$(ResolvePackageDependenciesForBuildDependsOn)",
    }),
    step("IncludeTransitiveProjectReferences"),
    step("ResolveFrameworkReferences"),
    step("ResolveTargetingPackAssets", { dependsOn: "ResolveFrameworkReferences" }),
    step("_HandlePackageFileConflicts"),
    ...sourceLinkSteps.map((name) => step(name, { before: "CoreCompile" })),
    step("GenerateGlobalUsings", { after: "PrepareForBuild" }),
  ];
  for (const target of sdkSteps) scope.addTarget(target);
}

/** Each list is cut where it hands over to the next, so nothing that follows compilation is reached. */
function stepsToCompile(project: Project): string[] {
  const upTo = (property: string, last: string) => {
    const names = listOf(project, property);
    const end = names.findIndex((name) => name.toLowerCase() === last.toLowerCase());
    return end === -1 ? [] : names.slice(0, end);
  };
  return [
    ...upTo("BuildDependsOn", "CoreBuild"),
    check,
    ...upTo("CoreBuildDependsOn", "Compile"),
    ...upTo("CompileDependsOn", "CoreCompile"),
    "CoreCompile",
  ];
}

function findStepsToCompile({ project }: BuildContext): void {
  project.setExpression(meeting.properties.stepsToCompile, stepsToCompile(project).map(escape).join(";"));
}

function isGenerating(project: Project): boolean {
  return project.property(meeting.properties.stepsToCompile) !== "";
}

/** Generation leaves no empty `bin` folder behind. */
async function makeOutputFolders({ project, runTask }: BuildContext): Promise<void> {
  if (!isGenerating(project)) await runTask("MakeDir", { Directories: outputFolders });
}

/** Generation does not list all of a project's files for this. The engine warns a target that reads them. */
function assignTargetPaths({ project }: BuildContext): void {
  if (isGenerating(project)) return;
  const root = join(project.directory, sep);
  for (const [source, type] of Object.entries(withTargetPaths)) {
    for (const item of project.items(source)) {
      const path = item.metadata("FullPath");
      const below = path.toLowerCase().startsWith(root.toLowerCase())
        ? path.slice(root.length)
        : basename(path);
      const TargetPath = item.metadata("TargetPath") || item.metadata("Link") || below;
      const metadata = { OriginalItemSpec: item.include, ...item.customMetadata(), TargetPath };
      project.addItem(type, { include: item.include, metadata, location: item.location });
    }
  }
}

/** In generation the engine warns instead, and only of a result that a target reads. */
function warnOfMissingResults({ project, report }: BuildContext): void {
  if (isGenerating(project)) return;
  report({
    severity: "warning",
    code: "TB6005",
    message: "thisbuild does not resolve references, so @(ReferencePath) and its kin stay empty.",
    hint: "Run this target with dotnet msbuild.",
  });
}

function refuseToCompile({ project }: BuildContext): void {
  if (!isGenerating(project)) throw needsDotnet("CoreCompile", "build");
}
