import { holds, type ConditionScope } from "../conditions/evaluate.ts";
import { locate } from "../diagnostics.ts";
import { unescape } from "../escaping.ts";
import { expand } from "../expressions/expansion.ts";
import { nameKey } from "../name-key.ts";
import type { Piece } from "../outside/outside-text.ts";
import { piecesOf } from "../outside/pieces.ts";
import type { Assignment, Conditional, Origin, ProjectNode } from "../syntax/tree.ts";
import type { PropertyTable } from "./property-table.ts";
import type { PropertyEvent, Skip, Trace } from "./trace.ts";

type Step = Omit<PropertyEvent, "reads" | "value" | "skipped">;

export const falseCondition = ({ condition, origin }: Conditional): Skip => ({
  reason: "condition",
  condition,
  location: origin.location,
});

/** Sets properties during evaluation, where a global property keeps its value, and tells `trace` why. */
export class Assignments {
  readonly #table: PropertyTable;
  readonly #trace: Trace | undefined;
  readonly #globals = new Set<string>();

  constructor(table: PropertyTable, trace: Trace | undefined) {
    this.#table = table;
    this.#trace = trace;
    if (trace) table.reads = [];
  }

  setInitial(name: string, value: string, source: "built-in" | "global"): void {
    this.#table.set(name, value);
    if (source === "global") this.#globals.add(nameKey(name));
    this.#trace?.({ name, source, value: unescape(value), reads: [] });
  }

  treatAsLocal(name: string): void {
    this.#globals.delete(nameKey(name));
  }

  /** Starts a new step, so that earlier reads are not laid at its door. */
  forgetReads(): void {
    this.#table.reads &&= [];
  }

  assign(assignment: Assignment, scope: ConditionScope): void {
    const { name, value, origin } = assignment;
    this.forgetReads();
    if (this.#globals.has(nameKey(name))) return this.#skip(assignment, { reason: "global" });
    if (!holds(assignment, scope)) return this.#skip(assignment, falseCondition(assignment));
    try {
      const { outside } = this.#table;
      const mark = outside.reads;
      const expanded = expand(value, scope);
      const pieces = outside.reads === mark ? undefined : piecesOf(value, expanded, scope, this.#table);
      if (this.#trace) this.#record(stepOf(assignment), { value: unescape(expanded) });
      this.#table.set(name, expanded, origin, pieces);
    } catch (error) {
      throw locate(error, origin.location);
    }
  }

  assignFromCode(
    name: string,
    value: string,
    origin: Origin,
    onlyIfEmpty: boolean,
    pieces?: readonly Piece[],
  ): void {
    const isGlobal = this.#globals.size > 0 && this.#globals.has(nameKey(name));
    const skipped: Skip | undefined = isGlobal
      ? { reason: "global" }
      : onlyIfEmpty && this.#table.get(name)
        ? { reason: "already set" }
        : undefined;
    if (this.#trace) {
      this.#record(
        { name, source: "plugin", location: origin.location },
        skipped ? { skipped } : { value: unescape(value) },
      );
    }
    if (!skipped) this.#table.set(name, value, origin, pieces);
  }

  /** Traces the assignments in nodes that evaluation passes over. */
  skipAll(nodes: readonly ProjectNode[], skip: Skip): void {
    if (!this.#trace) return;
    const reads = this.#table.reads ?? [];
    for (const node of nodes) {
      if (node.kind === "Choose") for (const branch of node.branches) this.skipAll(branch.children, skip);
      for (const assignment of node.kind === "PropertyGroup" ? node.properties : []) {
        this.#table.reads = reads;
        this.#skip(assignment, skip);
      }
    }
  }

  #skip(assignment: Assignment, skipped: Skip): void {
    if (this.#trace) this.#record(stepOf(assignment), { skipped });
  }

  #record(step: Step, outcome: Pick<PropertyEvent, "value" | "skipped">): void {
    const names = new Set(this.#table.reads);
    this.#table.reads = undefined;
    const reads = [...names].map((name) => {
      const value = this.#table.get(name);
      return { name, value: value && unescape(value) };
    });
    this.#table.reads = [];
    this.#trace?.({ ...step, ...outcome, reads });
  }
}

function stepOf({ name, value, condition, origin }: Assignment): Step {
  return {
    name,
    source: "file",
    location: origin.location,
    expression: value,
    condition: condition || undefined,
  };
}
