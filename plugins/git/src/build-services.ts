import type { Environment } from "@thisbuild/core";

/** The variables of one CI system or host. In each list, the first that has a usable value counts. */
interface Service {
  /** One must be set, where the other names are so general that they could mean anything. */
  readonly markers?: readonly string[];
  /** A number, or a URL that ends in one. */
  readonly pullRequest?: readonly string[];
  readonly pullRequestPattern?: RegExp;
  /** A branch or a tag, by its name or its full ref. */
  readonly branch?: readonly string[];
  /** What the service puts before a branch's name. */
  readonly remotePrefix?: RegExp;
  /** Whether the branch variables are about another commit than the one that is built. */
  readonly describesAnother?: (environment: Environment, commit: string) => boolean;
  readonly commit: readonly string[];
  /** The commit variable may hold a changeset's number or a version instead. */
  readonly hasNumberedRevisions?: boolean;
}

/** These GitHub events name the base or default branch, and their workflows often check out a pull request. */
const indirectEvents = /^(pull_request_target|workflow_run|issue_comment)$/;

const services: readonly Service[] = [
  {
    branch: ["GITHUB_REF"],
    describesAnother: (environment, commit) =>
      indirectEvents.test(environment.get("GITHUB_EVENT_NAME") ?? "") &&
      commit !== environment.get("GITHUB_SHA"),
    commit: ["GITHUB_SHA"],
  },
  // The ref has a pull request's number. For a GitHub repository, System.PullRequest.PullRequestId does not.
  { branch: ["BUILD_SOURCEBRANCH"], commit: ["BUILD_SOURCEVERSION"], hasNumberedRevisions: true },
  {
    pullRequest: ["APPVEYOR_PULL_REQUEST_NUMBER"],
    branch: ["APPVEYOR_REPO_TAG_NAME", "APPVEYOR_REPO_BRANCH"],
    commit: ["APPVEYOR_REPO_COMMIT"],
  },
  { branch: ["TEAMCITY_BUILD_BRANCH"], commit: ["BUILD_VCS_NUMBER"], hasNumberedRevisions: true },
  {
    pullRequest: ["TRAVIS_PULL_REQUEST"],
    branch: ["TRAVIS_TAG", "TRAVIS_BRANCH"],
    commit: ["TRAVIS_COMMIT"],
  },
  {
    pullRequest: ["CIRCLE_PR_NUMBER", "CIRCLE_PULL_REQUEST"],
    branch: ["CIRCLE_TAG", "CIRCLE_BRANCH"],
    commit: ["CIRCLE_SHA1"],
  },
  {
    pullRequest: ["CI_MERGE_REQUEST_IID", "CI_EXTERNAL_PULL_REQUEST_IID"],
    branch: ["CI_COMMIT_TAG", "CI_COMMIT_BRANCH", "CI_COMMIT_REF_NAME"],
    commit: ["CI_COMMIT_SHA"],
  },
  {
    pullRequest: ["BUDDY_RUN_PR_NO", "BUDDY_EXECUTION_PULL_REQUEST_NO"],
    branch: ["BUDDY_RUN_TAG", "BUDDY_EXECUTION_TAG", "BUDDY_RUN_BRANCH", "BUDDY_EXECUTION_BRANCH"],
    commit: ["BUDDY_RUN_COMMIT", "BUDDY_EXECUTION_REVISION"],
  },
  {
    // Jenkins sets its URL only once that has been configured.
    markers: ["JENKINS_URL", "JENKINS_HOME"],
    pullRequest: ["CHANGE_ID"],
    branch: ["TAG_NAME", "BRANCH_NAME", "GIT_LOCAL_BRANCH", "GIT_BRANCH"],
    remotePrefix: /^(?:refs\/remotes\/[^/]+|origin)\//,
    commit: ["GIT_COMMIT"],
  },
  {
    pullRequest: ["BITBUCKET_PR_ID"],
    branch: ["BITBUCKET_TAG", "BITBUCKET_BRANCH"],
    commit: ["BITBUCKET_COMMIT"],
  },
  {
    pullRequest: ["BUILDKITE_PULL_REQUEST"],
    branch: ["BUILDKITE_TAG", "BUILDKITE_BRANCH"],
    commit: ["BUILDKITE_COMMIT"],
  },
  {
    pullRequest: ["CODEBUILD_WEBHOOK_TRIGGER", "CODEBUILD_SOURCE_VERSION"],
    // Both also name branches, and `branch/release/2` is no pull request.
    pullRequestPattern: /^pr\/(\d+)$/,
    branch: ["CODEBUILD_WEBHOOK_HEAD_REF", "CODEBUILD_WEBHOOK_TRIGGER"],
    remotePrefix: /^(?:branch|tag)\//,
    commit: ["CODEBUILD_RESOLVED_SOURCE_VERSION"],
  },
  {
    pullRequest: ["VERCEL_GIT_PULL_REQUEST_ID"],
    branch: ["VERCEL_GIT_COMMIT_REF"],
    commit: ["VERCEL_GIT_COMMIT_SHA"],
  },
  { markers: ["NETLIFY"], pullRequest: ["REVIEW_ID"], branch: ["BRANCH"], commit: ["COMMIT_REF"] },
  { branch: ["CF_PAGES_BRANCH"], commit: ["CF_PAGES_COMMIT_SHA"] },
  { branch: ["RENDER_GIT_BRANCH"], commit: ["RENDER_GIT_COMMIT"] },
  { commit: ["SOURCE_VERSION"], hasNumberedRevisions: true },
];

/** Goes through the services that may be running until `read` finds something. */
function search(environment: Environment, read: (service: Service) => string | undefined): string {
  for (const service of services) {
    const mayBeRunning = service.markers?.some((name) => environment.get(name)) ?? true;
    const value = mayBeRunning ? read(service) : undefined;
    if (value) return value;
  }
  return "";
}

function firstMatch(environment: Environment, names: readonly string[] | undefined, pattern: RegExp) {
  return names?.map((name) => pattern.exec(environment.get(name)?.trim() ?? "")?.[1]).find(Boolean);
}

export function serviceBranch(environment: Environment, checkedOutCommit: string | undefined): string {
  return search(
    environment,
    ({ pullRequest, pullRequestPattern, branch, remotePrefix, describesAnother }) => {
      if (checkedOutCommit && describesAnother?.(environment, checkedOutCommit)) return undefined;
      const number = firstMatch(environment, pullRequest, pullRequestPattern ?? /(?:^|\/)(\d+)$/);
      if (number) return `pr${number}`;
      // TeamCity calls its default branch `<default>`, which no ref can be.
      const ref = firstMatch(environment, branch, /^(?!<default>$)(.+)/);
      return ref
        ?.replace(remotePrefix ?? "", "")
        .replace(/^(?:refs\/)?(?:pull|merge-requests)\/(\d+)(?:\/merge|\/head)?$/, "pr$1")
        .replace(/^refs\/(?:heads|tags)\//, "");
    },
  );
}

export function serviceCommit(environment: Environment): string {
  return search(environment, ({ commit, hasNumberedRevisions }) => {
    const id = firstMatch(environment, commit, /^([\da-f]{7,64})$/i) ?? "";
    return hasNumberedRevisions && /^\d{1,39}$/.test(id) ? undefined : id;
  });
}
