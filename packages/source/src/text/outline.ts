import { matchAt } from "@thisbuild/text";
import { identifier } from "@thisbuild/text/csharp";

const structure = /[{}[(;]|(?<![=!<>+\-*/%&|^])=>?(?!=)/g;
const brackets = /[{}[\]();]/g;
const containerHeader = new RegExp(
  String.raw`\b(?:class|struct|interface|record|namespace)\s+(?!where\b)${identifier}|\bextension\s*[<(]`,
);
const accessors = /\s*(?:\[|(?:(?:private|protected|internal|readonly)\s+)*(?:get|set|init|add|remove)\b)/y;
/** A bracket that no value comes before, so that it is no indexer. */
const openingBracket = /(?:^|[{};(,=<>:?]|\breturn)\s*\[(?=\s*[^\s\d"\]])/g;
const nextVariable = new RegExp(String.raw`,\s*${identifier}\s*(?:=|$)`);
const declarationStart = /\s*[\w([@\x80-\uffff]/y;

/**
 * Blanks the bodies and initializers of preprocessed code, and keeps every offset. What is left parses many
 * times faster, and statements that the grammar does not know cannot harm it. A body stays if it may hold
 * an attribute, as on a lambda.
 */
export function outline(code: string): string {
  let result = "";
  let headerStart = 0;

  function blank(start: number, end: number, filler = ""): void {
    if (end === code.length || end === start || mayHoldAttribute(code.slice(start, end))) return;
    result += code.slice(result.length, start) + filler.padEnd(end - start);
  }

  for (let at = 0, match; (match = matchAt(structure, code, at));) {
    const [found] = match;
    const header = code.slice(headerStart, match.index);
    at = match.index + found.length;
    if (found === "[" || found === "(") {
      at = endOfGroup(code, at) + 1;
      continue;
    }
    if (found.startsWith("=")) {
      const end = endOfGroup(code, at, ";");
      const isNeeded = /\b(?:const|using)\b/.test(header) || (found === "=" && mayDeclareMore(code, at, end));
      if (!isNeeded) blank(at, end, "0");
      at = end;
    } else if (found === "{" && /\benum\s/.test(header)) at = endOfGroup(code, at) + 1;
    else if (found === "{" && !containerHeader.test(header) && !matchAt(accessors, code, at)) {
      const end = endOfGroup(code, at);
      blank(at, end);
      at = end + 1;
    }
    headerStart = at;
  }
  // The grammar lacks this constraint, and none of them matters here.
  return (result + code.slice(result.length)).replace(/\ballows\s+ref\s+struct\b/g, ({ length }) =>
    "notnull".padEnd(length),
  );
}

/** The offset of the bracket that closes the group which `start` is in, or of an earlier `stop` in it. */
function endOfGroup(code: string, start: number, stop?: ";"): number {
  let depth = 0;
  for (brackets.lastIndex = start; brackets.test(code);) {
    const offset = brackets.lastIndex - 1;
    const found = code.charAt(offset);
    if ("{[(".includes(found)) depth++;
    else if (found === ";" ? stop && depth === 0 : depth-- === 0) return offset;
  }
  return code.length;
}

/** Whether another variable may follow an initializer, as in `int a = 1, b;`. */
function mayDeclareMore(code: string, start: number, end: number): boolean {
  let outermost = "";
  for (let at = start; at < end; at++) {
    outermost += code.charAt(at);
    if ("{[(".includes(code.charAt(at))) at = endOfGroup(code, at + 1);
  }
  return nextVariable.test(outermost);
}

function mayHoldAttribute(body: string): boolean {
  if (!body.includes("[")) return false;
  for (const match of body.matchAll(openingBracket)) {
    if (matchAt(declarationStart, body, endOfGroup(body, match.index + match[0].length) + 1)) return true;
  }
  return false;
}
