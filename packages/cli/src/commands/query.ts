import { preset } from "@thisbuild/api/preset";
import { query, type Diagnostic } from "@thisbuild/core";
import { parseArguments, UsageError } from "../arguments.ts";
import { createReporter } from "../output/reporter.ts";
import type { Terminal } from "../terminal.ts";
import { toVerbosity } from "../verbosity.ts";

/** A stranger's text must not drive the terminal, nor start a line that a build server would obey. */
function defuse({ message, hint, location, ...rest }: Diagnostic): Diagnostic {
  const plain = (text: string) =>
    text.replace(/[^ -~\xa0-\uffff]/g, (control) => encodeURIComponent(control));
  return {
    ...rest,
    message: plain(message),
    hint: hint && plain(hint),
    location: location && { ...location, file: plain(location.file) },
  };
}

/** Project by project, since all of a large repository can be longer than a string may be. */
function print(projects: readonly object[], { stdout }: Terminal): void {
  const [opening, closing] = ['{\n  "projects": [', "\n  ]\n}"];
  stdout.write(opening);
  for (const [index, project] of projects.entries()) {
    const text = JSON.stringify({ projects: [project] }, null, 2).slice(opening.length, -closing.length);
    stdout.write(index > 0 ? `,${text}` : text);
  }
  stdout.write(projects.length > 0 ? `${closing}\n` : "]\n}\n");
}

export async function queryCommand(args: readonly string[], terminal: Terminal): Promise<number> {
  const kinds = {
    property: "list",
    item: "list",
    untrusted: "switch",
    root: "value",
    json: "switch",
    force: "switch",
    v: "value",
    verbosity: "value",
  } as const;
  const { flags, positionals, options } = parseArguments(args, kinds, 1);
  const { property: propertyNames, item: itemTypes, untrusted, root, force } = flags;
  if (root !== undefined && !untrusted) throw new UsageError("--root goes with --untrusted.");
  if (untrusted && options.config !== undefined)
    throw new UsageError("--untrusted loads no rc file, so it takes no --config.");
  const reporter = createReporter(terminal, toVerbosity(flags.v ?? flags.verbosity ?? "minimal"));
  const onDiagnostic = (diagnostic: Diagnostic) =>
    reporter.options.onDiagnostic?.(untrusted ? defuse(diagnostic) : diagnostic);
  const request = { path: positionals[0], propertyNames, itemTypes, untrusted, root, force, onDiagnostic };
  const { projects, success } = await query({ ...reporter.options, ...options, ...request }, preset);
  reporter.clear();
  print(projects, terminal);
  return success ? 0 : 1;
}
