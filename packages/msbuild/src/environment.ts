import { BuildError } from "./diagnostics.ts";
import { isWindows } from "./files/paths.ts";

/** What a run sees of its process. */
export interface Environment {
  /** The folder that the run started in. */
  readonly cwd: string;
  /** Every variable, to hand to a child process. To read one, use `get`, which records it as an input. */
  readonly variables: Readonly<Record<string, string | undefined>>;
  get(name: string): string | undefined;
  /** The current time, or `SOURCE_DATE_EPOCH` where that is set. */
  now(): Date;
  /** Keeps the run's result from being remembered. `reason` completes "because …". */
  markUnrepeatable?(reason: string): void;
}

export class RecordingEnvironment implements Environment {
  readonly cwd: string;
  /** The names that were asked for, set or not. */
  readonly read = new Set<string>();
  /** Why the same inputs might give another result. */
  unrepeatable: string | undefined;
  readonly #variables: Environment["variables"];
  #inUpperCase: Map<string, string | undefined> | undefined;

  constructor(cwd: string, variables: Readonly<Record<string, string | undefined>>) {
    this.cwd = cwd;
    this.#variables = variables;
  }

  get variables(): Environment["variables"] {
    this.markUnrepeatable("a command ran");
    return this.#variables;
  }

  get names(): string[] {
    return Object.keys(this.#variables);
  }

  markUnrepeatable(reason: string): void {
    this.unrepeatable ??= reason;
  }

  get(name: string): string | undefined {
    this.read.add(name);
    if (Object.hasOwn(this.#variables, name)) return this.#variables[name];
    if (!isWindows) return undefined;
    // The variables are a copy, which has lost Windows's disregard of letter case.
    this.#inUpperCase ??= new Map(
      Object.entries(this.#variables).map(([key, value]) => [key.toUpperCase(), value]),
    );
    return this.#inUpperCase.get(name.toUpperCase());
  }

  now(): Date {
    const epoch = this.get("SOURCE_DATE_EPOCH");
    this.markUnrepeatable("the clock was read");
    if (!epoch) return new Date();
    if (/^\d{1,11}$/.test(epoch)) return new Date(Number(epoch) * 1000);
    throw new BuildError({
      code: "TB1004",
      message: `SOURCE_DATE_EPOCH is "${epoch}", which is not a whole number of seconds since 1970.`,
    });
  }
}
