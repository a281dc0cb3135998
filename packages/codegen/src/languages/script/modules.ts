import type { Emitted, LanguageContext, ResolvedFile } from "../../language.ts";
import { paragraphs, quote, surround, toText, type Lines } from "../../lines.ts";
import { leavesOf, type ResolvedTree } from "../../trees/members.ts";
import { bracketed, checkTopLevelNames } from "../plain-values.ts";
import { CultureTables, inlineLookup } from "./cultures.ts";
import {
  functionExports,
  groupExports,
  hasStrings,
  type FunctionExport,
  type GroupExport,
} from "./exports.ts";
import { runtimeFor, typesFor } from "./runtime/selection.ts";
import { docComment, propertyName, variableName } from "./syntax.ts";
import { propertyTypeOf, typeOf } from "./types.ts";
import { propertyOf, valueOf } from "./values.ts";

type Dialect = "ts" | "js" | "cjs";

/** One file of the model as a module, its declarations, and the modules of its cultures. */
class Module {
  readonly #trees: readonly ResolvedTree[];
  readonly #context: LanguageContext;
  readonly #dialect: Dialect;
  readonly #tables: CultureTables | undefined;
  readonly #runtime: Lines;
  readonly #groups: GroupExport[];
  readonly #functions: FunctionExport[];

  constructor({ trees }: ResolvedFile, context: LanguageContext, dialect: Dialect) {
    checkTopLevelNames(trees, "JavaScript");
    const leaves = trees.flatMap(leavesOf);
    const isLazy = context.importOf !== undefined && trees.some(hasStrings);
    [this.#trees, this.#context, this.#dialect] = [trees, context, dialect];
    this.#tables = isLazy ? new CultureTables(leaves) : undefined;
    this.#runtime = runtimeFor(leaves, dialect === "ts", isLazy);
    const code = [
      ...this.#runtime.filter((line) => !/^\s*\/[/*]/.test(line)),
      ...leaves.flatMap((leaf) => (leaf.kind === "code" ? leaf.value : [])),
    ];
    this.#groups = groupExports(trees, code.join("\n"));
    this.#functions = functionExports(trees, this.#groups, isLazy);
  }

  emit(): Emitted {
    const extension = this.#dialect;
    const declarations = { extension: extension === "js" ? "d.ts" : "d.cts" };
    const exported = extension === "cjs" ? "exports.default = " : "export default ";
    const tables = this.#tables;
    return [
      { extension, contents: this.#code() },
      ...(extension === "ts" ? [] : [{ ...declarations, contents: this.#declarations() }]),
      ...(tables?.cultures ?? []).map((part) => ({
        ...{ extension, part },
        contents: this.#print([
          surround(
            exported,
            tables?.textsOf(part) ?? [],
            extension === "ts" ? " as Record<string, unknown>;" : ";",
          ),
        ]),
      })),
    ];
  }

  #code(): string {
    const [typed, isCommonJs] = [this.#dialect === "ts", this.#dialect === "cjs"];
    const style = { typed, lookup: this.#tables?.lookup ?? inlineLookup };
    const end = typed ? " as const;" : ";";
    const define = (local: string, name: string, value: Lines, ending = end): Lines => {
      if (local === name && !isCommonJs) return surround(`export const ${name} = `, value, ending);
      return [...surround(`const ${local} = `, value, ending), this.#exporting(local, name)];
    };
    const groups = this.#groups.map(({ group, local, name }) => [
      ...docComment(group.comment),
      ...define(local, name, valueOf(group, style)),
    ]);
    const functions = this.#functions
      .filter(({ name }) => this.#isFree(name))
      .map(({ name, local, comment, value }) => {
        const body = value ? `(culture${typed ? ": string" : ""}) => ${value}` : local;
        return [...docComment(comment), ...define(name, name, [body], ";")];
      });
    const trees = this.#trees.map((tree) => {
      const members = tree.members.map((member) => {
        const local = this.#groups.find(({ group }) => group === member)?.local;
        if (local === undefined) return propertyOf(member, style);
        return [
          ...docComment(member.comment),
          local === member.name && local !== "__proto__"
            ? `${local},`
            : `${propertyName(member.name)}: ${local},`,
        ];
      });
      const more = this.#membersOf(tree).map(({ name, local, comment }) => [
        ...docComment(comment),
        `${name}: ${local},`,
      ]);
      const name = variableName(tree.name);
      return [...docComment(tree.comment), ...define(name, name, bracketed("{", [...members, ...more], "}"))];
    });
    const opening = isCommonJs ? ['"use strict";'] : typed ? typesFor(this.#trees.flatMap(leavesOf)) : [];
    return this.#print([opening, this.#loaders(), this.#runtime, ...groups, ...functions, ...trees]);
  }

  #exporting(local: string, name: string): string {
    return this.#dialect === "cjs" ? `exports.${name} = ${local};` : `export { ${local} as ${name} };`;
  }

  #loaders(): Lines {
    const type =
      this.#dialect === "ts"
        ? ": Record<string, (() => Promise<{ default: Record<string, unknown> }>) | undefined>"
        : "";
    const loaders = this.#tables?.loaders((culture) => {
      const path = quote(this.#context.importOf?.(culture) ?? "");
      return this.#dialect === "cjs" ? `Promise.resolve().then(() => require(${path}))` : `import(${path})`;
    });
    return loaders ? surround(`const $loaders${type} = `, loaders, ";") : [];
  }

  #declarations(): string {
    const declare = (local: string, name: string, type: Lines, comment: string | undefined): Lines => [
      ...docComment(comment),
      ...surround(`${local === name ? "export " : ""}declare const ${local}: `, type, ";"),
      ...(local === name ? [] : [`export { ${local} as ${name} };`]),
    ];
    const groups = this.#groups.map(({ group, local, name }) =>
      declare(local, name, typeOf(group), group.comment),
    );
    const functions = this.#functions
      .filter(({ name }) => this.#isFree(name))
      .map(({ name, type, comment }) => declare(name, name, [type], comment));
    const trees = this.#trees.map((tree) => {
      const members = tree.members.map((member) => {
        const local = this.#groups.find(({ group }) => group === member)?.local;
        return propertyTypeOf(member, local === undefined ? undefined : [`typeof ${local}`]);
      });
      const more = this.#membersOf(tree).map(({ name, type, comment }) => [
        ...docComment(comment),
        `readonly ${name}: ${type};`,
      ]);
      const name = variableName(tree.name);
      return declare(name, name, bracketed("{", [...members, ...more], "}"), tree.comment);
    });
    const types = typesFor(this.#trees.flatMap(leavesOf));
    // Without `export {}`, a declaration file exports all that it declares.
    return this.#print([types, types.length > 0 ? ["export {};"] : [], ...groups, ...functions, ...trees]);
  }

  #isFree(name: string): boolean {
    return this.#trees.every((tree) => tree.name !== name);
  }

  #membersOf(tree: ResolvedTree): FunctionExport[] {
    return hasStrings(tree) ? this.#functions.filter(({ isMember }) => isMember) : [];
  }

  #print(parts: readonly Lines[]): string {
    return toText(
      paragraphs([[...this.#context.header.map((line) => `// ${line}`), "/* eslint-disable */"], ...parts]),
    );
  }
}

export const emitModule = (dialect: Dialect) => (file: ResolvedFile, context: LanguageContext) =>
  new Module(file, context, dialect).emit();
