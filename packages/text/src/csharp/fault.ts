/** Far above what people write, and far below what overflows the stack. */
export const maxDepth = 200;

/** A fault at an offset, thrown by code that does not know which file it reads. */
export class TextFault extends Error {
  readonly offset: number;

  constructor(message: string, offset: number) {
    super(message);
    this.offset = offset;
  }
}

export interface Span {
  readonly start: number;
  readonly end: number;
}
