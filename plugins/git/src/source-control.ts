import { join } from "node:path";
import type { Host, Project } from "@thisbuild/core";
import { isTrue, meeting } from "@thisbuild/conventions";
import { serviceCommit } from "./build-services.ts";
import { queriesAllowed, setDefault, type Checkouts } from "./checkout.ts";
import { withoutCredentials } from "./remote-url.ts";

const query = "InitializeSourceControlInformationFromSourceControlManager";
const publish = "SourceControlManagerPublishTranslatedUrls";

/** Stands in for the SDK's Source Link targets, under their names, so that users' hooks on them run. */
export function addSourceControlTargets(host: Host, checkouts: Checkouts): void {
  host.addTarget({
    name: "InitializeSourceControlInformation",
    maySet: (project) =>
      hasSourceLink(project) ? ["SourceRevisionId", "SourceBranchName", "PrivateRepositoryUrl"] : [],
    // Not `dependsOn`: in a real build, the users' targets that hook in before this one come before the query.
    async run({ project, callTargets }) {
      removeCredentials(project, host);
      if (hasSourceLink(project) && queriesAllowed(project)) await callTargets([query, publish]);
    },
  });

  host.addTarget({
    name: query,
    async run({ project }) {
      const checkout = await checkouts.read(project);
      setDefault(project, "RepositoryType", "git");
      setDefault(project, "SourceRevisionId", checkout?.commit);
      // The SDK knows nothing of build services, but a package.json has no real build to agree with.
      if (isTrue(project, meeting.properties.isPackageJson) && !project.property("SourceRevisionId")) {
        setDefault(project, "SourceRevisionId", serviceCommit(host.environment));
      }
      if (!checkout) return;
      const { root, commit, ref, url } = checkout;
      if (url) project.setProperty("ScmRepositoryUrl", url, "outside");
      if (ref) project.setProperty("SourceBranchName", ref, "outside");
      if (!commit) return;
      project.addItem("SourceRoot", {
        include: join(root, "/"),
        metadata: {
          SourceControl: "git",
          RevisionId: commit,
          ScmRepositoryUrl: url,
          BranchName: ref,
          RepositoryUrl: url,
        },
      });
    },
  });

  host.addTarget({
    name: publish,
    run({ project }) {
      const url = project.property("RepositoryUrl") || project.property("ScmRepositoryUrl");
      setDefault(project, "PrivateRepositoryUrl", url);
    },
  });
}

/** The SDK would compile them into an attribute, and CI systems hand out clone URLs that hold a token. */
function removeCredentials(project: Project, host: Host): void {
  const url = project.property("RepositoryUrl");
  // Azure DevOps and Bitbucket put the owner's name before the host, and that is no secret.
  if (!url.includes("@") || /^https:\/\/([^:@/]+)@[^@/]+\/\1\//.test(url)) return;
  const safe = withoutCredentials(url);
  if (safe === url) return;
  // No location, since a terminal would show that line.
  host.report({
    severity: "warning",
    code: "TB6305",
    message: `RepositoryUrl holds credentials, so ${safe} is used in its place.`,
    hint: "Remove them: dotnet build would put them into the assembly.",
  });
  project.setProperty("RepositoryUrl", safe);
}

/** The .NET SDK brings Source Link along. An old-style project has it only from a package. */
function hasSourceLink(project: Project): boolean {
  if (isTrue(project, meeting.properties.isPackageJson)) return true;
  if (isTrue(project, "UsingMicrosoftNETSdk") && !isTrue(project, "SuppressImplicitGitSourceLink"))
    return true;
  return project.items("PackageReference").some(({ include }) => /^Microsoft\.SourceLink\./i.test(include));
}
