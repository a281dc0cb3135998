import { basename, dirname, join } from "node:path";
import type { RenderedFile } from "@thisbuild/codegen";
import { findFileAbove, type Files } from "@thisbuild/msbuild";
import type { Destination } from "./destinations.ts";

/** What the names of a file's parts start with: `x.` for `x.ts` and for `x.g.ts`. */
export const stemOfParts = (file: string) => file.replace(/(?:\.g)?\.\w+$/, ".");

/** Undefined where the destination is one file, and this is another. */
export function pathFor(
  { file, directory, language }: Destination,
  { name, extension, part }: Omit<RenderedFile, "contents">,
): string | undefined {
  if (file === undefined) return join(directory, `${name}${part ? `.${part}` : ""}.g.${extension}`);
  if (name !== "ThisAssembly") return undefined;
  // The declarations of x.mjs are x.d.mts.
  const [, stem = file, kind = "", rest = ""] = /^(.*)\.([cm]?)(\w+)$/.exec(file) ?? [];
  if (part) return `${stemOfParts(file)}${part}.g.${kind}${rest}`;
  if (extension === language.extension) return file;
  return `${stem}.${extension === "d.ts" ? `d.${kind}ts` : extension}`;
}

/**
 * What a module imports a part of itself by. TypeScript wants the name of the compiled file, which webpack and
 * Turbopack do not find. So a project that is set up for a bundler gets a name with no extension.
 */
export function importOf(destination: Destination, name: string, part: string, files: Files): string {
  const path = pathFor(destination, { name, part, extension: destination.language.extension }) ?? "";
  const settings = path.endsWith(".ts") ? findFileAbove(dirname(path), "tsconfig.json", files) : undefined;
  const isForBundler =
    settings !== undefined && /"moduleResolution"\s*:\s*"bundler"/i.test(files.readText(settings));
  return `./${basename(path).replace(/\.([cm]?)ts$/, isForBundler ? "" : ".$1js")}`;
}
