import { fullPath, type Host, type Project, type Report, type XmlElement } from "@thisbuild/core";

const inPackage = /^\$\(NuGetPackageRoot\)[\\/]?([^\\/]+)[\\/]([^\\/]+)/i;

/** Restore guards each import with `Exists`, so a package that has left the cache would go unnoticed. */
export function warnOfMissingPackages(project: Project, { files, untrusted }: Host, report: Report): void {
  if (!project.propertyLocation("NuGetPackageRoot") && !project.propertyLocation("RestoreTool")) return;
  const stem = project.property("MSBuildProjectExtensionsPath") + project.property("MSBuildProjectFile");
  const missing = new Map<string, XmlElement>();
  for (const kind of ["props", "targets"]) {
    const file = fullPath(project.directory, `${stem}.nuget.g.${kind}`);
    for (const group of files.kind(file) === "file" ? files.readXml(file).children : []) {
      if (group.name !== "ImportGroup" || !project.condition(group.attributes.get("Condition") ?? "true"))
        continue;
      for (const element of group.children) {
        const path = element.attributes.get("Project") ?? "";
        if (files.kind(fullPath(project.directory, project.expand(path)))) continue;
        const name = inPackage.exec(path)?.slice(1).join(" ") ?? path;
        if (!missing.has(name)) missing.set(name, element);
      }
    }
  }
  const [first] = missing.values();
  if (!first) return;
  const names = [...missing.keys()].join(", ");
  report({
    severity: "warning",
    code: "TB6010",
    message: untrusted
      ? `These restored packages are not in the folder that may be read, so their values are missing: ${names}.`
      : `These restored packages are not in the package folder, so their values are missing: ${names}.`,
    hint: untrusted
      ? 'To have them read, restore into the root with "dotnet restore --packages <folder>".'
      : 'Run "dotnet restore".',
    location: first.location,
  });
}
