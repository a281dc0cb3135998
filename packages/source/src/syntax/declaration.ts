import type { Span } from "@thisbuild/text/csharp";
import type { SourceFile } from "../source-file.ts";

export type TypeKind = "class" | "struct" | "interface" | "enum" | "delegate";

export type DeclarationKind =
  | TypeKind
  | "namespace"
  | "extension"
  | "constructor"
  | "method"
  | "accessor"
  | "property"
  | "event"
  | "field"
  | "parameter"
  | "typeParameter"
  | "lambda"
  | "block";

export interface AttributeSyntax {
  readonly name: Span;
  /** What comes before the colon in `[return: X]`. */
  readonly specifier: string | undefined;
  readonly arguments: readonly ArgumentSyntax[];
}

export interface ArgumentSyntax {
  readonly name: string | undefined;
  /** `Name = value`, as opposed to `name: value`. */
  readonly isAssignment: boolean;
  readonly start: number;
  readonly value: Span;
}

export interface UsingSyntax {
  readonly isGlobal: boolean;
  readonly isStatic: boolean;
  readonly alias: string | undefined;
  readonly target: Span;
  /** The namespace declaration that holds it. */
  readonly scope: Declaration;
}

/**
 * Anything that is declared, and also the scope of the names in it. Types and expressions stay spans of
 * the text, since few of them are ever needed.
 */
export interface Declaration {
  readonly kind: DeclarationKind;
  /** As reflection has it, such as `.ctor` or `op_Addition`. Empty for what has none. */
  readonly name: string;
  readonly file: SourceFile;
  readonly offset: number;
  readonly parent: Declaration | undefined;
  /** With `record`, `params`, `body` if it has one, and `explicit` for an interface's member named in full. */
  readonly modifiers: string[];
  readonly attributes: AttributeSyntax[];
  readonly typeParameters: Declaration[];
  /** Undefined where there is no parameter list. */
  parameters: Declaration[] | undefined;
  readonly members: Declaration[];
  readonly bases: Span[];
  readonly usings: UsingSyntax[];
  type: Span | undefined;
  /** A constant's or an enum member's value, or a parameter's default. */
  value: Span | undefined;
}

const typeKinds: readonly DeclarationKind[] = ["class", "struct", "interface", "enum", "delegate"];

export function isType({ kind }: Declaration): boolean {
  return typeKinds.includes(kind);
}

export function has(declaration: Declaration, modifier: string): boolean {
  return declaration.modifiers.includes(modifier);
}

/** A declaration and all that it holds, in the order of the text. */
export function descendants(declaration: Declaration, found: Declaration[] = []): Declaration[] {
  const { typeParameters, parameters = [], members } = declaration;
  found.push(declaration);
  for (const list of [typeParameters, parameters, members])
    for (const child of list) descendants(child, found);
  return found;
}

/** A declaration and those around it, from the inside out. */
export function scopesOf(declaration: Declaration): Declaration[] {
  const scopes = [];
  for (let scope: Declaration | undefined = declaration; scope; scope = scope.parent) scopes.push(scope);
  return scopes;
}

/** A type's instance constructors. For a primary one, that is the declaration of the type. */
export function constructorsOf(parts: readonly Declaration[]): Declaration[] {
  const written = parts.flatMap((part) => part.members).filter(({ name }) => name === ".ctor");
  // Both halves of a partial constructor have its parameters, and the one without a body has their defaults.
  const isRepeat = (constructor: Declaration) => has(constructor, "partial") && has(constructor, "body");
  return [...parts.filter(({ parameters }) => parameters), ...written.filter((one) => !isRepeat(one))];
}

export function qualify(qualifier: string, name: string): string {
  return qualifier && name ? `${qualifier}.${name}` : qualifier || name;
}

export function namespaceOf(declaration: Declaration): string {
  const namespaces = scopesOf(declaration).filter(({ kind }) => kind === "namespace");
  return namespaces.reduce((inner, { name }) => qualify(name, inner), "");
}
