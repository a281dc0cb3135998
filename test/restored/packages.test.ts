import { homedir } from "node:os";
import { disposeWorkspaces } from "@thisbuild/testing";
import { repository } from "../git/repositories.ts";
import { describeWithDotnet, dotnet } from "../support/dotnet.ts";

afterAll(disposeWorkspaces);

const project = (sdk, packages, properties = "") => `<Project Sdk="${sdk}">
  <PropertyGroup><TargetFramework>net10.0</TargetFramework>${properties}</PropertyGroup>
  <ItemGroup>
    ${Object.entries(packages)
      .map(([name, version]) => `<PackageReference Include="${name}" Version="${version}" />`)
      .join("")}
  </ItemGroup>
</Project>`;

const plain = "Microsoft.NET.Sdk";
const projects = {
  Tests: project(plain, { "Microsoft.NET.Test.Sdk": "18.12.0", xunit: "2.9.3" }),
  XunitV3: project(plain, { "xunit.v3": "4.0.3" }, "<OutputType>Exe</OutputType>"),
  Reproducible: project(plain, { "DotNet.ReproducibleBuilds": "2.0.5" }),
  SourceLink: project(plain, { "Microsoft.SourceLink.GitHub": "11.0.100" }),
  Errors: project(plain, { Sentry: "7.0.1" }),
  TestSdk: project("MSTest.Sdk/4.5.3", {}),
  NoTargets: project("Microsoft.Build.NoTargets/3.7.56", {}),
};
const names = Object.keys(projects);
const properties = "OutputType,IsTestProject,IsPackable,DebugType,DefineConstants,ProjectAssetsFile,Version";

/** Prints the attributes of each built assembly that `Info` and `Metadata` stand for. */
const reader = `using System.Reflection.Metadata; using System.Reflection.PortableExecutable;
var all = new Dictionary<string, object>();
foreach (var name in args) {
  var reader = new PEReader(File.OpenRead($"{name}/bin/Debug/net10.0/{name}.dll")).GetMetadataReader();
  var assembly = reader.GetAssemblyDefinition();
  Dictionary<string, string> Info = new() { ["Version"] = assembly.Version.ToString() }, Metadata = new();
  foreach (var attribute in assembly.GetCustomAttributes().Select(reader.GetCustomAttribute)) {
    if (attribute.Constructor.Kind != HandleKind.MemberReference) continue;
    var parent = reader.GetMemberReference((MemberReferenceHandle)attribute.Constructor).Parent;
    var type = reader.GetString(reader.GetTypeReference((TypeReferenceHandle)parent).Name);
    if (!type.StartsWith("Assembly")) continue;
    var blob = reader.GetBlobReader(attribute.Value);
    blob.ReadUInt16();
    if (type == "AssemblyMetadataAttribute") Metadata[blob.ReadSerializedString()] = blob.ReadSerializedString();
    else Info[type[8..^9]] = blob.ReadSerializedString();
  }
  all[name] = new { Info, Metadata };
}
Console.WriteLine(System.Text.Json.JsonSerializer.Serialize(all));`;

describeWithDotnet("a restored project", () => {
  const env = { HOME: homedir(), NUGET_PACKAGES: process.env.NUGET_PACKAGES };
  const built = names.filter((name) => name !== "NoTargets");
  const generated = {};
  let w, attributes;

  beforeAll(async () => {
    w = repository({
      ...Object.fromEntries(names.map((name) => [`${name}/${name}.csproj`, projects[name]])),
      "Reader/Reader.csproj": project(
        plain,
        {},
        "<OutputType>Exe</OutputType><ImplicitUsings>true</ImplicitUsings>",
      ),
      "Reader/Program.cs": reader,
      "All.slnx": `<Solution>${[...names, "Reader"].map((name) => `<Project Path="${name}/${name}.csproj" />`).join("")}</Solution>`,
    });
    w.git("remote", "add", "origin", "https://github.com/acme/shop.git");
    const run = async (...args) => {
      const result = await dotnet(args, { cwd: w.directory });
      if (result.status !== 0) throw new Error(result.stdout);
      return result.stdout;
    };
    await run("restore", "-p:NuGetAudit=false");
    for (const name of built) generated[name] = await w.generate({ path: name, env });
    await run("build", "--no-restore", "--disable-build-servers", "-m:1", "-p:RunAnalyzers=false");
    attributes = JSON.parse(await run("Reader/bin/Debug/net10.0/Reader.dll", ...built));
  });

  test.each(names)("%s has MSBuild's values and package references", async (name) => {
    const args = [`${name}/${name}.csproj`, `-getProperty:${properties}`, "-getItem:PackageReference"];
    const digest = ({ stdout, stderr }) => {
      const { Properties, Items } = JSON.parse(stdout);
      return {
        stderr,
        Properties,
        packages: Items.PackageReference.map((item) => [item.Identity, item.Version]),
      };
    };
    const real = await dotnet(["msbuild", ...args], { cwd: w.directory });
    expect(digest(await w.cli(["run", ...args], { env }))).toEqual(digest(real));
  });

  test.each(built)("%s has the built assembly's attributes, before the build and after it", async (name) => {
    const { Info, Metadata } = attributes[name];
    for (const { diagnostics, tree } of [generated[name], await w.generate({ path: name, env })]) {
      expect(diagnostics).toEqual([]);
      expect(tree.Info).toMatchObject(Info);
      expect(leaves(tree.Metadata)).toEqual(Object.values(Metadata).sort());
    }
  });
});

/** A key with dots is a nested member. */
function leaves(node = {}) {
  return typeof node === "string" ? [node] : Object.values(node).flatMap(leaves).sort();
}
