import { basename, dirname, resolve } from "node:path";
import type { Project, Survey } from "@thisbuild/core";
import type { Input, Target, TargetDependency } from "./nx-types.ts";
import type { Places } from "./places.ts";

/** What the targets of one node are made from. */
export interface Plan {
  readonly survey: Survey;
  readonly places: Places;
  /** The node's folder, from the workspace's root. */
  readonly root: string;
  /** What names the project on a command line that starts there. Empty where the rc file does. */
  readonly path: string;
  readonly switches: readonly string[];
  /** The project's own files, and those that it imports or links. */
  readonly inputs: readonly Input[];
  readonly git: readonly Input[];
  /** The name of the node that has this file or folder. */
  nameAt(path: string): string | undefined;
}

export const readProperties = [
  ...[
    "IsTestProject",
    "IsPackable",
    "IsPublishable",
    "UsingMicrosoftNETSdk",
    "UsingMSTestSdk",
    "Configuration",
  ],
  ...["OutDir", "IntermediateOutputPath", "PackageOutputPath", "PublishDir", "PackageId"],
  ...["IncludeSourceRevisionInInformationalVersion", "EnableSourceControlManagerQueries"],
];

const quote = (word: string) => (/^[\w./:=-]+$/.test(word) ? word : `"${word.replaceAll('"', '\\"')}"`);
const is = (project: Project, name: string, value: string) => project.property(name).toLowerCase() === value;
const references = (project: Project, pattern: RegExp) =>
  project.items("PackageReference").some(({ include }) => pattern.test(include));

const fromDependencies = { dependentTasksOutputFiles: "**/*", transitive: true };

function command({ root }: Plan, ...words: string[]): Target {
  return { command: words.filter(Boolean).map(quote).join(" "), options: { cwd: root } };
}

/** Before a restore, no package has set `IsTestProject` yet. */
function isTestProject(project: Project): boolean {
  if (project.property("IsTestProject")) return is(project, "IsTestProject", "true");
  return (
    is(project, "UsingMSTestSdk", "true") ||
    references(
      project,
      /^(?:Microsoft\.NET\.Test\.Sdk|MSTest|TUnit|xunit\.v3(?:\.mtp-\w+)?|Microsoft\.Testing\.Platform)$/i,
    )
  );
}

/** The SDK itself puts only the commit into an assembly. */
function usesOfGit({ projects, files }: Survey, git: readonly Input[]): readonly Input[] {
  const isStamped = (project: Project) =>
    references(project, /MinVer|GitVersion|GitInfo|^ThisBuild$|^ThisAssembly/i);
  if (projects.some(isStamped) || files.some((file) => basename(file) === "thisbuild.targets")) return git;
  const switches = ["IncludeSourceRevisionInInformationalVersion", "EnableSourceControlManagerQueries"];
  const hasCommit = (project: Project) =>
    (is(project, "UsingMicrosoftNETSdk", "true") || references(project, /SourceLink/i)) &&
    !switches.some((name) => is(project, name, "false"));
  return projects.some(hasCommit) ? git.slice(0, 1) : [];
}

export function dotnetTargets(plan: Plan): Record<string, Target> {
  const { survey, places, path, switches, git } = plan;
  const { projects, isRepeatable } = survey;
  const configuration = projects[0]?.property("Configuration") || "Debug";
  const dotnet = (verb: string, ...more: string[]) =>
    command(plan, "dotnet", verb, path, ...more, ...switches);
  const cache =
    isRepeatable && projects.length > 0 && survey.diagnostics.every(({ severity }) => severity !== "error");
  const inputs = [
    ...plan.inputs,
    "^default",
    fromDependencies,
    { runtime: "dotnet --version" },
    ...usesOfGit(survey, git),
  ];
  // `pack` and `publish` would choose Release by themselves.
  const afterBuild = (verb: string, outputs: string[], ...more: string[]): Target => ({
    ...dotnet(verb, "--no-build", "--configuration", configuration, ...more),
    ...{ dependsOn: ["build"], cache, inputs, outputs },
  });
  const has = (name: string) => projects.some((project) => !is(project, name, "false"));
  const isTest = projects.some(isTestProject);
  const last = projects.slice(-1);
  const framework =
    projects.length > 1
      ? last.flatMap((project) => ["--framework", project.property("TargetFramework")])
      : [];
  return {
    // What it writes names the packages' folder on this machine, and so is never cached.
    restore: { ...dotnet("restore", "--no-dependencies"), dependsOn: ["^restore"] },
    build: {
      ...dotnet("build", "--no-restore", "--no-dependencies"),
      ...{ dependsOn: ["restore", "^build"], cache, inputs },
      outputs: ["OutDir", "IntermediateOutputPath"].flatMap((name) => places.folders(projects, name)),
    },
    ...(isTest && { test: afterBuild("test", ["{projectRoot}/TestResults"]) }),
    ...(!isTest &&
      has("IsPackable") && {
        pack: afterBuild(
          "pack",
          places.folders(last, "PackageOutputPath", `/${last[0]?.property("PackageId")}.*nupkg`),
        ),
      }),
    ...(has("IsPublishable") && {
      publish: afterBuild("publish", places.folders(last, "PublishDir"), ...framework),
    }),
  };
}

export function generateTarget(plan: Plan): Target {
  const { survey, places, git } = plan;
  const outputs = survey.outputs.flatMap(({ path, isFile }) =>
    // Nx would replace a whole folder, with the files in it that are not ours.
    isFile
      ? [...places.pattern(path), ...places.pattern(path.replace(/(?:\.g)?\.\w+$/, ""), ".{*.g.*,d.*ts}")]
      : places.pattern(path, "/**/*.g.*"),
  );
  return {
    ...command(plan, "thisbuild", "generate", plan.path, ...plan.switches),
    cache: survey.isRepeatable && survey.projects.length > 0,
    inputs: [...plan.inputs, "^default", ...git],
    outputs: [...new Set(outputs)],
  };
}

/** Nx's name for a target of a project, where the two differ. */
const nxName = (name: string) =>
  /^GenerateThisAssembly$/i.test(name)
    ? "generate"
    : /^VSTest$/i.test(name)
      ? "test"
      : name.replace(/^(?:Build|Restore|Pack|Publish)$/, (own) => own.toLowerCase());

export function rcTargets(plan: Plan): Record<string, Target> {
  const { survey, places, git } = plan;
  const patterns = (list: readonly string[] = []) =>
    list.flatMap((entry) => {
      const [, not = "", path = ""] = /^(!?)(.*)$/s.exec(entry) ?? [];
      const own = places.pattern(path).map((pattern) => not + pattern);
      return /[*?]/.test(path) ? own : own.flatMap((pattern) => [pattern, `${pattern}/**/*`]);
    });
  const entries = survey.targets.map((target) => {
    const translate = (name: string): TargetDependency | undefined => {
      const local = survey.targets.find((each) => each.name.toLowerCase() === name.toLowerCase());
      if (local ?? name.startsWith("^")) return local?.name ?? name;
      const at = name.lastIndexOf("#");
      const place = resolve(target.directory, name.slice(0, at));
      const project = plan.nameAt(place) ?? plan.nameAt(dirname(place));
      return project === undefined ? undefined : { projects: [project], target: nxName(name.slice(at + 1)) };
    };
    const dependsOn = target.dependencies.flatMap((name) => translate(name) ?? []);
    // Otherwise thisbuild runs the dependencies itself, and Nx cannot know what they read.
    const isScheduled = target.standsApart && dependsOn.length === target.dependencies.length;
    const generates = target.steps.some((name) => nxName(name) === "generate");
    const own: Target = {
      ...command(
        plan,
        "thisbuild",
        "run",
        plan.path,
        `-t:${target.name}`,
        isScheduled ? "--no-dependencies" : "",
        ...plan.switches,
      ),
      dependsOn: isScheduled ? [...(generates ? ["generate"] : []), ...dependsOn] : [],
      cache: isScheduled && target.isSelfContained && survey.isRepeatable && target.inputs !== undefined,
      inputs: [
        ...patterns(target.inputs),
        ...definingInputs(plan),
        fromDependencies,
        ...(target.steps.length > 0 ? git : []),
      ],
      outputs: patterns(target.outputs).filter((pattern, at, all) => pattern !== `${all[at - 1]}/**/*`),
      metadata: { description: target.description },
    };
    return [target.name, own] as const;
  });
  return Object.fromEntries(entries);
}

/** A command is made of the rc file and the project's properties, and not of all the project's sources. */
function definingInputs({ survey, places, inputs }: Plan): Input[] {
  const files = survey.files.flatMap((file) => places.pattern(file));
  return [...files, ...inputs.filter((input) => typeof input !== "string")];
}
