import type { Location } from "@thisbuild/core";
import { namesIn } from "@thisbuild/text/csharp";
import { remember } from "../symbols/caches.ts";
import { coreLibraryName } from "../symbols/core-library.ts";
import { ancestors, resolveType } from "../symbols/lookup.ts";
import { syntaxAt } from "../symbols/scopes.ts";
import { possibleNames, type NamedType } from "../symbols/types.ts";
import type { AttributeSyntax, Declaration } from "../syntax/declaration.ts";

/** An attribute where it is written. */
export interface Application {
  readonly syntax: AttributeSyntax;
  readonly owner: Declaration;
}

const classes = new WeakMap<AttributeSyntax, NamedType | undefined>();

/** A name without the suffix `Attribute`. */
export function stemOf(name: string): string {
  return name.replace(/(?<=[^.])Attribute$/, "");
}

export function applicationsOn(owner: Declaration): Application[] {
  return owner.attributes.map((syntax) => ({ syntax, owner }));
}

export function writtenName({ syntax, owner }: Application): string {
  return namesIn(owner.file.outline.slice(syntax.name.start, syntax.name.end)).join(".");
}

/** Whether a type is declared in source, with its members. */
export function isInSource({ symbol }: NamedType): boolean {
  return symbol !== undefined && symbol.assembly.name !== coreLibraryName;
}

/** The first class in a type's line that is not in source. */
export function externalBaseOf(type: NamedType): NamedType | undefined {
  return [...ancestors(type)].find((ancestor) => !isInSource(ancestor));
}

/** A base that is not in source has to tell by its name. */
export function isAttributeClass(type: NamedType): boolean {
  const base = isInSource(type) && externalBaseOf(type);
  return !!base && [base, type].some(({ name }) => name.endsWith("Attribute"));
}

/** The class that an attribute's name stands for, with or without the suffix. */
export function classOf({ syntax, owner }: Application): NamedType | undefined {
  return remember(classes, syntax, () => {
    const name = syntaxAt(syntax.name, owner);
    const last = name.kind === "name" && name.parts.at(-1);
    if (!last) return undefined;
    const isVerbatim = /@[^.]*$/.test(owner.file.outline.slice(syntax.name.start, syntax.name.end));
    const [plain, suffixed] = [last.name, isVerbatim ? last.name : `${last.name}Attribute`].map(
      (spelling) => {
        const parts = [...name.parts.slice(0, -1), { ...last, name: spelling }];
        const type = resolveType({ ...name, parts }, { scope: owner });
        return type.kind === "named" ? type : undefined;
      },
    );
    const inSource = [suffixed, plain].find((type) => type && isAttributeClass(type));
    const isAlias = plain && !plain.symbol && plain.name !== last.name;
    return inSource ?? (isAlias || last.name.endsWith("Attribute") ? plain : suffixed);
  });
}

/** Whether a class may have this full name, whose suffix is optional. */
export function isNamed(type: NamedType | undefined, fullName: string): boolean {
  return !!type && possibleNames(type).some((name) => stemOf(name) === stemOf(fullName));
}

/** The uses of one of .NET's own attributes on these declarations. */
export function findStandard(declarations: readonly Declaration[], fullName: string): Application[] {
  return declarations
    .flatMap(applicationsOn)
    .filter((application) => isNamed(classOf(application), fullName));
}

export function locate({ syntax, owner }: Application): Location {
  return owner.file.locate(syntax.name.start);
}
