import { createCipheriv, hash, randomBytes } from "node:crypto";
import { isAbsolute, join } from "node:path";
import {
  factsIn,
  Fingerprint,
  holds,
  Records,
  type StoredFingerprint,
  type Variables,
} from "@thisbuild/fingerprint";

interface Sealed {
  readonly variables: StoredFingerprint;
  readonly nonce: string;
  readonly body: string;
}

/** The user's own folder for caches, so that a run leaves nothing in a repository but its outputs. */
function cacheFolder({ XDG_CACHE_HOME, LOCALAPPDATA, HOME }: Variables): string | undefined {
  const inHome = HOME && join(HOME, process.platform === "darwin" ? "Library/Caches" : ".cache");
  const choices = [XDG_CACHE_HOME, process.platform === "win32" ? LOCALAPPDATA : inHome];
  const base = choices.find((path) => path && isAbsolute(path));
  return base && join(base, "thisbuild");
}

/**
 * The place of one command's record. A secret in a variable or an option can find its way into a value, a
 * message or a path. So the record is encrypted with them, and opens only for someone who has them all.
 */
export class Shelf {
  /** The variables that the record's run read. */
  names: readonly string[] = [];
  readonly #records: Records;
  readonly #key: string;
  readonly #variables: Variables;

  private constructor(records: Records, key: string, variables: Variables) {
    this.#records = records;
    this.#key = key;
    this.#variables = variables;
  }

  static open(key: string, variables: Variables): Shelf | undefined {
    const folder = cacheFolder(variables);
    return folder === undefined ? undefined : new Shelf(new Records(folder), key, variables);
  }

  /** Gives the record, or the reason why there is none. */
  read<T extends object>(): T | string {
    const sealed = this.#records.read(this.#key) as Sealed | undefined;
    if (!sealed) return "no earlier run with these options left a usable record";
    const facts = [...factsIn(sealed.variables)];
    const changed = facts.find((fact) => !holds(fact, this.#variables));
    if (changed) return `the variable ${changed.subject} has changed`;
    this.names = facts.map(({ subject }) => subject);
    const text = this.#cipher(this.names, sealed.nonce, Buffer.from(sealed.body, "base64")).toString();
    return JSON.parse(text) as T;
  }

  write(record: object, names: readonly string[]): void {
    const fingerprint = new Fingerprint();
    for (const name of names) fingerprint.addVariable(name, this.#variables);
    const nonce = randomBytes(16).toString("hex");
    const body = this.#cipher(names, nonce, Buffer.from(JSON.stringify(record))).toString("base64");
    this.#records.write(this.#key, { variables: fingerprint.toJSON(), nonce, body } satisfies Sealed);
  }

  /** In counter mode, encrypting twice decrypts. `Records` vouches that the bytes are whole. */
  #cipher(names: readonly string[], nonce: string, bytes: Buffer): Buffer {
    const read = new Set(names.map((name) => name.toLowerCase()));
    const values = Object.entries(this.#variables).filter(
      ([name, value]) => value !== undefined && read.has(name.toLowerCase()),
    );
    const secret = hash("sha256", JSON.stringify([this.#key, values.sort()]), "buffer");
    return createCipheriv("aes-256-ctr", secret, Buffer.from(nonce, "hex")).update(bytes);
  }
}
