import { dirname, join, relative, sep } from "node:path";
import { BuildError, escape, findFileAbove, type Files, type XmlElement } from "@thisbuild/msbuild";
import { lineEndOf, openForEdit, splice } from "./edited-file.ts";
import type { Step } from "./step.ts";

const sharedName = "Directory.Build.targets";

function importsUs(element: XmlElement): boolean {
  if (element.name !== "Import") return element.children.some(importsUs);
  return /thisbuild\.targets\s*$/i.test(element.attributes.get("Project") ?? "");
}

/** In ASCII alone. What is in or above the file's folder moves with it, and is named by a relative path. */
function importOf(target: string, from: string): string {
  const near = relative(dirname(from), target).replaceAll(sep, "/");
  const isNear = /^(\.\.\/)*(node_modules\/|[^/]+$)/.test(near);
  const path = escape(isNear ? near : target.replaceAll(sep, "/"));
  return `<Import Project="${path.replace(/[^ -~]|["&<>]/gu, (symbol) => `&#${symbol.codePointAt(0)};`)}" />`;
}

/** Adds an element after the root's last child, indented and spaced as the others are. */
function append(text: string, element: string): string | undefined {
  const bare = text.replace(/<!--[^]*?-->/g, (comment) => "#".repeat(comment.length));
  const lineEnd = lineEndOf(text) ?? "\n";
  const indent = /[\r\n]([ \t]+)<[^/]/.exec(bare)?.[1] ?? "  ";
  const close = bare.search(/<\/Project\s*>[\s#]*$/);
  if (close === -1) {
    const empty = /\s*\/>(?=[\s#]*$)/.exec(bare);
    const body = `>${lineEnd}${indent}${element}${lineEnd}</Project>`;
    return empty ? splice(text, empty.index, empty.index + empty[0].length, body) : undefined;
  }
  const end = text.slice(0, close).trimEnd().length;
  const gap = text.slice(end, close).replace(/[ \t]/g, "");
  return splice(text, end, end, gap ? gap + indent + element : element);
}

function addTo(path: string, targets: string, files: Files): Step {
  const file = openForEdit(path, files);
  const element = importOf(targets, path);
  const text = files.readXml(path).name === "Project" ? append(file.text, element) : undefined;
  if (text !== undefined)
    return { action: "edited", path, detail: `added ${element}`, contents: file.encode(text) };
  throw new BuildError({
    code: "TB4061",
    message: "The end of this file's <Project> element was not found.",
    hint: `Add ${element} yourself.`,
    location: { file: path },
  });
}

/** MSBuild takes only the nearest such file, so a new one must pass on to the one that it hides. */
function createShared(path: string, targets: string, files: Files): Step {
  const hidden = findFileAbove(dirname(path), sharedName, files);
  const imports = [...(hidden ? [hidden] : []), targets].map((target) => `  ${importOf(target, path)}\n`);
  const contents = `<Project>\n${imports.join("")}</Project>\n`;
  return { action: "created", path, detail: "it imports thisbuild.targets into every project", contents };
}

/** Imports `targets` into one project, or else into all that are in and below the folder. */
export function addImport(
  directory: string,
  project: string | undefined,
  targets: string,
  files: Files,
): Step {
  const shared = [sharedName, "Directory.Build.props"].map((name) => findFileAbove(directory, name, files));
  const wired = [project, ...shared].find((path) => path && importsUs(files.readXml(path)));
  if (wired) return { action: "kept", path: wired, detail: "it imports thisbuild.targets" };
  const path = project ?? join(directory, sharedName);
  return files.kind(path) ? addTo(path, targets, files) : createShared(path, targets, files);
}
