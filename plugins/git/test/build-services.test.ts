import { disposeWorkspaces } from "@thisbuild/testing";
import {
  codes,
  gitWorkspace,
  packageJson,
  rc,
  repository,
  sdkProject,
} from "../../../test/git/repositories.ts";

afterAll(disposeWorkspaces);

const files = { "package.json": packageJson };
const sha = "0123456789abcdef0123456789abcdef01234567";
const jenkins = { JENKINS_URL: "https://jenkins.example.com/" };

describe("the branch", () => {
  const w = repository(files);

  test.each([
    [{ GITHUB_REF: "refs/heads/feature/x" }, "feature/x"],
    [{ GITHUB_REF: "refs/pull/123/merge" }, "pr123"],
    [{ GITHUB_REF: "refs/tags/v1.0" }, "v1.0"],
    [{ GITHUB_REF: "refs/heads/pull/1" }, "pull/1"],
    [{ GITHUB_REF: "refs/heads/gh-readonly-queue/main/pr-2-abc" }, "gh-readonly-queue/main/pr-2-abc"],
    [{ BUILD_SOURCEBRANCH: "refs/heads/feature/tools", BUILD_SOURCEBRANCHNAME: "tools" }, "feature/tools"],
    [{ BUILD_SOURCEBRANCH: "refs/pull/1/merge" }, "pr1"],
    [{ BUILD_SOURCEBRANCH: "refs/pull/89/merge", SYSTEM_PULLREQUEST_PULLREQUESTID: "563412" }, "pr89"],
    [{ BUILD_SOURCEBRANCH: "refs/tags/v3" }, "v3"],
    [{ APPVEYOR_REPO_BRANCH: "dev" }, "dev"],
    [{ APPVEYOR_REPO_BRANCH: "dev", APPVEYOR_PULL_REQUEST_NUMBER: "4" }, "pr4"],
    [{ APPVEYOR_REPO_BRANCH: "dev", APPVEYOR_REPO_TAG_NAME: "v2" }, "v2"],
    [{ TEAMCITY_BUILD_BRANCH: "dev" }, "dev"],
    [{ TEAMCITY_BUILD_BRANCH: "pull/5" }, "pr5"],
    [{ TEAMCITY_BUILD_BRANCH: "<default>" }, "main"],
    [{ TRAVIS_BRANCH: "dev", TRAVIS_PULL_REQUEST: "false", TRAVIS_TAG: "" }, "dev"],
    [{ TRAVIS_BRANCH: "dev", TRAVIS_PULL_REQUEST: "6" }, "pr6"],
    [{ CIRCLE_BRANCH: "dev" }, "dev"],
    [{ CIRCLE_BRANCH: "dev", CIRCLE_PULL_REQUEST: "https://github.com/a/b/pull/7" }, "pr7"],
    [{ CI_COMMIT_BRANCH: "dev" }, "dev"],
    [{ CI_COMMIT_REF_NAME: "dev", CI_MERGE_REQUEST_ID: "9000", CI_MERGE_REQUEST_IID: "8" }, "pr8"],
    [{ BUDDY_EXECUTION_BRANCH: "dev" }, "dev"],
    [{ BUDDY_RUN_BRANCH: "dev", BUDDY_RUN_PR_NO: "9" }, "pr9"],
    [{ ...jenkins, BRANCH_NAME: "PR-10", CHANGE_ID: "10" }, "pr10"],
    [{ JENKINS_HOME: "/var/jenkins", BRANCH_NAME: "dev" }, "dev"],
    [{ ...jenkins, GIT_BRANCH: "origin/feature/x" }, "feature/x"],
    [{ BRANCH_NAME: "stray", GIT_BRANCH: "stray", BRANCH: "stray" }, "main"],
    [{ BITBUCKET_BRANCH: "dev" }, "dev"],
    [{ BITBUCKET_TAG: "v4" }, "v4"],
    [{ BITBUCKET_BRANCH: "dev", BITBUCKET_PR_ID: "12" }, "pr12"],
    [{ BUILDKITE_BRANCH: "dev", BUILDKITE_PULL_REQUEST: "false", BUILDKITE_TAG: "" }, "dev"],
    [{ BUILDKITE_BRANCH: "fork:dev", BUILDKITE_PULL_REQUEST: "13" }, "pr13"],
    [{ CODEBUILD_WEBHOOK_TRIGGER: "branch/release/2" }, "release/2"],
    [{ CODEBUILD_WEBHOOK_TRIGGER: "tag/v5", CODEBUILD_WEBHOOK_HEAD_REF: "refs/tags/v5" }, "v5"],
    [{ CODEBUILD_WEBHOOK_TRIGGER: "pr/14", CODEBUILD_WEBHOOK_HEAD_REF: "refs/heads/dev" }, "pr14"],
    [{ CODEBUILD_SOURCE_VERSION: sha }, "main"],
    [{ VERCEL_GIT_COMMIT_REF: "dev", VERCEL_GIT_PULL_REQUEST_ID: "" }, "dev"],
    [{ NETLIFY: "true", BRANCH: "pull/11/head", REVIEW_ID: "11" }, "pr11"],
  ])("under %j is %s", async (env, branch) => {
    expect((await w.generate({ env })).tree.Git.Branch).toBe(branch);
  });

  test("lists the variables that it read as inputs", async () => {
    expect((await w.generate()).inputs.environment).toEqual(
      expect.arrayContaining(["GITHUB_REF", "JENKINS_URL"]),
    );
  });
});

describe.each(["pull_request_target", "workflow_run", "issue_comment"])("under GitHub's %s", (event) => {
  const envAt = (commit) => ({ GITHUB_EVENT_NAME: event, GITHUB_REF: "refs/heads/base", GITHUB_SHA: commit });

  test("the branch is the event's only while its commit is checked out", async () => {
    const w = repository(files);
    const env = envAt(w.git("rev-parse", "HEAD"));
    const branch = async () => (await w.generate({ env })).tree.Git.Branch;
    expect(await branch()).toBe("base");
    w.git("switch", "-c", "proposal");
    w.commit();
    expect(await branch()).toBe("proposal");
    w.git("switch", "--detach");
    expect(await branch()).toBe("");
  });

  test("with no repository, branch and commit are both the event's", async () => {
    const { tree } = await gitWorkspace(files).generate({ env: envAt(sha) });
    expect(tree.Git).toMatchObject({ Branch: "base", Commit: sha });
  });
});

describe("explicit properties", () => {
  const w = repository(files);
  const env = { GITHUB_REF: "refs/heads/ci", GITHUB_SHA: sha };

  test("win over the service and the checkout", async () => {
    const properties = {
      RepositoryBranch: "mine",
      RepositoryCommit: "fedcba9876543",
      SourceRevisionId: "other",
    };
    const { tree } = await w.generate({ env, properties });
    expect(tree.Git).toMatchObject({ Branch: "mine", Commit: "fedcba9876543", Sha: "fedcba987" });
  });

  test("SourceRevisionId is the commit too", async () => {
    expect((await w.generate({ env, properties: { SourceRevisionId: "abc" } })).tree.Git.Commit).toBe("abc");
  });

  test("without them, the checkout's commit wins over the service's", async () => {
    expect((await w.generate({ env })).tree.Git.Commit).toBe(w.git("rev-parse", "HEAD"));
  });
});

describe("with no repository", () => {
  const w = gitWorkspace(files);

  test.each([
    { GITHUB_SHA: sha },
    { BUILD_SOURCEVERSION: sha },
    { APPVEYOR_REPO_COMMIT: sha },
    { BUILD_VCS_NUMBER: sha },
    { TRAVIS_COMMIT: sha },
    { CIRCLE_SHA1: sha },
    { CI_COMMIT_SHA: sha },
    { BUDDY_RUN_COMMIT: sha },
    { ...jenkins, GIT_COMMIT: sha },
    { VERCEL_GIT_COMMIT_SHA: sha },
    { NETLIFY: "true", COMMIT_REF: sha },
    { CF_PAGES_COMMIT_SHA: sha },
    { RENDER_GIT_COMMIT: sha },
    { SOURCE_VERSION: sha },
  ])("the commit comes from %j", async (env) => {
    const { tree, diagnostics } = await w.generate({ env });
    expect(diagnostics).toEqual([]);
    expect(tree.Git).toMatchObject({ Commit: sha, Sha: "012345678", Root: "" });
  });

  test.each([
    { SOURCE_VERSION: "1.2.3" },
    { SOURCE_VERSION: "20240506" },
    { BUILD_SOURCEVERSION: "1234567" },
    { BUILD_VCS_NUMBER: "1912345" },
  ])("%j is no commit id, and is passed over", async (env) => {
    expect((await w.generate({ env })).tree.Git.Commit).toBe("");
  });

  test("the service's commit stays out of a .NET project's version, as in a real build", async () => {
    const { tree } = await gitWorkspace({ "App.csproj": sdkProject() }).generate({
      env: { GITHUB_SHA: sha },
    });
    expect([tree.Git.Commit, tree.Info.InformationalVersion]).toEqual([sha, "1.0.0"]);
  });

  test("the values are empty, with one warning for all projects", async () => {
    const result = await gitWorkspace({
      "All.slnx": '<Solution><Project Path="a/A.csproj" /><Project Path="b/B.csproj" /></Solution>',
      "a/A.csproj": sdkProject(),
      "b/B.csproj": sdkProject(),
    }).generate();
    expect(codes(result)).toEqual(["warning TB6301"]);
    expect((await w.generate()).tree.Git).toEqual({ Commit: "", Sha: "", Root: "", Url: "", Branch: "" });
  });

  test("`required` makes that an error", async () => {
    const result = await gitWorkspace({ ...files, ...rc(["git", { required: true }]) }).generate();
    expect([result.success, ...codes(result)]).toEqual([false, "error TB6301"]);
  });
});
