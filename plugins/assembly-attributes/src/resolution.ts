import type { Project, Report } from "@thisbuild/core";
import { isTrue, meeting } from "@thisbuild/conventions";
import { describe, type AttributeTarget, type GeneratedAttribute, type KnownAttribute } from "./attribute.ts";
import { fullNameOf, shortNameOf } from "./core-library.ts";
import { copyOf } from "./items/copies.ts";
import { assemblyVersion, feedsConstants, fileVersion, informationalVersion } from "./items/described.ts";
import { withoutDuplicates } from "./items/duplicates.ts";
import { attributesFromProperties, fillGaps, missingMetadata } from "./items/gaps.ts";
import { plainPropertyAttributes } from "./items/plain-properties.ts";
import { isInsideMSBuild, isOnByDefault } from "./switches.ts";
import { toFourParts } from "./versions/defaults.ts";

export interface Resolution {
  /** What goes into the generated file. */
  readonly generated: readonly GeneratedAttribute[];
  /** What the project says, by hand or through items and properties. */
  readonly stated: readonly KnownAttribute[];
  /** Every attribute that the constants can draw on. */
  readonly known: readonly KnownAttribute[];
}

export interface ResolutionContext {
  readonly project: Project;
  readonly handWritten: readonly KnownAttribute[];
  readonly resolveWildcard: (version: string) => string;
  readonly report: Report;
}

const isNumericVersion = (type: string) => type === assemblyVersion.type || type === fileVersion.type;

function itemsOf(project: Project, type: string, target: AttributeTarget): GeneratedAttribute[] {
  return project.items(type).map((item) => ({ ...copyOf(item), target }));
}

function chooseCandidates({ project, handWritten, report }: ResolutionContext) {
  const generates = isOnByDefault(project, "GenerateAssemblyInfo");
  const all = generates
    ? itemsOf(project, "AssemblyAttribute", "assembly")
    : attributesFromProperties(project);
  const described = isTrue(project, "GenerateAssemblyInfo") ? all : fillGaps(project, all, handWritten);
  // A versioning package writes these to a file of its own, whatever GenerateAssemblyInfo says.
  const stamped = itemsOf(project, meeting.items.stampedAttribute, "assembly");
  const items = [...described, ...stamped, ...itemsOf(project, "ModuleAttribute", "module")];
  // Many projects already turn such a property into an item themselves.
  const given = new Set(items.map(({ include }) => fullNameOf(include)));
  const plain = plainPropertyAttributes(project, report).filter(({ include }) => !given.has(include));
  // Within a build, the constants must be true of the assembly, so it gets the attributes behind them.
  if (isInsideMSBuild(project))
    return { candidates: [...items, ...plain, ...missingMetadata(project, items)], withheld: [] };
  return { candidates: [...items, ...plain], withheld: generates ? [] : [...described, ...stamped] };
}

function withoutWildcard(
  attribute: GeneratedAttribute,
  { resolveWildcard }: ResolutionContext,
): GeneratedAttribute {
  const version = attribute.metadata?._Parameter1;
  if (!version?.endsWith("*") || !isNumericVersion(fullNameOf(attribute.include))) return attribute;
  return { ...attribute, metadata: { ...attribute.metadata, _Parameter1: resolveWildcard(version) } };
}

function withoutWrittenWildcard(attribute: KnownAttribute, context: ResolutionContext): KnownAttribute {
  const [version = ""] = attribute.values;
  const resolved = attribute.type === assemblyVersion.type ? context.resolveWildcard(version) : version;
  if (resolved === version) return attribute;
  context.report({
    severity: "warning",
    code: "TB6209",
    message: `The compiler fills in "${version}" by its own clock, so the constants may differ from the assembly's version.`,
    hint: "Move the version to the AssemblyVersion property, where one value serves both.",
    location: attribute.location,
  });
  return { ...attribute, values: [resolved] };
}

/** Without an attribute for them, the file version is the assembly's, and the product's is the file's. */
function withFallbacks(attributes: readonly KnownAttribute[]): KnownAttribute[] {
  const find = (type: string) => attributes.find((attribute) => attribute.type === type);
  const identity = find(assemblyVersion.type);
  const file = find(fileVersion.type) ?? (identity && { ...padded(identity), type: fileVersion.type });
  const product = find(informationalVersion.type) ?? (file && { ...file, type: informationalVersion.type });
  return [...new Set([...attributes, file, product])].filter((attribute) => attribute !== undefined);
}

function padded(attribute: KnownAttribute): KnownAttribute {
  const [version = ""] = attribute.values;
  return /^\d+(\.\d+){0,3}$/.test(version) ? { ...attribute, values: [toFourParts(version)] } : attribute;
}

function warnOfUnknownValues({ type, values, location }: KnownAttribute, report: Report): void {
  if (!feedsConstants(type) || !values.includes(undefined)) return;
  report({
    severity: "warning",
    code: "TB6208",
    message: `The value of ${shortNameOf(type)} is not made of string literals, so it gets no constant.`,
    hint: "Write it as a literal, or move it to a property of the project.",
    location,
  });
}

/** Brings together the attributes from items, from properties and from the project's sources. */
export function resolveAttributes(context: ResolutionContext): Resolution {
  const { project, handWritten, report } = context;
  const { candidates, withheld } = chooseCandidates(context);
  const chosen = withoutDuplicates(candidates, handWritten, report);
  const generated = chosen
    .filter((each) => !withheld.includes(each))
    .map((each) => withoutWildcard(each, context));
  const stated = [
    ...handWritten.map((attribute) => withoutWrittenWildcard(attribute, context)),
    ...chosen.map((attribute) => describe(withoutWildcard(attribute, context))),
  ];
  for (const attribute of stated) warnOfUnknownValues(attribute, report);
  const known = handWritten.some(({ type }) => isNumericVersion(type)) ? withFallbacks(stated) : stated;
  // A built assembly reports its version in four parts, however it was written.
  const asBuilt = (each: KnownAttribute) => (each.type === assemblyVersion.type ? padded(each) : each);
  return { generated, known: isInsideMSBuild(project) ? known.map(asBuilt) : known, stated };
}
