import { quote, type Lines } from "../../lines.ts";
import type { Leaf, LocalizedString } from "../../trees/members.ts";
import { bracketed } from "../plain-values.ts";
import { propertyName } from "./syntax.ts";

const nameOf = (culture: string) => culture.toLowerCase().replaceAll("_", "-");

/** What follows a string's neutral text in the call that looks it up. Empty where it has no translation. */
export type Lookup = (member: LocalizedString) => string;

export const inlineLookup: Lookup = ({ translations }) => {
  const texts = translations.map(({ culture, text }) => `${propertyName(nameOf(culture))}: ${quote(text)}`);
  return texts.length > 0 ? `, { ${texts.join(", ")} }` : "";
};

/** The translations of a module, sorted into one table for each culture. */
export class CultureTables {
  /** By culture, the texts by their ids. */
  readonly #tables = new Map<string, Map<string, string>>();
  /** The first table of strings that has each key. In any other, the key alone is no id. */
  readonly #owners = new Map<string, string>();

  constructor(leaves: readonly Leaf[]) {
    for (const leaf of leaves.filter((each) => each.kind === "string")) {
      if (!this.#owners.has(leaf.key)) this.#owners.set(leaf.key, leaf.table);
      for (const { culture, text } of leaf.translations) {
        const table = this.#tables.get(nameOf(culture)) ?? new Map<string, string>();
        this.#tables.set(nameOf(culture), table.set(this.#idOf(leaf), text));
      }
    }
  }

  get cultures(): string[] {
    return [...this.#tables.keys()].sort();
  }

  readonly lookup: Lookup = (member) =>
    member.translations.length > 0 ? `, ${quote(this.#idOf(member))}` : "";

  textsOf(culture: string): Lines {
    const texts = [...(this.#tables.get(culture) ?? [])];
    return bracketed(
      "{",
      texts.map(([id, text]) => [`${propertyName(id)}: ${quote(text)},`]),
      "}",
    );
  }

  /** `load` gives the expression that fetches one culture's module. */
  loaders(load: (culture: string) => string): Lines {
    return bracketed(
      "{",
      this.cultures.map((culture) => [`${propertyName(culture)}: () => ${load(culture)},`]),
      "}",
    );
  }

  #idOf({ table, key }: LocalizedString): string {
    return this.#owners.get(key) === table ? key : `${table}/${key}`;
  }
}
