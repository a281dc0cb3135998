import { sep } from "node:path";
import type { Diagnostic, Host, ResolveContext } from "@thisbuild/core";
import { isTrue, meeting } from "@thisbuild/conventions";
import { serviceBranch, serviceCommit } from "./build-services.ts";
import { queriesAllowed, setDefault, type Checkout, type Checkouts } from "./checkout.ts";
import { withoutCredentials } from "./remote-url.ts";

const shaLength = 9;

/** `severity` is that of not finding a commit. */
export function addGitInformationTarget(
  host: Host,
  checkouts: Checkouts,
  severity: Diagnostic["severity"],
): void {
  const { environment } = host;
  host.addTarget({
    name: "InitializeGitInformation",
    dependsOn: "InitializeSourceControlInformation",
    before: meeting.targets.prepare,
    maySet: (project) =>
      ["Commit", "Sha", "Branch", "Root", "Url"]
        .map((name) => `Repository${name}`)
        .filter((name) => !project.property(name)),
    async run({ project }) {
      const checkout = await checkouts.read(project);
      const commit =
        project.property("RepositoryCommit") ||
        project.property("SourceRevisionId") ||
        checkout?.commit ||
        serviceCommit(environment);
      const branch =
        project.property("RepositoryBranch") ||
        serviceBranch(environment, checkout?.commit) ||
        checkout?.ref.replace(/^refs\/heads\//, "");
      setDefault(project, "RepositoryCommit", commit);
      setDefault(project, "RepositorySha", commit.slice(0, shaLength));
      setDefault(project, "RepositoryBranch", branch);
      setDefault(project, "RepositoryRoot", rootOf(checkout));
      // With this, the SDK's RepositoryUrl attribute has the same value whether we set the property or not.
      if (isTrue(project, "PublishRepositoryUrl")) {
        setDefault(project, "RepositoryUrl", project.property("PrivateRepositoryUrl") || checkout?.url);
      }
      if (commit || (severity === "warning" && !queriesAllowed(project))) return;
      // The same text and no location, so that a solution gives it once.
      host.report({
        severity,
        code: "TB6301",
        message: checkout
          ? "The commit is unknown: the git repository has no commit yet."
          : "The commit is unknown: no git repository could be read, and no CI variable names one.",
        hint: 'Pass -p:SourceRevisionId=<commit>, or turn the plugin off with ["git", false] in the rc file.',
      });
    },
  });
}

export function addGitConstants(
  { project, thisAssembly }: ResolveContext,
  checkout: Checkout | undefined,
): void {
  const add = (name: string, value: string, comment: string) =>
    thisAssembly.addConstant(["Git", name], value, { comment });
  thisAssembly.describe("Git", "The repository that this was built from.");
  add("Commit", project.property("RepositoryCommit"), "The full id of the commit.");
  add("Sha", project.property("RepositorySha"), "The short id of the commit.");
  // Many projects have a RepositoryRoot of their own, with a meaning and a form of their own.
  add("Root", rootOf(checkout), "The folder of the checkout.");
  add("Url", withoutCredentials(project.property("RepositoryUrl")), "The URL of the repository.");
  add("Branch", project.property("RepositoryBranch"), "The branch, tag or pull request.");
}

function rootOf(checkout: Checkout | undefined): string {
  return checkout?.root.replaceAll(sep, "/") ?? "";
}
