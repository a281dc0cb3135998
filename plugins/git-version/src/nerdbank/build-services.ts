import type { Environment } from "@thisbuild/core";

/** What a build service says is being built. The package's rules differ from those of `ThisAssembly.Git`. */
export interface ServiceBuild {
  readonly ref?: string;
  /** Used only where there is no repository. */
  readonly commit?: string;
  /** Whether the variables that the package gives this service become properties too. */
  readonly setsProperties?: boolean;
}

type Get = (name: string) => string | undefined;

const branch = (name?: string) => name && (name.startsWith("refs/heads/") ? name : `refs/heads/${name}`);
const tag = (name?: string) => name && `refs/tags/${name}`;
const fullBranch = (ref?: string) => (ref?.startsWith("refs/heads/") ? ref : undefined);
const fullRef = (ref?: string) => (ref?.startsWith("refs/tags/") ? ref : fullBranch(ref));
const isTrue = (text?: string) => text?.toLowerCase() === "true";

/** Each gives nothing unless it is the service that runs this build. */
const services: readonly ((get: Get) => ServiceBuild | false | undefined | "")[] = [
  (get) =>
    isTrue(get("APPVEYOR")) && {
      ref:
        (isTrue(get("APPVEYOR_REPO_TAG")) && tag(get("APPVEYOR_REPO_TAG_NAME"))) ||
        (get("APPVEYOR_PULL_REQUEST_NUMBER") ? undefined : branch(get("APPVEYOR_REPO_BRANCH"))),
    },
  (get) => get("SYSTEM_TEAMPROJECTID") && { ref: fullRef(get("BUILD_SOURCEBRANCH")), setsProperties: true },
  (get) =>
    isTrue(get("GITHUB_ACTIONS")) && {
      ...(!isTrue(get("IGNORE_GITHUB_REF")) && {
        ref: fullRef(get("GITHUB_REF")),
        commit: get("GITHUB_SHA"),
      }),
      setsProperties: true,
    },
  (get) =>
    get("BUILD_VCS_NUMBER") && { ref: fullRef(get("BUILD_GIT_BRANCH")), commit: get("BUILD_VCS_NUMBER") },
  (get) =>
    get("bamboo.buildKey") && {
      ref: fullBranch(get("bamboo.planRepository.branch")),
      commit: get("bamboo.planRepository.revision"),
    },
  (get) =>
    get("JENKINS_URL") && {
      ref: branch(get("GIT_LOCAL_BRANCH") || get("GIT_BRANCH")),
      commit: get("GIT_COMMIT"),
    },
  (get) =>
    get("GITLAB_CI") && {
      ref: tag(get("CI_COMMIT_TAG")) || branch(get("CI_COMMIT_REF_NAME")),
      commit: get("CI_COMMIT_SHA"),
    },
  (get) =>
    get("TRAVIS") && { ref: get("TRAVIS_TAG") || branch(get("TRAVIS_BRANCH")), commit: get("TRAVIS_COMMIT") },
  (get) =>
    get("JB_SPACE_PROJECT_KEY") && {
      ref: fullBranch(get("JB_SPACE_GIT_BRANCH")),
      commit: get("JB_SPACE_GIT_REVISION"),
    },
  (get) =>
    get("BITBUCKET_PIPELINE_UUID") &&
    get("BITBUCKET_STEP_UUID") &&
    get("BITBUCKET_STEP_TRIGGERER_UUID") && {
      ref: tag(get("BITBUCKET_TAG")) || branch(get("BITBUCKET_BRANCH")),
      commit: get("BITBUCKET_COMMIT"),
    },
];

export function serviceBuild(environment: Environment): ServiceBuild | undefined {
  for (const service of services) {
    const build = service((name) => environment.get(name));
    if (build) return build;
  }
  return undefined;
}

/** The package leaves git alone under two bots, which work in shallow clones. */
export function isBot(environment: Environment): boolean {
  return (
    isTrue(environment.get("DEPENDABOT")) || environment.get("GITHUB_ACTOR") === "copilot-swe-agent[bot]"
  );
}
