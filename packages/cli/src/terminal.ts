export interface Stream {
  write(text: string): unknown;
  readonly isTTY?: boolean;
  readonly columns?: number;
}

/** All that a command has of its process. */
export interface Terminal {
  readonly cwd: string;
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly stdout: Stream;
  readonly stderr: Stream;
  /** Whether the streams are the process's own, so that a command which it starts can share them. */
  readonly isOwn?: boolean;
  /** Aborts on Ctrl-C. */
  readonly signal?: AbortSignal;
}

const codes = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 };

export type Paint = (style: keyof typeof codes, text: string) => string;

/** Whether a person is watching the stream, so that lines can be redrawn. */
export function isInteractive(stream: Stream, { env }: Terminal): boolean {
  return stream.isTTY === true && !env.CI && env.TERM !== "dumb";
}

export function painter(stream: Stream, terminal: Terminal): Paint {
  const isPlain = !isInteractive(stream, terminal) || Boolean(terminal.env.NO_COLOR);
  return (style, text) => (isPlain ? text : `\x1b[${codes[style]}m${text}\x1b[0m`);
}
