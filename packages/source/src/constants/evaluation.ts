import { formatLocation } from "@thisbuild/core";
import { maxDepth, TextFault, type Span } from "@thisbuild/text/csharp";
import { lookUp, resolveType, typeAt } from "../symbols/lookup.ts";
import { declaredType, display, systemNameOf, systemType, unplacedIn, type Type } from "../symbols/types.ts";
import { has, type Declaration } from "../syntax/declaration.ts";
import { parseExpressionAt, type Expression } from "../syntax/expressions.ts";
import type { NameSyntax } from "../syntax/type-syntax.ts";
import { cast, commonType, defaultOf, demand, narrow } from "./conversions.ts";
import { lowestInteger, parseNumber } from "./numbers.ts";
import { binary, unary } from "./operators.ts";
import { bitsOf, integer, isIntegral, underlyingOf, type Value } from "./values.ts";

/** A fault that declaring something in source would mend. */
export class UnknownName extends TextFault {}

interface Context {
  readonly scope: Declaration;
  readonly isUnchecked: boolean;
  /** The constants whose values wait for this one. */
  readonly pending: readonly Declaration[];
}

const constants = new WeakMap<Declaration, Value>();

/** The value of a constant expression. A fault's offset is in the file of `scope`. */
export function evaluateAt(span: Span, scope: Declaration, pending: readonly Declaration[] = []): Value {
  const { file } = scope;
  const expression = parseExpressionAt(file.source.text, file.outline, span);
  return evaluate(expression, { scope, isUnchecked: false, pending });
}

function evaluate(expression: Expression, context: Context): Value {
  const { offset } = expression;
  const { scope, isUnchecked } = context;
  const setting = { offset, isUnchecked };
  const valueOf = (inner: Expression) => evaluate(inner, context);
  switch (expression.kind) {
    case "number":
      return parseNumber(expression.text, offset);
    case "character":
      if (expression.text.length !== 1) throw new TextFault("this is not one character", offset);
      return integer(BigInt(scope.file.intact(expression.text, offset).charCodeAt(0)), "Char");
    case "keyword":
      if (expression.text === "null" || expression.text === "default") return { kind: expression.text };
      return { kind: "boolean", value: expression.text === "true" };
    case "nameof":
      return { kind: "string", value: scope.file.intact(expression.text, offset) };
    case "string":
      return expression.pieces.reduce<Value>(
        (before, piece, index) => {
          const text = binary(
            "+",
            before,
            { kind: "string", value: scope.file.intact(piece, offset) },
            setting,
          );
          const hole = expression.holes[index];
          return hole ? binary("+", text, valueOf(hole), setting) : text;
        },
        { kind: "null" },
      );
    case "name":
      return valueOfName(expression.name, offset, context);
    case "typeof":
      return { kind: "type", value: placed(resolveType(expression.type, { scope }), offset) };
    case "sizeof":
      return sizeOf(resolveType(expression.type, { scope }), offset);
    case "default":
      return defaultOf(resolveType(expression.type, { scope }));
    case "cast":
      return cast(valueOf(expression.operand), resolveType(expression.type, { scope }), setting);
    case "unary": {
      const { operator, operand } = expression;
      if (operator.endsWith("checked"))
        return evaluate(operand, { ...context, isUnchecked: operator !== "checked" });
      const lowest = operator === "-" && operand.kind === "number" && lowestInteger(operand.text);
      return lowest || unary(operator, valueOf(operand), setting);
    }
    case "chain":
      return expression.rest.reduce(
        (left, { operator, operand }) => binary(operator, left, valueOf(operand), setting),
        valueOf(expression.first),
      );
    case "conditional": {
      const [condition, whenTrue, whenFalse] = expression.operands;
      const test = demand(valueOf(condition), systemType("Boolean"), offset);
      const branches = [valueOf(whenTrue), valueOf(whenFalse)] as const;
      return demand(
        branches[test.kind === "boolean" && test.value ? 0 : 1],
        commonType(branches, offset),
        offset,
      );
    }
    case "collection":
      return { kind: "collection", items: expression.items.map(valueOf) };
    case "array":
      return createArray(expression, context);
  }
}

function createArray(expression: Extract<Expression, { kind: "array" }>, context: Context): Value {
  const { offset } = expression;
  const items = expression.items?.map((item) => evaluate(item, context)) ?? [];
  const size = expression.size && evaluate(expression.size, context);
  if (size && !(size.kind === "integer" && Number(size.value) === items.length)) {
    throw new TextFault("an array has to list as many items as its size", offset);
  }
  const element = expression.element ? resolveType(expression.element, context) : commonType(items, offset);
  return { kind: "array", element, items: items.map((item) => demand(item, element, offset)) };
}

export function placed(type: Type, offset: number): Type {
  const unplaced = unplacedIn(type);
  if (!unplaced) return type;
  const reason = `${display(unplaced)} is not in source, so its namespace is known only if it is written with global::`;
  throw new UnknownName(reason, offset);
}

function sizeOf(type: Type, offset: number): Value {
  const name = systemNameOf(type) ?? (type.kind === "named" && type.symbol && underlyingOf(type));
  const size =
    name && (isIntegral(name) ? bitsOf(name) / 8 : { Boolean: 1, Single: 4, Double: 8, Decimal: 16 }[name]);
  if (size) return integer(BigInt(size));
  throw new TextFault(`the size of ${display(type)} is not a constant`, offset);
}

function valueOfName(name: NameSyntax, offset: number, { scope, pending }: Context): Value {
  const written = name.parts.map((part) => part.name).join(".");
  const meaning = lookUp(name, { scope, isValue: true });
  if (meaning.kind !== "field") {
    const generated = scope.file.assembly.generatedConstant(name.parts.map((part) => part.name));
    if (generated) return generated;
    throw new UnknownName(
      `${written} is not a constant in the source of this project or its references`,
      offset,
    );
  }
  const { declaration } = meaning;
  const isMember = declaration.parent?.kind === "enum";
  if (!isMember && !has(declaration, "const")) throw new TextFault(`${written} is not a constant`, offset);
  const value = elsewhere(declaration, offset, () => valueOfField(declaration, pending));
  // Among an enum's own members, each is a plain number.
  const isSibling = isMember && scope.parent === declaration.parent && pending.at(-1) === scope;
  return isSibling && value.kind === "integer" ? { ...value, enum: undefined } : value;
}

/** Moves a fault in another declaration to `offset`, where that is used. */
export function elsewhere<T>(declaration: Declaration, offset: number, compute: () => T): T {
  try {
    return compute();
  } catch (error) {
    if (!(error instanceof TextFault)) throw error;
    const origin = `, in the value of ${declaration.name} at ${formatLocation(declaration.file.locate(error.offset))}`;
    const message = error.message.includes(", in the value of ") ? error.message : error.message + origin;
    throw new (error instanceof UnknownName ? UnknownName : TextFault)(message, offset);
  }
}

function valueOfField(field: Declaration, outer: readonly Declaration[]): Value {
  const known = constants.get(field);
  if (known) return known;
  if (outer.includes(field)) throw new TextFault("it depends on itself", field.offset);
  if (outer.length > maxDepth)
    throw new TextFault("it depends on too long a chain of constants", field.offset);
  const pending = [...outer, field];
  const { parent, type, value, offset } = field;
  let result: Value;
  if (parent?.kind === "enum") result = valueOfMember(field, parent, pending);
  else if (type && value) result = demand(evaluateAt(value, field, pending), typeAt(type, field), offset);
  else throw new TextFault("it has no value", offset);
  constants.set(field, result);
  return result;
}

function valueOfMember(member: Declaration, owner: Declaration, pending: readonly Declaration[]): Value {
  const type = declaredType(owner);
  const setting = { offset: member.offset };
  if (member.value) return cast(evaluateAt(member.value, member, pending), type, setting);
  // It counts on from the last member that has a value.
  const index = owner.members.indexOf(member);
  const from = owner.members.findLastIndex(({ value }, position) => value && position < index);
  const anchor = owner.members[from];
  const start = anchor && valueOfField(anchor, pending);
  const value = start?.kind === "integer" ? start.value + BigInt(index - from) : BigInt(index);
  return { ...narrow(value, underlyingOf(type) ?? "Int32", setting), enum: type };
}
