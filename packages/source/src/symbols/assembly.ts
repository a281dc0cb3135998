import type { Value } from "../constants/values.ts";
import { SourceFile } from "../source-file.ts";
import {
  descendants,
  has,
  isType,
  namespaceOf,
  scopesOf,
  type Declaration,
  type UsingSyntax,
} from "../syntax/declaration.ts";
import type { Parse } from "../syntax/grammar.ts";
import type { Decoded } from "../text/decoding.ts";
import { survey, type Survey } from "../text/survey.ts";
import { groupBy, memoize } from "./caches.ts";

/** A type that is declared in source, with all its partial declarations. */
export interface TypeSymbol {
  readonly namespace: string;
  readonly assembly: Assembly;
  readonly parts: readonly [Declaration, ...Declaration[]];
}

export interface AssemblyOptions {
  readonly name: string;
  readonly moduleName?: string;
  readonly parse: Parse;
  /** The texts, by path. It is called when they are first needed. */
  readonly read: () => Iterable<readonly [string, Decoded]>;
  /** What `#if` takes to be defined. */
  readonly symbols?: ReadonlySet<string>;
  /** A file's path as the compiler is told to write it. Undefined where that cannot be known. */
  readonly mapPath?: (path: string) => string | undefined;
  /** Direct and indirect ones. Of two types with one name, the earlier wins. */
  readonly references?: readonly Assembly[];
  /** What the project file says of `InternalsVisibleTo`. */
  readonly friends?: readonly string[];
  /** The value of a constant in generated code, by the parts of its name. */
  readonly generatedConstant?: (name: readonly string[]) => Value | undefined;
}

/** The source of one project. A file is parsed only once its outline is seen to hold a wanted name. */
export class Assembly {
  readonly name: string;
  readonly moduleName: string;
  readonly parse: Parse;
  readonly symbols: ReadonlySet<string>;
  readonly mapPath: (path: string) => string | undefined;
  readonly references: readonly Assembly[];
  readonly #options: AssemblyOptions;
  readonly #symbols = new Map<Declaration, TypeSymbol>();
  #files: readonly SourceFile[] | undefined;
  #surveys: Record<keyof Survey, Map<string, SourceFile[]>> | undefined;
  #globalUsings: readonly UsingSyntax[] | undefined;

  constructor(options: AssemblyOptions) {
    this.#options = options;
    this.name = options.name;
    this.moduleName = options.moduleName ?? options.name;
    this.parse = options.parse;
    this.symbols = options.symbols ?? new Set();
    this.mapPath = options.mapPath ?? ((path) => path);
    this.references = options.references ?? [];
  }

  get files(): readonly SourceFile[] {
    return (this.#files ??= Array.from(
      this.#options.read(),
      ([path, text]) => new SourceFile(this, path, text),
    ));
  }

  get globalUsings(): readonly UsingSyntax[] {
    return (this.#globalUsings ??= this.files
      .filter(({ outline }) => /\bglobal\s+using\b/.test(outline))
      .flatMap(({ root }) => root.usings.filter(({ isGlobal }) => isGlobal)));
  }

  generatedConstant(name: readonly string[]): Value | undefined {
    return this.#options.generatedConstant?.(name);
  }

  /** The files that may declare a type of this simple name, or derive from one. */
  filesWith(role: keyof Survey, name: string): readonly SourceFile[] {
    if (!this.#surveys) {
      const surveys = new Map(this.files.map((file) => [file, survey(file.outline)]));
      const index = (list: keyof Survey) => groupBy(this.files, (file) => surveys.get(file)?.[list] ?? []);
      this.#surveys = { types: index("types"), bases: index("bases") };
    }
    return this.#surveys[role].get(name) ?? [];
  }

  /** The types of this simple name, nested ones too. */
  readonly typesNamed = memoize((name: string): readonly TypeSymbol[] => {
    const parts = this.filesWith("types", name).flatMap((file) => this.#typesIn(file).get(name) ?? []);
    return Array.from(groupBy(parts, (part) => [identityOf(part)]).values(), (parts) => {
      const symbol = { namespace: namespaceOf(parts[0]), assembly: this, parts };
      for (const part of parts) this.#symbols.set(part, symbol);
      return symbol;
    });
  });

  /** `type` is a declaration of a type in this assembly. */
  symbolOf(type: Declaration): TypeSymbol {
    this.typesNamed(type.name);
    return this.#symbols.get(type) ?? { namespace: namespaceOf(type), assembly: this, parts: [type] };
  }

  readonly showsInternalsTo = memoize((other: Assembly): boolean => {
    if (other === this) return true;
    // The name is looked for in the text, as it is often joined to a key that is a constant somewhere else.
    const written = this.files
      .filter(({ outline }) => outline.includes("InternalsVisibleTo"))
      .flatMap(({ source }) => source.text.match(/(?<=")[^",\r\n]+/g) ?? []);
    const names = [...(this.#options.friends ?? []), ...written];
    return names.some((name) => name.split(",")[0]?.trim().toLowerCase() === other.name.toLowerCase());
  });

  readonly #typesIn = memoize((file: SourceFile) =>
    groupBy(descendants(file.root).filter(isType), ({ name }) => [name]),
  );
}

/** What the parts of a partial type have in common. */
function identityOf(type: Declaration): string {
  const identities = scopesOf(type).map(
    (scope) =>
      `${scope.name} ${scope.typeParameters.length} ${has(scope, "file") ? scope.file.source.file : ""}`,
  );
  return identities.join("\n");
}

export function symbolOf(type: Declaration): TypeSymbol {
  return type.file.assembly.symbolOf(type);
}

export function hasModifier({ parts }: TypeSymbol, modifier: string): boolean {
  return parts.some((part) => has(part, modifier));
}
