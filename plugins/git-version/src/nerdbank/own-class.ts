import type { EmitContext, Project, Report } from "@thisbuild/core";

/** Where the package puts its `ThisAssembly` class; empty for the global namespace. */
function namespaceOfPackage(project: Project, language: string | undefined): string {
  const [given, root] = [project.property("NBGV_ThisAssemblyNamespace"), project.property("RootNamespace")];
  if (language === "fs") return given || root || "AssemblyInfo";
  if (language !== "vb") return given;
  return /^Global(\.|$)/i.test(given)
    ? given.slice("Global.".length)
    : [root, given].filter(Boolean).join(".");
}

/**
 * Inside a real build, lets code reach the members of both classes through the one name. In C# they
 * are parts of one class, and F# looks for a member in both.
 */
export function joinClasses({ project, model, files }: EmitContext, report: Report): void {
  const { language } = model;
  const namespace = project.property("ThisAssemblyNamespace").trim();
  const isPublic = project.property("ThisAssemblyVisibility").trim().toLowerCase() === "public";
  const ours = files.find(({ path }) => path.endsWith(`ThisAssembly.g.${language}`));
  if (!ours) return;
  const theirs = namespaceOfPackage(project, language);
  const fold = (name: string) => (language === "vb" ? name.toLowerCase() : name);
  if (fold(namespace) === fold(theirs)) {
    if (language !== "fs" && !isPublic) return;
    const [property, reason] =
      language === "fs"
        ? ["ThisAssemblyNamespace", "F# cannot join two of one name"]
        : ["ThisAssemblyVisibility", "an internal class cannot be joined with a public one"];
    report({
      severity: "error",
      code: "TB6359",
      message: `Nerdbank.GitVersioning has its own ThisAssembly in this namespace, and ${reason}.`,
      hint: "Set NBGV_EmitThisAssemblyClass to false, or give ThisAssemblyNamespace another value.",
      location: project.propertyLocation(property) ?? { file: project.path },
    });
  } else if (language === "vb" && !project.property("NBGV_ThisAssemblyNamespace")) {
    // The package's class is in the root namespace, where it hides ours. By inheriting, it shows our members.
    const base = [
      "Global",
      ...namespace
        .split(".")
        .filter(Boolean)
        .map((part) => `[${part}]`),
      "ThisAssembly",
    ];
    const [header = "", newline = "\n"] = /^(?:'.*(\r?\n))*/.exec(ours.contents) ?? [];
    const lines = ["", "Partial Class ThisAssembly", `    Inherits ${base.join(".")}`, "End Class", ""];
    files.push({
      ...ours,
      path: ours.path.replace(/\.g\.vb$/, ".Nerdbank.g.vb"),
      contents: header + lines.join(newline),
    });
  }
}
