import { readdirSync, readFileSync, statSync } from "node:fs";
import { resolve } from "node:path";

const projectName = /\.(?:\w*proj|sln[xf]?)$|(?:^|[\\/])package\.json$/i;

/** A project may have any name, but it starts as XML does, in UTF-8 or UTF-16. */
function isXml(path: string, size: number): boolean {
  const start = size < 2 ** 24 ? readFileSync(path, "latin1").slice(0, 200) : "";
  return /^[\s\xef\xbb\xbf\xff\xfe]*</.test(start.replaceAll("\0", ""));
}

function holdsProject(path: string): boolean {
  try {
    const status = statSync(path);
    if (status.isDirectory()) return readdirSync(path).some((name) => projectName.test(name));
    return status.isFile() && isXml(path, status.size);
  } catch {
    return false;
  }
}

/**
 * Whether a word of the command line is the path, and not a target. One that can only be meant as a path is one
 * even where nothing is there, so that the error says so.
 */
export function namesPath(word: string, cwd: string, hasPath: boolean): boolean {
  const isWritten =
    projectName.test(word) ||
    /^\.{1,2}(?:[\\/]|$)|^[\\/]|^[a-z]:[\\/]|[\\/]$|\.(?:props|targets)$/i.test(word);
  if (isWritten && !/#[^\\/]+$/.test(word)) return true;
  return (isWritten || !hasPath) && holdsProject(resolve(cwd, word));
}
