import { delimiter, dirname, join } from "node:path";

export type Variables = Readonly<Record<string, string | undefined>>;

export const isWindows = process.platform === "win32";

const keyOf = (name: string) => (isWindows ? name.toUpperCase() : name);

/** Later sets win. Windows takes a name in any letter case for the same variable. */
export function mergeVariables(...sets: Variables[]): Variables {
  const entries = sets.flatMap((set) => Object.entries(set));
  return Object.fromEntries(new Map(entries.map((entry) => [keyOf(entry[0]), entry])).values());
}

/** Puts every `node_modules/.bin` at or above these folders first on the PATH, as npm does. */
export function withLocalPrograms(variables: Variables, directories: readonly string[]): Variables {
  const folders = new Set<string>();
  for (const start of directories) {
    for (let folder = start; !folders.has(folder); folder = dirname(folder)) folders.add(folder);
  }
  const [name, path] = Object.entries(variables).find(([key]) => keyOf(key) === "PATH") ?? ["PATH"];
  const local = [...folders].map((folder) => join(folder, "node_modules", ".bin"));
  return { ...variables, [name]: [...local, ...(path ? [path] : [])].join(delimiter) };
}
