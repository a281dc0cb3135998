import { at, type Diagnostic, type Problem, type Report } from "../diagnostics.ts";
import { toIdentifier, toNamespace } from "../names.ts";
import type { Language } from "../language.ts";
import { forLeaf, settleFaults, type Fault } from "./faults.ts";
import type { Leaf, ResolvedTree, TreeMember } from "./members.ts";
import type { Entry, Tree } from "./tree.ts";

export interface Resolution {
  readonly language: Language;
  readonly projectLanguage: string | undefined;
  readonly isExcluded: (path: readonly string[]) => boolean;
  readonly report: Report;
  readonly problems: Problem[];
}

interface Node {
  readonly name: string;
  /** The name as the user wrote it. */
  readonly written: string;
  /** The first entry that passed through here. */
  readonly entry: Entry;
  readonly children?: Map<string, Node>;
  comment?: string;
  /** Two values have its name. Where that is tolerated, neither is given, since either might be wrong. */
  isAmbiguous?: boolean;
}

/** Nests a tree's entries under the names that one language gives them, and finds the clashes. */
export function resolveTree(tree: Tree, resolution: Resolution): ResolvedTree {
  const { language, problems, report, isExcluded } = resolution;
  const faults: Fault[] = tree.faults.filter(({ path }) => !isExcluded(path));
  const name = toIdentifier(tree.options.name);
  const root = new Map<string, Node>();

  function identify(written: string, parent: string): [name: string, key: string] {
    const identifier = toIdentifier(written);
    const name = language.rename?.(identifier, parent) ?? identifier;
    return [name, language.ignoresCase ? name.toLowerCase() : name];
  }

  function insert(entry: Entry): void {
    let [siblings, parent] = [root, name];
    for (const [index, written] of entry.path.entries()) {
      const isLeaf = index === entry.path.length - 1;
      const [name, key] = identify(written, parent);
      let node = siblings.get(key);
      if (!node) {
        node = isLeaf ? { name, written, entry } : { name, written, entry, children: new Map() };
        siblings.set(key, node);
      }
      const reason = clash(node, entry, index, language);
      if (reason) {
        node.isAmbiguous ||= isLeaf && !node.children;
        return void faults.push({
          path: entry.path,
          diagnostic: forLeaf(entry.leaf, clashError(entry, node.entry, reason)),
        });
      }
      if (node.children) [siblings, parent] = [node.children, node.name];
      else node.comment ??= entry.comment;
    }
  }

  function describe(path: readonly string[], comment: string): void {
    let node: Node | undefined;
    for (const written of path) {
      node = (node ? node.children : root)?.get(identify(written, node?.name ?? name)[1]);
      if (!node) return;
    }
    if (node) node.comment ??= comment;
  }

  function isAccepted({ path, leaf, location }: Entry): boolean {
    const diagnostics = language.check?.(leaf) ?? [];
    for (const diagnostic of diagnostics) faults.push({ path, diagnostic: { location, ...diagnostic } });
    return diagnostics.every(({ severity }) => severity !== "error");
  }

  for (const entry of tree.entries) {
    if (!isExcluded(entry.path) && isExpressible(entry, resolution) && isAccepted(entry)) insert(entry);
  }
  if (language.declarations) dropAccessorNames(root, faults);
  for (const diagnostic of settleFaults(faults, tree)) {
    if (diagnostic.severity === "error") problems.push(diagnostic);
    else report(diagnostic);
  }
  for (const { path, comment } of tree.descriptions) describe(path, comment);
  const namespace = toNamespace(tree.options.namespace);
  return { ...tree.options, kind: "group", name, namespace, members: membersOf(root) };
}

/** In .NET a property reserves the names of its accessors. For anything but a string, the emitter refuses. */
function dropAccessorNames(nodes: Map<string, Node>, faults: Fault[]): void {
  for (const [key, node] of nodes) {
    if (node.children) dropAccessorNames(node.children, faults);
    const property =
      /^[gs]et_/.test(key) && node.entry.leaf.kind === "string" ? nodes.get(key.slice(4)) : undefined;
    if (!property || property.children) continue;
    node.isAmbiguous = true;
    const error = clashError(node.entry, property.entry, "a property reserves that name for an accessor");
    faults.push({ path: node.entry.path, diagnostic: forLeaf(node.entry.leaf, error) });
  }
}

function isExpressible({ leaf, path, location }: Entry, resolution: Resolution): boolean {
  const { language, projectLanguage, report } = resolution;
  if (leaf.kind !== "code" || language.name === projectLanguage) return true;
  report({
    severity: "warning",
    code: "TB5003",
    message: `${path.join(".")} is left out of the ${language.name} output: its type, ${leaf.type}, is not a primitive, so its value is code for the project's own language.`,
    hint: "Give it a primitive type, or exclude it from this output.",
    location,
  });
  return false;
}

/** Why `entry` cannot share `node` as the name at `index` of its path, if it cannot. */
function clash(node: Node, entry: Entry, index: number, language: Language): string | undefined {
  if (node.entry === entry) return undefined;
  const written = entry.path[index] ?? "";
  const isLeaf = index === entry.path.length - 1;
  // Groups merge whatever their spelling: only their members have to differ.
  if (!isLeaf && node.children) return undefined;
  if (!isLeaf || node.children) return `${node.name} cannot be both a value and a group`;
  if (node.written === written) {
    return isSame(node.entry.leaf, entry.leaf) ? undefined : "they give one name different values";
  }
  const [first, second] = [toIdentifier(node.written), toIdentifier(written)];
  return first !== second && first.toLowerCase() === second.toLowerCase()
    ? `${language.name} ignores the case of names`
    : `both become ${node.name}`;
}

function isSame(first: Leaf, second: Leaf): boolean {
  return process.getBuiltinModule("node:util").isDeepStrictEqual(meaningOf(first), meaningOf(second));
}

/** What a program would get from a leaf, wherever that comes from. */
function meaningOf(leaf: Leaf): unknown {
  if (leaf.kind === "resource") return [leaf.value, leaf.manifestName, leaf.culture, leaf.isText];
  if (leaf.kind !== "string") return leaf;
  return [leaf.value, new Map(leaf.translations.map(({ culture, text }) => [culture, text]))];
}

function clashError(entry: Entry, earlier: Entry, reason: string): Diagnostic {
  const [here, there] = entry.location || !earlier.location ? [entry, earlier] : [earlier, entry];
  return {
    severity: "error",
    code: "TB5002",
    message: `"${here.path.join(".")}" clashes with "${there.path.join(".")}"${at(there.location)}: ${reason}.`,
    hint: "Rename or remove one of them.",
    location: here.location,
  };
}

function membersOf(nodes: Map<string, Node>): TreeMember[] {
  return [...nodes.values()]
    .filter(({ isAmbiguous }) => !isAmbiguous)
    .map(({ name, comment, children, entry: { leaf, location } }): TreeMember =>
      children
        ? { kind: "group", name, comment, location, members: membersOf(children) }
        : { name, comment, location, ...leaf },
    )
    .filter((member) => member.kind !== "group" || member.members.length > 0);
}
