import type { Location, Report } from "../diagnostics.ts";
import type { Environment } from "../environment.ts";
import type { TargetDefinition } from "../execution/definitions.ts";
import type { Files } from "../files/files.ts";
import type { Item, Project, Properties } from "../project.ts";

/** Code that stands in for a `.props` or `.targets` file. It runs where the file would be imported. */
export type CodeImport = (scope: ImportScope) => void;

/**
 * What a `CodeImport` can do. Properties are read and set at once, and a global property keeps its
 * value. Items wait for their own pass, as they do in XML.
 */
export interface ImportScope extends Properties {
  readonly files: Files;
  readonly environment: Environment;
  /** The element that asked for the import, else the project file. */
  readonly location: Location;
  readonly report: Report;
  /** Sets a property that is still empty. */
  setDefault(name: string, value: string): void;
  /** Imports the files that an expression names, relative to the project, as `<Import>` does. */
  import(expression: string, location?: Location): void;
  /** Runs `code` unless this evaluation already ran an import of that `name`. */
  importCode(name: string, code: CodeImport): void;
  /** Default metadata for an item type, as MSBuild expressions. */
  defineItem(type: string, metadata: Readonly<Record<string, string>>): void;
  /** Acts as an item element at this place. */
  item(type: string, element: ItemSyntax): void;
  /** Changes each item of a type at this place in the item pass, once something reads the list. */
  updateItems(type: string, update: (item: Item) => void): void;
  /** Runs `code` at this place in the item pass, when the properties are final. */
  items(code: (project: Project) => void): void;
  /** Defines a target at this place, which replaces an earlier one of that name. */
  addTarget(target: TargetDefinition): void;
  /** Drops what files have so far defined under these names, as an import that defines them again would. */
  restoreTargets(names: readonly string[]): void;
  /** Acts as a `DefaultTargets` attribute: the first one wins. */
  setDefaultTargets(targets: string): void;
  /** Says what the real file would set at this place and this code does not. Reading it calls for `installed`. */
  leaveOut(omission: Omission): void;
  /** Has the project evaluated with `installed` instead, where the run allows that. */
  preferInstalled(): void;
}

/** Is given `$(property)` or `@(item)` in lower case. A `default` is set only where there is no value. */
export type Omission = (reference: string) => "default" | "always" | undefined;

/** The parts of an item element, each an MSBuild expression. */
export interface ItemSyntax {
  readonly include?: string;
  readonly exclude?: string;
  readonly remove?: string;
  readonly update?: string;
  readonly condition?: string;
  /** Set in order. */
  readonly metadata?: Readonly<Record<string, string | { value: string; condition: string }>>;
  readonly location?: Location;
}

/** Stands in for an installed SDK or toolset. Where several could answer, the last one added does. */
export interface SdkDefinition {
  readonly name: string;
  /** Runs before the first line of every project. It alone may set `MSBuildBinPath` and its kin. */
  readonly initialize?: CodeImport;
  /** Serves `file` (`Sdk.props`, `Sdk.targets`) of the SDK `sdk`. `version` is the one that the project names. */
  resolveSdk?(sdk: string, file: string, version?: string): CodeImport | undefined;
  /** Runs after the last line of every project. */
  readonly finish?: CodeImport;
  /** Gives the definition that reads the real SDK's files, for one evaluation. Throws where there is none. */
  readonly installed?: () => Promise<SdkDefinition>;
  /** Serves a `<Target>` that stands in `file`. */
  readonly importTarget?: (name: string, file: string) => CodeImport | undefined;
  /** Serves an `<Import>` of an absolute path, ahead of the disk. `Exists` is true of what it serves. */
  resolveImport?(path: string, properties: Pick<Properties, "property">): CodeImport | undefined;
  /** Names the package that an imported file is part of. Generation passes over what it cannot run of a package. */
  packageOf?(file: string, properties: Pick<Properties, "property">): string | undefined;
}
