import { basename, dirname, join, parse, relative, resolve } from "node:path";
import type { Language } from "@thisbuild/codegen";
import { BuildError, didYouMean, fullPath, type Location, type Project } from "@thisbuild/msbuild";
import type { OutputConfig } from "../config/config.ts";
import { expandText } from "../config/project-additions.ts";
import type { Session } from "../session.ts";

/** `--lang` and `--out`. Either replaces the rc file's `outputs`, but for what those exclude. */
export interface OutputRequest {
  readonly languages?: readonly string[];
  readonly out?: string;
  readonly exclude?: readonly string[];
  readonly cultures?: OutputConfig["cultures"];
}

export interface Destination {
  readonly language: Language;
  readonly exclude: readonly string[];
  readonly hasLazyCultures: boolean;
  /** One file, for `ThisAssembly` alone. */
  readonly file?: string;
  /** The folder that was asked for, without the project's subfolder. */
  readonly root: string;
  readonly directory: string;
  readonly isDefault: boolean;
}

const aliases = new Map(
  Object.entries({
    "c#": "cs",
    csharp: "cs",
    "f#": "fs",
    fsharp: "fs",
    typescript: "ts",
    javascript: "js",
    commonjs: "cjs",
  }),
);

const nameOf = (language: string) => aliases.get(language.toLowerCase()) ?? language.toLowerCase();

export function ownLanguage(project: Project): string | undefined {
  const name = project.property("Language") || /\.(cs|vb|fs)proj$/i.exec(project.path)?.[1];
  return name ? nameOf(name) : undefined;
}

export function findLanguage({ registry }: Session, name: string, location?: Location): Language {
  const language = registry.languages.get(name) ?? registry.languages.get(nameOf(name));
  if (language) return language;
  const names = [...registry.languages.keys()];
  throw new BuildError({
    code: "TB4030",
    message: `There is no language "${name}". The languages are ${names.join(", ")}.`,
    hint: didYouMean(name, names),
    location,
  });
}

export function defaultDirectory(project: Project): string {
  const intermediate = project.property("IntermediateOutputPath") || "obj";
  return resolve(
    fullPath(project.directory, project.property("ThisAssemblyOutputPath") || `${intermediate}/thisbuild`),
  );
}

function requestedOutputs(
  project: Project,
  configured: readonly OutputConfig[],
  request: OutputRequest,
): OutputConfig[] {
  const own = ownLanguage(project);
  const names =
    request.languages ?? (configured.length > 0 ? configured.map(({ language }) => language) : own && [own]);
  if (!names) {
    throw new BuildError({
      code: "TB4031",
      message: "The project has no language of its own to generate in.",
      hint: 'Give --lang, or "outputs" in the rc file.',
      location: { file: project.path },
    });
  }
  return [...new Set(names)].map((language) => {
    const alike = configured.filter((output) => nameOf(output.language) === nameOf(language));
    return { language, exclude: alike.flatMap(({ exclude = [] }) => exclude), cultures: alike[0]?.cultures };
  });
}

/** Each project's subfolder: its name, or its path where two share a name. */
export function projectFolders(paths: readonly string[], from: string): (path: string) => string {
  const ownName = (path: string) => (basename(path) === "package.json" ? dirname(path) : path);
  const shortName = (path: string) => (ownName(path) === path ? parse(path).name : basename(dirname(path)));
  const counts = new Map<string, number>();
  for (const name of paths.map((path) => shortName(path).toLowerCase()))
    counts.set(name, (counts.get(name) ?? 0) + 1);
  return (path) => {
    if (paths.length === 1) return "";
    if (counts.get(shortName(path).toLowerCase()) === 1) return shortName(path);
    const parts = relative(from, ownName(path)).split(/[\\/]/);
    return parts.filter((part) => part !== "..").join("-");
  };
}

/** `subfolder` keeps several projects or frameworks apart in a folder that they share. */
export function destinationsOf(
  session: Session,
  project: Project,
  request: OutputRequest,
  subfolder: string,
): Destination[] {
  const { config, directory: base, locate } = session.config;
  const configured = config.outputs ?? [];
  const isConfigured = configured.length > 0 && request.languages === undefined && request.out === undefined;
  const place = (path: string) =>
    resolve(
      fullPath(
        base,
        expandText(path, (text) => project.expand(text)),
      ),
    );
  return (isConfigured ? configured : requestedOutputs(project, configured, request)).map((output, index) => {
    const shared =
      request.out !== undefined
        ? resolve(session.cwd, request.out)
        : output.directory && place(output.directory);
    const root = shared ?? defaultDirectory(project);
    return {
      language: findLanguage(
        session,
        output.language,
        isConfigured ? locate(["outputs", index, "language"]) : undefined,
      ),
      exclude: [...(output.exclude ?? []), ...(request.exclude ?? [])],
      hasLazyCultures: (request.cultures ?? output.cultures) === "lazy",
      file: output.file && place(output.file),
      root,
      directory: shared && !output.directory?.includes("$(") ? join(root, subfolder) : root,
      isDefault: shared === undefined,
    };
  });
}
