import { BuildError, type ImportScope, type TargetDefinition } from "@thisbuild/core";

export type TargetScope = Pick<ImportScope, "addTarget">;

/** The targets that compile or restore, by the `dotnet` command that runs them. */
const commands = {
  build: ["Build", "CoreBuild", "Rebuild", "Compile", "CopyFilesToOutputDirectory"],
  clean: ["Clean", "CoreClean"],
  restore: ["Restore"],
  pack: ["Pack", "GenerateNuspec"],
  publish: ["Publish", "PrepareForPublish", "ComputeFilesToPublish"],
  test: ["VSTest"],
  run: ["Run"],
};

/** Empty in a real build too: they are there to be hooked on or replaced. */
const extensionPoints = ["Rebuild", "Clean", "Publish"].flatMap((name) => [`Before${name}`, `After${name}`]);

export function needsDotnet(target: string, command: string): BuildError {
  return new BuildError({
    code: "TB6004",
    message: `The target "${target}" needs the .NET SDK: thisbuild does not compile or restore. Run "dotnet ${command}".`,
    hint: "To run one of the project's own targets, name it with -t:.",
  });
}

let targets: readonly TargetDefinition[] | undefined;

export function addDotnetOnlyTargets(scope: TargetScope): void {
  targets ??= [
    ...Object.entries(commands).flatMap(([command, names]) => names.map((name) => refusal(name, command))),
    ...extensionPoints.map((name) => ({ name, standIn: true })),
  ];
  for (const target of targets) scope.addTarget(target);
}

function refusal(name: string, command: string): TargetDefinition {
  return {
    name,
    standIn: true,
    run() {
      throw needsDotnet(name, command);
    },
  };
}
