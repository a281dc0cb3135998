import type { Diagnostic, Location } from "./diagnostics.ts";

/** `origin : subcategory error CODE : text`, where all but the category and the last colon may be missing. */
const standard = /^\s*(?:((?:[a-z]:)?[^:]*):)?(?:[^:]*? )?(error|warning)(?: \s*([^: ]*))?\s*:/i;
const clang = /^(.+?):(\d+):(\d+):\s*(error|warning):/i;

/** Only this much of a line is searched, which bounds the time that a tool's long line can take. */
const searched = 400;

/** Reads a line of a tool's output as an error or a warning, if it is in the form that MSBuild recognises. */
export function parseStandardFormat(line: string): Diagnostic | undefined {
  const head = line.slice(0, searched);
  if (!/error|warning/i.test(head)) return undefined;
  const diagnostic = (
    prefix: string,
    category: string | undefined,
    code: string,
    location: Location,
  ): Diagnostic => ({
    severity: category?.toLowerCase() === "error" ? "error" : "warning",
    code,
    message: line.slice(prefix.length).trim(),
    location,
  });

  const match = standard.exec(head);
  if (match) return diagnostic(match[0], match[2], match[3] ?? "", parseOrigin(match[1]?.trim() || "EXEC"));
  const [prefix, file = "", row, column, category] = clang.exec(head) ?? [];
  if (prefix === undefined) return undefined;
  return diagnostic(prefix, category, "", { file, line: Number(row), column: Number(column) });
}

/** `file`, `file(line)`, `file(line,column)`, or a range that starts as one of them. */
function parseOrigin(origin: string): Location {
  const [, file, line, column] = /^(.*?)\s*\((\d+)(?:-\d+)?(?:,(\d+)[-,\d]*)?\)$/.exec(origin) ?? [];
  if (file === undefined) return { file: origin };
  return { file, line: Number(line), column: column === undefined ? undefined : Number(column) };
}
