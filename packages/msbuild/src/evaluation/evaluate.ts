import { BuildError, type Report } from "../diagnostics.ts";
import { escape } from "../escaping.ts";
import type { TargetDefinition } from "../execution/definitions.ts";
import { isReservedProperty, isValidName } from "../syntax/names.ts";
import { Assignments } from "./assignments.ts";
import type { CodeImport } from "./code-import.ts";
import { EvaluatedProject, type ProjectSetting } from "./evaluated-project.ts";
import { ItemPass } from "./item-pass.ts";
import { PropertyPass } from "./property-pass.ts";
import { builtInProperties } from "./reserved-properties.ts";
import type { Trace } from "./trace.ts";

export interface EvaluationOptions extends ProjectSetting {
  readonly report: Report;
  /** Stands for the file's content, where that is not MSBuild's XML. */
  readonly content?: CodeImport;
  /** Runs after the project's last line. */
  readonly epilogue?: CodeImport;
  /** Defined first, so that the project's own replace them. None becomes the default target. */
  readonly targets?: readonly TargetDefinition[];
  readonly nodeCount?: number;
  readonly trace?: Trace;
}

function checkGlobalName(name: string): void {
  if (isValidName(name) && !isReservedProperty(name)) return;
  const reason = isValidName(name) ? "is reserved" : "is not a valid property name";
  throw new BuildError({
    code: "TB1021",
    message: `"${name}" ${reason}, and cannot be set as a global property.`,
  });
}

/** Targets list `$(MSBuildAllProjects)` among their inputs, to run again when any project file changes. */
function noteNewestFile({ path, imports, files, propertyTable }: EvaluatedProject): void {
  const newest = imports.reduce(
    (found, { file }) => (file && files.modifiedTime(file) > files.modifiedTime(found) ? file : found),
    path,
  );
  const listed = propertyTable.entry("MSBuildAllProjects")?.value;
  propertyTable.set(
    "MSBuildAllProjects",
    listed === undefined ? escape(newest) : `${escape(newest)};${listed}`,
  );
}

/** Evaluates the project at an absolute path, in MSBuild's passes: properties, item definitions, items. */
export function evaluateProject(path: string, options: EvaluationOptions): EvaluatedProject {
  const project = new EvaluatedProject(path, options);
  const assignments = new Assignments(project.propertyTable, options.trace);
  const pass = new PropertyPass(project, assignments, options.sdks, options.report);
  const origin = { location: { file: path } };

  for (const [name, value] of Object.entries(
    builtInProperties(path, options.environment, options.nodeCount ?? 1),
  )) {
    if (isReservedProperty(name) || !project.propertyTable.get(name))
      assignments.setInitial(name, escape(value), "built-in");
  }
  for (const [name, value] of Object.entries(options.globalProperties)) {
    checkGlobalName(name);
    assignments.setInitial(name, value, "global");
  }
  for (const definition of options.targets ?? []) project.addTarget({ name: definition.name, definition });
  const hostTargets = new Map(project.targets);
  for (const { initialize } of options.sdks) if (initialize) pass.runCode(initialize, origin);

  const { failures } = pass;
  const { epilogue } = options;
  pass.claim(path);
  if (options.content) pass.runCode(options.content, origin);
  else pass.runFile(path);
  for (const { finish } of options.sdks) if (finish) failures.attempt(() => pass.runCode(finish, origin));
  if (epilogue) failures.attempt(() => pass.runCode(epilogue, origin));
  // Hooks run in the order of definition, and an SDK's targets come after the project's own.
  for (const [key, own] of hostTargets) {
    const last = project.targets.get(key) ?? own;
    // A plugin's code under the name of a package's target does that target's job, which mostly takes .NET.
    const owner = last.element && project.packageOf(last.element.location.file)?.toLowerCase();
    const replaced = own.definition?.replacesPackage?.toLowerCase();
    if (replaced && owner === replaced) project.targets.set(key, own);
    else if (last === own || (owner && own.definition?.run && !replaced)) project.addTarget(own);
  }
  project.propertyTable.reads = undefined;
  if (project.defaultTargets.length === 0 && pass.firstTarget) project.defaultTargets = [pass.firstTarget];
  noteNewestFile(project);

  const items = new ItemPass(project, failures);
  for (const step of [...pass.definitionSteps, ...pass.itemSteps]) failures.attempt(() => step(items));
  failures.throwAll();
  project.endEvaluation();
  return project;
}
