import { unescape } from "../escaping.ts";
import type { ItemInstance } from "../items/item.ts";
import { nameKey } from "../name-key.ts";

/**
 * How a part of a value may reach a shell. `text` came from git, a CI variable or a package.json field, and is one
 * word. `words` came from another variable, which may hold several flags, but no more syntax than that.
 */
export type Foreignness = "text" | "words";

/** A part of a value. Without `outside`, the project's author wrote it. */
export interface Piece {
  readonly text: string;
  readonly outside?: Foreignness;
}

const ciVariable =
  /^(?:GITHUB_|CI_(?:COMMIT|MERGE_REQUEST|EXTERNAL_PULL|PROJECT|JOB|PIPELINE)_|GITLAB_|BUILD_(?:SOURCE|REQUESTEDFOR|VCS)|SYSTEM_PULLREQUEST_|APPVEYOR_|TEAMCITY_|TRAVIS_|CIRCLE_|BUDDY_|VERCEL_|CF_PAGES_|RENDER_GIT_|BITBUCKET_|BUILDKITE_|CODEBUILD_|CHANGE_|npm_package_|GIT_(?:LOCAL_BRANCH|BRANCH|AUTHOR|COMMITTER)|(?:BRANCH|BRANCH_NAME|TAG_NAME|HEAD)$)/i;

/** Text that means the same to every shell, quoted or not, needs no following. */
export const isPlain = (text: string) => !/[^\p{L}\p{N}_./:@+,-]/u.test(text);

export function piecesOfVariable(name: string, value: string): Piece[] | undefined {
  return isPlain(value) ? undefined : [{ text: value, outside: ciVariable.test(name) ? "text" : "words" }];
}

/**
 * Follows the text that someone other than its author brought into a project. Reads are only counted, so that an
 * expression which read none of it, as nearly all do, costs nothing more.
 */
export class OutsideText {
  reads = 0;
  /** What `reads` was after the last read of `text`. */
  #lastText = 0;
  readonly #types = new Map<string, Foreignness>();
  /** What code has read or set. It may put that into another value. */
  readonly #known = new Set<string>();

  noteRead(pieces: readonly Piece[] | undefined): void {
    if (!pieces) return;
    this.reads++;
    if (pieces.some(({ outside }) => outside === "text")) this.#lastText = this.reads;
  }

  /** What has been read since `reads` was `mark`. */
  since(mark: number): Foreignness | undefined {
    return this.reads === mark ? undefined : this.#lastText > mark ? "text" : "words";
  }

  get hasItems(): boolean {
    return this.#types.size > 0;
  }

  ofType(type: string): Foreignness | undefined {
    return this.hasItems ? this.#types.get(nameKey(type)) : undefined;
  }

  noteItemRead(type: string): void {
    const outside = this.ofType(type);
    if (outside) this.noteRead([{ text: "", outside }]);
  }

  /** Items are followed by type: once one has outside text, no value of that type is taken for syntax. */
  markType(type: string, outside: Foreignness | undefined): void {
    if (outside && this.ofType(type) !== "text") this.#types.set(nameKey(type), outside);
  }

  noteReadByCode(pieces: readonly Piece[] | undefined): void {
    for (const { text, outside } of pieces ?? []) if (outside === "text") this.#known.add(text);
  }

  noteCodeItem({ type, escaped, own }: ItemInstance): void {
    if (this.#known.size === 0) return;
    const values = [escaped, ...Array.from(own.values(), ({ value }) => value)];
    if (values.some((value) => this.ofCodeValue(value, undefined))) this.markType(type, "text");
  }

  /** The pieces of an escaped value that code has set. */
  ofCodeValue(value: string, source: "outside" | undefined): Piece[] | undefined {
    if (source && isPlain(unescape(value))) return undefined;
    if (source) this.#known.add(value);
    if (this.#known.size === 0) return undefined;
    let pieces: Piece[] = [{ text: value }];
    const outside = "text" as const;
    for (const text of [...this.#known]
      .filter((each) => value.includes(each))
      .sort((a, b) => b.length - a.length)) {
      pieces = pieces.flatMap((piece) =>
        piece.outside
          ? piece
          : piece.text.split(text).flatMap((own, at) => [...(at ? [{ text, outside }] : []), { text: own }]),
      );
    }
    return pieces.some(({ outside }) => outside) ? pieces : undefined;
  }
}
