// Writes a git repository with one project for each package of packages.txt, for compare.js --restored.
//   node bench/one-package-projects.js <new folder> [<list of packages>]
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { commitAll, reference, writeFiles } from "./fixtures/projects.js";
import { output } from "./speed/processes.js";

const [directory, list = join(import.meta.dirname, "packages.txt")] = process.argv.slice(2);
if (!directory || existsSync(directory)) {
  console.error("Usage: node bench/one-package-projects.js <new folder> [<list of packages>]");
  process.exit(2);
}

const kinds = {
  library: {},
  exe: { properties: { OutputType: "Exe" }, program: "System.Console.WriteLine();" },
  web: {
    sdk: "Microsoft.NET.Sdk.Web",
    program: "Microsoft.AspNetCore.Builder.WebApplication.Create(args).Run();",
  },
  netstandard: { properties: { TargetFramework: "netstandard2.0", LangVersion: "latest" } },
  framework: { properties: { TargetFramework: "net472" } },
  sdk: {},
};

/** What a package needs of a project before it builds or does anything. */
const needs = {
  "Microsoft.Extensions.Configuration.UserSecrets": { properties: { UserSecretsId: "acme-secrets" } },
  "Microsoft.Extensions.Hosting": { properties: { UserSecretsId: "acme-secrets" } },
  "Microsoft.Azure.Cosmos": { properties: { AzureCosmosDisableNewtonsoftJsonCheck: "true" } },
  "Microsoft.Azure.Functions.Worker.Sdk": {
    properties: { AzureFunctionsVersion: "v4" },
    items: reference("Microsoft.Azure.Functions.Worker", "2.52.0"),
  },
  "Microsoft.TypeScript.MSBuild": { files: { "tsconfig.json": "{}\n", "site.ts": "export {};\n" } },
  "Microsoft.NET.Sdk.Functions": { properties: { AzureFunctionsVersion: "v4" } },
  "Nerdbank.GitVersioning": { files: { "version.json": '{ "version": "2.3-beta" }\n' } },
  "Grpc.Tools": {
    files: { "empty.proto": 'syntax = "proto3";\n' },
    items: `<Protobuf Include="empty.proto" />${reference("Google.Protobuf", "3.36.2")}`,
  },
  "xunit.v3": { program: undefined },
  TUnit: { program: undefined },
};

function projectFiles([name, version, kind = "library"]) {
  if (!Object.hasOwn(kinds, kind)) throw new Error(`${name} has the unknown kind "${kind}".`);
  const { sdk = "Microsoft.NET.Sdk", program, files, items = "" } = { ...kinds[kind], ...needs[name] };
  const properties = { TargetFramework: "net10.0", ...kinds[kind].properties, ...needs[name]?.properties };
  // A project with its package's name would be a cycle to NuGet.
  const project = `Uses.${name}`;
  const all = {
    [`${project}.csproj`]: `<Project Sdk="${kind === "sdk" ? `${name}/${version}` : sdk}">
  <PropertyGroup>
    ${Object.entries(properties)
      .map(([property, value]) => `<${property}>${value}</${property}>`)
      .join("\n    ")}
  </PropertyGroup>
  <ItemGroup>
    ${kind === "sdk" ? "" : reference(name, version)}${items}
  </ItemGroup>
</Project>
`,
    "Code.cs": `${program ?? "internal class Code { }"}\n`,
    ...files,
  };
  return Object.entries(all).map(([file, text]) => [`${project}/${file}`, text]);
}

const files = readFileSync(list, "utf8")
  .split(/\r?\n/)
  .filter((line) => /^\w/.test(line))
  .flatMap((line) => projectFiles(line.trim().split(/\s+/)));
const projects = files.map(([path]) => path).filter((path) => path.endsWith(".csproj"));

writeFiles(directory, {
  ...Object.fromEntries(files),
  ".gitignore": "bin/\nobj/\n",
  "All.slnx": `<Solution>\n${projects.map((path) => `  <Project Path="${path}" />\n`).join("")}</Solution>\n`,
});
commitAll(directory);
output("git", ["tag", "1.4.0"], directory);
output("git", ["remote", "add", "origin", "https://github.com/example/packages.git"], directory);
console.log(`Wrote ${projects.length} projects to ${directory}.`);
