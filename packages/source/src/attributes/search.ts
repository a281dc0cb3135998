import { BuildError } from "@thisbuild/core";
import { identifier, nameOf, namesIn } from "@thisbuild/text/csharp";
import type { SourceFile } from "../source-file.ts";
import type { Assembly } from "../symbols/assembly.ts";
import { syntaxAt } from "../symbols/scopes.ts";
import { declaredType, possibleNames, type NamedType } from "../symbols/types.ts";
import { descendants } from "../syntax/declaration.ts";
import { applicationsOn, classOf, isAttributeClass, stemOf, writtenName } from "./classes.ts";
import { sitesOf } from "./sites.ts";
import type { Use } from "./usage.ts";

/** An attribute as a caller names it: with or without its suffix, and with any end of its namespace. */
export class Wanted {
  readonly stem: string;
  readonly #name: string;
  readonly #isFull: boolean;

  constructor(name: string) {
    if (!new RegExp(String.raw`^(global::)?${identifier}(\.${identifier})*$`).test(name)) {
      throw new BuildError({
        code: "TB6507",
        message: `"${name}" is not the name of an attribute.`,
        hint: "Write it as in source, without brackets or arguments: Route, or Acme.Web.RouteAttribute.",
      });
    }
    this.#isFull = name.startsWith("global::");
    const parts = stemOf(name.replace("global::", "")).split(".").map(nameOf);
    this.#name = parts.join(".");
    this.stem = parts.at(-1) ?? "";
  }

  matches(type: NamedType): boolean {
    const names = possibleNames(type).map(stemOf);
    return names.some((name) => name === this.#name || (!this.#isFull && name.endsWith(`.${this.#name}`)));
  }

  /** The attribute classes of this name that an assembly declares. */
  classesIn(assembly: Assembly): NamedType[] {
    return [this.stem, `${this.stem}Attribute`]
      .flatMap((name) => assembly.typesNamed(name))
      .map(({ parts }) => declaredType(parts[0]))
      .filter((type) => this.matches(type) && isAttributeClass(type));
  }

  /** The uses that are written in an assembly's files, in the order of the text. */
  usesIn(assembly: Assembly, isRelevant: (file: SourceFile) => boolean = () => true): Use[] {
    const stems = [this.stem, `${this.stem}Attribute`]
      .flatMap((name) => spellingsOf(name, assembly))
      .map(stemOf);
    // Identifiers hold no character that is special in a pattern.
    const mention = new RegExp(
      String.raw`[\[,:.=]\s*@?(?:${stems.join("|")})(?:Attribute)?\s*[\](,<;]|\\[uU]`,
    );
    const files = assembly.files.filter((file) => mention.test(file.outline) && isRelevant(file));
    return files.flatMap((file) => {
      const declarations = descendants(file.root);
      const aliases = declarations.flatMap(({ usings }) => usings.flatMap(({ alias }) => alias ?? []));
      const words = new Set([...stems, ...aliases.map(stemOf)]);
      return declarations.flatMap(applicationsOn).flatMap((application) => {
        if (!namesIn(writtenName(application)).some((name) => words.has(stemOf(name)))) return [];
        const type = classOf(application);
        return type && this.matches(type)
          ? sitesOf(application).map((site) => ({ ...application, type, site }))
          : [];
      });
    });
  }
}

/** A type's simple name, and the global aliases that may stand for it. */
export function spellingsOf(name: string, { globalUsings }: Assembly): string[] {
  const aliases = globalUsings.flatMap(({ alias, target, scope }) => {
    const syntax = alias !== undefined && syntaxAt(target, scope);
    return syntax && syntax.kind === "name" && syntax.parts.at(-1)?.name === name ? alias : [];
  });
  return [name, ...aliases];
}
