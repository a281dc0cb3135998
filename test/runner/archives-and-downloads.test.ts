import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { createWorkspace, disposeWorkspaces } from "@thisbuild/testing";
import { describeWithDotnet, dotnet } from "../support/dotnet.ts";

afterAll(disposeWorkspaces);

const project = (...steps) => `<Project><Target Name="T">\n${steps.join("\n")}\n</Target></Project>`;

function treeOf(directory) {
  const names = existsSync(directory) ? readdirSync(directory, { recursive: true }).sort() : [];
  return names.map((name) => {
    const status = statSync(join(directory, name));
    return status.isFile()
      ? [name, status.mode & 0o777, readFileSync(join(directory, name), "latin1")]
      : [name];
  });
}

function withSources(steps) {
  const workspace = createWorkspace({
    "build.proj": project(...steps),
    "src/a.txt": "a",
    "src/sub/é 1.txt": "b",
    "src/sub/c.md": "c",
    "junk.zip": "junk",
  });
  mkdirSync(workspace.path("src/empty"));
  chmodSync(workspace.path("src/a.txt"), 0o755);
  return workspace;
}

/** Each program's exit status, the lines with a warning or an error, and what it left in `out`. */
async function underBoth(steps) {
  const [ours, theirs] = [withSources(steps), withSources(steps)];
  const args = ["build.proj", "-t:T", "-getItem:D"];
  const results = [
    await ours.cli(["run", ...args]),
    await dotnet(["msbuild", ...args], { cwd: theirs.directory, env: { no_proxy: "127.0.0.1" } }),
  ];
  return [ours, theirs].map(({ directory }, index) => {
    const { status, stdout, stderr } = results[index];
    const problems = [...(stdout + stderr).matchAll(/\((\d+),\d+\): (warning|error)/g)].map(
      ([, line, severity]) => `${line} ${severity}`,
    );
    const items = [...stdout.matchAll(/"Identity": "(.*)"/g)].map(([, path]) => path.replace(directory, ""));
    return { status, problems, items, tree: treeOf(join(directory, "out")) };
  });
}

const zip = (attributes = "") =>
  `<ZipDirectory SourceDirectory="src" DestinationFile="a.zip" ${attributes}/>`;
const unzip = (attributes = "") => `<Unzip SourceFiles="a.zip" DestinationFolder="out" ${attributes}/>`;

describeWithDotnet("archives, beside MSBuild", () => {
  test.each([
    ["a tree, with its modes and empty folders", [zip(), unzip(), unzip()]],
    ["Include and Exclude", [zip(), unzip(`Include="**/*.TXT;sub\\*.md" Exclude="a.*"`)]],
    ["a pattern without folders", [zip(), unzip(`Include="*.txt"`)]],
    ["an archive that exists", [zip(), zip()]],
    ["Overwrite, and a level", [zip(), zip(`Overwrite="true" CompressionLevel="NoCompression"`), unzip()]],
    ["a level that does not exist", [zip(`CompressionLevel="most"`), unzip()]],
    ["a folder that does not exist", [`<ZipDirectory SourceDirectory="none" DestinationFile="a.zip"/>`]],
    [
      "an archive in a folder that does not exist",
      [`<ZipDirectory SourceDirectory="src" DestinationFile="out/a.zip"/>`],
    ],
    [
      "bad archives among good ones",
      [zip(), `<Unzip SourceFiles="junk.zip;none.zip;a.zip" DestinationFolder="out"/>`],
    ],
  ])("%s", async (_, steps) => {
    const [ours, theirs] = await underBoth(steps);
    expect(ours).toEqual(theirs);
  });

  test("each program opens the other's archive", async () => {
    const workspace = withSources([
      `<ZipDirectory Condition="'$(From)' == ''" SourceDirectory="src" DestinationFile="$(To).zip"/>`,
      `<Unzip Condition="'$(From)' != ''" SourceFiles="$(From).zip" DestinationFolder="$(From)"/>`,
    ]);
    const real = (property) => dotnet(["msbuild", `-p:${property}`], { cwd: workspace.directory });
    await workspace.cli(["run", "-p:To=ours"]);
    await real("To=theirs");
    await real("From=ours");
    await workspace.cli(["run", "-p:From=theirs"]);
    for (const name of ["ours", "theirs"])
      expect(treeOf(workspace.path(name))).toEqual(treeOf(workspace.path("src")));
  });
});

describe("no entry leaves its folder", () => {
  const script =
    "import sys, zipfile\nwith zipfile.ZipFile('a.zip', 'w') as z: z.writestr(zipfile.ZipInfo(sys.argv[1]), 'text')";
  const withEntry = (nameIn) => {
    const workspace = createWorkspace({ "build.proj": project(unzip()), "other/keep": "", "out/keep": "" });
    symlinkSync("../other", workspace.path("out/link"));
    spawnSync("python3", ["-c", script, nameIn(workspace)], { cwd: workspace.directory });
    return workspace;
  };

  test.each([
    ["dots", () => "../other/x"],
    ["backslashes", () => "..\\other\\x"],
    ["an absolute path", (workspace) => workspace.path("other/x")],
    ["a link that is there", () => "link/x"],
  ])("by %s", async (_, nameIn) => {
    const workspace = withEntry(nameIn);
    expect(await workspace.cli(["run"])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("(2,1): error TB3552"),
    });
    expect(readdirSync(workspace.path("other"))).toEqual(["keep"]);
  });

  test("and a damaged one is not written", async () => {
    const workspace = withEntry(() => "x");
    workspace.write({
      "a.zip": Buffer.from(readFileSync(workspace.path("a.zip"), "latin1").replace("text", "test"), "latin1"),
    });
    expect((await workspace.cli(["run"])).stderr).toContain("its checksum is wrong");
    expect(readdirSync(workspace.path("out"))).toEqual(["keep", "link"]);
  });
});

describe("downloads", () => {
  const server = createServer(({ url }, response) => {
    if (url === "/moved") response.writeHead(302, { Location: "/elsewhere.txt" }).end();
    else if (url === "/packed.gz")
      response.writeHead(200, { "Content-Encoding": "gzip" }).end(gzipSync("body"));
    else if (url === "/dated.txt")
      response
        .writeHead(200, { "Last-Modified": new Date(0).toUTCString(), "Content-Length": 4 })
        .end("body");
    else if (url === "/cut.txt")
      response.writeHead(200, { "Content-Length": 99 }).write("part", () => response.destroy());
    else response.writeHead(Number(url.slice(1)) || 200).end("body");
  });
  beforeAll(() => once(server.listen(0, "127.0.0.1"), "listening"));
  afterAll(() => server.close());
  const download = (path, attributes = "") =>
    `<DownloadFile SourceUrl="http://127.0.0.1:${server.address().port}/${path}" DestinationFolder="out" RetryDelayMilliseconds="1" ${attributes}><Output TaskParameter="DownloadedFile" ItemName="D"/></DownloadFile>`;
  const old = `<WriteLinesToFile File="out/dated.txt" Lines="old"/>`;

  describeWithDotnet("beside MSBuild", () => {
    test.each([
      [
        "names",
        () => [
          download("a%2520b.txt?q=1"),
          download("moved"),
          download("x", `DestinationFileName="y.bin"`),
          download("packed.gz"),
        ],
      ],
      ["no name", () => [download("")]],
      ["a file that is as large and newer", () => [old, download("dated.txt")]],
      ["SkipUnchangedFiles", () => [old, download("dated.txt", `SkipUnchangedFiles="false"`)]],
      ["404 is not tried again", () => [download("404", `Retries="2"`)]],
      ["500 is", () => [download("500", `Retries="2"`)]],
      ["no URL", () => [`<DownloadFile SourceUrl="nothing" DestinationFolder="out"/>`]],
    ])("%s", async (_, steps) => {
      const [ours, theirs] = await underBoth(steps());
      expect(ours).toEqual(theirs);
    });
  });

  test("one that is cut short leaves the old file", async () => {
    const workspace = createWorkspace({ "build.proj": project(download("cut.txt")), "out/cut.txt": "old" });
    expect((await workspace.cli(["run"])).stderr).toContain("error TB3554");
    expect(treeOf(workspace.path("out"))).toEqual([["cut.txt", expect.any(Number), "old"]]);
  });
});
