import type { BuildContext, Names, Project, Report, TargetDefinition } from "@thisbuild/core";
import { meeting } from "@thisbuild/conventions";
import { isImported, uses, whenUsed } from "../references.ts";
import { isSetAfterPackage, nerdbank, outputNames } from "./package.ts";

/** The assembly attributes that the package writes, by the middle of their names. Each has a property of that name. */
const versionAttributes = ["Version", "FileVersion", "InformationalVersion"];
const otherAttributes = ["Title", "Product", "Company", "Copyright"];

const stamp = "GenerateAssemblyNBGVVersionInfo";
/** Inside a real build, the package has done all this itself. */
const outsideBuild = "'$(ThisBuildInsideMSBuild)' != 'true'";
const stamps = `${outsideBuild} and '$(GenerateAssemblyVersionInfo)' != 'false'`;

/** Under the package's names, so that users' hooks run, and its own are not needed once it is restored. */
export function nerdbankTargets(report: Report): TargetDefinition[] {
  const replacesPackage = nerdbank.name;
  return [
    {
      name: "GetBuildVersion",
      replacesPackage,
      condition: outsideBuild,
      returns: "$(BuildVersion)",
      maySet: (project) => (uses(project, nerdbank) ? outputNames : []),
      async run(context) {
        if (!uses(context.project, nerdbank)) return;
        const { setVersionProperties } = await import("./calculation.ts");
        await setVersionProperties({ ...context, report });
      },
    },
    {
      name: "GetNuGetPackageVersion",
      replacesPackage,
      dependsOn: "GetBuildVersion",
      returns: "$(NuGetPackageVersion)",
    },
    {
      name: "_TurnOffVersionAttributes",
      before: whenUsed(nerdbank, ["GetAssemblyAttributes"]),
      condition: outsideBuild,
      run: turnOffSdkAttributes,
    },
    { name: stamp, replacesPackage, dependsOn: "GetBuildVersion", condition: stamps, run: addAttributes },
    // Its name before 3.5.
    { name: "GenerateAssemblyVersionInfo", replacesPackage, dependsOn: stamp, condition: stamps },
    {
      name: "_StampVersionAttributes",
      before: whenUsed(nerdbank, ["PrepareResourceNames", meeting.targets.prepare]),
      dependsOn: stamp,
      condition: outsideBuild,
    },
    // These tell a build service of the version, which is the real build's job.
    { name: "SetCloudBuildVersionVars", replacesPackage },
    { name: "SetCloudBuildNumberWithVersion", replacesPackage },
  ];
}

/** A restored package does this during evaluation. */
function turnOffSdkAttributes({ project }: BuildContext): void {
  if (isImported(project, nerdbank) || !uses(project, nerdbank)) return;
  for (const name of versionAttributes.map((each) => `GenerateAssembly${each}Attribute`))
    if (!isSetAfterPackage(project, name)) project.setProperty(name, "false");
}

function addAttributes({ project }: BuildContext): void {
  if (!uses(project, nerdbank)) return;
  const hasOthers = project.condition("'$(NBGV_EmitNonVersionCustomAttributes)' == 'true'");
  for (const name of [...versionAttributes, ...(hasOthers ? otherAttributes : [])]) {
    const value = project.property(`Assembly${name}`);
    if (!value) continue;
    project.addItem(meeting.items.stampedAttribute, {
      include: `System.Reflection.Assembly${name}Attribute`,
      metadata: { _Parameter1: value },
    });
  }
}

export function nerdbankReads(project: Project): Names {
  if (!uses(project, nerdbank)) return {};
  const values = [...versionAttributes, ...otherAttributes].map((name) => `Assembly${name}`);
  return { properties: [...values, "GenerateAssemblyVersionInfo", "NBGV_EmitNonVersionCustomAttributes"] };
}

/** Whether this is a real build, in which the package has written a `ThisAssembly` class. */
export function compilesOwnClass(project: Project): boolean {
  if (!isImported(project, nerdbank) || project.condition(outsideBuild)) return false;
  return project.condition("'$(VersionSourceFile)' != '' and '$(NBGV_EmitThisAssemblyClass)' != 'false'");
}
