import type { BuildContext } from "@thisbuild/core";
import { isNetCore } from "../framework.ts";
import { is, isSet, isTrue } from "../properties.ts";
import type { TargetScope } from "./dotnet-only.ts";

export function addFrameworkCheck(scope: TargetScope): void {
  scope.addTarget({
    name: "_CheckForUnsupportedTargetFramework",
    before: "_CheckForInvalidConfigurationAndPlatform",
    run: checkFramework,
  });
}

function checkFramework({ project, report }: BuildContext): void {
  const name = project.property("TargetFramework");
  const location = project.propertyLocation("TargetFramework") ?? { file: project.path };
  if (isTrue(project, "_UnsupportedTargetFrameworkError")) {
    report({
      severity: name ? "error" : "warning",
      code: "TB6006",
      msbuildCode: "NETSDK1013",
      message: name
        ? `The TargetFramework "${name}" is not recognised.`
        : "The project has no TargetFramework, so the values that follow from it are placeholders.",
      location,
      hint: name.includes(";") ? "A list belongs in TargetFrameworks." : "Set it to a name such as net8.0.",
    });
  }
  const fromWorkload =
    isSet(project, "TargetPlatformIdentifier") && is(project, "TargetPlatformVersion", "0.0");
  if (isNetCore(project, "5.0") && fromWorkload) {
    report({
      severity: "warning",
      code: "TB6007",
      message: `The platform version of "${name}" comes from a workload, which is not read, so it is 0.0.`,
      location,
      hint: "Put the version in the framework's name, as in net9.0-android35.0.",
    });
  }
}
