import type { XmlElement } from "../xml/element.ts";

export interface DirectoryEntry {
  readonly name: string;
  /** Of the link's target, for a link. A broken link is a file, as it is to MSBuild. */
  readonly kind: "file" | "directory";
  readonly isLink: boolean;
}

/**
 * The disk as a run reads it. Paths are absolute. Reads are cached and recorded as the run's inputs,
 * and a file that cannot be read is a `BuildError`.
 */
export interface Files {
  /** A broken link is a file, as it is to MSBuild. */
  kind(path: string): "file" | "directory" | undefined;
  /**
   * Sorted by name; empty where there is no such folder. `ignores` tells of a subfolder that makes no difference
   * to the caller, so that a remembered result outlasts the making of one for outputs.
   */
  list(directory: string, ignores?: (folder: string) => boolean): readonly DirectoryEntry[];
  /** In milliseconds; 0 where there is no such file. */
  modifiedTime(path: string): number;
  realPath(path: string): string;
  readBytes(path: string): Uint8Array;
  /** Decodes by the byte-order mark, else as UTF-8. */
  readText(path: string): string;
  /** The root element. */
  readXml(path: string): XmlElement;
  /** Forgets what was read, after something changed the disk. */
  invalidate(): void;
}
