import { maxDepth, type Span } from "@thisbuild/text/csharp";
import { isType, namespaceOf, qualify, scopesOf, type Declaration } from "../syntax/declaration.ts";
import type { NameSyntax, TypeSyntax } from "../syntax/type-syntax.ts";
import { symbolOf, type TypeSymbol } from "./assembly.ts";
import { importedBy, isAccessible, membersNamed, syntaxAt, typeIn, usingsOf } from "./scopes.ts";
import {
  declaredType,
  substitute,
  systemType,
  typeParametersOf,
  type NamedType,
  type Type,
} from "./types.ts";

export type Meaning = Type | { readonly kind: "field"; readonly declaration: Declaration };

/** Where a name stands. */
export interface Place {
  readonly scope: Declaration;
  /** In a base list or a `using`, which see neither the members nor the directives beside them. */
  readonly isHeader?: boolean;
  /** The name may be that of a field. */
  readonly isValue?: boolean;
}

interface Part {
  readonly name: string;
  readonly arguments: readonly Type[];
}

export function typeAt(span: Span, scope: Declaration, isHeader = false): Type {
  return resolveType(syntaxAt(span, scope), { scope, isHeader });
}

export function resolveType(syntax: TypeSyntax, place: Place): Type {
  if (syntax.kind === "omitted") return syntax;
  if (syntax.kind === "name") {
    const meaning = lookUp(syntax, { ...place, isValue: false });
    if (meaning.kind === "field") throw new Error("A field was found in the place of a type.");
    return meaning;
  }
  const of = resolveType(syntax.of, place);
  if (syntax.suffix !== "?") return { ...syntax, of };
  // On a reference type, the question mark is only a note for the compiler.
  const mayBeValue = of.kind === "named" && /struct|enum/.test(of.symbol?.parts[0].kind ?? "struct");
  return mayBeValue ? systemType("Nullable", [of]) : of;
}

/** What a name stands for. One that is not in source is taken for a type from elsewhere. */
export function lookUp(name: NameSyntax, place: Place): Meaning {
  return find(name.alias, partsOf(name, place), place);
}

function partsOf({ parts }: NameSyntax, place: Place): Part[] {
  return parts.map((part) => ({
    ...part,
    arguments: part.arguments.map((each) => resolveType(each, place)),
  }));
}

function find(alias: string | undefined, parts: readonly Part[], place: Place): Meaning {
  const scopes = scopesOf(place.scope);
  if (alias !== undefined) {
    // What is neither `global` nor a `using` alias is an extern alias, which also starts from the root.
    const isUsing = alias !== "global" && scopes.flatMap(usingsOf).some((using) => using.alias === alias);
    if (isUsing) return find(undefined, [{ name: alias, arguments: [] }, ...parts], place);
    return inNamespace("", parts, place) ?? external(parts);
  }
  const places = new Set<string>();
  for (const scope of scopes) {
    const isOpen = !(place.isHeader && scope === place.scope);
    const declared = inDeclaration(scope, isOpen, parts, place);
    if (declared) return declared;
    if (scope.kind !== "namespace") continue;
    const namespace = namespaceOf(scope);
    const found = inNamespace(namespace, parts, place) ?? (isOpen && inUsings(scope, parts, place));
    if (found) return found;
    places.add(namespace);
    if (isOpen) for (const imported of usingsOf(scope).flatMap(importedBy)) places.add(imported);
  }
  const roots = ["System", "Microsoft", ...Array.from(places, (namespace) => namespace.split(".")[0])];
  const isFull = places.size === 1 || (parts.length > 1 && roots.includes(parts[0]?.name));
  return isFull ? external(parts) : { ...external(parts), places: [...places] };
}

function external(parts: readonly Part[], outer?: NamedType): NamedType {
  const container = parts.length > 1 ? external(parts.slice(0, -1), outer) : outer;
  const { name = "", arguments: typeArguments = [] } = parts.at(-1) ?? {};
  return { kind: "named", name, arguments: typeArguments, namespace: "", container };
}

function inDeclaration(
  scope: Declaration,
  isOpen: boolean,
  parts: readonly Part[],
  place: Place,
): Meaning | undefined {
  const [first, ...rest] = parts;
  const index = scope.typeParameters.findIndex(({ name }) => name === first?.name);
  if (index >= 0 && rest.length === 0) return typeParametersOf(scope)[index];
  if (isType(scope)) return isOpen ? inType(declaredType(scope), parts, place) : undefined;
  const isLocal = ({ kind, name }: Declaration) => kind === "field" && name === first?.name;
  const declaration = place.isValue && rest.length === 0 && scope.members.find(isLocal);
  return declaration ? { kind: "field", declaration } : undefined;
}

/** The first parts of the name may be inner namespaces. */
function inNamespace(namespace: string, parts: readonly Part[], place: Place): Meaning | undefined {
  let inner = namespace;
  for (const [index, { name }] of parts.entries()) {
    const found = directlyIn(inner, parts.slice(index), place);
    if (found) return found;
    inner = qualify(inner, name);
  }
  return undefined;
}

function directlyIn(namespace: string, [first, ...rest]: readonly Part[], place: Place): Meaning | undefined {
  const symbol = first && typeIn(namespace, first.name, first.arguments.length, place.scope);
  return symbol && descend({ kind: "named", ...first, namespace, symbol }, rest, place);
}

function inUsings(scope: Declaration, parts: readonly Part[], place: Place): Meaning | undefined {
  const usings = usingsOf(scope);
  const [first, ...rest] = parts;
  const alias = first?.arguments.length === 0 && usings.find((using) => using.alias === first.name);
  if (alias) {
    const target = syntaxAt(alias.target, alias.scope);
    const header = { scope: alias.scope, isHeader: true, isValue: place.isValue };
    if (target.kind !== "name") return resolveType(target, header);
    return find(target.alias, [...partsOf(target, header), ...rest], header);
  }
  for (const using of usings) {
    const type = using.isStatic && typeAt(using.target, using.scope, true);
    const found =
      type && type.kind === "named"
        ? inType(type, parts, place)
        : importedBy(using)
            .map((namespace) => directlyIn(namespace, parts, place))
            .find(Boolean);
    if (found) return found;
  }
  return undefined;
}

function descend(type: NamedType, parts: readonly Part[], place: Place): Meaning {
  return parts.length === 0 ? type : (inType(type, parts, place) ?? external(parts, type));
}

function inType(type: NamedType, [first, ...rest]: readonly Part[], place: Place): Meaning | undefined {
  if (!first) return undefined;
  // Before a dot only a type counts, so that `Color.Red` is found beside a member named Color.
  const takesField = place.isValue && rest.length === 0;
  const fits = (member: Declaration) =>
    (isType(member) || (takesField && member.kind === "field")) &&
    member.typeParameters.length === first.arguments.length &&
    isAccessible(member, place.scope);
  for (const container of ancestors(type)) {
    const declaration = container.symbol && membersNamed(container.symbol, first.name).find(fits);
    if (!declaration) continue;
    if (declaration.kind === "field") return { kind: "field", declaration };
    const { namespace } = container;
    return descend(
      { kind: "named", ...first, namespace, container, symbol: symbolOf(declaration) },
      rest,
      place,
    );
  }
  return undefined;
}

const bases = new WeakMap<TypeSymbol, readonly NamedType[]>();

/** A class's base class, or an interface's base interfaces. */
function basesOf(symbol: TypeSymbol): readonly NamedType[] {
  const known = bases.get(symbol);
  if (known) return known;
  // Finding a base can lead back here, through a name that might be nested in this very type.
  bases.set(symbol, []);
  const { kind } = symbol.parts[0];
  const written = symbol.parts.flatMap((part) => {
    const spans = kind === "interface" ? part.bases : part.bases.slice(0, kind === "class" ? 1 : 0);
    return spans.map((span) => typeAt(span, part, true)).filter((type) => type.kind === "named");
  });
  const found = kind === "class" ? written.filter((type) => !isInterface(type)).slice(0, 1) : written;
  bases.set(symbol, found);
  return found;
}

function isInterface({ symbol, name }: NamedType): boolean {
  return symbol ? symbol.parts[0].kind === "interface" : /^I[A-Z][^A-Z]/.test(name);
}

/** A type and then those that it derives from. Each base is looked for only when it is reached. */
export function* ancestors(type: NamedType): Generator<NamedType> {
  const line = [type];
  for (const current of line) {
    yield current;
    for (const base of current.symbol && line.length < maxDepth ? basesOf(current.symbol) : []) {
      const isRepeat = base.symbol && line.some(({ symbol }) => symbol === base.symbol);
      if (!isRepeat) line.push(substitute(base, current));
    }
  }
}
