import type { Names } from "@thisbuild/msbuild";
import type { Session } from "../session.ts";

/**
 * What the default plugins read beyond what they declare, which is only what a target may set. A name that
 * is missing here costs one more round, never a value.
 */
const usual = {
  properties: `
    _StepsToCompile _ThisBuildSourceList _ThisBuildViaDotnet AssemblyCulture CodePage
    ContinuousIntegrationBuild CreateVsixContainer DOTNET_HOST_PATH
    EmbeddedResourceUseDependentUponConvention EnableDefaultNoneItems EnableSourceControlManagerQueries
    GeneratedAssemblyInfoFile GitRepositoryConfigurationScope GitRepositoryRemoteName HOME
    IntermediateOutputPath Language MinVerDetailed MSBuildExtensionsPath MSBuildSDKsPath
    NerdbankGitVersioningTasksPath PrepareThisAssemblyDependsOn RepositoryRoot RepositoryType
    RespectAlreadyAssignedItemCulture ScmRepositoryUrl SuppressImplicitGitSourceLink TargetFramework
    TargetFrameworks UsingMicrosoftNETSdk UsingPackageJson XDG_DATA_HOME`,
  items: `
    _StampedAssemblyAttribute _ThisBuildAttribute PackageReference ResolvedAssemblyAttribute
    SourceLinkAzureReposGitHost SourceLinkBitbucketGitHost SourceLinkGitHubHost SourceLinkGitLabHost`,
};

const words = (text: string) => text.trim().split(/\s+/);

const captured = (text: string, pattern: RegExp) =>
  Array.from(text.matchAll(pattern), ([, name = ""]) => name);

/** The names in `$(…)` and `@(…)`. */
export function namesUsedIn(text: string): Names {
  return { properties: captured(text, /\$\(\s*([\w-]+)/g), items: captured(text, /@\(\s*(\w+(?:-\w+)*)/g) };
}

/** The properties that an MSBuild file may define. */
export function propertiesDefinedIn(text: string): string[] {
  const groups = captured(text, /<PropertyGroup\b(.*?)<\/PropertyGroup>/gs).join("");
  return [...captured(groups, /<([\w-]+)/g), ...captured(text, /\bPropertyName\s*=\s*["']([\w-]+)/g)];
}

/** All that is known to be read before a value is. */
export async function firstNames(session: Session, path: string): Promise<Names[]> {
  const { config } = session.config;
  // The rc file's imports may need values, so they wait for those.
  const blank = await session.loadProject(path, session.globalProperties, {
    content: () => undefined,
    epilogue: undefined,
  });
  return [
    { properties: words(usual.properties), items: words(usual.items) },
    session.registry.reads(blank),
    { properties: Object.keys(blank.properties()) },
    namesUsedIn(JSON.stringify({ ...config, plugins: undefined })),
    { items: Object.keys(config.items ?? {}) },
    { properties: config.items?.ProjectProperty?.filter((entry) => typeof entry === "string") },
  ];
}
