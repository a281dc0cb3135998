import { aspects, digestOf, type Aspect, type Variables } from "./aspects.ts";
import { stampOf, statusOf } from "./stamps.ts";

/** One thing that some work relied on. A `value` is something that the work itself worked out, such as a command. */
export interface Fact {
  readonly aspect: Aspect | "value";
  /** An absolute path, or a name. */
  readonly subject: string;
  /** Empty where only the stamp is known. */
  value: string;
  /** While the path has this stamp, `value` holds. Empty where there is none. */
  stamp: string;
}

/** Four strings for each fact. */
export type StoredFingerprint = readonly string[];

/** Whether a fact still holds. One that had to be looked at again gets the present stamp, to spare that next time. */
export function holds(fact: Fact, variables: Variables): boolean {
  if (fact.aspect === "value") return true;
  const observer = aspects[fact.aspect];
  const stats = observer.isStamped ? statusOf(fact.subject) : undefined;
  const stamp = stampOf(stats);
  if (stamp !== "" && stamp === fact.stamp) return true;
  if (fact.value === "" || observer.observe(fact.subject, stats, variables) !== fact.value) return false;
  fact.stamp = stamp;
  return true;
}

export function* factsIn(stored: StoredFingerprint): Generator<Fact> {
  for (let at = 0; at < stored.length; at += 4) {
    const [subject, value, stamp] = [stored[at + 1] ?? "", stored[at + 2] ?? "", stored[at + 3] ?? ""];
    yield { aspect: stored[at] as Fact["aspect"], subject, value, stamp };
  }
}

export function toStored(facts: Iterable<Fact>): StoredFingerprint {
  const stored: string[] = [];
  for (const { aspect, subject, value, stamp } of facts) stored.push(aspect, subject, value, stamp);
  return stored;
}

/**
 * The recorded inputs of some work: files, listings, absences, variables and values. It serves a target's
 * freshness, a run that has nothing to change, and watching. The first look at a thing is the one that counts.
 */
export class Fingerprint {
  readonly #facts = new Map<Fact["aspect"], Map<string, Fact>>();

  constructor(facts: Iterable<Fact> = []) {
    for (const fact of facts) this.put(fact);
  }

  get facts(): Iterable<Fact> {
    return [...this.#facts.values()].flatMap((facts) => [...facts.values()]);
  }

  get(aspect: Fact["aspect"], subject: string): Fact | undefined {
    return this.#facts.get(aspect)?.get(subject);
  }

  put(fact: Fact): Fact {
    const facts = this.#facts.get(fact.aspect) ?? new Map<string, Fact>();
    this.#facts.set(fact.aspect, facts.set(fact.subject, fact));
    return fact;
  }

  /** Looks at a path. A file that has kept the stamp it has in `earlier` is not read again. */
  addPath(aspect: Exclude<Aspect, "variable">, path: string, earlier?: Fingerprint): Fact {
    const own = this.get(aspect, path);
    if (own) return own;
    // The stamp comes first, so that a write during the reading shows later.
    const stats = aspects[aspect].isStamped ? statusOf(path) : undefined;
    const stamp = stampOf(stats);
    const known = stamp === "" ? undefined : earlier?.get(aspect, path);
    const value = (known?.stamp === stamp && known.value) || aspects[aspect].observe(path, stats, {});
    return this.put({ aspect, subject: path, value, stamp });
  }

  /** Only a hash of the value is kept. */
  addVariable(name: string, variables: Variables): Fact {
    const value = aspects.variable.observe(name, undefined, variables);
    return this.put({ aspect: "variable", subject: name, value, stamp: "" });
  }

  /** Only a hash of the text is kept. */
  addValue(name: string, text: string): Fact {
    return this.put({ aspect: "value", subject: name, value: digestOf(text), stamp: "" });
  }

  /** The facts that no longer hold. */
  *changes(variables: Variables = {}): Generator<Fact> {
    for (const fact of this.facts) if (!holds(fact, variables)) yield fact;
  }

  /** How this differs from one that was taken earlier. */
  *differences(earlier: Fingerprint): Generator<{ fact: Fact; change: "added" | "changed" | "removed" }> {
    for (const fact of this.facts) {
      const before = earlier.get(fact.aspect, fact.subject);
      if (before?.value !== fact.value) yield { fact, change: before ? "changed" : "added" };
    }
    for (const fact of earlier.facts)
      if (!this.get(fact.aspect, fact.subject)) yield { fact, change: "removed" };
  }

  toJSON(): StoredFingerprint {
    return toStored(this.facts);
  }
}
