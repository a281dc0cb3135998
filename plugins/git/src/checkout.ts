import { isBuildError, type Host, type Project } from "@thisbuild/core";
import { isTrue } from "@thisbuild/conventions";
import { publicUrl, remoteUrl } from "./remote-url.ts";
import { repositoryFinder, type FindRepository, type Repository } from "./repository/repository.ts";

/** What a project's repository says of itself. */
export interface Checkout {
  readonly repository: Repository;
  readonly root: string;
  readonly commit: string;
  readonly ref: string;
  /** Never has credentials. */
  readonly url: string;
}

/** What the parts of the plugin share in one run. */
export interface Checkouts {
  readonly find: FindRepository;
  /** Gives nothing where there is no repository, the project turns queries off, or (with a warning) git fails. */
  read(project: Project): Promise<Checkout | undefined>;
}

export function queriesAllowed(project: Project): boolean {
  return (
    !project.property("EnableSourceControlManagerQueries") ||
    isTrue(project, "EnableSourceControlManagerQueries")
  );
}

export function setDefault(project: Project, property: string, value: string | undefined): void {
  if (value && !project.property(property)) project.setProperty(property, value, "outside");
}

export function createCheckouts(host: Host): Checkouts {
  const find = repositoryFinder(host);
  return {
    find,
    async read(project) {
      try {
        const repository = queriesAllowed(project) ? find(project.directory) : undefined;
        if (!repository) return undefined;
        const head = await repository.head();
        return { repository, ...head, root: await repository.root(), url: await urlOf(repository, project) };
      } catch (error) {
        if (!isBuildError(error)) throw error;
        for (const diagnostic of error.diagnostics) host.report({ ...diagnostic, severity: "warning" });
        return undefined;
      }
    },
  };
}

async function urlOf(repository: Repository, project: Project): Promise<string> {
  const scope = project.property("GitRepositoryConfigurationScope").toLowerCase();
  const local = scope ? scope === "local" : isTrue(project, "ContinuousIntegrationBuild");
  const settings = await repository.config(local ? "local" : "all");
  const declared = (...providers: string[]) =>
    providers.flatMap((provider) => project.items(`SourceLink${provider}Host`).map((item) => item.include));
  const remote = project.property("GitRepositoryRemoteName");
  const hosts = {
    plain: ["github.com", "gitlab.com", "bitbucket.org", ...declared("GitHub", "GitLab", "BitbucketGit")],
    azure: ["dev.azure.com", "visualstudio.com", "vsts.me", ...declared("AzureReposGit")],
  };
  const key = ["url", local, remote, hosts.plain, hosts.azure].join("\0");
  return repository.once(key, () => publicUrl(remoteUrl(settings, remote), hosts));
}
