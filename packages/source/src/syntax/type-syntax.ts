import { nameOf, type Span } from "@thisbuild/text/csharp";
import { Tokens } from "./tokens.ts";

export interface NamePart {
  readonly name: string;
  readonly arguments: readonly TypeSyntax[];
}

export interface NameSyntax {
  readonly kind: "name";
  /** What comes before `::`. */
  readonly alias: string | undefined;
  readonly parts: readonly NamePart[];
}

export type TypeSyntax =
  | NameSyntax
  /** The suffix is `?`, `*`, `[]`, `[,]` and so on. */
  | { readonly kind: "suffixed"; readonly suffix: string; readonly of: TypeSyntax }
  /** An argument of an open generic type, as in `List<>`. */
  | { readonly kind: "omitted" };

const keywords = new Map(
  Object.entries({
    ...{ sbyte: "SByte", short: "Int16", int: "Int32", long: "Int64", nint: "IntPtr" },
    ...{ byte: "Byte", ushort: "UInt16", uint: "UInt32", ulong: "UInt64", nuint: "UIntPtr" },
    ...{ float: "Single", double: "Double", decimal: "Decimal", bool: "Boolean", char: "Char" },
    ...{ string: "String", object: "Object", dynamic: "Object", void: "Void" },
  }),
);

export function isTypeKeyword(text: string): boolean {
  return keywords.has(text);
}

/** `Int32` for `int`. */
export function systemNameFor(keyword: string): string | undefined {
  return keywords.get(keyword);
}

function systemName(name: string, typeArguments: readonly TypeSyntax[] = []): NameSyntax {
  const parts = [
    { name: "System", arguments: [] },
    { name, arguments: typeArguments },
  ];
  return { kind: "name", alias: "global", parts };
}

export function parseTypeAt(code: string, { start, end }: Span): TypeSyntax {
  const tokens = new Tokens(code.slice(start, end), start);
  while (["scoped", "ref", "readonly"].includes(tokens.peek().text) && tokens.peek(1).text) tokens.next();
  // A function pointer counts as a pointer, whatever its signature.
  if (tokens.accept("delegate")) return { kind: "suffixed", suffix: "*", of: systemName("Void") };
  const type = parseType(tokens);
  tokens.expect("");
  return type;
}

/** Stops before the size of an array that is being created. */
export function parseType(tokens: Tokens): TypeSyntax {
  return tokens.nest(() =>
    parseSuffixes(tokens, tokens.accept("(") ? parseTuple(tokens) : parseName(tokens)),
  );
}

function parseSuffixes(tokens: Tokens, of: TypeSyntax): TypeSyntax {
  let suffix = tokens.peek().text;
  if (suffix === "[" && /^[,\]]$/.test(tokens.peek(1).text)) {
    for (tokens.next(); tokens.accept(",");) suffix += ",";
    tokens.expect("]");
    suffix += "]";
  } else if (!tokens.accept("?") && !tokens.accept("*")) return of;
  return tokens.nest(() => parseSuffixes(tokens, { kind: "suffixed", suffix, of }));
}

function parseTuple(tokens: Tokens): TypeSyntax {
  const elements: TypeSyntax[] = [];
  do {
    elements.push(parseType(tokens));
    if (tokens.peek().kind === "name") tokens.next();
  } while (tokens.accept(","));
  if (elements.length < 2) tokens.fail();
  tokens.expect(")");
  return tupleOf(elements, tokens);
}

/** What follows the seventh element is a tuple of its own. */
function tupleOf(elements: readonly TypeSyntax[], tokens: Tokens): TypeSyntax {
  const rest = elements.length > 7 ? [tokens.nest(() => tupleOf(elements.slice(7), tokens))] : [];
  return systemName("ValueTuple", [...elements.slice(0, 7), ...rest]);
}

/** In an expression, `<` opens type arguments only if they close, and a `.` or `)` follows. */
export function parseName(tokens: Tokens, isExpression = false): NameSyntax {
  function part(): NamePart {
    if (tokens.peek().kind !== "name") tokens.fail();
    const name = nameOf(tokens.next().text);
    if (tokens.peek().text !== "<") return { name, arguments: [] };
    if (!isExpression) return { name, arguments: parseTypeArguments(tokens) };
    const typeArguments = tokens.attempt(() => {
      const parsed = parseTypeArguments(tokens);
      return /^[.)]$/.test(tokens.peek().text) ? parsed : undefined;
    });
    return { name, arguments: typeArguments ?? [] };
  }

  const keyword = keywords.get(tokens.peek().text);
  let alias = keyword && "global";
  if (keyword) tokens.next();
  else if (tokens.peek(1).text === "::") {
    alias = nameOf(tokens.next().text);
    tokens.next();
  }
  const parts = keyword ? [...systemName(keyword).parts] : [part()];
  while (tokens.accept(".")) parts.push(part());
  return { kind: "name", alias, parts };
}

function parseTypeArguments(tokens: Tokens): TypeSyntax[] {
  const typeArguments: TypeSyntax[] = [];
  tokens.expect("<");
  do typeArguments.push(/^[,>]$/.test(tokens.peek().text) ? { kind: "omitted" } : parseType(tokens));
  while (tokens.accept(","));
  tokens.expect(">");
  return typeArguments;
}
