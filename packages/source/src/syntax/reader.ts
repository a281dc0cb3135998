import type { Node } from "web-tree-sitter";
import { maxDepth, nameOf, namesIn, TextFault, type Span } from "@thisbuild/text/csharp";
import type { SourceFile } from "../source-file.ts";
import {
  scopesOf,
  type ArgumentSyntax,
  type AttributeSyntax,
  type Declaration,
  type DeclarationKind,
} from "./declaration.ts";
import { operatorName } from "./operator-names.ts";

const kinds: Readonly<Record<string, DeclarationKind>> = {
  class_declaration: "class",
  record_declaration: "class",
  struct_declaration: "struct",
  interface_declaration: "interface",
  enum_declaration: "enum",
  delegate_declaration: "delegate",
  extension_declaration: "extension",
  constructor_declaration: "constructor",
  destructor_declaration: "method",
  method_declaration: "method",
  operator_declaration: "method",
  conversion_operator_declaration: "method",
  local_function_statement: "method",
  lambda_expression: "lambda",
  accessor_declaration: "accessor",
  property_declaration: "property",
  indexer_declaration: "property",
  event_declaration: "event",
  enum_member_declaration: "field",
};

const variableKinds: Readonly<Record<string, DeclarationKind>> = {
  field_declaration: "field",
  event_field_declaration: "event",
  local_declaration_statement: "field",
};

type InFile = Pick<Declaration, "file">;

const memberLists = ["declaration_list", "enum_member_declaration_list", "accessor_list", "extension_body"];

/** Turns the tree of a file's outline into declarations. */
export function readDeclarations(root: Node, file: SourceFile): Declaration {
  if (root.hasError)
    throw new TextFault("the syntax here is not understood", spanOf(firstError(root), { file }).start);
  const global = create("namespace", "", root, { file });
  readMembers(root, global);
  return global;
}

function firstError(root: Node): Node {
  let node = root;
  for (let inner; (inner = node.children.find((child) => child.hasError));) node = inner;
  return node;
}

function create(kind: DeclarationKind, name: string, node: Node, owner: Declaration | InFile): Declaration {
  const { file } = owner;
  const parent = "kind" in owner ? owner : undefined;
  const offset = file.squeezed.expand(node.startIndex);
  if (parent && scopesOf(parent).length > maxDepth) throw new TextFault("it nests too deeply", offset);
  return {
    kind,
    name: file.intact(name, offset),
    file,
    offset,
    parent,
    modifiers: [],
    attributes: [],
    typeParameters: [],
    members: [],
    bases: [],
    usings: [],
    parameters: undefined,
    type: undefined,
    value: undefined,
  };
}

function addMember(kind: DeclarationKind, name: string, node: Node, parent: Declaration): Declaration {
  const member = create(kind, name, node, parent);
  parent.members.push(member);
  return member;
}

function spanOf(node: Node, owner: InFile): Span;
function spanOf(node: Node | null | undefined, owner: InFile): Span | undefined;
function spanOf(node: Node | null | undefined, { file: { squeezed } }: InFile): Span | undefined {
  return node ? { start: squeezed.expand(node.startIndex), end: squeezed.expand(node.endIndex) } : undefined;
}

function readMembers(list: Node, owner: Declaration): void {
  let parent = owner;
  for (const node of list.namedChildren) {
    const { type } = node;
    if (type === "file_scoped_namespace_declaration") parent = readNamespace(node, parent);
    else if (type === "namespace_declaration") readNamespace(node, parent);
    else if (type === "using_directive") readUsing(node, parent);
    else if (type === "global_attribute") owner.attributes.push(...readAttributes(node, owner));
    else readNode(node, parent);
  }
}

function readNamespace(node: Node, parent: Declaration): Declaration {
  const names = namesIn(node.childForFieldName("name")?.text ?? "");
  const inner = names.reduce((outer, name) => addMember("namespace", name, node, outer), parent);
  const body = node.childForFieldName("body");
  if (body) readMembers(body, inner);
  return inner;
}

function readUsing(node: Node, scope: Declaration): void {
  const words = node.children.map(({ type }) => type);
  const alias = words.includes("=") ? nameOf(node.childForFieldName("name")?.text ?? "") : undefined;
  const target = spanOf(node.lastNamedChild ?? node, scope);
  const [isGlobal, isStatic] = [words.includes("global"), words.includes("static")];
  scope.usings.push({ isGlobal, isStatic, alias, target, scope });
}

/** Reads a declaration, or looks for those among statements and expressions. */
function readNode(first: Node, parent: Declaration): void {
  // Not recursive, since a chain of calls is a tree as deep as it is long.
  for (let pending = [first], node; (node = pending.pop());) {
    const { type } = node;
    const [kind, variableKind] = [kinds[type], variableKinds[type]];
    if (kind) readDeclaration(kind, node, parent);
    else if (variableKind) readVariables(variableKind, node, parent);
    else if (!/\[|\bconst\b/.test(node.text)) continue;
    else if (type === "block") readMembers(node, addMember("block", "", node, parent));
    else for (const child of node.namedChildren.toReversed()) pending.push(child);
  }
}

function readDeclaration(kind: DeclarationKind, node: Node, parent: Declaration): void {
  const name = node.childForFieldName("name");
  const isStruct = node.type === "record_declaration" && node.children.some(({ type }) => type === "struct");
  const declaration = addMember(isStruct ? "struct" : kind, memberName(node, name), name ?? node, parent);
  declaration.type = spanOf(node.childForFieldName("type"), parent);
  if (parent.kind === "enum") declaration.value = spanOf(node.childForFieldName("value"), parent);
  for (const child of node.children) {
    if (readPart(child, declaration)) continue;
    if (/^(block|arrow_expression_clause)$/.test(child.type)) declaration.modifiers.push("body");
    if (kind === "property" && child.type === "arrow_expression_clause")
      addMember("accessor", "get", child, declaration);
    readNode(child, declaration);
  }
}

function memberName(node: Node, name: Node | null): string {
  const { type } = node;
  const hasWord = (word: string) => node.children.some(({ text }) => text === word);
  if (type === "constructor_declaration") return hasWord("static") ? ".cctor" : ".ctor";
  if (type === "destructor_declaration") return "Finalize";
  if (type === "indexer_declaration") return "Item";
  if (!type.endsWith("operator_declaration")) return nameOf(name?.text ?? "");
  const operator =
    node.childForFieldName("operator")?.text ?? (hasWord("implicit") ? "implicit" : "explicit");
  return operatorName(
    operator,
    node.childForFieldName("parameters")?.namedChildCount ?? 0,
    hasWord("checked"),
  );
}

/** Reads a child that describes its declaration, and tells whether it was one. */
function readPart(node: Node, declaration: Declaration): boolean {
  const { type } = node;
  if (type === "modifier" || ["record", "params", "ref"].includes(type))
    declaration.modifiers.push(node.text);
  else if (type === "explicit_interface_specifier") declaration.modifiers.push("explicit");
  else if (type === "attribute_list") declaration.attributes.push(...readAttributes(node, declaration));
  else if (type === "type_parameter_list")
    declaration.typeParameters.push(...readParameters(node, declaration));
  else if (type.endsWith("parameter_list")) declaration.parameters = readParameters(node, declaration);
  else if (type === "receiver_parameter")
    declaration.parameters = [readParameter(node.children, declaration)];
  else if (type === "base_list")
    declaration.bases.push(...node.namedChildren.flatMap((base) => readBase(base, declaration)));
  else if (memberLists.includes(type)) readMembers(node, declaration);
  else return !node.isNamed;
  return true;
}

function readBase(node: Node, owner: InFile): Span[] {
  if (node.type === "argument_list") return [];
  return [spanOf((node.type === "primary_constructor_base_type" && node.firstNamedChild) || node, owner)];
}

function readParameters(list: Node, parent: Declaration): Declaration[] {
  // The grammar has no node for a `params` parameter, whose parts are children of the list.
  const groups: Node[][] = [[]];
  for (const child of list.children.slice(1, -1)) {
    if (child.type === ",") groups.push([]);
    else groups.at(-1)?.push(...(/^(type_)?parameter$/.test(child.type) ? child.children : [child]));
  }
  const kind = list.type === "type_parameter_list" ? "typeParameter" : "parameter";
  return groups.filter((parts) => parts.length > 0).map((parts) => readParameter(parts, parent, kind));
}

function readParameter(parts: Node[], parent: Declaration, kind: DeclarationKind = "parameter"): Declaration {
  const equals = parts.findIndex(({ type }) => type === "=");
  const head = equals < 0 ? parts : parts.slice(0, equals);
  const [name, type] = head.filter(({ type }) => !/^(attribute_list|modifier|params)$/.test(type)).reverse();
  if (!name) throw new TextFault("a parameter has no name", parent.offset);
  const parameter = create(kind, nameOf(name.text), name, parent);
  for (const part of head) readPart(part, parameter);
  parameter.type = spanOf(type, parent);
  parameter.value = equals < 0 ? undefined : spanOf(parts.at(-1), parent);
  return parameter;
}

function readVariables(kind: DeclarationKind, node: Node, parent: Declaration): void {
  const { children } = node;
  const [type, ...declarators] =
    children.find((one) => one.type === "variable_declaration")?.namedChildren ?? [];
  for (const declarator of declarators) {
    const name = nameOf(declarator.childForFieldName("name")?.text ?? "");
    const variable = addMember(kind, name, declarator, parent);
    for (const child of children) readPart(child, variable);
    variable.type = spanOf(type, parent);
    const [equals, value] = declarator.children.slice(-2);
    if (equals?.type !== "=" || !value) continue;
    variable.value = spanOf(value, parent);
    readNode(value, variable);
  }
}

function readAttributes(list: Node, owner: InFile): AttributeSyntax[] {
  const specifier = /^\[\s*@?(\w+)\s*:(?!:)/.exec(list.text)?.[1];
  return list.namedChildren
    .filter(({ type }) => type === "attribute")
    .map((attribute) => {
      const [name = attribute, given] = attribute.namedChildren;
      return {
        name: spanOf(name, owner),
        specifier,
        arguments: given?.namedChildren.map((node) => readArgument(node, owner)) ?? [],
      };
    });
}

function readArgument(node: Node, owner: InFile): ArgumentSyntax {
  const { start, end } = spanOf(node, owner);
  // By the text, because the grammar takes some `Name = value` for an assignment.
  const [head = "", name, sign] =
    /^([^\s:="(]+)\s*(:(?!:)|=(?![=>]))/.exec(owner.file.outline.slice(start, end)) ?? [];
  const isNamed = name !== undefined && namesIn(name)[0] === nameOf(name);
  return {
    name: isNamed ? nameOf(name) : undefined,
    isAssignment: isNamed && sign === "=",
    start,
    value: { start: start + (isNamed ? head.length : 0), end },
  };
}
