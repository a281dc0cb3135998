import type { Piece } from "@thisbuild/msbuild";

/** A line for the shell, or a program with its arguments. */
export type Command = ({ readonly line: readonly Piece[] } | { readonly words: readonly string[] }) & {
  /** Added to the environment. `undefined` removes a variable. */
  readonly variables?: Readonly<Record<string, string | undefined>>;
};

export const textOf = (pieces: readonly Piece[]) => pieces.map(({ text }) => text).join("");

export function withArguments(command: Command, args: readonly string[]): Command {
  if (args.length === 0) return command;
  if ("words" in command) return { ...command, words: [...command.words, ...args] };
  const last = command.line.at(-1);
  const line =
    last && !last.outside ? [...command.line.slice(0, -1), { text: last.text.trimEnd() }] : command.line;
  const added = args.flatMap((text): Piece[] => [{ text: " " }, { text, outside: "text" }]);
  return { ...command, line: [...line, ...added] };
}

/** For a person to read. */
export function describeCommand(command: Command): string {
  if ("line" in command) return textOf(command.line);
  return command.words.map((word) => (/^[^\s"']+$/.test(word) ? word : JSON.stringify(word))).join(" ");
}
