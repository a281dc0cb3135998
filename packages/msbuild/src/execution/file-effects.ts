/*
 * How one target hands a file to another, as keys for `Effects`. Only the last part of a path counts.
 * `file name` is what a target may change, as a command may anything that it names, and `made name` is
 * what it plainly makes. A command waits only for the second, or any two that call `npm` would be tied.
 */

/** Among `sets`, it says that a target runs a command. */
export const command = "command";

const wordsOf = (text: string) => text.toLowerCase().split(/[\s;,"'`<>|&=()]+/);

/** The last part of a path, then its folder's. */
const partsOf = (path: string) =>
  path
    .split(/[\\/]/)
    .filter((part) => !/^(\.*|\*\*|\*|\*\.\*)$/.test(part))
    .slice(-2)
    .reverse();

const namesIn = (text: string) => wordsOf(text).flatMap((word) => partsOf(word)[0] ?? []);
const foldersIn = (text: string) => wordsOf(text).flatMap((word) => partsOf(word)[1] ?? []);
const keys = (kind: "file" | "made", names: readonly string[]) => names.map((name) => `${kind} ${name}`);

/** A wildcard such as `*.txt` finds a file too. */
function making(text: string): string[] {
  const names = namesIn(text).flatMap((name) => [name, name.replace(/^.*\./, "*.")]);
  return [...keys("file", names), ...keys("made", names)];
}

const asPatterns = (text: string) => namesIn(text).map((name) => name.replace(/^.*\*.*\./, "*."));

export const fileEffects = {
  sets: (paths: string) => ({ sets: making(paths), uses: keys("made", foldersIn(paths)) }),
  uses: (paths: string) => ({ sets: [], uses: keys("file", asPatterns(paths)) }),
  /** The sources of a copy give their names to what it makes in a folder. */
  copies: (paths: string) => ({ sets: making(paths), uses: keys("file", namesIn(paths)) }),
  runs: (script: string) => ({
    sets: [
      command,
      ...keys("file", namesIn(script)),
      ...(script.match(/(?<=>\s*["']?|\b(?:mkdir(?: -p)?|touch|tee) ["']?)[^\s;"'<>|&]+/g) ?? [])
        .filter((path) => !/^(\/dev\/|nul$)/i.test(path))
        .flatMap(making),
    ],
    uses: keys("made", [...namesIn(script), ...foldersIn(script)]),
  }),
};

export type FileUse = keyof typeof fileEffects;

export const fileParameters: Readonly<Record<string, FileUse>> = {
  "exec.command": "runs",
  "exec.outputs": "sets",
  "writelinestofile.file": "sets",
  "xmlpoke.xmlinputpath": "sets",
  "touch.files": "sets",
  "delete.files": "sets",
  "makedir.directories": "sets",
  "copy.sourcefiles": "copies",
  "copy.destinationfiles": "sets",
  "copy.destinationfolder": "sets",
  "move.sourcefiles": "copies",
  "move.destinationfiles": "sets",
  "move.destinationfolder": "sets",
  "readlinesfromfile.file": "uses",
  "xmlpeek.xmlinputpath": "uses",
  "getfilehash.files": "uses",
  "verifyfilehash.file": "uses",
  "zipdirectory.sourcedirectory": "uses",
  "zipdirectory.destinationfile": "sets",
  "unzip.sourcefiles": "uses",
  "unzip.destinationfolder": "sets",
  "downloadfile.sourceurl": "sets",
  "downloadfile.destinationfilename": "sets",
  "downloadfile.destinationfolder": "sets",
};
