import { identifier, nameOf, namesIn } from "@thisbuild/text/csharp";

/** What a file may have, found without parsing it. Each list can hold too much, but never too little. */
export interface Survey {
  /** The simple names of the types that it declares. */
  readonly types: readonly string[];
  /** The simple names of the types that it derives from, or has an alias for. */
  readonly bases: readonly string[];
}

const typeName = new RegExp(String.raw`\b(?:class|struct|interface|enum|record)\s+(?=(${identifier}))`, "g");
const delegate = /\bdelegate\s[^;]*/g;
const baseOrAlias = /(?::|\busing\s(?:(?!\busing\s)[^;=])*=)([^{}();=]*)/g;

export function survey(outline: string): Survey {
  return {
    types: [
      ...Array.from(outline.matchAll(typeName), ([, name = ""]) => nameOf(name)),
      ...(outline.match(delegate) ?? []).flatMap(namesIn),
    ],
    bases: Array.from(outline.matchAll(baseOrAlias), ([, names = ""]) => namesIn(names)).flat(),
  };
}
