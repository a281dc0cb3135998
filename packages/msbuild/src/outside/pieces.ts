import { BuildError } from "../diagnostics.ts";
import { unescape } from "../escaping.ts";
import { expand, type Scope } from "../expressions/expansion.ts";
import { evaluateVector } from "../expressions/item-functions.ts";
import { parseItemVectors, referencedItemTypes, type ItemVector } from "../expressions/item-vectors.ts";
import { expandMetadata } from "../expressions/metadata-references.ts";
import { expandProperties } from "../expressions/property-expansion.ts";
import { parseTemplate, type Reference } from "../expressions/property-syntax.ts";
import { adjustSlashes } from "../files/paths.ts";
import { isPlain, type Foreignness, type OutsideText, type Piece } from "./outside-text.ts";

export interface OutsideSource {
  readonly outside: OutsideText;
  /** Undefined where the property holds no outside text. */
  piecesOf(name: string): readonly Piece[] | undefined;
}

/** Unicode keeps these two for a program's own use. */
const placeholder = /\ufdd0(\d+)\ufdd1/g;

/** Goes through MSBuild's three rounds with a placeholder for each outside piece. */
class Masking {
  readonly #scope: Scope;
  readonly #source: OutsideSource;
  readonly #held: Piece[] = [];

  constructor(scope: Scope, source: OutsideSource) {
    this.#scope = scope;
    this.#source = source;
  }

  expand(text: string): Piece[] {
    const parts = parseTemplate(this.#withMetadata(text));
    const scalars = parts.map((part) => (typeof part === "string" ? part : this.#reference(part))).join("");
    const whole = this.#scope.items
      ? parseItemVectors(scalars).map((part) => (typeof part === "string" ? part : this.#vector(part)))
      : [scalars];
    return whole
      .join("")
      .split(placeholder)
      .flatMap((part, at) => (at % 2 ? (this.#held[Number(part)] ?? []) : part ? { text: part } : []));
  }

  #hold(text: string, outside: Foreignness | undefined): string {
    if (!outside || isPlain(unescape(text))) return text;
    return this.#holdAsIs({ text: this.#unmask(text), outside });
  }

  #unmask(text: string): string {
    return text.replace(placeholder, (whole, index: string) => this.#held[Number(index)]?.text ?? whole);
  }

  #withMetadata(text: string): string {
    const { metadata } = this.#scope;
    if (!metadata) return text;
    const { outside } = this.#source;
    return expandMetadata(text, (type, name) => {
      const value = metadata(type, name);
      const types = type === undefined ? referencedItemTypes(text) : [type];
      return value && this.#hold(value, types.map((each) => outside.ofType(each)).find(Boolean));
    });
  }

  #reference(reference: Reference): string {
    const { properties } = this.#scope;
    const { outside } = this.#source;
    if (reference.kind === "invalid") throw new BuildError(reference.problem);
    if (reference.kind === "property") {
      const value = properties.escapedProperty(reference.name) ?? "";
      const pieces = this.#source.piecesOf(reference.name);
      return pieces
        ? pieces.map((piece) => (piece.outside ? this.#holdAsIs(piece) : piece.text)).join("")
        : adjustSlashes(value, properties.directory, properties.files);
    }
    // What a function makes of outside text is outside text, all of it.
    const [mark, source] = [outside.reads, this.#unmask(reference.source)];
    const value = expandProperties(`$(${source})`, properties);
    const kind = source === reference.source ? outside.since(mark) : "text";
    return kind && !isPlain(unescape(value)) ? this.#holdAsIs({ text: value, outside: kind }) : value;
  }

  #holdAsIs(piece: Piece): string {
    return `\ufdd0${this.#held.push(piece) - 1}\ufdd1`;
  }

  #vector(masked: ItemVector): string {
    const { items, owner } = this.#scope;
    const isFunctionOfOutside =
      masked.steps.some((step) => "function" in step) && masked.source.search(placeholder) !== -1;
    const outside = isFunctionOfOutside ? "text" : this.#source.outside.ofType(masked.type);
    const steps = masked.steps.map((step) =>
      "function" in step ? { ...step, arguments: step.arguments.map((text) => this.#unmask(text)) } : step,
    );
    return evaluateVector({ ...masked, steps }, items?.(masked.type) ?? [], owner)
      .map(({ value }) => this.#hold(value, outside))
      .join(masked.separator ?? ";");
  }
}

/** The escaped pieces of `value`, to which `text` has just expanded. Undefined where none is outside text. */
export function piecesOf(
  text: string,
  value: string,
  scope: Scope,
  source: OutsideSource,
): Piece[] | undefined {
  const pieces = new Masking(scope, source).expand(text);
  if (!pieces.some(({ outside }) => outside)) return undefined;
  if (pieces.reduce((length, piece) => length + piece.text.length, 0) !== value.length) return pieces;
  // A second expansion gives another GUID, or another time.
  let end = 0;
  return pieces.map((piece) => {
    const own = value.slice(end, (end += piece.text.length));
    // MSBuild turns the backslashes of what looks like a path, and outside text is to arrive as it came.
    return piece.outside && piece.text.includes("\\") ? piece : { ...piece, text: own };
  });
}

/** Expands to plain text, in pieces. */
export function expandToPieces(text: string, scope: Scope, source: OutsideSource): Piece[] {
  const { value, pieces = [{ text: value }] } = expandForProperty(text, scope, source);
  return pieces.map((piece) => ({ ...piece, text: unescape(piece.text) }));
}

/** An expression's escaped value, as a property holds it. */
export function expandForProperty(text: string, scope: Scope, source: OutsideSource) {
  const mark = source.outside.reads;
  const value = expand(text, scope);
  const mayHold = source.outside.reads !== mark || (source.outside.hasItems && text.includes("%("));
  return { value, pieces: mayHold ? piecesOf(text, value, scope, source) : undefined };
}
