import { fullNameOf, isFor, type TypeDeclaration } from "./builder/declarations.ts";
import { indexTypes } from "./builder/type-index.ts";
import { validate } from "./builder/validation.ts";
import { buildError, type Problem, type Report } from "./diagnostics.ts";
import { header } from "./header.ts";
import type { Language, ResolvedFile } from "./language.ts";
import type { Model, ModelFile } from "./model.ts";
import { isWithin } from "./names.ts";
import { resolveTree } from "./trees/resolve.ts";

export interface RenderOptions {
  /** Members and groups to leave out, such as `Git.Root`. A path may start with its tree's name. */
  readonly exclude?: readonly string[];
  /** Makes each culture a module of its own, in a language that can. Gives what one is imported by. */
  readonly importOf?: (file: string, part: string) => string;
  /** Is given the warnings. Errors are thrown, all together. */
  readonly report: Report;
}

export interface RenderedFile {
  readonly name: string;
  readonly extension: string;
  readonly contents: string;
  readonly part?: string;
}

export async function render(
  model: Model,
  language: Language,
  options: RenderOptions,
): Promise<RenderedFile[]> {
  const { exclude = [], report } = options;
  const problems: Problem[] = [];
  const unmatched = new Set(exclude);
  const applies = (part: { readonly languages?: readonly string[] }) => isFor(language.name, part);

  function isExcluded(tree: string, path: readonly string[]): boolean {
    if (exclude.length === 0) return false;
    const matches = exclude.filter((name) => isWithin(path, name) || isWithin([tree, ...path], name));
    for (const match of matches) unmatched.delete(match);
    return matches.length > 0;
  }

  function resolveFile(file: ModelFile): ResolvedFile[] {
    const trees = file.trees
      .filter(({ options }) => applies(options) && !isExcluded(options.name, []))
      .map((tree) =>
        resolveTree(tree, {
          language,
          projectLanguage: model.language,
          isExcluded: (path) => isExcluded(tree.options.name, path),
          report,
          problems,
        }),
      );
    const types = file.types.filter(applies);
    if (!language.declarations) {
      for (const type of types) report(typeLeftOut(type, language));
      return trees.length > 0 ? [{ name: file.name, trees, types: [], attributes: [], imports: [] }] : [];
    }
    const attributes = file.attributes.filter(applies);
    const isForOthers = file.types.length > 0 && trees.length + types.length + attributes.length === 0;
    return isForOthers ? [] : [{ name: file.name, trees, types, attributes, imports: file.imports }];
  }

  const files = model.files.flatMap(resolveFile);
  const types = indexTypes(files.flatMap((file) => file.types));
  if (language.declarations) problems.push(...validate(files, types, language));
  if (problems.length > 0) throw buildError(problems);
  for (const path of unmatched) report(nothingExcluded(path));

  const rendered: RenderedFile[] = [];
  for (const file of files) {
    const importOf = options.importOf?.bind(undefined, file.name);
    const emitted = await language.emit(file, { header, types, report, importOf });
    const parts =
      typeof emitted === "string" ? [{ extension: language.extension, contents: emitted }] : emitted;
    rendered.push(...parts.map((part) => ({ ...part, name: file.name })));
  }
  return rendered;
}

function typeLeftOut(type: TypeDeclaration, language: Language): Parameters<Report>[0] {
  return {
    severity: "warning",
    code: "TB5004",
    message: `${fullNameOf(type)} is left out of the ${language.name} output, which cannot express .NET types.`,
    hint: "Give the declaration a list of languages.",
    location: type.location,
  };
}

function nothingExcluded(path: string): Parameters<Report>[0] {
  return {
    severity: "warning",
    code: "TB5005",
    message: `"${path}" is excluded from an output, but no member has that name.`,
    hint: 'Write the path as generated code has it, such as "Git.Root". Case matters.',
  };
}
