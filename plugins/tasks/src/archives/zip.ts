import { readdirSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import type { Readable } from "node:stream";
import { BuildError, defineTask, fullPath } from "@thisbuild/core";
import { ZipFile } from "yazl";
import { diskProblem, statOf, streamToFile } from "../files/disk.ts";
import { boolean, item, required, string } from "../parameters.ts";

const levels = new Map(Object.entries({ optimal: 6, fastest: 1, nocompression: 0, smallestsize: 9 }));

interface Entry {
  readonly path: string;
  readonly name: string;
}

/** Files, and the folders that are empty. Links are followed. */
function entriesIn(directory: string, prefix: string, above: readonly string[]): Entry[] {
  const real = realpathSync(directory);
  if (above.includes(real)) throw new Error(`the link "${directory}" leads to a folder above itself.`);
  const names = readdirSync(directory).sort();
  if (names.length === 0 && prefix) return [{ path: directory, name: prefix }];
  return names.flatMap((name) => {
    const path = join(directory, name);
    const status = statSync(path);
    if (status.isDirectory()) return entriesIn(path, `${prefix}${name}/`, [...above, real]);
    // Reading a pipe might never end.
    if (!status.isFile()) throw new Error(`"${path}" is not a regular file.`);
    return { path, name: prefix + name };
  });
}

function archiveOf(entries: readonly Entry[], compressionLevel: number): Readable {
  const archive = new ZipFile();
  const output = archive.outputStream as Readable;
  archive.on("error", (error: Error) => output.destroy(error));
  for (const { path, name } of entries) {
    const { mtime, mode } = statSync(path);
    if (name.endsWith("/")) archive.addEmptyDirectory(name, { mtime, mode });
    else archive.addFile(path, name, { compressionLevel });
  }
  archive.end();
  return output;
}

export const zipDirectory = defineTask({
  name: "ZipDirectory",
  parameters: {
    SourceDirectory: required(item),
    DestinationFile: required(item),
    Overwrite: boolean,
    CompressionLevel: string,
  },
  async run({ SourceDirectory, DestinationFile, Overwrite, CompressionLevel = "optimal" }, context) {
    const source = fullPath(context.project.directory, SourceDirectory.include);
    const destination = fullPath(context.project.directory, DestinationFile.include);
    if (!statOf(source)?.isDirectory()) {
      const message = `The folder "${source}" cannot be zipped, because it does not exist.`;
      throw new BuildError({ code: "TB3510", msbuildCode: "MSB3941", message });
    }
    if (statOf(destination)?.isFile() && !Overwrite) {
      const message = `The archive "${destination}" exists already.`;
      throw new BuildError({
        code: "TB3551",
        msbuildCode: "MSB3942",
        message,
        hint: 'Set Overwrite="true".',
      });
    }
    context.log(`Zipping directory "${source}" to "${destination}".`, "high");
    const level = levels.get(CompressionLevel.toLowerCase());
    if (level === undefined) {
      const message = `"${CompressionLevel}" is not a compression level, so the default is used.`;
      const hint = "Use Optimal, Fastest, NoCompression or SmallestSize.";
      context.report({ severity: "warning", code: "TB3501", msbuildCode: "MSB3944", message, hint });
    }
    try {
      if (destination.startsWith(join(source, "/")))
        throw new Error("the archive would be inside the folder.");
      await streamToFile(destination, archiveOf(entriesIn(source, "", []), level ?? 6), context.signal);
    } catch (error) {
      throw new BuildError(diskProblem(`zip "${source}" to "${destination}"`, error, "MSB3943"));
    }
  },
});
