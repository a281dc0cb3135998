import { BuildError, type BuildContext, type BuildResult, type EvaluatedProject } from "@thisbuild/msbuild";

const prefix = "the property ";

/** The present value of a property that `callFunction` has named. */
export function recallProperty(name: string, project: EvaluatedProject): string | undefined {
  return name.startsWith(prefix) ? project.property(name.slice(prefix.length)) : undefined;
}

/** Runs an rc file's function. Gives the properties that it read, as they were before it ran. */
export async function callFunction(
  run: (context: BuildContext) => unknown,
  context: BuildContext,
): Promise<Map<string, string>> {
  const project = context.project as EvaluatedProject;
  const table = project.propertyTable;
  const before = new Map(
    Object.entries(project.properties()).map(([name, value]) => [name.toLowerCase(), value]),
  );
  const [read, { onRead }] = [new Set<string>(), table];
  let [isRunning, hasFailed] = [true, false];
  // It is never taken off again, since another function may have wrapped it by then.
  table.onRead = (name) => {
    if (isRunning) read.add(name.toLowerCase());
    onRead?.(name);
  };
  const heed = (result: BuildResult) => {
    hasFailed ||= !result.success;
    return result;
  };
  try {
    await run({
      ...context,
      report: (diagnostic) => {
        hasFailed ||= diagnostic.severity === "error";
        context.report(diagnostic);
      },
      runTask: (name, parameters) =>
        context.runTask(name, parameters).catch((error: unknown) => {
          hasFailed = true;
          throw error;
        }),
      callTargets: (names) => context.callTargets(names).then(heed),
      buildProject: (request) => context.buildProject(request).then(heed),
    });
  } finally {
    isRunning = false;
    context.files.invalidate();
  }
  // It is empty, because what went wrong has been reported.
  if (hasFailed) throw new BuildError();
  const valueOf = (name: string) => before.get(name) ?? (table.entry(name) ? "" : project.property(name));
  return new Map([...read].map((name) => [prefix + name, valueOf(name)]));
}
