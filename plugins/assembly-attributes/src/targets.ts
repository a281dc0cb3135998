import type { BuildContext, NewItem, Project, TargetDefinition } from "@thisbuild/core";
import { isTrue, meeting } from "@thisbuild/conventions";
import { copyOf } from "./items/copies.ts";
import { standardAttributes } from "./items/standard.ts";
import { isInsideMSBuild, isOn, usesSdk } from "./switches.ts";
import { informationalVersionWithRevision, setVersionDefaults } from "./versions/defaults.ts";

/** Inside `dotnet build`, the real SDK's targets of these names have already run. */
const sdkHasRun = (project: Project) => isInsideMSBuild(project) && usesSdk(project);

function addSourceRevision({ project }: BuildContext): void {
  if (sdkHasRun(project) || !isOn(project, "IncludeSourceRevisionInInformationalVersion")) return;
  if (usesSdk(project) && !isTrue(project, "SourceControlInformationFeatureSupported")) return;
  project.setProperty("InformationalVersion", informationalVersionWithRevision(project));
}

function addStandardAttributes({ project }: BuildContext): void {
  if (sdkHasRun(project)) return;
  for (const item of standardAttributes(project)) project.addItem("AssemblyAttribute", item);
}

/** Only a build that asks for the SDK's own target gets the SDK's own file. */
async function writeSdkFile({ project, runTask }: BuildContext): Promise<void> {
  const file = project.property("GeneratedAssemblyInfoFile");
  const isGenerating = project.property(meeting.properties.stepsToCompile) !== "" || isInsideMSBuild(project);
  if (!file || isGenerating) return;
  await runTask("WriteCodeFragment", {
    AssemblyAttributes: "@(AssemblyAttribute)",
    Language: "$(Language)",
    OutputFile: "$(GeneratedAssemblyInfoFile)",
  });
  for (const type of ["Compile", "FileWrites"]) project.addItem(type, { include: file });
}

/** The SDK's targets under their real names. `written` gets the attributes as they are when the SDK writes them. */
export function assemblyInfoTargets(written: WeakMap<Project, readonly NewItem[]>): TargetDefinition[] {
  return [
    // These two are replaced by the plugins that give them work, where those are on.
    { name: "PrepareForBuild" },
    { name: "InitializeSourceControlInformation" },
    {
      name: "GetAssemblyVersion",
      maySet: (project) =>
        ["AssemblyVersion", "FileVersion", "InformationalVersion"].filter((name) => !project.property(name)),
      run: ({ project }) => setVersionDefaults(project),
    },
    {
      name: "AddSourceRevisionToInformationalVersion",
      dependsOn: ["GetAssemblyVersion", "InitializeSourceControlInformation"],
      maySet: () => ["InformationalVersion"],
      run: addSourceRevision,
    },
    {
      name: "GetAssemblyAttributes",
      dependsOn: "AddSourceRevisionToInformationalVersion",
      run: addStandardAttributes,
    },
    { name: "CreateGeneratedAssemblyInfoInputsCacheFile", dependsOn: "GetAssemblyAttributes" },
    {
      name: "CoreGenerateAssemblyInfo",
      dependsOn: "CreateGeneratedAssemblyInfoInputsCacheFile",
      run(context) {
        written.set(context.project, context.project.items("AssemblyAttribute").map(copyOf));
        return writeSdkFile(context);
      },
    },
    {
      name: "GenerateAssemblyInfo",
      before: ["BeforeCompile", "CoreCompile", meeting.targets.prepare],
      dependsOn: ["PrepareForBuild", "CoreGenerateAssemblyInfo"],
      condition:
        "'$(GenerateAssemblyInfo)' == 'true' or ('$(GenerateAssemblyInfo)' == '' and '$(UsingPackageJson)' == 'true')",
    },
    // The constants need the versions also where no attribute is generated.
    {
      name: "PrepareAssemblyAttributes",
      before: meeting.targets.prepare,
      dependsOn: "GetAssemblyAttributes",
    },
  ];
}
