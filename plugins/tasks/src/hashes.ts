import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { BuildError, defineTask, fullPath, type TaskContext } from "@thisbuild/core";
import { boolean, choose, items, required, string } from "./parameters.ts";

/** MSBuild ends each item with this, so that `a;bc` and `ab;c` differ. */
const lineSeparator = "\u2028";

export const hash = defineTask({
  name: "Hash",
  readOnly: true,
  parameters: { ItemsToHash: required(items), IgnoreCase: boolean },
  outputs: { HashResult: "string" },
  run({ ItemsToHash, IgnoreCase }) {
    if (ItemsToHash.length === 0) return {};
    const text = ItemsToHash.map(({ include }) => include + lineSeparator).join("");
    const digest = createHash("sha256").update(IgnoreCase ? text.toUpperCase() : text);
    return { HashResult: digest.digest("hex") };
  },
});

interface Hashing {
  readonly Algorithm: string | undefined;
  readonly HashEncoding: string | undefined;
}

function hasher({ Algorithm = "SHA256", HashEncoding = "hex" }: Hashing, context: TaskContext) {
  const algorithm = choose("Algorithm", Algorithm, ["sha256", "sha384", "sha512"], "MSB3953");
  const encoding = choose("HashEncoding", HashEncoding, ["hex", "base64"], "MSB3951");
  async function hashOf(file: string): Promise<string> {
    const path = fullPath(context.project.directory, file);
    if (context.files.kind(path) !== "file") {
      const message = `The file "${file}" cannot be hashed, because it does not exist.`;
      throw new BuildError({ code: "TB3510", msbuildCode: "MSB3954", message });
    }
    // Streamed, because a package to hash may be far above the size limit of a project's files.
    context.environment.markUnrepeatable?.("a file was hashed");
    const digest = createHash(algorithm);
    for await (const chunk of createReadStream(path)) digest.update(chunk as Buffer);
    const text = digest.digest(encoding);
    return encoding === "hex" ? text.toUpperCase() : text;
  }
  return { hashOf, encoding };
}

export const getFileHash = defineTask({
  name: "GetFileHash",
  readOnly: true,
  parameters: { Files: required(items), Algorithm: string, HashEncoding: string, MetadataName: string },
  outputs: { Items: "items", Hash: "string" },
  async run(options, context) {
    const { Files, Algorithm = "SHA256", MetadataName = "FileHash" } = options;
    const { hashOf } = hasher(options, context);
    for (const file of Files) {
      file.setMetadata(MetadataName, await hashOf(file.include));
      file.setMetadata("FileHashAlgorithm", Algorithm);
    }
    return { Items: Files, Hash: Files.length === 1 ? Files[0]?.metadata(MetadataName) : undefined };
  },
});

export const verifyFileHash = defineTask({
  name: "VerifyFileHash",
  readOnly: true,
  parameters: { File: required(string), Hash: required(string), Algorithm: string, HashEncoding: string },
  async run(options, context) {
    const { File, Hash, Algorithm = "SHA256" } = options;
    const { hashOf, encoding } = hasher(options, context);
    const actual = await hashOf(File);
    if (actual === (encoding === "hex" ? Hash.toUpperCase() : Hash)) return;
    const message = `The ${Algorithm} hash of "${File}" is ${actual}, and not ${Hash}.`;
    throw new BuildError({ code: "TB3550", msbuildCode: "MSB3952", message });
  },
});
