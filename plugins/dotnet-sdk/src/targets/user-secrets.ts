import type { Project } from "@thisbuild/core";
import { isFalse } from "../properties.ts";
import type { TargetScope } from "./dotnet-only.ts";

const secretsPackage = "Microsoft.Extensions.Configuration.UserSecrets";
const attribute = `${secretsPackage}.UserSecretsIdAttribute`;

export function addUserSecretsTarget(scope: TargetScope): void {
  scope.addTarget({
    name: "_GetUserSecretsAssemblyAttribute",
    before: "GetAssemblyAttributes",
    run: ({ project }) => addAttribute(project),
  });
}

function addAttribute(project: Project): void {
  const id = project.property("UserSecretsId").trim();
  if (!id || isFalse(project, "GenerateUserSecretsAttribute")) return;
  const has = (type: string, name: string) =>
    project.items(type).some(({ include }) => include.toLowerCase() === name.toLowerCase());
  // Without one of these references the attribute's type may not exist.
  const available =
    has("FrameworkReference", "Microsoft.AspNetCore.App") || has("PackageReference", secretsPackage);
  if (!available || has("AssemblyAttribute", attribute)) return;
  const location = project.propertyLocation("UserSecretsId");
  project.addItem("AssemblyAttribute", { include: attribute, metadata: { _Parameter1: id }, location });
}
