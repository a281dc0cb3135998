import { definePlugin, type LazyTask } from "@thisbuild/core";

/** A run loads only the families of tasks that its targets reach. */
const tasks: Record<string, LazyTask["load"]> = {
  Message: async () => (await import("./logging.ts")).message,
  Warning: async () => (await import("./logging.ts")).warning,
  Error: async () => (await import("./logging.ts")).error,
  Exec: async () => (await import("./exec.ts")).exec,
  CallTarget: async () => (await import("./builds.ts")).callTarget,
  MSBuild: async () => (await import("./builds.ts")).msbuild,
  Copy: async () => (await import("./files/transfers.ts")).copy,
  Move: async () => (await import("./files/transfers.ts")).move,
  Delete: async () => (await import("./files/removals.ts")).deleteFiles,
  RemoveDir: async () => (await import("./files/removals.ts")).removeDir,
  MakeDir: async () => (await import("./files/creations.ts")).makeDir,
  Touch: async () => (await import("./files/creations.ts")).touch,
  ReadLinesFromFile: async () => (await import("./files/lines.ts")).readLinesFromFile,
  WriteLinesToFile: async () => (await import("./files/lines.ts")).writeLinesToFile,
  CreateProperty: async () => (await import("./lists.ts")).createProperty,
  CreateItem: async () => (await import("./lists.ts")).createItem,
  RemoveDuplicates: async () => (await import("./lists.ts")).removeDuplicates,
  FindInList: async () => (await import("./lists.ts")).findInList,
  ConvertToAbsolutePath: async () => (await import("./paths.ts")).convertToAbsolutePath,
  CombinePath: async () => (await import("./paths.ts")).combinePath,
  FindUnderPath: async () => (await import("./paths.ts")).findUnderPath,
  AssignTargetPath: async () => (await import("./paths.ts")).assignTargetPath,
  Hash: async () => (await import("./hashes.ts")).hash,
  GetFileHash: async () => (await import("./hashes.ts")).getFileHash,
  VerifyFileHash: async () => (await import("./hashes.ts")).verifyFileHash,
  FormatVersion: async () => (await import("./versions.ts")).formatVersion,
  ZipDirectory: async () => (await import("./archives/zip.ts")).zipDirectory,
  Unzip: async () => (await import("./archives/unzip.ts")).unzip,
  DownloadFile: async () => (await import("./download.ts")).downloadFile,
  XmlPeek: async () => (await import("./xml/queries.ts")).xmlPeek,
  XmlPoke: async () => (await import("./xml/queries.ts")).xmlPoke,
};

export default definePlugin({
  name: "tasks",
  apply(host) {
    for (const [name, load] of Object.entries(tasks)) host.addTask({ name, load });
  },
});
