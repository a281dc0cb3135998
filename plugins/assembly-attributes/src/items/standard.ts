import type { Item, Location, NewItem, Project } from "@thisbuild/core";
import { isTrue } from "@thisbuild/conventions";
import { frameworkHas, hasMetadataAttribute } from "../framework.ts";
import { isOn, usesSdk } from "../switches.ts";
import { infoAttributes, itemOf, metadataType, neutralLanguage } from "./described.ts";
import { trimmingAttributes, trimmingProperties } from "./trimming.ts";

/** A family of the SDK's attributes, under the property that turns it off. */
interface Family {
  readonly switch: string;
  readonly type: string;
  items(project: Project, type: string): NewItem[];
}

function attribute(include: string, location: Location | undefined, ...values: string[]): NewItem {
  const metadata = Object.fromEntries(values.map((value, index) => [`_Parameter${index + 1}`, value]));
  return { include, metadata, location };
}

/** The SDK batches over these items, which merges those that differ only in case. */
function distinct(items: readonly Item[], valueOf: (item: Item) => string): Item[] {
  const seen = new Set<string>();
  return items.filter((item) => seen.size < seen.add(`${item.include}\0${valueOf(item)}`.toLowerCase()).size);
}

function repositoryUrl(project: Project, type: string): NewItem[] {
  const url = project.property("RepositoryUrl");
  if (!url && !isTrue(project, "PublishRepositoryUrl")) return [];
  if (!usesSdk(project) && !hasMetadataAttribute(project)) return [];
  const location = project.propertyLocation("RepositoryUrl");
  return [attribute(type, location, "RepositoryUrl", url || project.property("PrivateRepositoryUrl"))];
}

function friends(project: Project, type: string): NewItem[] {
  const keyOf = (item: Item) => item.metadata("PublicKey") || item.metadata("Key");
  return distinct(project.items("InternalsVisibleTo"), keyOf).map((item) => {
    const key = keyOf(item) || project.property("PublicKey");
    return attribute(type, item.location, key ? `${item.include}, PublicKey=${key}` : item.include);
  });
}

export function metadataAttributes(project: Project, type: string): NewItem[] {
  if (!usesSdk(project) && !hasMetadataAttribute(project)) return [];
  const items = distinct(project.items("AssemblyMetadata"), (item) => item.metadata("Value"));
  return items.map((item) => attribute(type, item.location, item.include, item.metadata("Value")));
}

function marker(property: string, core: string): Family["items"] {
  return (project, type) =>
    isTrue(project, property) && frameworkHas(project, { core })
      ? [attribute(type, project.propertyLocation(property))]
      : [];
}

function platform(property: string, format = (version: string) => version): Family["items"] {
  return (project, type) => {
    const [name, version] = [project.property("TargetPlatformIdentifier"), project.property(property)];
    if (!name || !version || !frameworkHas(project, { core: "5.0" })) return [];
    return [attribute(type, project.propertyLocation(property), name + format(version))];
  };
}

/** In the SDK's order and spelling: it leaves the suffix off two of the names. */
export const families: readonly Family[] = [
  ...infoAttributes.map((each) => ({ ...each, items: (project: Project) => itemOf(project, each) })),
  { switch: "GenerateRepositoryUrlAttribute", type: metadataType, items: repositoryUrl },
  { ...neutralLanguage, items: (project) => itemOf(project, neutralLanguage) },
  {
    switch: "GenerateInternalsVisibleToAttributes",
    type: "System.Runtime.CompilerServices.InternalsVisibleTo",
    items: friends,
  },
  {
    switch: "GenerateAssemblyMetadataAttributes",
    type: "System.Reflection.AssemblyMetadata",
    items: metadataAttributes,
  },
  {
    switch: "GenerateRequiresPreviewFeaturesAttribute",
    type: "System.Runtime.Versioning.RequiresPreviewFeaturesAttribute",
    items: marker("EnablePreviewFeatures", "6.0"),
  },
  {
    switch: "GenerateTargetPlatformAttribute",
    type: "System.Runtime.Versioning.TargetPlatformAttribute",
    items: platform("TargetPlatformVersion"),
  },
  {
    switch: "GenerateSupportedOSPlatformAttribute",
    type: "System.Runtime.Versioning.SupportedOSPlatformAttribute",
    items: platform("SupportedOSPlatformVersion", (version) => (/^[0.]+$/.test(version) ? "" : version)),
  },
  {
    switch: "GenerateDisableRuntimeMarshallingAttribute",
    type: "System.Runtime.CompilerServices.DisableRuntimeMarshallingAttribute",
    items: marker("DisableRuntimeMarshalling", "7.0"),
  },
];

/** The `AssemblyAttribute` items that the SDK makes of a project's properties and items. */
export function standardAttributes(project: Project): NewItem[] {
  const switched = families.flatMap((family) =>
    isOn(project, family.switch) ? family.items(project, family.type) : [],
  );
  return [...trimmingAttributes(project), ...switched];
}

export const standardReads = {
  items: ["AssemblyAttribute", "AssemblyMetadata", "InternalsVisibleTo"],
  properties: [
    ...families.map((family) => family.switch),
    ...[...infoAttributes, neutralLanguage].map(({ property }) => property),
    ...trimmingProperties,
    "GenerateAssemblyInfo",
    "Version",
    "SourceRevisionId",
    "IncludeSourceRevisionInInformationalVersion",
    "RepositoryUrl",
    "PrivateRepositoryUrl",
    "PublishRepositoryUrl",
    "PublicKey",
    "EnablePreviewFeatures",
    "DisableRuntimeMarshalling",
    "SupportedOSPlatformVersion",
  ],
};
