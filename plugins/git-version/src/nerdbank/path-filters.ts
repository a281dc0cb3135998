import { posix } from "node:path";

export interface PathFilter {
  readonly excludes: boolean;
  /** From the root of the repository; empty for all of it. */
  readonly path: string;
}

/** Gives nothing for a filter that is malformed or leaves the repository. `folder` is that of its version.json. */
export function parseFilter(text: string, folder: string): PathFilter | undefined {
  const [, magic = "", rest = ""] = /^(:[!^]|:(?=\/))?(.*)$/s.exec(text.replaceAll("\\", "/")) ?? [];
  if (!text || (!magic && rest.startsWith(":"))) return undefined;
  const path = posix.join(rest.startsWith("/") ? "." : folder, rest, ".");
  if (path === ".." || path.startsWith("../")) return undefined;
  return { excludes: magic.length === 2, path: path === "." ? "" : path };
}

/** With no filter that includes, all is included. */
export function passes(file: string, filters: readonly PathFilter[], ignoreCase: boolean): boolean {
  const fold = (text: string) => (ignoreCase ? text.toLowerCase() : text);
  const covers = ({ path }: PathFilter) => !path || fold(`${file}/`).startsWith(fold(`${path}/`));
  const including = filters.filter(({ excludes }) => !excludes);
  return (
    (including.length === 0 || including.some(covers)) &&
    !filters.some((each) => each.excludes && covers(each))
  );
}
