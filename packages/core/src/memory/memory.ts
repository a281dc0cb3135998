import { dirname, sep } from "node:path";
import { factsIn, Fingerprint, toStored, type Fact } from "@thisbuild/fingerprint";
import type { RecordedFiles } from "@thisbuild/watch/recorded-files";
import type { Options } from "../options.ts";
import type { Session } from "../session.ts";
import type { Event, Part, Recollection, RunRecord } from "./recollection.ts";

/** A fresh part keeps its facts as objects, as the run's end may yet amend them. */
type FreshPart<Work> = Omit<Part<Work>, "facts"> & { readonly facts: Fact[] };

/** The content of a file with a stamp says all that its kind and time do. */
function withoutImplied(facts: Iterable<Fact>): Fact[] {
  const all = new Fingerprint(facts);
  return [...all.facts].filter(
    ({ aspect, subject }) =>
      (aspect !== "kind" && aspect !== "time") || all.get("content", subject)?.value !== "",
  );
}

/** Records a run as it goes, and takes over the projects that an earlier run's record still answers for. */
export class Memory<Work, Answer> {
  readonly #recollection: Recollection<Work, Answer>;
  readonly #files: RecordedFiles;
  readonly #sessions = new Set<Session>();
  readonly #shared: Set<Fact>;
  readonly #parts: (Part<Work> | FreshPart<Work>)[] = [];
  readonly #events: Event[] = [];
  #partEvents: Event[] | undefined;
  #hasAdopted = false;
  /** The folders that hold more than one of the run's projects, or the working folder of several. */
  readonly #common = new Set<string>();
  readonly #above = new Set<string>();

  constructor(recollection: Recollection<Work, Answer>, files: RecordedFiles) {
    this.#recollection = recollection;
    this.#files = files;
    this.#shared = files.used;
  }

  /** The same options, with what the run tells its caller recorded on the way. */
  listening<Given extends Options>(options: Given): Given {
    const listeners: Options = {
      onDiagnostic: (diagnostic) => {
        this.#events.push(diagnostic);
        options.onDiagnostic?.(diagnostic);
      },
      onMessage: (message, importance) => {
        for (const events of [this.#events, this.#partEvents]) events?.push({ message, importance });
        options.onMessage?.(message, importance);
      },
    };
    return { ...options, ...listeners };
  }

  /** Is to be told of each session, and of the projects that it will work on. */
  expect(session: Session, paths: readonly string[] = []): void {
    this.#sessions.add(session);
    for (const path of paths.length > 1 ? [...paths, `${session.cwd}${sep}.`] : []) {
      for (let folder = dirname(path); !this.#common.has(folder); folder = dirname(folder)) {
        (this.#above.has(folder) ? this.#common : this.#above).add(folder);
        if (folder === dirname(folder)) break;
      }
    }
  }

  /** Has `adopt` take over the remembered work on a project, or else does and records it. */
  async part(session: Session, path: string, adopt: (work: Work) => boolean, perform: () => Promise<Work>) {
    const known = this.#obstacle === undefined ? this.#recollection.parts.get(path) : undefined;
    if (known && adopt(known.work)) return this.#adopt(session, known);

    const [used, events] = [(this.#files.used = new Set()), (this.#partEvents = [] as Event[])];
    session.onReport = (diagnostic) => void events.push(diagnostic);
    try {
      const work = await perform();
      // A plugin may keep what it read for one project, and use it for the next without reading again.
      // The built-in ones do so only for git, for other projects, and for what lies above several.
      const folder = dirname(path);
      const isApart = !session.sharesReads && !this.#common.has(folder);
      const isOwn = ({ subject }: Fact) =>
        (subject === folder || subject.startsWith(folder + sep)) &&
        !subject.includes(`${sep}.git`, folder.length);
      const facts: Fact[] = [];
      for (const fact of used) {
        if (isApart && isOwn(fact)) facts.push(fact);
        else this.#shared.add(fact);
      }
      this.#parts.push({ path, facts, events, work });
    } finally {
      this.#files.used = this.#shared;
      session.onReport = this.#partEvents = undefined;
    }
  }

  /** Keeps the record of a run that succeeded, unless something in it cannot be recorded. */
  save(session: Session, answer: Answer, closing = new Fingerprint()): void {
    const { shelf, record } = this.#recollection;
    if (!shelf || !session.success) return;
    const obstacle = this.#obstacle;
    if (obstacle !== undefined)
      return session.options.onMessage?.(`This result is not remembered, because ${obstacle}.`, "normal");
    const earlier = this.#hasAdopted && record ? [...factsIn(record.shared)] : [];
    const isFresh = (part: Part<Work> | FreshPart<Work>): part is FreshPart<Work> =>
      typeof part.facts[0] === "object";
    const next: RunRecord<Work, Answer> = {
      shared: toStored(withoutImplied([...this.#shared, ...earlier])),
      parts: this.#parts.map((part) =>
        isFresh(part) ? { ...part, facts: toStored(withoutImplied(part.facts)) } : part,
      ),
      closing: closing.toJSON(),
      events: this.#events,
      answer,
    };
    shelf.write(next, [...session.environment.read]);
  }

  get #obstacle(): string | undefined {
    for (const { environment } of this.#sessions)
      if (environment.unrepeatable) return environment.unrepeatable;
    return undefined;
  }

  #adopt(session: Session, part: Part<Work>): void {
    const { record, shelf } = this.#recollection;
    if (!this.#hasAdopted) {
      for (const fact of factsIn(record?.shared ?? [])) this.#files.adopt(fact);
      for (const name of shelf?.names ?? []) session.environment.read.add(name);
    }
    this.#hasAdopted = true;
    for (const fact of factsIn(part.facts)) this.#files.adopt(fact);
    for (const event of part.events) {
      if ("importance" in event) session.options.onMessage?.(event.message, event.importance);
      else session.report(event);
    }
    this.#parts.push(part);
  }
}
