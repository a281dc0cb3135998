import {
  Doubts,
  isBuildError,
  messageOf,
  type Diagnostic,
  type Doubt,
  type EvaluatedProject,
  type EvaluationOptions,
  type PropertyEvent,
  type SdkDefinition,
} from "@thisbuild/msbuild";
import type { Session } from "../session.ts";
import { doubtsAbout, doubtsIn, type Demand } from "./demand.ts";

type Setting = Pick<EvaluationOptions, "sdks" | "report" | "trace" | "doubts">;
type Evaluate = (setting: Setting) => EvaluatedProject;

/** An evaluation that may be discarded, and so keeps what it has to say until `accept`. */
function attempt(evaluate: Evaluate, setting: Setting) {
  const diagnostics: Diagnostic[] = [];
  const events: PropertyEvent[] = [];
  let project: EvaluatedProject | undefined;
  let failure: unknown;
  try {
    project = evaluate({
      ...setting,
      report: (diagnostic) => void diagnostics.push(diagnostic),
      trace: setting.trace && ((event) => events.push(event)),
    });
  } catch (error) {
    if (!isBuildError(error)) throw error;
    failure = error;
  }
  const accept = () => {
    for (const diagnostic of diagnostics) setting.report(diagnostic);
    for (const event of events) setting.trace?.(event);
    if (!project) throw failure;
    return project;
  };
  return { project, failure, accept };
}

function installedSdks({ registry }: Session): Promise<SdkDefinition[]> {
  return Promise.all(registry.sdks.map(async (sdk) => (await sdk.installed?.()) ?? sdk));
}

function warnOfDoubts(session: Session, path: string, doubts: readonly Doubt[], hint: string): void {
  for (const { reference, location = { file: path } } of doubts) {
    const message = `The .NET SDK sets ${reference} in a way that its stand-in does not, so the value may differ from MSBuild's.`;
    session.report({ severity: "warning", code: "TB6009", message, location, hint });
  }
}

/** A target may have exposed another property, when it was too late to take the installed SDK. */
export function warnOfLateReads(session: Session, project: EvaluatedProject): void {
  if (!project.doubts?.isPossible) return;
  const exposed = project.items("ProjectProperty").map(({ include }) => include);
  const properties = exposed.filter((name) => !project.property(name));
  warnOfDoubts(
    session,
    project.path,
    doubtsAbout(project, { properties }),
    "Pass --sdk installed, or use generate --via-dotnet.",
  );
}

/** Evaluates an MSBuild project with the stand-in or the installed SDK, as `--sdk` and what is read require. */
export async function evaluateWithSdk(
  session: Session,
  path: string,
  evaluate: Evaluate,
  { demand, trace }: { demand?: Demand; trace?: Setting["trace"] },
): Promise<EvaluatedProject> {
  const { registry, report, sdk } = session;
  const withInstalled: Evaluate = (setting) => Object.assign(evaluate(setting), { usesInstalledSdk: true });
  if (sdk === "installed" && registry.sdks.some(({ installed }) => installed))
    return withInstalled({ sdks: await installedSdks(session), report, trace });

  const doubts = new Doubts();
  const builtin = attempt(evaluate, { sdks: registry.sdks, report, trace, doubts });
  const found = [
    ...doubts.reads,
    ...(builtin.project && demand ? doubtsIn(builtin.project, demand, session) : []),
  ];
  if (sdk === "builtin" || (found.length === 0 && !doubts.prefersInstalled)) {
    warnOfDoubts(session, path, found, "Pass --sdk auto to have the installed SDK read.");
    return builtin.accept();
  }

  const sdks = await installedSdks(session).catch((error: unknown) => {
    if (!isBuildError(error)) throw error;
    warnOfDoubts(session, path, found, `${error.message} Give the value with -p:, or in the project.`);
  });
  if (!sdks) return builtin.accept();
  const installed = attempt(withInstalled, { sdks, report, trace });
  if (installed.project || !builtin.project) return installed.accept();
  const hint = `Use generate --via-dotnet, since the installed SDK's files fail here: ${messageOf(installed.failure)}`;
  warnOfDoubts(session, path, found, hint);
  return builtin.accept();
}
