// `npm run pack:nuget -- <folder>`: makes the NuGet package from the last build. It needs no .NET.
import { createWriteStream, mkdirSync, readdirSync, readFileSync, realpathSync } from "node:fs";
import { extname, join, relative, resolve, sep } from "node:path";
import { pipeline } from "node:stream/promises";
import { ZipFile } from "yazl";
import { outdir, root } from "./build/settings.js";
import { readManifest } from "./build/workspace.js";

const { name, version } = readManifest(root);
const destination = resolve(process.env.INIT_CWD ?? "", process.argv[2] ?? "");
const own = (file) => readFileSync(join(root, file));

function filesBelow(directory, prefix, isWanted) {
  return readdirSync(directory, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => relative(directory, join(parentPath, name)).replaceAll(sep, "/"))
    .filter(isWanted)
    .map((path) => [`${prefix}/${path}`, readFileSync(join(directory, path))]);
}

const files = [
  [
    "ThisBuild.nuspec",
    own("plugins/dotnet-build/nuget/ThisBuild.nuspec").toString().replace("$version$", version),
  ],
  // Unlike `buildTransitive`, `build` does not reach the projects that reference this one.
  ["build/ThisBuild.targets", own("plugins/dotnet-build/nuget/ThisBuild.targets")],
  ["tools/thisbuild.targets", own("thisbuild.targets")],
  ["tools/LICENSE.txt", own("LICENSE")],
  ["tools/package.json", JSON.stringify({ name, version, private: true })],
  // Tells the command to keep no code cache beside itself, which would be in NuGet's package folder.
  ["tools/dist/read-only.txt", ""],
  // The command alone, without the API.
  ...filesBelow(outdir, "tools/dist", (path) => !/\.(js|d\.ts)$/.test(path)),
  ...filesBelow(
    realpathSync(join(root, "node_modules/jiti")),
    "tools/node_modules/jiti",
    (path) => !path.startsWith("node_modules/"),
  ),
];

const xml = '<?xml version="1.0" encoding="utf-8"?>\n';
const types = [
  ...new Set(
    files.map(([path]) =>
      extname(path) ? `Default Extension="${extname(path).slice(1)}"` : `Override PartName="/${path}"`,
    ),
  ),
];
files.push(
  [
    "[Content_Types].xml",
    `${xml}<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
      <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml" />
      ${types.map((type) => `<${type} ContentType="application/octet" />`).join("")}</Types>`,
  ],
  [
    "_rels/.rels",
    `${xml}<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
      <Relationship Type="http://schemas.microsoft.com/packaging/2010/07/manifest" Target="/ThisBuild.nuspec" Id="manifest" /></Relationships>`,
  ],
);

const archive = new ZipFile();
for (const [path, contents] of files) archive.addBuffer(Buffer.from(contents), path);
archive.end();
mkdirSync(destination, { recursive: true });
const path = join(destination, `ThisBuild.${version}.nupkg`);
await pipeline(archive.outputStream, createWriteStream(path));
console.log(path);
