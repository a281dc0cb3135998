/** What MSBuild and `dotnet` set before any file. */
const builtIn = `DOTNET_HOST_PATH LocalAppData OS RoslynTargetsPath VisualStudioVersion MSBuildAllProjects
  MSBuildAssemblyVersion MSBuildBinPath MSBuildDisableFeaturesFromVersion MSBuildExtensionsPath
  MSBuildExtensionsPath32 MSBuildExtensionsPath64 MSBuildFileVersion
  MSBuildFailOnDriveEnumeratingWildcard MSBuildFrameworkToolsRoot
  MSBuildLoadMicrosoftTargetsReadOnly MSBuildProgramFiles32 MSBuildProjectDefaultTargets MSBuildRuntimeType
  MSBuildSDKsPath MSBuildSemanticVersion MSBuildToolsPath MSBuildToolsVersion MSBuildUserExtensionsPath
  MSBuildVersion`.split(/\s+/);

/** Each element outside the targets of a preprocessed project, with its parent and all conditions on it. */
export function* elementsOf(xml) {
  const text = xml.replace(/<!--[\s\S]*?-->|<!\[CDATA\[[\s\S]*?\]\]>/g, "");
  const open = [];
  for (const [, closes, name, attributes, empty, value] of text.matchAll(
    /<(\/?)([\w.-]+)((?:\s+[\w:]+\s*=\s*(?:"[^"]*"|'[^']*'))*)\s*(\/?)>([^<]*)/g,
  )) {
    if (closes) {
      open.pop();
      continue;
    }
    const element = { name, condition: /\sCondition\s*=\s*"([^"]*)"/.exec(attributes)?.[1] ?? "" };
    if (!open.some((outer) => outer.name === "Target")) {
      const condition = [...open, element].map((each) => each.condition).join(" ");
      yield { name, parent: open.at(-1)?.name, condition, value };
    }
    if (!empty) open.push(element);
  }
}

export const distinct = (names) => [...new Map(names.map((name) => [name.toLowerCase(), name])).values()];

/** Every property and item type that evaluating a preprocessed project can set. */
export function namesIn(xml) {
  const elements = [...elementsOf(xml)];
  const under = (group) => elements.filter(({ parent }) => parent === group).map(({ name }) => name);
  return {
    propertyNames: distinct([...builtIn, ...under("PropertyGroup")]),
    itemTypes: distinct(["MissingWorkloadPack", ...under("ItemGroup")]),
  };
}
