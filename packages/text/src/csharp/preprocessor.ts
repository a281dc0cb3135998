import { matchAt } from "../match-at.ts";
import { holds } from "./conditions.ts";
import { TextFault } from "./fault.ts";
import { nameOf } from "./identifiers.ts";
import { endOfComment, endOfLine, opener, scanQuoted } from "./quoted.ts";

export interface Preprocessed {
  /**
   * The text, with every offset kept. Comments, directives and inactive code are blank, and each string or
   * character literal is blanks between two double quotes.
   */
  readonly code: string;
  /** After the file's own `#define` and `#undef`. */
  readonly symbols: ReadonlySet<string>;
}

interface Section {
  readonly start: number;
  isActive: boolean;
  /** No later branch may be active. */
  isSettled: boolean;
  hasElse: boolean;
}

const inActiveCode = new RegExp(`${opener}|#`, "g");
const inInactiveCode = /(?:^|\x85)[^\S\r\n]*#/gm;
/** The compiler takes these for spaces, and the grammar does not. */
const rareSpaces = new RegExp(String.raw`[^\S \t\r\n]|[\x1a\x85]`, "g");

export function preprocess(text: string, defined: ReadonlySet<string>): Preprocessed {
  const directives = new Directives(defined);
  let code = "";
  for (
    let match;
    (match = matchAt(directives.isActive ? inActiveCode : inInactiveCode, text, code.length));
  ) {
    const { index, 0: found } = match;
    code += directives.isActive ? text.slice(code.length, index) : " ".repeat(index - code.length);
    if (found.endsWith("#")) {
      const end = endOfLine(text, index + found.length);
      directives.apply(text.slice(index + found.length, end), index + found.length - 1);
      code += " ".repeat(end - index);
    } else if (found.startsWith("/")) code += " ".repeat(endOfComment(text, index) - index);
    else code += `"${" ".repeat(scanQuoted(text, index).end - index - 2)}"`;
  }
  directives.finish();
  return { code: (code + text.slice(code.length)).replace(rareSpaces, " "), symbols: directives.symbols };
}

/** Follows the `#if` and `#define` directives of one file. */
export class Directives {
  symbols: ReadonlySet<string>;
  readonly #sections: Section[] = [];

  constructor(symbols: ReadonlySet<string>) {
    this.symbols = symbols;
  }

  get isActive(): boolean {
    return this.#sections.at(-1)?.isActive ?? true;
  }

  /** `line` is what follows the `#`. */
  apply(line: string, start: number): void {
    const [, name = "", rest = ""] = /^\s*(\w*)(.*?)(?:\/\/|$)/.exec(line) ?? [];
    if (name === "if") {
      this.#sections.push({ start, isActive: false, isSettled: !this.isActive, hasElse: false });
    }
    if (["if", "elif", "else", "endif"].includes(name)) this.#branch(name, rest, start);
    else if (this.isActive && (name === "define" || name === "undef")) {
      const symbols = new Set(this.symbols);
      symbols[name === "define" ? "add" : "delete"](nameOf(rest.trim()));
      this.symbols = symbols;
    }
  }

  finish(): void {
    const open = this.#sections.at(-1);
    if (open) throw new TextFault("this #if has no #endif", open.start);
  }

  #branch(name: string, condition: string, start: number): void {
    const section = this.#sections.at(-1);
    if (!section) throw new TextFault(`this #${name} has no #if`, start);
    if (name === "endif") return void this.#sections.pop();
    if (section.hasElse) throw new TextFault(`this #${name} follows an #else`, start);
    section.hasElse = name === "else";
    section.isActive = !section.isSettled && (section.hasElse || holds(condition, this.symbols, start));
    section.isSettled ||= section.isActive;
  }
}
