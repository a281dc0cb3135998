import type { EvaluatedProject } from "../evaluation/evaluated-project.ts";
import { expand } from "../expressions/expansion.ts";
import { splitList } from "../expressions/item-vectors.ts";
import type { Piece } from "../outside/outside-text.ts";
import { expandToPieces } from "../outside/pieces.ts";
import { toBatches } from "./batching.ts";
import { Lookup } from "./lookup.ts";

/** Expands the words of a command that stands in `file`: once for each batch, as a task's parameters are. */
export function expandWords(words: readonly string[], project: EvaluatedProject, file: string): Piece[][][] {
  return toBatches(words, new Lookup(project), file).map(({ scope, lookup }) =>
    words.map((word) => expandToPieces(word, scope, lookup)),
  );
}

/** The escaped entries of a list, over all batches. */
export function expandEntries(list: string, project: EvaluatedProject, file: string): string[] {
  const batches = toBatches([list], new Lookup(project), file);
  return [...new Set(batches.flatMap(({ scope }) => splitList(expand(list, scope))))];
}
