import { formatLocation, type Diagnostic, type Files, type Item, type Translation } from "@thisbuild/core";
import { readResx, type ResxString } from "./resx.ts";
import { resourceName, type Table } from "./tables.ts";

export interface Entry extends ResxString {
  /** The base name under which `ResourceManager` finds it. */
  readonly table: string;
  readonly translations: readonly Translation[];
}

export type Complain = (diagnostic: Diagnostic) => void;

/** The strings that users wrote in a table, each with its translations. */
export function readEntries(source: Table, files: Files, complain: Complain): Entry[] {
  const { neutral } = source;
  const strings = withoutRepeats(usersStrings(neutral, files, complain), complain);
  if (strings.length === 0) return [];
  const table = /^(.*)\.resources$/.exec(resourceName(neutral))?.[1];
  if (table === undefined) {
    complain({
      severity: "error",
      code: "TB6402",
      message: `ResourceManager cannot find ${neutral.include}, because its LogicalName does not end in ".resources".`,
      hint: 'Change the LogicalName, or set ThisAssembly="false" on the item.',
      location: neutral.location,
    });
    return [];
  }
  const translationsOf = readTranslations(source, files);
  return strings.map(({ key, text, comment, location }) => ({
    key,
    text,
    comment,
    location,
    table,
    translations: translationsOf(key, text),
  }));
}

/** Leaves out what the designer of a form keeps in its resx file, such as `$this.Text` and `button1.Text`. */
function usersStrings(item: Item, files: Files, complain: Complain): readonly ResxString[] {
  const path = item.metadata("FullPath");
  const { strings, nameless, hasDesignerEntries } = readResx(item, files);
  for (const location of nameless) {
    const message = "This entry has no name. It is left out.";
    complain({ severity: "warning", code: "TB6401", message, hint: 'Give it name="…".', location });
  }
  const hasSibling = (suffix: string) => files.kind(path.replace(/\.[^.]*$/, suffix)) === "file";
  const isForm =
    hasDesignerEntries ||
    /\.(cs|vb)$/i.test(item.metadata("DependentUpon")) ||
    [".cs", ".vb"].some((extension) => hasSibling(extension) && hasSibling(`.Designer${extension}`));
  return isForm ? strings.filter(({ key }) => !/^[>$]|^\S+\.\w+$/.test(key)) : strings;
}

/** MSBuild drops an entry whose key differs from an earlier one's in case at most. */
function withoutRepeats(strings: readonly ResxString[], complain?: Complain): ResxString[] {
  const firsts = new Map<string, ResxString>();
  for (const entry of strings) {
    const first = firsts.get(entry.key.toLowerCase());
    if (!first) firsts.set(entry.key.toLowerCase(), entry);
    else if (first.key !== entry.key || first.text !== entry.text) {
      complain?.({
        severity: "warning",
        code: "TB6403",
        message: `"${entry.key}" clashes with "${first.key}" at ${formatLocation(first.location)}: keys in a resx file must differ in more than case. It is left out.`,
        hint: "Rename or remove one of them.",
        location: entry.location,
      });
    }
  }
  return [...firsts.values()];
}

function readTranslations(table: Table, files: Files): (key: string, text: string) => Translation[] {
  const { neutralCulture } = table;
  const items = new Map(table.translations.map((item) => [item.metadata("Culture").toLowerCase(), item]));
  const cultures = [...items]
    .filter(([name]) => name !== neutralCulture.toLowerCase())
    .map(([, item]) => ({
      culture: item.metadata("Culture"),
      strings: new Map(withoutRepeats(readResx(item, files).strings).map((entry) => [entry.key, entry])),
    }));
  if (cultures.length === 0) return () => [];
  // For the neutral language, .NET goes straight to the neutral text: `en-US` then never falls back to `en`.
  const stopsFallback = [...items.keys()].some((name) => neutralCulture.toLowerCase().startsWith(`${name}-`));
  return (key, text) => [
    ...(stopsFallback ? [{ culture: neutralCulture, text }] : []),
    ...cultures.flatMap(({ culture, strings }) => {
      const entry = strings.get(key);
      return entry ? { culture, text: entry.text, location: entry.location } : [];
    }),
  ];
}
