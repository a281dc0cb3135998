import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { isGenerated, messageOf, writeAll, type Diagnostic } from "@thisbuild/core";

export const moduleId = "virtual:this-assembly";

/** In `src` where there is one, since that is all that many a tsconfig.json includes. */
export function defaultTypesFile(directory: string): string {
  return join(directory, existsSync(join(directory, "src")) ? "src" : "", "thisbuild-env.d.ts");
}

const literals = [
  [/^".*"$/s, "string"],
  [/^(true|false)$/, "boolean"],
  [/^-?\d+n$/, "bigint"],
  [/^-?\d[\d.e+-]*$/, "number"],
] as const;

/** `string` in place of `"1.2.0"`, so that the file stays the same from commit to commit. */
function widen(line: string): string {
  const [, start, type = ""] = /^( *readonly \S+: )(.*);$/s.exec(line) ?? [];
  const wide = literals.find(([pattern]) => pattern.test(type))?.[1];
  return wide ? `${start}${wide};` : line;
}

/** Turns the declarations of a file into those of the virtual module. */
function declareModule(declarations: string): string {
  const [header, ...paragraphs] = declarations.trimEnd().split("\n\n");
  const body = paragraphs
    .join("\n\n")
    .split("\n")
    .map((line) => line && `  ${widen(line.replace(/^(export )?declare /, "$1"))}`);
  return `${header}\n\ndeclare module "${moduleId}" {\n${body.join("\n")}\n}\n`;
}

/** Writes the file if it differs, and returns what kept it from doing so. */
export function writeDeclarations(file: string, declarations: string): Diagnostic[] {
  const fresh = declareModule(declarations);
  const hint = 'Choose another file with the option "types", or set it to false.';
  const location = { file };
  try {
    const existing = existsSync(file) ? readFileSync(file, "utf8").replaceAll("\r\n", "\n") : "";
    if (existing === fresh) return [];
    if (existing.trim() && !isGenerated(existing)) {
      const message = "The module's types would replace this file, which thisbuild did not generate.";
      return [{ severity: "error", code: "TB4091", message, hint, location }];
    }
    writeAll([{ path: file, contents: fresh }]);
    return [];
  } catch (error) {
    // The bundle is right without them, so a read-only checkout still builds.
    const message = `The module has no types. ${messageOf(error)}`;
    return [{ severity: "warning", code: "TB4092", message, hint, location }];
  }
}
