import { basename } from "node:path";
import {
  BuildError,
  defineTask,
  findFiles,
  type Item,
  type OutputItem,
  type TaskContext,
} from "@thisbuild/core";
import { distinct } from "./items.ts";
import { assignment, boolean, items, required, string, strings } from "./parameters.ts";

export const createProperty = defineTask({
  name: "CreateProperty",
  readOnly: true,
  parameters: { Value: strings },
  outputs: { Value: "strings", ValueSetByTask: "strings" },
  run: ({ Value = [] }) => ({ Value, ValueSetByTask: Value }),
});

/** Unlike other tasks, CreateItem expands the wildcards in its lists. */
function matches(source: Item, { project, files }: TaskContext): OutputItem[] {
  const found = findFiles(source.include, project.directory, files);
  if (!found) return [{ include: source.include, inherits: [source] }];
  return found.map(({ path, recursiveDir }) => ({
    include: path,
    inherits: [source],
    metadata: { OriginalItemSpec: source.include, ...(recursiveDir && { RecursiveDir: recursiveDir }) },
  }));
}

const reserved =
  /^(?:Identity|FullPath|RootDir|Filename|Extension|RelativeDir|Directory|(?:Modified|Created|Accessed)Time|DefiningProject(?:FullPath|Directory|Name|Extension))$/i;

export const createItem = defineTask({
  name: "CreateItem",
  readOnly: true,
  parameters: {
    Include: items,
    Exclude: items,
    AdditionalMetadata: strings,
    PreserveExistingMetadata: boolean,
  },
  outputs: { Include: "items" },
  run({ Include = [], Exclude = [], AdditionalMetadata = [], PreserveExistingMetadata }, context) {
    if (Include.length === 0) return { Include };
    const additional = AdditionalMetadata.map((text) =>
      assignment("AdditionalMetadata", text, "MSB3100").map((part) => part.trim()),
    );
    const excluded = new Set(
      Exclude.flatMap((item) => matches(item, context)).map(({ include }) => include.toLowerCase()),
    );
    const isKept = ({ include }: OutputItem) => !excluded.has(include.toLowerCase());
    const kept = Include.map((item) => ({ item, found: matches(item, context).filter(isKept) }));
    for (const { item } of kept.filter(({ found }) => found.length > 0)) {
      for (const [name = "", value = ""] of additional) {
        if (PreserveExistingMetadata && item.metadata(name)) continue;
        if (reserved.test(name)) {
          const message = `AdditionalMetadata cannot set "${name}", which every item has by itself.`;
          throw new BuildError({ code: "TB3501", message });
        }
        item.setMetadata(name, value);
      }
    }
    return { Include: kept.flatMap(({ found }) => found) };
  },
});

export const removeDuplicates = defineTask({
  name: "RemoveDuplicates",
  readOnly: true,
  parameters: { Inputs: items },
  outputs: { Filtered: "items", HadAnyDuplicates: "boolean" },
  run({ Inputs = [] }) {
    const Filtered = distinct(Inputs);
    return { Filtered, HadAnyDuplicates: Filtered.length < Inputs.length };
  },
});

export const findInList = defineTask({
  name: "FindInList",
  readOnly: true,
  parameters: {
    List: required(items),
    ItemSpecToFind: required(string),
    CaseSensitive: boolean,
    FindLastMatch: boolean,
    MatchFileNameOnly: boolean,
  },
  outputs: { ItemFound: "item" },
  run({ List, ItemSpecToFind, CaseSensitive, FindLastMatch, MatchFileNameOnly }) {
    const fold = (text: string) => (CaseSensitive ? text : text.toLowerCase());
    const isMatch = ({ include }: Item) =>
      fold(MatchFileNameOnly ? basename(include) : include) === fold(ItemSpecToFind);
    return { ItemFound: FindLastMatch ? List.findLast(isMatch) : List.find(isMatch) };
  },
});
