import { findNodeAtLocation, parseTree, type Node } from "jsonc-parser";
import { lineEndOf, splice } from "./edited-file.ts";

/** jsonc-parser's own `modify` would reformat the lines that it touches. These edits only insert. */
function nodeAt(text: string, path: string[]): Node | undefined {
  // A byte-order mark becomes blanks, so that the offsets hold.
  const tree = parseTree(text.replace(/^[^{/]+/, (start) => " ".repeat(start.length)));
  return tree && findNodeAtLocation(tree, path);
}

function spaceBefore(text: string, offset: number): string {
  return /(?:\r\n?|\n)?[ \t]*$/.exec(text.slice(Math.max(0, offset - 200), offset))?.[0] ?? "";
}

/** Adds a string to the object under a key of the root, which it adds if need be. It copies the file's spacing. */
export function addEntry(text: string, parent: string, name: string, value: string, before?: string): string {
  const root = nodeAt(text, []);
  const [key, first] = root?.children?.[0]?.children ?? [];
  const lineEnd = lineEndOf(text) ?? "\n";
  const outer = key ? spaceBefore(text, key.offset) : `${lineEnd}  `;
  const colon = key && first ? text.slice(key.offset + key.length, first.offset) : ": ";
  const isOnLines = /^[\r\n]/.test(outer);
  const entry = JSON.stringify(name) + colon + JSON.stringify(value);
  const wrapped = `{${isOnLines ? outer + outer.replace(/[\r\n]/g, "") : outer}${entry}${outer}}`;

  const object = nodeAt(text, [parent]);
  const last = (object ?? root)?.children?.at(-1);
  const added = object ? entry : JSON.stringify(parent) + colon + wrapped;
  const next = before === undefined ? undefined : nodeAt(text, [parent, before])?.parent;
  if (next) return splice(text, next.offset, next.offset, `${entry},${spaceBefore(text, next.offset)}`);
  if (last) {
    const end = last.offset + last.length;
    return splice(text, end, end, `,${spaceBefore(text, last.offset)}${added}`);
  }
  const { offset = 0, length = 0 } = object ?? root ?? {};
  return splice(text, offset, offset + length, object ? wrapped : `{${outer}${added}${lineEnd}}`);
}

/** Puts text, which needs no escape, at the start or the end of a string. */
export function extendString(text: string, path: string[], { prefix = "", suffix = "" }): string {
  const { offset = 0, length = 0 } = nodeAt(text, path) ?? {};
  const [start, end] = [offset + 1, offset + length - 1];
  return splice(text, start, end, prefix + text.slice(start, end) + suffix);
}

/** Adds a string to the list under a key of the root, which it adds if need be. */
export function addElement(text: string, key: string, value: string): string {
  const [root, list, element] = [nodeAt(text, []), nodeAt(text, [key]), JSON.stringify(value)];
  const { offset = 0, children = [] } = list ?? root ?? {};
  const [added, last] = [list ? element : `${JSON.stringify(key)}: [${element}]`, children.at(-1)];
  if (!last) return splice(text, offset + 1, offset + 1, added);
  const end = last.offset + last.length;
  return splice(text, end, end, `,${spaceBefore(text, last.offset) || " "}${added}`);
}
