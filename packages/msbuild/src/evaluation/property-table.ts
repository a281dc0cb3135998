import { RecordingEnvironment, type Environment } from "../environment.ts";
import { checkTotalLength } from "../expressions/value-length.ts";
import { nameKey } from "../name-key.ts";
import { OutsideText, piecesOfVariable, type Piece } from "../outside/outside-text.ts";
import { isElementName, isReservedProperty, isValidName } from "../syntax/names.ts";
import type { Origin } from "../syntax/tree.ts";

export interface PropertyEntry {
  readonly name: string;
  /** Escaped. */
  readonly value: string;
  readonly origin?: Origin;
  /** The escaped value in pieces, where some of it is outside text. */
  readonly pieces?: readonly Piece[];
}

const variableNames = new WeakMap<Environment, Map<string, string>>();

/** The variable that a property falls back to. Unlike variables, properties ignore case. */
export function variableFor(name: string, environment: Environment): string {
  let names = variableNames.get(environment);
  if (!names) {
    const all =
      environment instanceof RecordingEnvironment ? environment.names : Object.keys(environment.variables);
    const usable = all.filter((key) => isValidName(key) && !isReservedProperty(key) && !isElementName(key));
    variableNames.set(environment, (names = new Map(usable.map((key) => [key.toLowerCase(), key]))));
  }
  return names.get(nameKey(name)) ?? name;
}

/** One spelling of a property's name. All of its spellings have the same index. */
interface Slot {
  readonly index: number;
  /** The environment's value, once it was needed. */
  fallback: string | null | undefined;
  fallbackPieces?: readonly Piece[];
}

/** A run's projects use the same few hundred names, so each is resolved once, and a table is an array. */
class Slots {
  readonly #bySpelling = new Map<string, Slot>();
  readonly #indexes = new Map<string, number>();

  of(name: string): Slot {
    return this.#bySpelling.get(name) ?? this.#add(name);
  }

  #add(name: string): Slot {
    const key = name.toLowerCase();
    const slot = {
      index: this.#indexes.get(key) ?? this.#indexes.size,
      fallback: undefined,
      fallbackPieces: undefined,
    };
    this.#indexes.set(key, slot.index);
    this.#bySpelling.set(name, slot);
    return slot;
  }
}

const slotsByRun = new WeakMap<Environment, Slots>();

/** Names are case-insensitive, and values are escaped. */
export class PropertyTable {
  /** While set, receives the name of each property that is read. */
  reads: string[] | undefined;
  onRead: ((name: string) => void) | undefined;
  readonly outside = new OutsideText();
  readonly #environment: Environment;
  readonly #slots: Slots;
  #entries: (PropertyEntry | undefined)[] = [];
  /** The indexes in use, in the order that they were first set. */
  #order: number[] = [];
  #length = 0;

  constructor(environment: Environment) {
    this.#environment = environment;
    this.#slots = slotsByRun.get(environment) ?? new Slots();
    slotsByRun.set(environment, this.#slots);
  }

  get totalLength(): number {
    return this.#length;
  }

  get(name: string): string | undefined {
    this.reads?.push(name);
    this.onRead?.(name);
    const slot = this.#slots.of(name);
    const entry = this.#entries[slot.index];
    if (entry?.pieces) this.outside.noteRead(entry.pieces);
    if (entry) return entry.value;
    if (slot.fallback === undefined) {
      const isUsable = isValidName(name) && !isReservedProperty(name) && !isElementName(name);
      slot.fallback = isUsable ? (this.#environment.get(variableFor(name, this.#environment)) ?? null) : null;
      if (slot.fallback) slot.fallbackPieces = piecesOfVariable(name, slot.fallback);
    }
    if (slot.fallbackPieces) this.outside.noteRead(slot.fallbackPieces);
    return slot.fallback ?? undefined;
  }

  /** To be asked after `get`. */
  piecesOf(name: string): readonly Piece[] | undefined {
    const slot = this.#slots.of(name);
    const entry = this.#entries[slot.index];
    return entry ? entry.pieces : slot.fallbackPieces;
  }

  /** Undefined for a property that only the environment sets. */
  entry(name: string): PropertyEntry | undefined {
    return this.#entries[this.#slots.of(name).index];
  }

  entries(): PropertyEntry[] {
    return this.#order.flatMap((index) => this.#entries[index] ?? []);
  }

  set(name: string, value: string, origin?: Origin, pieces?: readonly Piece[]): void {
    const { index } = this.#slots.of(name);
    const old = this.#entries[index];
    const length = this.#length + value.length - (old?.value.length ?? 0);
    checkTotalLength(length);
    this.#length = length;
    if (!old) this.#order.push(index);
    this.#entries[index] = { name, value, origin, pieces };
  }

  clone(): PropertyTable {
    const copy = new PropertyTable(this.#environment);
    copy.#entries = this.#entries.slice();
    copy.#order = this.#order.slice();
    return copy;
  }
}
