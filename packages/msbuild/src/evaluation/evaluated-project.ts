import { dirname } from "node:path";
import { evaluateCondition, type ConditionScope } from "../conditions/evaluate.ts";
import type { Location } from "../diagnostics.ts";
import type { Environment } from "../environment.ts";
import { escape, unescape } from "../escaping.ts";
import type { TargetDefinition } from "../execution/definitions.ts";
import { expand } from "../expressions/expansion.ts";
import type { PropertyContext } from "../expressions/property-context.ts";
import type { Files } from "../files/files.ts";
import { ItemTable } from "../items/item-table.ts";
import type { ItemInstance } from "../items/item.ts";
import { nameKey } from "../name-key.ts";
import { expandForProperty } from "../outside/pieces.ts";
import type { Item, NewItem, Project } from "../project.ts";
import type { Origin } from "../syntax/tree.ts";
import type { XmlElement } from "../xml/element.ts";
import type { SdkDefinition } from "./code-import.ts";
import type { Doubts, FollowedStep } from "./doubts.ts";
import { PropertyTable } from "./property-table.ts";
import { thisFileProperties } from "./reserved-properties.ts";

export type ProjectTarget = {
  readonly name: string;
  /** Whether an earlier definition of this name was a `standIn`. */
  readonly replacesStandIn?: boolean;
} & (
  | { readonly element: XmlElement; readonly definition?: undefined }
  | { readonly element?: undefined; readonly definition: TargetDefinition }
);

export interface ImportRecord {
  /** The `<Import>`, or the element that names the SDK. */
  readonly origin: Origin;
  /** Undefined where a plugin served the import. */
  readonly file?: string;
}

export interface ProjectSetting {
  readonly files: Files;
  readonly environment: Environment;
  readonly sdks: readonly SdkDefinition[];
  /** Escaped, as `-p:` takes them. */
  readonly globalProperties: Readonly<Record<string, string>>;
  /**
   * Where relative paths in property functions start from during evaluation: for MSBuild, the folder that
   * it was started in. The project's own by default, and always once targets run.
   */
  readonly workingDirectory?: string;
  /** Outside Windows a build turns each backslash in an item's name into a slash. Evaluation alone does not. */
  readonly keepsBackslashes?: boolean;
  /** Follows the values that a stand-in leaves out. */
  readonly doubts?: Doubts;
}

export class EvaluatedProject implements Project {
  readonly path: string;
  readonly directory: string;
  readonly files: Files;
  readonly environment: Environment;
  readonly keepsBackslashes: boolean;
  readonly escapedGlobalProperties: Readonly<Record<string, string>>;
  readonly propertyTable: PropertyTable;
  readonly itemTable: ItemTable;
  /** By lower-case name, in the order of their last definitions. */
  readonly targets = new Map<string, ProjectTarget>();
  readonly usingTasks: XmlElement[] = [];
  readonly imports: ImportRecord[] = [];
  readonly initialTargets: string[] = [];
  /** From the first `DefaultTargets` attribute, else the first target of the project's own. */
  defaultTargets: readonly string[] = [];
  readonly doubts: Doubts | undefined;
  usesInstalledSdk = false;
  readonly #sdks: readonly SdkDefinition[];
  readonly #scopes = new Map<string, ConditionScope>();
  readonly #packages = new Map<string, string | undefined>();
  #workingDirectory: string;

  constructor(path: string, setting: ProjectSetting) {
    const { files, environment, sdks, globalProperties } = setting;
    this.path = path;
    this.directory = dirname(path);
    this.#workingDirectory = setting.workingDirectory ?? this.directory;
    this.keepsBackslashes = setting.keepsBackslashes ?? false;
    this.files = files;
    this.environment = environment;
    this.escapedGlobalProperties = globalProperties;
    this.propertyTable = new PropertyTable(environment);
    this.itemTable = new ItemTable(this, this.propertyTable.outside);
    this.#sdks = sdks;
    this.doubts = setting.doubts;
    this.doubts?.watch(this);
  }

  get globalProperties(): Record<string, string> {
    return Object.fromEntries(
      Object.entries(this.escapedGlobalProperties).map(([name, value]) => [name, unescape(value)]),
    );
  }

  /** What `$(…)` sees in an expression that stands in `file`. */
  propertyContext(file: string, table = this.propertyTable): PropertyContext {
    const escapedProperty = (name: string) => {
      // Spares most names the lookup: these all start with `MSBuildThisFile`.
      const mayDescribe = name.length >= 15 && (name[7] === "T" || name[7] === "t");
      const describe = mayDescribe ? thisFileProperties.get(nameKey(name)) : undefined;
      return describe ? escape(describe(file)) : table.get(name);
    };
    return {
      escapedProperty,
      files: this.files,
      environment: this.environment,
      outside: table.outside,
      directory: this.#workingDirectory,
      file,
    };
  }

  /** The project's current properties and items, for an expression that stands in `file`. */
  scope(file = this.path): ConditionScope {
    let scope = this.#scopes.get(file);
    if (!scope) {
      scope = {
        properties: this.propertyContext(file),
        owner: this,
        items: (type) => this.itemTable.get(type),
        isServed: (path) => this.#sdks.some((sdk) => sdk.resolveImport?.(path, this)),
      };
      this.#scopes.set(file, scope);
    }
    return scope;
  }

  /** The name of the package that an imported file is part of. */
  packageOf(file: string): string | undefined {
    if (file === this.path) return undefined;
    if (!this.#packages.has(file)) {
      const properties = {
        property: (name: string) => unescape(this.propertyTable.entry(name)?.value ?? ""),
      };
      this.#packages.set(file, this.#sdks.map((sdk) => sdk.packageOf?.(file, properties)).findLast(Boolean));
    }
    return this.#packages.get(file);
  }

  /** Runs a step of the XML in `file`, so that what it reads is laid at its door. */
  follow(step: FollowedStep, file: string, action: () => void): void {
    if (this.doubts) this.doubts.follow(step, file, action);
    else action();
  }

  endEvaluation(): void {
    this.doubts?.stop();
    this.#workingDirectory = this.directory;
    this.#scopes.clear();
  }

  addTarget(target: ProjectTarget): void {
    const key = nameKey(target.name);
    const old = this.targets.get(key);
    if (old) this.targets.delete(key);
    const replacesStandIn = old?.definition?.standIn ?? old?.replacesStandIn;
    this.targets.set(key, replacesStandIn ? { ...target, replacesStandIn } : target);
  }

  property(name: string): string {
    const table = this.propertyTable;
    const mark = table.outside.reads;
    const value = table.get(name);
    if (table.outside.reads !== mark) table.outside.noteReadByCode(table.piecesOf(name));
    return value ? unescape(value) : "";
  }

  propertyLocation(name: string): Location | undefined {
    return this.propertyTable.entry(name)?.origin?.location;
  }

  setProperty(name: string, text: string, source?: "outside"): void {
    const value = escape(text);
    this.propertyTable.set(name, value, undefined, this.propertyTable.outside.ofCodeValue(value, source));
  }

  setExpression(name: string, expression: string): void {
    const { value, pieces } = expandForProperty(expression, this.scope(), this.propertyTable);
    this.propertyTable.set(name, value, undefined, pieces);
  }

  properties(): Record<string, string> {
    return Object.fromEntries(this.propertyTable.entries().map(({ name, value }) => [name, unescape(value)]));
  }

  expand(expression: string): string {
    return unescape(expand(expression, this.scope()));
  }

  condition(expression: string): boolean {
    return evaluateCondition(expression, this.scope());
  }

  items(type: string): readonly ItemInstance[] {
    return [...this.itemTable.get(type)];
  }

  addItem(type: string, { include, metadata = {}, location = { file: this.path } }: NewItem): ItemInstance {
    const item = this.itemTable.create(type, escape(include), { location });
    const entries = Object.entries(metadata);
    if (entries.length > 0)
      item.own = new Map(entries.map(([name, value]) => [nameKey(name), { name, value: escape(value) }]));
    this.propertyTable.outside.noteCodeItem(item);
    this.itemTable.add(type, [item]);
    return item;
  }

  removeItems(type: string, matches: (item: Item) => boolean): void {
    this.itemTable.remove(type, matches);
  }
}
