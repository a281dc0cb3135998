import { BuildError, Source, type Location } from "@thisbuild/core";
import { preprocess, TextFault } from "@thisbuild/text/csharp";
import type { Assembly } from "./symbols/assembly.ts";
import type { Declaration } from "./syntax/declaration.ts";
import type { Decoded } from "./text/decoding.ts";
import { outline } from "./text/outline.ts";
import { squeeze, type Squeezed } from "./text/squeeze.ts";

/** One file of one assembly. It is outlined at once, and parsed only when it is found to matter. */
export class SourceFile {
  readonly assembly: Assembly;
  readonly source: Source;
  readonly isLossy: boolean;
  /** The text with all but its declarations blanked, or as it is if that failed. */
  readonly outline: string;
  readonly symbols: ReadonlySet<string>;
  #fault: TextFault | undefined;
  #root: Declaration | undefined;
  #squeezed: Squeezed | undefined;

  constructor(assembly: Assembly, path: string, { text, isLossy }: Decoded) {
    this.assembly = assembly;
    this.source = new Source(path, text);
    this.isLossy = isLossy;
    this.outline = text;
    this.symbols = assembly.symbols;
    try {
      const { code, symbols } = preprocess(text, assembly.symbols);
      this.outline = outline(code);
      this.symbols = symbols;
    } catch (error) {
      if (!(error instanceof TextFault)) throw error;
      this.#fault = error;
    }
  }

  /** The global namespace, as this file declares it. */
  get root(): Declaration {
    return (this.#root ??= this.reading(() => {
      if (this.#fault) throw this.#fault;
      return this.assembly.parse(this);
    }));
  }

  /** The outline as it is given to the grammar. */
  get squeezed(): Squeezed {
    return (this.#squeezed ??= squeeze(this.outline));
  }

  locate(offset: number): Location {
    return this.source.locate(offset);
  }

  /** Runs a parser on this file, and locates its faults. */
  reading<T>(read: () => T): T {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof TextFault)) throw error;
      if (this.isLossy && this.source.text[error.offset] === "\ufffd") throw this.garbled(error.offset);
      throw new BuildError({
        code: "TB6501",
        message: `The file may hold something that was asked for, but cannot be read: ${error.message}.`,
        hint: "If it compiles, the syntax is too new for thisbuild: move that declaration to a file of its own.",
        location: this.locate(error.offset),
      });
    }
  }

  /** Refuses text of this file that lost characters when it was decoded. */
  intact(text: string, offset: number): string {
    if (this.isLossy && text.includes("\ufffd")) throw this.garbled(offset);
    return text;
  }

  garbled(offset: number): BuildError {
    return new BuildError({
      code: "TB6502",
      message: "This text has bytes that are not valid UTF-8: the file is probably in a legacy code page.",
      hint: "Save it as UTF-8, or set the project's CodePage property, such as to 1252.",
      location: this.locate(offset),
    });
  }
}
