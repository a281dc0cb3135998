import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { createWorkspace, disposeWorkspaces } from "@thisbuild/testing";
import { describeWithDotnet, dotnetEnvironment, execute } from "./support/dotnet.ts";
import { bin, manifest, root } from "./support/package.ts";

afterAll(disposeWorkspaces);

const pages = execFileSync("git", ["ls-files", "*.md"], { cwd: root, encoding: "utf8" })
  .split("\n")
  .filter(Boolean)
  .map((path) => {
    const text = readFileSync(join(root, path), "utf8");
    const blocks = [...text.matchAll(/^(`{3,})(.*)\n([^]*?)^\1$/gm)].map(([, , info, body]) => ({
      info,
      body,
    }));
    return { path, text, blocks };
  });

/** A folder in which `thisbuild` is installed, as links to the files that this checkout would publish. */
function createReader() {
  const workspace = createWorkspace();
  mkdirSync(workspace.path("node_modules/.bin"), { recursive: true });
  mkdirSync(workspace.path("node_modules/thisbuild"));
  for (const name of ["package.json", ...manifest.files]) {
    symlinkSync(join(root, name), workspace.path(`node_modules/thisbuild/${name}`));
  }
  symlinkSync(bin, workspace.path("node_modules/.bin/thisbuild"));
  return workspace;
}

/** Each expected line is part of a printed one, in order. An ellipsis stands for anything. */
function expectInOrder(printed, expected, command) {
  let from = 0;
  for (const part of expected.flatMap((line) => line.split("…")).map((text) => text.trim())) {
    const at = printed.indexOf(part, from);
    if (at === -1) throw new Error(`"${command}" did not print "${part}". It printed:\n${printed}`);
    from = at + part.length;
  }
}

async function followPage({ blocks }) {
  const workspace = createReader();
  const env = { ...dotnetEnvironment, PATH: `${workspace.path("node_modules/.bin")}:${process.env.PATH}` };
  for (const { info, body } of blocks) {
    const file = /\bfile=(\S+)/.exec(info)?.[1];
    if (file) workspace.write({ [file]: body });
    if (info !== "console") continue;
    for (const step of body.split(/^\$ /m).slice(1)) {
      const [command, ...expected] = step.trimEnd().split("\n");
      const script = `(${command.replace(/\bnpx thisbuild\b/, "thisbuild")}) 2>&1`;
      const { status, stdout } = await execute("sh", ["-c", script], { cwd: workspace.directory, env });
      expectInOrder(stdout.replaceAll(`${workspace.directory}/`, ""), expected, command);
      const showsError = expected.some((line) => /\berror\b/.test(line));
      if (!showsError) expect({ command, stdout, status }).toEqual({ command, stdout, status: 0 });
    }
  }
}

const withExamples = pages.filter(({ blocks }) => blocks.some(({ info }) => info === "console"));
const needsDotnet = ({ text }) => /^\$ (dotnet |.* --via-dotnet)|#Build"/m.test(text);

describe("the examples print what the page says", () => {
  test.each(withExamples.filter((page) => !needsDotnet(page)))("$path", followPage);
});

describeWithDotnet("the examples that call dotnet print what the page says", () => {
  for (const page of withExamples.filter(needsDotnet)) test(page.path, () => followPage(page));
});

test("every relative link leads to a file", () => {
  const broken = pages.flatMap(({ path, text }) =>
    [...text.replace(/^```[^]*?^```|`[^`\n]*`/gm, "").matchAll(/\]\((?!https?:|#)([^)#\s]+)/g)]
      .filter(([, target]) => !existsSync(join(root, dirname(path), target)))
      .map(([, target]) => `${path}: ${target}`),
  );
  expect(broken).toEqual([]);
});

test("every link to a heading finds it", () => {
  const anchorsOf = ({ text }) =>
    Array.from(text.matchAll(/^#+ (.*)/gm), ([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = pages.flatMap(({ path, text }) =>
    [...text.matchAll(/\]\((?!https?:)([^)#\s]*)#([^)]+)\)/g)]
      .filter(([, file, anchor]) => {
        const page = pages.find((each) => each.path === (file ? posix.join(dirname(path), file) : path));
        return !page || !anchorsOf(page).includes(anchor);
      })
      .map(([link]) => `${path}: ${link}`),
  );
  expect(broken).toEqual([]);
});
