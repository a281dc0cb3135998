import type { Diagnostic, Location } from "../diagnostics.ts";
import type { LocalizedString, MemberOptions } from "./members.ts";
import { placeholdersOf, type Placeholder } from "./placeholders.ts";

export interface Translation {
  /** Such as `fr-CA`. */
  readonly culture: string;
  readonly text: string;
  readonly location?: Location;
}

export interface StringOptions extends MemberOptions {
  /** The base name under which .NET's `ResourceManager` finds the text. */
  readonly table: string;
  readonly key: string;
  readonly translations?: readonly Translation[];
}

export function localizedString(value: string, options: StringOptions): LocalizedString {
  const { table, key, translations = [] } = options;
  return { kind: "string", value, table, key, translations, placeholders: placeholdersOf(value) };
}

/** The comment and the text, as an editor shows them. */
export function describeString(text: string, comment: string | undefined): string {
  const shown = `"${text.length > 500 ? `${text.slice(0, 500)}…` : text}"`;
  return comment ? `${comment}\n${shown}` : shown;
}

export function checkString(leaf: LocalizedString): Diagnostic[] {
  const { key, placeholders, translations } = leaf;
  if (translations.length === 0) return [];
  const expected = listOf(placeholders);
  return translations.flatMap((translation) => {
    const actual = listOf(placeholdersOf(translation.text));
    if (actual === expected) return [];
    return {
      severity: "warning",
      code: "TB5011",
      message: `The ${translation.culture} text of "${key}" has ${actual}, but the neutral text has ${expected}.`,
      hint: "A placeholder that the neutral text lacks stays in the result as it is written.",
      location: translation.location,
    };
  });
}

function listOf(placeholders: readonly Placeholder[]): string {
  const names = placeholders.map(({ name }) => `{${name}}`).sort();
  return names.join(" ") || "no placeholders";
}
