import type { Names } from "@thisbuild/msbuild";
import type { State } from "./state.ts";

export const isName = (name: string) => /^[A-Za-z_][\w-]*$/.test(name);

/** A line of the file that thisbuild.hand-over.targets reads. */
export const lines = (kind: string, names: Iterable<string>) =>
  Array.from(names, (name) => `${name}.${kind}\n`).join("");

/** What MSBuild is asked to hand over. Names ignore case. */
export class Request {
  /** Set where a plugin lists all properties, whose names only the project's files can tell. */
  listsImports = false;
  readonly #names = { properties: new Map<string, string>(), items: new Map<string, string>() };

  /** The request that `state` answers. */
  static of({ properties, itemTypes, imports }: State): Request {
    const request = new Request();
    request.add({ properties: Object.keys(properties), items: itemTypes });
    request.listsImports = imports !== null;
    return request;
  }

  /** What is no valid name can have no value, so it is never lacking. */
  lacks(kind: keyof Names, name: string): boolean {
    return !this.#names[kind].has(name.toLowerCase()) && isName(name);
  }

  add(names: Names): void {
    for (const kind of ["properties", "items"] as const)
      for (const name of names[kind] ?? [])
        if (this.lacks(kind, name)) this.#names[kind].set(name.toLowerCase(), name);
  }

  toString(): string {
    const { properties, items } = this.#names;
    const imports = lines("imports", this.listsImports ? ["all"] : []);
    return lines("property", properties.values()) + lines("item", items.values()) + imports;
  }
}
