import { text } from "node:stream/consumers";
import { formatLocation, type Diagnostic, type EvaluatedProject } from "@thisbuild/msbuild";
import { writeAll } from "../generate/writer.ts";
import type { DoneContext } from "../plugin.ts";
import type { Session } from "../session.ts";
import { recordDisk } from "./disk-record.ts";
import { firstNames } from "./first-request.ts";
import { isName, lines, Request } from "./request.ts";
import { Rounds, type Generate } from "./rounds.ts";
import { parseState, type State } from "./state.ts";

/** Whether the rc file, or a file that it imports, calls a function that gives a new value each time. */
function isRandom({ config, files }: Session, { imports }: EvaluatedProject): boolean {
  const texts = imports.flatMap(({ file }) => (file ? files.readText(file) : []));
  return /NewGuid|CreateVersion7|Get(Random|Temp)FileName/i.test(
    JSON.stringify(config.config) + texts.join(),
  );
}

function hasReadClock({ environment: { read, variables } }: Session): boolean {
  return read.has("SOURCE_DATE_EPOCH") && !variables.SOURCE_DATE_EPOCH;
}

const warningLine = ({ code, location, message }: Diagnostic) =>
  `${code}|${location ? formatLocation(location) : "thisbuild"}|${message.replace(/\s*[\r\n]\s*/g, " ")}\n`;

/** What lets the next build skip us. It holds names, paths and times, and no value. */
function recordFiles(session: Session, state: State, done: DoneContext) {
  const { inputs, outputs, diagnostics } = done;
  const paths = outputs.map(({ path }) => path);
  const disk = recordDisk(inputs, paths, session.startTime);
  if (!disk) return undefined;
  const metadata = new Set(["Identity", ...state.items.flatMap((item) => Object.keys(item.metadata))]);
  // A task can give metadata any name, but MSBuild's syntax cannot refer to every one.
  if (![...metadata].every(isName) || inputs.environment.some((name) => /[%\\/\s]/.test(name)))
    return undefined;
  return {
    reads: lines("metadata", metadata) + lines("variable", inputs.environment) + disk.paths,
    disk: disk.expected,
    warnings: diagnostics.map(warningLine).join(""),
  };
}

/** Generates for the `dotnet build` that started this process, and sends its state on the standard input. */
export async function generateInBuild(session: Session, generate: Generate): Promise<void> {
  const state = parseState(await text(process.stdin));
  const prefix = (session.environment.variables.THISBUILD_READS ?? "").replace(/\.reads\.txt$/, "");
  const save = (texts: Readonly<Record<string, string>>) =>
    writeAll(Object.entries(texts).map(([name, contents]) => ({ path: `${prefix}.${name}.txt`, contents })));
  const rounds = new Rounds(session);
  const next = Request.of(state);
  let isRepeatable = false;

  if (state.itemTypes.length === 0) {
    session.isTentative = true;
    for (const names of await firstNames(session, state.project)) next.add(names);
  } else {
    // A plugin that listed all properties may be gone.
    next.listsImports = false;
    await rounds.run(state, next, (project) => {
      isRepeatable = !isRandom(session, project);
      return generate(project);
    });
  }
  if (session.isTentative) {
    next.listsImports ||= state.imports !== null;
    return save({ reads: String(next) });
  }

  session.registry.hooks.done.tapPromise({ name: "hand-over", stage: Infinity }, (done) => {
    if (!session.success) return Promise.resolve();
    const isUnknown =
      session.hasRunUserCode || rounds.hasRunTask || next.listsImports || hasReadClock(session);
    const record = isRepeatable && !isUnknown ? recordFiles(session, state, done) : undefined;
    return Promise.resolve(save({ ...record, reads: String(next) + (record?.reads ?? "") }));
  });
}
