/**
 * An escaped brace, or a placeholder with its name and what follows that, as in `{0,5:N2}` or `{date}`.
 * Generated code uses this pattern too, so it must mean the same to .NET and to JavaScript.
 */
export const placeholderPattern =
  "\\{\\{|\\}\\}|\\{(?:0+(?=[0-9]))?([0-9]{1,2}|[\\p{L}_][\\p{L}\\p{M}0-9_]*) *((?:, *-?[0-9]{1,4} *)?(?::[^{}]*)?)\\}";

export interface Placeholder {
  /** An index or a name. */
  readonly name: string;
  /** Each format that the text gives it, such as `N2`. */
  readonly formats: readonly string[];
}

let expression: RegExp | undefined;

const isIndex = (name: string) => /^\d/.test(name);

/** Indexes come in order. Names, and indexes among names, come as they first appear. Any other brace is plain text. */
export function placeholdersOf(text: string): Placeholder[] {
  if (!text.includes("{")) return [];
  const found = new Map<string, string[]>();
  for (const [, name, rest = ""] of text.matchAll((expression ??= new RegExp(placeholderPattern, "gu")))) {
    if (name === undefined) continue;
    const formats = found.get(name) ?? [];
    found.set(name, formats);
    const format = rest.replace(/^[^:]*:?/, "");
    if (format) formats.push(format);
  }
  const placeholders = [...found].map(([name, formats]) => ({ name, formats }));
  const isIndexed = placeholders.every(({ name }) => isIndex(name));
  return isIndexed ? placeholders.sort((a, b) => Number(a.name) - Number(b.name)) : placeholders;
}

/** The lists of values that a text takes. With `{0}` and `{2}`, those two, or three as `String.Format` has it. */
export function signaturesOf(placeholders: readonly Placeholder[]): string[][] {
  const names = placeholders.map(({ name }) => name);
  const count = names.every(isIndex) ? Number(names.at(-1)) + 1 : 0;
  return count > names.length ? [names, Array.from({ length: count }, (_, index) => String(index))] : [names];
}

export function parameterName(placeholder: string): string {
  return isIndex(placeholder) ? `arg${placeholder}` : placeholder;
}
