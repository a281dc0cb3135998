import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import {
  generate,
  query,
  type GenerateOptions,
  type GenerateResult,
  type QueryOptions,
  type QueryResult,
} from "@thisbuild/api";
import { main } from "@thisbuild/cli/main";

/** Contents by relative path. An object is written as JSON. */
export type WorkspaceFiles = Readonly<Record<string, string | Uint8Array | object>>;

export interface CommandResult {
  readonly status: number;
  readonly stdout: string;
  readonly stderr: string;
}

/**
 * A temporary folder in which the real pipeline runs, with the default plugins. The environment is empty but
 * for `PATH` and what `env` adds, and a failure is a result, not an exception.
 */
export interface Workspace {
  readonly directory: string;
  path(relative: string): string;
  write(files: WorkspaceFiles): void;
  read(relative: string): string;
  /** `languages` defaults to JSON, and `tree` is that output's value. */
  generate(options?: GenerateOptions): Promise<GenerateResult & { readonly tree: unknown }>;
  query(options?: QueryOptions): Promise<QueryResult>;
  /** Runs a command line, in this process. */
  cli(
    args: readonly string[],
    options?: { cwd?: string; env?: Record<string, string> },
  ): Promise<CommandResult>;
  dispose(): void;
}

const open = new Set<Workspace>();

export function createWorkspace(files: WorkspaceFiles = {}): Workspace {
  const directory = realpathSync(mkdtempSync(join(tmpdir(), "thisbuild-")));
  const setting = ({ cwd = directory, env }: Pick<GenerateOptions, "cwd" | "env">) => ({
    cwd,
    env: { PATH: process.env.PATH, ...env },
  });
  const workspace: Workspace = {
    directory,
    path: (relative) => join(directory, relative),
    read: (relative) => readFileSync(join(directory, relative), "utf8"),
    write(more) {
      for (const [relative, contents] of Object.entries(more)) {
        const path = join(directory, relative);
        mkdirSync(dirname(path), { recursive: true });
        const isData = typeof contents === "string" || ArrayBuffer.isView(contents);
        writeFileSync(
          path,
          isData ? (contents as string | Uint8Array) : `${JSON.stringify(contents, null, 2)}\n`,
        );
      }
    },
    async generate(options = {}) {
      const result = await generate({ languages: ["json"], reject: false, ...options, ...setting(options) });
      const json = result.outputs.find(({ language }) => language === "json");
      return { ...result, tree: json && (JSON.parse(json.contents) as unknown) };
    },
    query: (options = {}) => query({ ...options, ...setting(options) }),
    async cli(args, options = {}) {
      const printed = { stdout: "", stderr: "" };
      const stream = (name: keyof typeof printed) => ({ write: (text: string) => (printed[name] += text) });
      const status = await main(args, {
        ...setting(options),
        stdout: stream("stdout"),
        stderr: stream("stderr"),
      });
      return { status, ...printed };
    },
    dispose() {
      rmSync(directory, { recursive: true, force: true });
      open.delete(workspace);
    },
  };
  workspace.write(files);
  open.add(workspace);
  return workspace;
}

/** Removes every workspace, as in `afterAll(disposeWorkspaces)`. */
export function disposeWorkspaces(): void {
  for (const workspace of open) workspace.dispose();
}
