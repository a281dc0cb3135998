import type { Span } from "@thisbuild/text/csharp";
import {
  has,
  isType,
  namespaceOf,
  qualify,
  scopesOf,
  type Declaration,
  type UsingSyntax,
} from "../syntax/declaration.ts";
import { parseTypeAt, type TypeSyntax } from "../syntax/type-syntax.ts";
import { hasModifier, symbolOf, type TypeSymbol } from "./assembly.ts";
import { groupBy, remember } from "./caches.ts";

const targets = new WeakMap<Span, TypeSyntax>();
const imports = new WeakMap<UsingSyntax, string[]>();
const members = new WeakMap<TypeSymbol, Map<string, Declaration[]>>();

export function syntaxAt(span: Span, { file }: Declaration): TypeSyntax {
  return remember(targets, span, () => file.reading(() => parseTypeAt(file.outline, span)));
}

/** The directives of a namespace declaration. A file's own include the project's global ones. */
export function usingsOf(scope: Declaration): readonly UsingSyntax[] {
  if (scope.parent) return scope.usings;
  return [...scope.usings.filter(({ isGlobal }) => !isGlobal), ...scope.file.assembly.globalUsings];
}

/** The namespaces that a plain `using` may stand for, since its name can be relative. */
export function importedBy(using: UsingSyntax): readonly string[] {
  return remember(imports, using, namespacesOf);
}

function namespacesOf({ alias, isStatic, target, scope }: UsingSyntax): string[] {
  const syntax = alias === undefined && !isStatic && syntaxAt(target, scope);
  if (!syntax || syntax.kind !== "name") return [];
  const name = syntax.parts.map((part) => part.name).join(".");
  return syntax.alias ? [name] : scopesOf(scope).map((outer) => qualify(namespaceOf(outer), name));
}

/** A type that is directly in a namespace, and that code in `scope` can see. */
export function typeIn(
  namespace: string,
  name: string,
  arity: number,
  scope: Declaration,
): TypeSymbol | undefined {
  const { assembly } = scope.file;
  for (const owner of [assembly, ...assembly.references]) {
    const found = owner.typesNamed(name).filter((symbol) => {
      const [{ parent, typeParameters, file }] = symbol.parts;
      if (symbol.namespace !== namespace || parent?.kind !== "namespace") return false;
      if (typeParameters.length !== arity) return false;
      if (hasModifier(symbol, "file")) return file === scope.file;
      return hasModifier(symbol, "public") || owner.showsInternalsTo(assembly);
    });
    if (found.length > 0) return found.find((symbol) => hasModifier(symbol, "file")) ?? found[0];
  }
  return undefined;
}

/** The members of this name that a type itself declares. */
export function membersNamed(symbol: TypeSymbol, name: string): readonly Declaration[] {
  const index = () => groupBy(membersOf(symbol), (member) => [member.name]);
  return remember(members, symbol, index).get(name) ?? [];
}

export function membersOf({ parts }: TypeSymbol): Declaration[] {
  return parts.flatMap((part) => part.members);
}

/** Protected members count as accessible: in code that compiles, they seldom hide another. */
export function isAccessible(member: Declaration, scope: Declaration): boolean {
  const { parent, file } = member;
  const is = (modifier: string) =>
    isType(member) ? hasModifier(symbolOf(member), modifier) : has(member, modifier);
  if (!parent || parent.kind === "enum" || parent.kind === "interface") return true;
  if (is("public") || is("protected")) return true;
  return is("internal")
    ? file.assembly.showsInternalsTo(scope.file.assembly)
    : isInside(scope, symbolOf(parent));
}

export function isInside(scope: Declaration, { parts }: TypeSymbol): boolean {
  return scopesOf(scope).some((outer) => parts.includes(outer));
}
