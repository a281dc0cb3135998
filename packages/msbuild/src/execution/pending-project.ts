import { evaluateCondition } from "../conditions/evaluate.ts";
import type { Location } from "../diagnostics.ts";
import { escape, unescape } from "../escaping.ts";
import { expand } from "../expressions/expansion.ts";
import { expandForProperty } from "../outside/pieces.ts";
import type { Item, NewItem, Project } from "../project.ts";
import type { Origin } from "../syntax/tree.ts";
import type { Batch } from "./batching.ts";

/** The project as a task sees it: with the changes that its target has made so far. */
export class PendingProject implements Project {
  readonly path: string;
  readonly directory: string;
  readonly #batch: Batch;
  readonly #origin: Origin;

  constructor(batch: Batch, origin: Origin) {
    this.path = batch.lookup.project.path;
    this.directory = batch.lookup.project.directory;
    this.#batch = batch;
    this.#origin = origin;
  }

  get globalProperties(): Readonly<Record<string, string>> {
    return this.#batch.lookup.project.globalProperties;
  }

  property(name: string): string {
    const { scope, lookup } = this.#batch;
    const value = scope.properties.escapedProperty(name) ?? "";
    lookup.outside.noteReadByCode(lookup.piecesOf(name));
    return unescape(value);
  }

  propertyLocation(name: string): Location | undefined {
    const { lookup } = this.#batch;
    return lookup.pendingProperty(name)?.origin?.location ?? lookup.project.propertyLocation(name);
  }

  setProperty(name: string, text: string, source?: "outside"): void {
    const { lookup } = this.#batch;
    const value = escape(text);
    lookup.setProperty({
      name,
      value,
      origin: this.#origin,
      pieces: lookup.outside.ofCodeValue(value, source),
    });
  }

  setExpression(name: string, expression: string): void {
    const { scope, lookup } = this.#batch;
    lookup.setProperty({ name, origin: this.#origin, ...expandForProperty(expression, scope, lookup) });
  }

  properties(): Record<string, string> {
    const { lookup } = this.#batch;
    const entries = [...lookup.project.propertyTable.entries(), ...lookup.pendingProperties()];
    const latest = new Map(
      entries.map(({ name, value }) => [name.toLowerCase(), [name, unescape(value)] as const]),
    );
    return Object.fromEntries(latest.values());
  }

  expand(expression: string): string {
    return unescape(expand(expression, this.#batch.scope));
  }

  condition(expression: string): boolean {
    return evaluateCondition(expression, this.#batch.scope);
  }

  items(type: string): readonly Item[] {
    const { lookup } = this.#batch;
    return lookup.items(type).map((item) => lookup.edit(item));
  }

  addItem(type: string, { include, metadata = {}, location }: NewItem): Item {
    const { lookup } = this.#batch;
    const item = lookup.project.itemTable.create(
      type,
      escape(include),
      location ? { location } : this.#origin,
    );
    for (const [name, value] of Object.entries(metadata)) item.setMetadata(name, value);
    lookup.outside.noteCodeItem(item);
    lookup.add(type, [item]);
    return item;
  }

  removeItems(type: string, matches: (item: Item) => boolean): void {
    const { lookup } = this.#batch;
    lookup.remove(type, lookup.items(type).filter(matches));
  }
}
