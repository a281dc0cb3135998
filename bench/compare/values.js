/** The SDK's defaults that are compared in every project, beside the properties that its repository and packages set. */
export const sdkDefaults = `
  AssemblyName RootNamespace AssemblyTitle Product Authors Company Version VersionPrefix PackageId PackageVersion
  TargetFrameworkIdentifier TargetFrameworkVersion TargetFrameworkMoniker TargetPlatformIdentifier
  TargetPlatformVersion TargetPlatformMoniker SupportedOSPlatformVersion RuntimeIdentifier
  Configuration Platform PlatformTarget Language LangVersion DefineConstants OutputType Optimize DebugType
  BaseOutputPath OutputPath OutDir BaseIntermediateOutputPath IntermediateOutputPath PublishDir PackageOutputPath
  TargetName TargetExt TargetFileName TargetDir TargetPath ProjectDir DocumentationFile IsPackable
  GenerateAssemblyInfo GeneratedAssemblyInfoFile`
  .trim()
  .split(/\s+/);

export const itemTypes = ["Compile", "EmbeddedResource", "PackageReference", "ProjectReference"];

const wellKnownMetadata =
  /^(Identity|FullPath|RootDir|Filename|Extension|RelativeDir|Directory|RecursiveDir|DefiningProject\w+)$/;

export function namesToCompare(real) {
  const names = [...real.packageProperties, ...real.ownProperties, ...sdkDefaults];
  return [...new Map(names.map((name) => [name.toLowerCase(), name])).values()];
}

function describeItem(include, metadata) {
  const custom = Object.entries(metadata).filter(
    ([name, value]) => value !== "" && !wellKnownMetadata.test(name),
  );
  return [include, ...custom.map(([name, value]) => `${name.toLowerCase()}=${value}`).sort()].join(" ");
}

/**
 * Each compared value of one evaluation, with what both sides make of it. An item list is one value,
 * which agrees only with the same items in the same order, each with the same metadata.
 */
export function* compareValues(real, ours) {
  const properties = new Map(
    Object.entries(real.properties).map(([name, value]) => [name.toLowerCase(), value]),
  );
  for (const name of namesToCompare(real)) {
    yield { name, expected: properties.get(name.toLowerCase()) ?? "", actual: ours.properties[name] };
  }
  for (const type of itemTypes) {
    const expected = real.items[type].map(({ include, metadata }) => describeItem(include, metadata));
    const actual = ours.items[type].map((item) => describeItem(item.Identity, item));
    const longer = expected.length > actual.length ? expected : actual;
    const first = longer.findIndex((_, index) => expected[index] !== actual[index]);
    yield { name: `@(${type})`, expected: expected[first] ?? "", actual: actual[first] ?? "" };
  }
}
