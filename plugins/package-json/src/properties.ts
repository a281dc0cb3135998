import { basename, join } from "node:path";
import { BuildError, isRecord, type ImportScope } from "@thisbuild/core";
import { meeting } from "@thisbuild/conventions";
import type { Manifest } from "./manifest.ts";

function usesTypeScript(scope: ImportScope, { fields }: Manifest): boolean {
  const lists = [fields.dependencies, fields.devDependencies];
  if (lists.some((list) => isRecord(list) && "typescript" in list)) return true;
  const directory = scope.property("MSBuildProjectDirectory");
  if (scope.files.kind(join(directory, "tsconfig.json"))) return true;
  return scope.files.list(join(directory, "src")).some(({ name }) => /(?<!\.d)\.[cm]?tsx?$/.test(name));
}

function setVersion(scope: ImportScope, manifest: Manifest): void {
  const version = manifest
    .text("version")
    .trim()
    .replace(/^[=v]+/, "");
  const match = /^(\d+\.\d+\.\d+)(?:-([\w.-]+))?(\+[\w.-]+)?$/.exec(version || "1.0.0");
  // Only a global property outlasts this. An environment variable must not excuse the fault.
  if (!match) scope.setProperty("Version", "");
  if (!match && !scope.property("Version")) {
    throw new BuildError({
      code: "TB6102",
      message: `"${version}" is not a semantic version.`,
      hint: "Write three numbers, as in 1.2.0 or 1.2.0-rc.1.",
      location: manifest.locate("version"),
    });
  }
  const [, prefix = "", suffix = "", build = ""] = match ?? [];
  scope.setProperty("VersionPrefix", prefix);
  scope.setProperty("VersionSuffix", suffix);
  // Read back, since a global property replaces either part.
  const parts = [scope.property("VersionPrefix"), scope.property("VersionSuffix")];
  scope.setProperty("Version", parts.filter(Boolean).join("-") + build);
  scope.setProperty("PackageVersion", scope.property("Version"));
}

/** Gives the package the properties that the .NET SDK gives a project, so that the same plugins serve both. */
export function setProjectProperties(scope: ImportScope, manifest: Manifest): void {
  const name = manifest.text("name") || basename(scope.property("MSBuildProjectDirectory"));
  // "Name <email> (url)"
  const author = manifest.text("author", "name").replace(/\s*[<(].*/s, "");
  setVersion(scope, manifest);
  scope.setProperty(meeting.properties.isPackageJson, "true");
  const script = manifest.fields.type === "commonjs" ? "CommonJS" : "JavaScript";
  scope.setProperty("Language", usesTypeScript(scope, manifest) ? "TypeScript" : script);
  scope.setProperty("ThisAssemblyOutputPath", "src/generated/");
  scope.setProperty("AssemblyName", name, "outside");
  scope.setProperty("Description", manifest.text("description"), "outside");
  scope.setProperty("PackageLicenseExpression", manifest.text("license", "type"), "outside");
  scope.setProperty("PackageProjectUrl", manifest.text("homepage", "url"), "outside");
  scope.setDefault("Configuration", "Debug");
  scope.setProperty("Authors", author || scope.property("AssemblyName"), "outside");
  scope.setProperty("Company", scope.property("Authors"));
  for (const property of ["PackageId", "Product", "AssemblyTitle"])
    scope.setProperty(property, scope.property("AssemblyName"));
  scope.setProperty(
    "RootNamespace",
    scope
      .property("AssemblyName")
      .replace(/^@/, "")
      .replaceAll("/", ".")
      .replace(/[^\p{L}\p{N}.]/gu, "_"),
  );
}
