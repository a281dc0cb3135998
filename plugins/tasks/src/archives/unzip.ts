import { accessSync, chmodSync, constants, lstatSync, mkdirSync, realpathSync, utimesSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import { promisify } from "node:util";
import { crc32 } from "node:zlib";
import {
  BuildError,
  defineTask,
  fullPath,
  isBuildError,
  isWindows,
  type TaskArguments,
  type TaskContext,
} from "@thisbuild/core";
import { getFileNameLowLevel, open, type Entry, type Options, type ZipFile } from "yauzl";
import { diskProblem, refuse, statOf, streamToFile } from "../files/disk.ts";
import { boolean, item, items, required, string } from "../parameters.ts";

const parameters = {
  SourceFiles: required(items),
  DestinationFolder: required(item),
  OverwriteReadOnlyFiles: boolean,
  SkipUnchangedFiles: boolean,
  Include: string,
  Exclude: string,
};
type Arguments = TaskArguments<typeof parameters>;

/** MSBuild's wildcards, which ignore case. Undefined where there is no pattern. */
function matcher(list = ""): ((name: string) => boolean) | undefined {
  if (/[$@]\(/.test(list)) {
    const message = `The pattern "${list}" holds a reference, which is not expanded a second time.`;
    throw new BuildError({ code: "TB3501", msbuildCode: "MSB3938", message });
  }
  const wildcards: Record<string, string> = { "**/": "(?:.*/)?", "**": ".*", "*": "[^/]*", "?": "[^/]" };
  const patterns = list
    .replaceAll("\\", "/")
    .split(";")
    .filter(Boolean)
    .map((pattern) =>
      // A wildcard with no folder is tried on the name alone.
      (/^[^/]*[*?][^/]*$/.test(pattern) ? `**/${pattern}` : pattern)
        .replace(/(^|\/)\*\.\*$/, "$1*")
        .replace(/\*\*\/?|\W/g, (part) => wildcards[part] ?? `\\${part}`),
    );
  const expression = new RegExp(`^(?:${patterns.join("|")})$`, "is");
  return patterns.length > 0 ? (name) => expression.test(name.replaceAll("\\", "/")) : undefined;
}

async function* entriesOf(archive: ZipFile): AsyncGenerator<Entry> {
  for (;;) {
    const entry = await new Promise<Entry | void>((next, fail) => {
      for (const event of ["entry", "end", "error"]) archive.removeAllListeners(event);
      archive.once("entry", next).once("end", next).once("error", fail).readEntry();
    });
    if (!entry) return;
    yield entry;
  }
}

/** .NET reads a name as UTF-8 whatever the entry's flag says. */
const nameOf = ({ fileNameRaw, extraFields }: Entry) =>
  getFileNameLowLevel(0x800, fileNameRaw, extraFields, true);

/** Where an entry goes. Neither its name nor a link that is already there may lead out of the folder. */
function placeOf(name: string, folder: string): string {
  const path = resolve(folder, name.replaceAll("\\", "/"));
  let existing = name.endsWith("/") || path === folder ? path : dirname(path);
  while (!lstatSync(existing, { throwIfNoEntry: false })) existing = dirname(existing);
  const isInside = (inner: string, outer: string) => join(inner, sep).startsWith(join(outer, sep));
  if (isInside(path, folder) && isInside(realpathSync(existing), realpathSync(folder))) return path;
  throw new BuildError({
    code: "TB3552",
    message: `The entry "${name}" would be written outside "${folder}".`,
  });
}

async function* checked(source: AsyncIterable<Buffer>, entry: Entry): AsyncGenerator<Buffer> {
  let sum = 0;
  for await (const chunk of source) {
    sum = crc32(chunk, sum);
    yield chunk;
  }
  if (sum !== entry.crc32) throw new Error("its checksum is wrong, so the archive is damaged.");
}

async function extract(
  archive: ZipFile,
  entry: Entry,
  path: string,
  options: Arguments,
  context: TaskContext,
) {
  const time = entry.getLastModDate();
  const existing = statOf(path);
  const isSame = existing?.size === entry.uncompressedSize && Math.round(existing.mtimeMs) === time.getTime();
  if (isSame && options.SkipUnchangedFiles !== false) return;
  if (existing && !options.OverwriteReadOnlyFiles) accessSync(path, constants.W_OK);
  mkdirSync(dirname(path), { recursive: true });
  context.log(`Unzipping file "${nameOf(entry)}" to "${path}".`);
  const stream = await promisify(archive.openReadStream.bind(archive))(entry);
  await streamToFile(path, checked(stream as AsyncIterable<Buffer>, entry), context.signal, (temporary) => {
    const mode = (entry.externalFileAttributes >>> 16) & 0o777;
    // A new file's own mode shows what the umask allows.
    const allowed = statOf(temporary)?.mode ?? 0o666;
    if (mode && !isWindows) chmodSync(temporary, mode & (allowed | ((allowed & 0o444) >> 2)));
    utimesSync(temporary, time, time);
  });
}

async function unzipOne(
  path: string,
  folder: string,
  isWanted: (name: string) => boolean,
  options: Arguments,
  context: TaskContext,
) {
  const settings = { lazyEntries: true, decodeStrings: false, autoClose: false };
  const archive = await promisify<string, Options, ZipFile>(open)(path, settings);
  try {
    for await (const entry of entriesOf(archive)) {
      const name = nameOf(entry);
      if (!isWanted(name)) continue;
      const place = placeOf(name, folder);
      try {
        if (/[\\/]$/.test(name)) mkdirSync(place, { recursive: true });
        else await extract(archive, entry, place, options, context);
      } catch (error) {
        context.signal.throwIfAborted();
        refuse(context, diskProblem(`unzip "${name}" to "${place}"`, error, "MSB3936"));
      }
    }
  } finally {
    archive.close();
  }
}

export const unzip = defineTask({
  name: "Unzip",
  parameters,
  async run(options, context) {
    const { directory } = context.project;
    const folder = resolve(fullPath(directory, options.DestinationFolder.include));
    try {
      mkdirSync(folder, { recursive: true });
    } catch (error) {
      throw new BuildError(diskProblem(`make the folder "${folder}"`, error, "MSB3931"));
    }
    const [included, excluded] = [matcher(options.Include), matcher(options.Exclude)];
    const isWanted = (name: string) => (included?.(name) ?? true) && !excluded?.(name);
    for (const { include } of options.SourceFiles) {
      const path = fullPath(directory, include);
      if (!statOf(path)?.isFile()) {
        refuse(context, {
          code: "TB3510",
          msbuildCode: "MSB3932",
          message: `The archive "${include}" does not exist.`,
        });
        continue;
      }
      try {
        await unzipOne(path, folder, isWanted, options, context);
      } catch (error) {
        if (isBuildError(error) || context.signal.aborted) throw error;
        refuse(context, diskProblem(`read the archive "${include}"`, error, "MSB3933"));
      }
    }
  },
});
