import type { Problem } from "../diagnostics.ts";
import { isWindows } from "../files/paths.ts";
import { quote } from "../functions/values.ts";
import { limits } from "../limits.ts";

/** Literal text, still escaped, between `$(…)` references. */
export type Template = readonly (string | Reference)[];

export type Reference =
  | { readonly kind: "property"; readonly name: string }
  | FunctionChain
  | { readonly kind: "invalid"; readonly problem: Problem };

export interface FunctionChain {
  /** `instance` starts from a property's value, and `static` from a type. */
  readonly kind: "instance" | "static";
  readonly name: string;
  readonly steps: readonly Step[];
  /** The text between `$(` and `)`. */
  readonly source: string;
}

/** An indexer is the member `[]`. */
export interface Step {
  readonly member: string;
  /** An unquoted `null` is `null`. */
  readonly arguments: readonly (Template | null)[];
}

const propertyName = /^[A-Za-z_][\w-]*$/;
const stepHead = /^(?:\.\s*(\w+)\s*(\()?|\[)/;

export function parseTemplate(text: string, depth = 0): Template {
  const parts: (string | Reference)[] = [];
  let position = 0;
  for (let start = text.indexOf("$("); start !== -1; start = text.indexOf("$(", position)) {
    const end = closingParenthesis(text, start + 2);
    if (start > position) parts.push(text.slice(position, start));
    position = start;
    // A reference that is never closed is plain text to MSBuild.
    if (end === -1) break;
    if (end === tooDeep) return [nestsTooDeeply()];
    parts.push(parseReference(text.slice(start + 2, end), depth));
    position = end + 1;
  }
  if (position < text.length) parts.push(text.slice(position));
  return parts;
}

function isQuote(character: string | undefined): character is string {
  return character === "'" || character === '"' || character === "`";
}

const tooDeep = -2;

function nestsTooDeeply(): Reference {
  const message = `An expression nests $(…) more than ${limits.expressionDepth} deep.`;
  return { kind: "invalid", problem: { code: "TB2005", message, hint: "Move parts of it to properties." } };
}

/** The `)` that closes a `(` just before `start`, else -1 or `tooDeep`. Parentheses in quotes do not count. */
function closingParenthesis(text: string, start: number): number {
  let open = 1;
  for (let index = start; index < text.length; index++) {
    const character = text[index];
    if (isQuote(character)) {
      index = text.indexOf(character, index + 1);
      if (index === -1) break;
    } else if (character === "(") {
      // A level opens two, and each level would read all of the text again.
      if (++open > 4 * limits.expressionDepth) return tooDeep;
    } else if (character === ")" && --open === 0) return index;
  }
  return -1;
}

function parseReference(body: string, depth: number): Reference {
  if (depth >= limits.expressionDepth) return nestsTooDeeply();
  if (isWindows && /^Registry:/i.test(body)) return parseRegistry(body);
  if (!/[.[$]/.test(body) || isAlwaysEmpty(body)) return { kind: "property", name: body };
  const source = body.trim();
  const isStatic = source.startsWith("[");
  const head = (isStatic ? /^\[([^\]]+)\]::/ : /^([^.[]*)/).exec(source);
  const name = (isStatic ? head?.[1] : head?.[1]?.trimEnd()) ?? "";
  const rest = source.slice(head?.[0].length);
  const steps =
    (isStatic ? head : propertyName.test(name)) && parseSteps(isStatic ? `.${rest}` : rest, depth);
  if (steps) return { kind: isStatic ? "static" : "instance", name, steps, source };
  return {
    kind: "invalid",
    problem: {
      code: "TB2001",
      message: `The expression ${quote(`$(${body})`)} is not a property or a property function.`,
      hint: "Write $(Name), $(Name.Member(…)) or $([Type]::Member(…)). For a plain $, write %24.",
    },
  };
}

/** `Registry:key@name` is short for a call of `GetRegistryValue`. */
function parseRegistry(source: string): Reference {
  const [key = "", name = "", ...rest] = source.slice("Registry:".length).split("@");
  const steps = [{ member: "GetRegistryValue", arguments: [[key], [name]] }];
  if (rest.length === 0) return { kind: "static", name: "MSBuild", steps, source };
  const message = `${quote(`$(${source})`)} has more than one @.`;
  return { kind: "invalid", problem: { code: "TB2001", message, hint: "In a name, write it as %40." } };
}

/** A registry value outside Windows, and two slips of old project templates that MSBuild forgives. */
function isAlwaysEmpty(body: string): boolean {
  return /^(?:Registry:|HKEY_LOCAL_MACHINE\\.*@VSTSDBDirectory$|Solutions\.VSVersion$)/i.test(body);
}

function parseSteps(text: string, depth: number): Step[] | undefined {
  const steps: Step[] = [];
  for (let rest = text; rest !== ""; rest = rest.trimStart()) {
    const head = stepHead.exec(rest);
    if (!head) return undefined;
    const [{ length }, member = "[]", parenthesis] = head;
    rest = rest.slice(length);
    if (member !== "[]" && !parenthesis) {
      steps.push({ member, arguments: [] });
      continue;
    }
    const end = parenthesis ? closingParenthesis(rest, 0) : rest.indexOf("]");
    const list = end < 0 ? undefined : splitArguments(rest.slice(0, end));
    if (!list) return undefined;
    steps.push({
      member,
      arguments: list.map((text) => (text === null ? null : parseTemplate(text, depth + 1))),
    });
    rest = rest.slice(end + 1);
  }
  return steps;
}

/** Splits at the commas outside quotes and `$(…)`, and takes the quotes off. Undefined if one is left open. */
function splitArguments(text: string): (string | null)[] | undefined {
  if (text === "") return [];
  const list: (string | null)[] = [];
  let start = 0;
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    if (isQuote(character)) index = text.indexOf(character, index + 1);
    else if (character === "$" && text[index + 1] === "(") index = closingParenthesis(text, index + 2);
    else if (character === ",") {
      list.push(unquote(text.slice(start, index)));
      start = index + 1;
    }
    if (index < 0) return undefined;
  }
  list.push(unquote(text.slice(start)));
  return list;
}

function unquote(argument: string): string | null {
  const text = argument.trim();
  if (text.toLowerCase() === "null") return null;
  const mark = text[0];
  if (!isQuote(mark) || !text.endsWith(mark)) return text;
  // MSBuild trims every such quote from both ends, not just the outer pair.
  let start = 0;
  let end = text.length;
  while (text[start] === mark) start++;
  while (end > start && text[end - 1] === mark) end--;
  return text.slice(start, end);
}
