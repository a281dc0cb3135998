import type { Files } from "@thisbuild/msbuild";

/** A file's text in a form that turns back into the same bytes, whatever its encoding. */
export interface EditedFile {
  readonly text: string;
  /** What is inserted must be ASCII, which every encoding of a project has. */
  encode(text: string): Uint8Array;
}

export function openForEdit(path: string, files: Files): EditedFile {
  const bytes = Buffer.from(files.readBytes(path));
  const startsWith = (first: number, second: number) => bytes[0] === first && bytes[1] === second;
  const isBigEndian = startsWith(0xfe, 0xff) || bytes[0] === 0;
  if (!isBigEndian && !startsWith(0xff, 0xfe) && bytes[1] !== 0)
    return { text: bytes.toString("latin1"), encode: (text) => Buffer.from(text, "latin1") };
  const ordered = (units: Buffer) => (isBigEndian ? units.swap16() : units);
  return {
    text: ordered(bytes).toString("utf16le"),
    encode: (text) => ordered(Buffer.from(text, "utf16le")),
  };
}

export const lineEndOf = (text: string) => /\r\n?|\n/.exec(text)?.[0];

export const splice = (text: string, start: number, end: number, inserted: string) =>
  text.slice(0, start) + inserted + text.slice(end);
