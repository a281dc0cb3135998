import type { Span } from "@thisbuild/text/csharp";
import type { SourceAttribute, SourceConstructor, SourceDeclaration } from "./api.ts";
import type { SourceProperty, SourceType, SourceVariable } from "./api.ts";
import { plainArguments } from "./attributes/arguments.ts";
import {
  applicationsOn,
  classOf,
  isInSource,
  isNamed,
  stemOf,
  type Application,
} from "./attributes/classes.ts";
import { hasModifier, symbolOf, type TypeSymbol } from "./symbols/assembly.ts";
import { groupBy } from "./symbols/caches.ts";
import { ancestors, typeAt } from "./symbols/lookup.ts";
import { membersNamed, membersOf } from "./symbols/scopes.ts";
import { declaredType, display, systemNameOf } from "./symbols/types.ts";
import {
  constructorsOf,
  has,
  isType,
  scopesOf,
  type Declaration,
  type TypeKind,
} from "./syntax/declaration.ts";
import { isTypeKeyword } from "./syntax/type-syntax.ts";

/** Describes a type for plugins. What needs other files is worked out when it is asked for. */
export function describeType(symbol: TypeSymbol): SourceType {
  const [first] = symbol.parts;
  const type = declaredType(first);
  return {
    ...describe(symbol.parts),
    kind: first.kind as TypeKind,
    fullName: display(type),
    namespace: symbol.namespace,
    typeParameters: first.typeParameters.map(({ name }) => name),
    container: first.parent && isType(first.parent) ? describeType(symbolOf(first.parent)) : undefined,
    get base() {
      const [, base, ...further] = first.kind === "class" ? ancestors(type) : [];
      if (!base || systemNameOf(base) === "Object") return undefined;
      // A class that derives from itself does not compile, and must not send a caller round in circles.
      const last = further.at(-1) ?? base;
      const isEndless = isInSource(last) && [...ancestors(last)].length > 1;
      return base.symbol && isInSource(base) && !isEndless ? describeType(base.symbol) : display(base);
    },
    get properties() {
      const written = membersOf(symbol).filter(
        (member) => member.kind === "property" && !member.parameters && !has(member, "explicit"),
      );
      const parts = groupBy(written, ({ name }) => [name]).values();
      return [...positionalProperties(symbol), ...Array.from(parts, describeProperty)];
    },
    get fields() {
      return membersOf(symbol).flatMap((member) =>
        member.kind === "field" ? describeVariable([member]) : [],
      );
    },
    get constructors() {
      return constructorsOf(symbol.parts).map(describeConstructor);
    },
  };
}

type Parts = readonly [Declaration, ...Declaration[]];

/** `specifier` picks the attributes that are written as `[specifier: X]`, and no others. */
function describe(parts: Parts, specifier?: string): SourceDeclaration {
  const [{ name, file, offset, kind }] = parts;
  const own = [undefined, "type", "param", kind];
  const attributes = parts
    .flatMap(applicationsOn)
    .filter(({ syntax }) => (specifier ? syntax.specifier === specifier : own.includes(syntax.specifier)));
  return {
    name,
    modifiers: [...new Set(parts.flatMap(({ modifiers }) => modifiers))].filter((word) => word !== "body"),
    attributes: attributes.map(describeAttribute),
    location: file.locate(offset),
  };
}

function describeAttribute(application: Application): SourceAttribute {
  return {
    get name() {
      return stemOf(classOf(application)?.name ?? "");
    },
    is: (fullName) => isNamed(classOf(application), fullName),
    arguments: () => plainArguments(application, classOf(application)),
  };
}

function textAt({ file }: Declaration, span: Span | undefined): string | undefined {
  return span && file.intact(file.source.text.slice(span.start, span.end), span.start);
}

function describeVariable(parts: Parts, specifier?: string): SourceVariable {
  return { ...describe(parts, specifier), type: textAt(parts[0], parts[0].type) ?? "" };
}

function describeProperty(parts: Parts): SourceProperty {
  const written = parts[0].members.filter(({ kind }) => kind === "accessor");
  const accessors = written.map((accessor) => [accessor.name, describe([accessor]).modifiers] as const);
  return {
    ...describeVariable(parts),
    isBoxable: () => isBoxable(parts[0]),
    accessors: Object.fromEntries(accessors),
  };
}

function isBoxable(property: Declaration): boolean {
  const type = property.type && typeAt(property.type, property);
  if (type?.kind === "suffixed") return !display(type).includes("*");
  if (type?.kind !== "named") return true;
  return !/^(ReadOnly)?Span$/.test(type.name) && !(type.symbol && hasModifier(type.symbol, "ref"));
}

/** A record gets a property for each parameter, unless it declares or inherits a member of that name. */
function positionalProperties(symbol: TypeSymbol): SourceProperty[] {
  const record = symbol.parts.find((part) => part.parameters && has(part, "record"));
  if (!record) return [];
  const isMutable = record.kind === "struct" && !hasModifier(symbol, "readonly");
  const line = [...ancestors(declaredType(record))].flatMap((type) => type.symbol ?? []);
  const isTaken = (name: string) =>
    line.some((owner) => {
      const isOwn = owner === symbol;
      const isUsable = (member: Declaration) =>
        !has(member, "explicit") &&
        (isOwn || (!has(member, "abstract") && /public|protected|internal/.test(member.modifiers.join())));
      const parameters = isOwn ? [] : owner.parts.flatMap((part) => part.parameters ?? []);
      return (
        membersNamed(owner, name).some(isUsable) || parameters.some((parameter) => parameter.name === name)
      );
    });
  return (record.parameters ?? [])
    .filter(({ name }) => !isTaken(name))
    .map((parameter) => ({
      ...describeVariable([parameter], "property"),
      modifiers: ["public"],
      isBoxable: () => true,
      accessors: isMutable ? { get: [], set: [] } : { get: [], init: [] },
    }));
}

function describeConstructor(constructor: Declaration): SourceConstructor {
  const imports = scopesOf(constructor).flatMap((scope) =>
    scope.usings.flatMap(({ isGlobal, isStatic, alias, target }) => {
      const written = textAt(scope, target) ?? "";
      // A file's own directives start from the root, wherever they are put.
      const [start = ""] = /^\w*(\s*::)?/.exec(written) ?? [];
      const isRooted =
        scope.parent ?? (written.startsWith("(") || start.endsWith(":") || isTypeKeyword(start));
      const name = isRooted ? written : `global::${written}`;
      return isGlobal
        ? []
        : `${isStatic ? "static " : ""}${alias === undefined ? "" : `@${alias} = `}${name}`;
    }),
  );
  return {
    ...(isType(constructor)
      ? { ...describe([constructor], "method"), name: ".ctor", modifiers: ["public"] }
      : describe([constructor])),
    parameters: (constructor.parameters ?? []).map((parameter) => ({
      ...describeVariable([parameter]),
      default: textAt(parameter, parameter.value),
    })),
    imports,
  };
}
