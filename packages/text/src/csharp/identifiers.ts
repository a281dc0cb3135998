/** The source of a pattern for one identifier. It is loose outside ASCII, which spares Unicode tables. */
export const identifier = String.raw`@?(?![0-9])(?:\w|\\[uU]|[^\0-\x7f\s])+`;

const everyIdentifier = new RegExp(identifier, "g");

/** `@class` and `\u0063lass` are both the name `class`. */
export function nameOf(text: string): string {
  const name = text.startsWith("@") ? text.slice(1) : text;
  if (!name.includes("\\")) return name;
  return name.replace(/\\u[\da-f]{4}|\\U0000[\da-f]{4}/gi, (escape) =>
    String.fromCharCode(parseInt(escape.slice(2), 16)),
  );
}

export function namesIn(text: string): string[] {
  return (text.match(everyIdentifier) ?? []).map(nameOf);
}
