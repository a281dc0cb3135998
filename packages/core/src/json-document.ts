import { BuildError, limits, type Files, type Location, type Problem } from "@thisbuild/msbuild";
import { isRecord } from "@thisbuild/text";
import {
  createScanner,
  findNodeAtLocation,
  parse,
  parseTree,
  printParseErrorCode,
  type Node,
  type ParseError,
} from "jsonc-parser";

export type KeyPath = readonly (string | number)[];

export interface JsonDocument {
  readonly value: unknown;
  /** Where a key stands, else the nearest one above it. */
  locate(path: KeyPath): Location;
}

function locationAt(file: string, text: string, offset: number): Location {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return { file, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}

/** What a parser says of a conflict marker does not name the cause. */
export function findConflict(file: string, text: string): Omit<Problem, "code"> | undefined {
  const marker = text.search(/^<{7} /m);
  if (marker === -1) return undefined;
  const location = locationAt(file, text, marker);
  return { message: "The file has a merge-conflict marker.", hint: "Finish the merge.", location };
}

function parseLeniently(file: string, text: string): unknown {
  const errors: ParseError[] = [];
  const value: unknown = parse(text, errors, { allowTrailingComma: true });
  const [first] = errors;
  if (!first) return value;
  const reason = printParseErrorCode(first.error)
    .replace(/\B[A-Z]/g, " $&")
    .toLowerCase();
  const problem = text.trim()
    ? { message: `The JSON is malformed: ${reason}.`, hint: "Look for a missing comma, quote or bracket." }
    : { message: "The file is empty.", hint: "The smallest JSON object is {}." };
  const location = locationAt(file, text, first.offset);
  throw new BuildError({ code: "TB4001", ...(findConflict(file, text) ?? { ...problem, location }) });
}

/** What reads the value does so by recursion. */
function checkDepth(file: string, text: string): void {
  if (text.split(/[[{]/, limits.jsonDepth + 1).length <= limits.jsonDepth) return;
  const scanner = createScanner(text, true);
  for (let depth = 0; scanner.getPosition() < text.length;) {
    scanner.scan();
    const offset = scanner.getTokenOffset();
    depth = Math.max(
      0,
      depth + Number("[{".includes(text[offset] ?? " ")) - Number("]}".includes(text[offset] ?? " ")),
    );
    if (depth <= limits.jsonDepth) continue;
    const message = `The JSON nests deeper than the limit of ${limits.jsonDepth}.`;
    const hint = "Check what generated it.";
    throw new BuildError({ code: "TB1013", message, hint, location: locationAt(file, text, offset) });
  }
}

/** Reads JSON, with comments and trailing commas allowed. */
export function readJson(file: string, files: Pick<Files, "readText">): JsonDocument {
  const text = files.readText(file);
  checkDepth(file, text);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    value = parseLeniently(file, text);
  }
  let tree: Node | undefined;
  return {
    value,
    locate(path) {
      tree ??= parseTree(text);
      for (let length = path.length; tree && length > 0; length--) {
        const node = findNodeAtLocation(tree, path.slice(0, length));
        if (node)
          return locationAt(file, text, (node.parent?.type === "property" ? node.parent : node).offset);
      }
      return { file };
    },
  };
}

export { isRecord };
