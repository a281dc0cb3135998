import { basename } from "node:path";
import {
  fullPath,
  isBuildError,
  isGenerated,
  type Host,
  type Location,
  type Names,
  type Project,
} from "@thisbuild/core";
import { isTrue } from "@thisbuild/conventions";
import type { KnownAttribute } from "../attribute.ts";
import { fullNameOf, shortNameOf } from "../core-library.ts";
import { feedsConstants, infoAttributes } from "../items/described.ts";
import { decodeSource, readIfMentioned } from "./source-text.ts";

/** By extension. A file that does not match has no such attribute. */
const mentions = new Map([
  [".cs", /(?:assembly|module)\s*(?::|\/[*/])/],
  [".vb", /(?:assembly|module)[\s_]*:/i],
  [".fs", /(?:assembly|module)`*\s*(?::|\(\*)|Assembly[A-Z]/],
]);

/** Gives the place of each offset, in one pass over the text. The offsets must not go back. */
function locator(file: string, text: string): (offset: number) => Location {
  let [line, lineStart] = [1, 0];
  return (offset) => {
    for (let end; (end = text.indexOf("\n", lineStart)) !== -1 && end < offset; line++) lineStart = end + 1;
    return { file, line, column: offset - lineStart + 1 };
  };
}

function definedSymbols(project: Project, extension: string): string {
  if (extension === ".vb") return project.property("FinalDefineConstants");
  return project.property("DefineConstants") + (extension === ".fs" ? ";COMPILED" : "");
}

const sourceTypes = ["CompileBefore", "Compile", "CompileAfter"];

/** A target that generates sources is worth running only where `Info` may have to come from them. */
export function sourceReads(project: Project): Names {
  const isAllGenerated = infoAttributes.every((attribute) => isTrue(project, attribute.switch));
  return isAllGenerated
    ? {}
    : { items: sourceTypes, properties: ["DefineConstants", "FinalDefineConstants"] };
}

/** Finds the assembly and module attributes in a project's `Compile` items. */
export class HandWrittenAttributes {
  readonly #host: Host;
  /** Frameworks and projects share their sources, and each is searched once. */
  readonly #withoutMention = new Set<string>();

  constructor(host: Host) {
    this.#host = host;
  }

  async of(project: Project): Promise<KnownAttribute[]> {
    const pathOf = (include: string) => fullPath(project.directory, include);
    const items = sourceTypes.flatMap((type) => project.items(type));
    const paths = new Set(items.map(({ include }) => pathOf(include)));
    paths.delete(pathOf(project.property("GeneratedAssemblyInfoFile")));
    const attributes: KnownAttribute[][] = [];
    for (const path of paths) {
      const extension = path.slice(-3).toLowerCase();
      const mention = mentions.get(extension);
      const bytes = mention && this.#read(path, mention, project);
      if (bytes) attributes.push(await this.#scan(path, bytes, extension, project));
    }
    return attributes.flat();
  }

  #read(path: string, mention: RegExp, project: Project): Buffer | undefined {
    if (this.#withoutMention.has(path)) return undefined;
    try {
      const bytes = readIfMentioned(path, mention, this.#host.files);
      if (!bytes) this.#withoutMention.add(path);
      return bytes;
    } catch (error) {
      if (!isBuildError(error)) throw error;
      // A source that is not there is most often one that a real build makes first.
      const isLikely = /(assembly|solution|version).*info|assembly.*version/i.test(basename(path));
      if (!isLikely && !this.#host.files.kind(path)) return undefined;
      this.#host.report({
        severity: "warning",
        code: "TB6210",
        message: `${basename(project.path)} compiles this file, and any assembly attributes in it are not seen. ${error.message}`,
        hint: `${error.diagnostics[0]?.hint ?? ""} If the real build makes it, use \`thisbuild generate --via-dotnet\`.`.trim(),
        location: { file: path },
      });
      return undefined;
    }
  }

  async #scan(path: string, bytes: Buffer, extension: string, project: Project): Promise<KnownAttribute[]> {
    const { text, isGuessed } = decodeSource(path, bytes, project.property("CodePage"), this.#host.files);
    // What the WriteCodeFragment task wrote has our header too, but is the project's own.
    if (/\.g\.\w+$/.test(path) && isGenerated(text)) return [];
    const { scan } = await import("./scanner.ts");
    const locate = locator(path, text);
    return scan(text, extension, definedSymbols(project, extension)).flatMap((found) => {
      const type = fullNameOf(found.name);
      const target = found.target ?? (extension === ".fs" && feedsConstants(type) ? "assembly" : undefined);
      if (target !== "assembly" && target !== "module") return [];
      const location = locate(found.offset);
      if (isGuessed && feedsConstants(type) && /[\u0080-\uffff]/.test(found.values.join(""))) {
        this.#host.report({
          severity: "warning",
          code: "TB6211",
          message: `The file is not Unicode, so the compiler's reading of ${shortNameOf(type)} depends on the machine. Here it is "${found.values.join('", "')}".`,
          hint: "Save the file as UTF-8, or set the CodePage property.",
          location,
        });
      }
      return [{ target, type, values: found.values, location }];
    });
  }
}
