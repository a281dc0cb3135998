import type { FileAttribute, TypeDeclaration } from "./builder/declarations.ts";
import type { TypeIndex } from "./builder/type-index.ts";
import type { Diagnostic, Report } from "./diagnostics.ts";
import type { Leaf, ResolvedTree } from "./trees/members.ts";

export interface Language {
  /** What `--lang` takes. */
  readonly name: string;
  /** Without the dot. */
  readonly extension: string;
  /** Makes names that differ only in case a clash. */
  readonly ignoresCase?: boolean;
  /** Whether it renders types and attributes as well as trees. */
  readonly declarations?: boolean;
  /** Changes a tree member's name, such as a keyword. Clashes are looked for afterwards. */
  rename?(name: string, parent: string): string;
  /** Finds what the language cannot do with a member. A diagnostic without a location gets the member's. */
  check?(leaf: Leaf): readonly Diagnostic[];
  /** Returns the file's text, or several files that differ in their extensions. */
  emit(file: ResolvedFile, context: LanguageContext): Emitted | Promise<Emitted>;
}

/** A file with a `part` is one of several for a name, such as the texts of one culture. */
export type Emitted =
  string | readonly { readonly extension: string; readonly contents: string; readonly part?: string }[];

/** What one language is to render of a model's file. */
export interface ResolvedFile {
  readonly name: string;
  readonly trees: readonly ResolvedTree[];
  readonly types: readonly TypeDeclaration[];
  readonly attributes: readonly FileAttribute[];
  readonly imports: readonly string[];
}

export interface LanguageContext {
  /** Lines to put first, as comments. They mark the file as one that may be overwritten. */
  readonly header: readonly string[];
  /** The types of all the model's files, by their full names. */
  readonly types: TypeIndex;
  readonly report: Report;
  /** Set where each culture is to be a module of its own. Gives what a part of the file is imported by. */
  readonly importOf?: (part: string) => string;
}
