import { leavesOf, type Group, type ResolvedTree } from "../../trees/members.ts";
import { checkTopLevelNames } from "../plain-values.ts";
import { variableName } from "./syntax.ts";

/** Something that a module exports under `name`, and calls `local` itself. */
interface Binding {
  readonly name: string;
  readonly local: string;
}

export interface GroupExport extends Binding {
  readonly group: Group;
}

export interface FunctionExport extends Binding {
  readonly comment: string;
  readonly type: string;
  /** Whether each tree with strings has it as a member too. */
  readonly isMember: boolean;
  /** Where the runtime has no function of its `local` name. */
  readonly value?: string;
}

export const hasStrings = (tree: Group) => leavesOf(tree).some(({ kind }) => kind === "string");

/**
 * The groups of `ThisAssembly`, which are exported by name too, so that a bundler can leave the others out.
 * One that would hide a global which `code` uses, such as `Date`, has another name inside the module.
 */
export function groupExports(trees: readonly ResolvedTree[], code: string): GroupExport[] {
  const taken = new Set([
    ...trees.map(({ name }) => name),
    "default",
    "setCulture",
    "loadCulture",
    "stringsFor",
  ]);
  const used = new Set([
    ...(code.match(/[A-Za-z]\w*/g) ?? []),
    "Infinity",
    "NaN",
    "exports",
    "module",
    "require",
  ]);
  return (trees.find(({ name }) => name === "ThisAssembly")?.members ?? []).flatMap((group) => {
    if (group.kind !== "group" || taken.has(group.name)) return [];
    const { name } = group;
    return { group, name, local: used.has(name) || variableName(name) !== name ? `$$${name}` : name };
  });
}

export function functionExports(
  trees: readonly ResolvedTree[],
  groups: readonly GroupExport[],
  isLazy: boolean,
): FunctionExport[] {
  const own = trees.filter(hasStrings);
  if (own.length === 0) return [];
  const define = (name: string, comment: string, result: string, rest?: Partial<FunctionExport>) => ({
    ...{ name, local: `$${name}`, comment, type: `(culture: string) => ${result}`, isMember: true, ...rest },
  });
  const functions: FunctionExport[] = [
    define("setCulture", 'Chooses the language and formats of strings, such as "fr-CA".', "void"),
  ];
  if (isLazy)
    functions.push(
      define("loadCulture", "Fetches a culture with its fallbacks, and then chooses it.", "Promise<void>"),
    );
  for (const tree of own) checkTopLevelNames([...functions, ...tree.members], "JavaScript");
  const strings = groups.find(({ name, group }) => name === "Strings" && hasStrings(group))?.local;
  if (strings === undefined) return functions;
  const result = isLazy ? `Promise<typeof ${strings}>` : `typeof ${strings}`;
  const value = isLazy
    ? `$fetch(culture).then((chain) => $inCulture(${strings}, chain))`
    : `$inCulture(${strings}, $chainOf(culture))`;
  return [
    ...functions,
    define("stringsFor", "The strings in one culture, whichever the module has chosen.", result, {
      isMember: false,
      value,
    }),
  ];
}
