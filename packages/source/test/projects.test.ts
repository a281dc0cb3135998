import { readSource } from "@thisbuild/source";
import { createWorkspace, disposeWorkspaces } from "@thisbuild/testing";
import { sdkProject } from "../../../test/support/projects.ts";
import { index, valueAttribute } from "./rig.ts";

afterAll(disposeWorkspaces);

const reference = (name, metadata = "") =>
  `<ItemGroup><ProjectReference Include="..\\${name}\\${name}.csproj" ${metadata} /></ItemGroup>`;

test("the caller's file is refused where its source root is unknown", async () => {
  const source = `using System.Runtime.CompilerServices;
      class ValueAttribute([CallerFilePath] string file = "") : System.Attribute;
      [Value] class A;`;
  const body = "<PropertyGroup><ContinuousIntegrationBuild>true</ContinuousIntegrationBuild></PropertyGroup>";
  const { problems } = await index({ "A.cs": source }, { body });
  expect(problems).toEqual([expect.stringContaining("TB6504")]);
});

describe("an attribute whose class is not in source", () => {
  test("has numbered arguments, and keeps the names that are written", async () => {
    const { entries } = await index({ "A.cs": '[Value("a", 2, last: true, Name = nameof(A))] class A;' });
    expect(entries).toEqual([
      { target: "A", kind: "class", arguments: { arg0: "a", arg1: 2, last: true, Name: "A" } },
    ]);
  });

  test("is told from a namesake by the using lines", async () => {
    const files = {
      "A.cs": "using Acme.Web; [Value(1)] class A;",
      "B.cs": "using Other; [Value(2)] class B; [Acme.Web.ValueAttribute(3)] class C;",
      "D.cs": "using V = Acme.Web.ValueAttribute; using W = Acme.Web; [V(4), W.Value(5)] class D;",
      "E.cs": "class Value; [Other.Value(6)] class E;",
    };
    expect((await index(files, { name: "Acme.Web.Value" })).values).toEqual([1, 3, 4, 5]);
    expect((await index(files)).values).toEqual([1, 2, 3, 4, 5, 6]);
  });

  const heirs = { "A.cs": "using Acme; [Value(Level.High)] class A; class B : A;" };

  test("warns where it might be inherited", async () => {
    expect(await index({ "A.cs": "[Value(1)] class A; class B : A;" })).toMatchObject({
      values: [1],
      problems: [
        "A.cs(1): TB6508 ValueAttribute is not listed for B, which may inherit it: its AttributeUsage is not in source.",
      ],
    });
  });

  test("gets its names, constants and usage from an ExternalDeclaration", async () => {
    const external = `namespace Acme; enum Level { Low, High } ${valueAttribute}`;
    const body = '<ItemGroup><ExternalDeclaration Include="acme.txt" /></ItemGroup>';
    const { entries, problems } = await index({ ...heirs, "acme.txt": external }, { body });
    expect(problems).toEqual([]);
    expect(entries).toEqual(["A", "B"].map((target) => ({ target, kind: "class", arguments: { value: 1 } })));
  });
});

test("lambdas and local functions are named after what holds them", async () => {
  const source = `const string Path = "/top";
    app.MapGet(Path, [Value(Path)] ([Value("id")] int id) => id);
    class A { void M() { const int Local = 2; [Value(Local)] void Inner() { } } }`;
  expect((await index({ "Program.cs": source })).entries).toEqual([
    { target: "A.M.Inner", kind: "method", arguments: { arg0: 2 } },
    { target: "Program.<lambda>", kind: "method", arguments: { arg0: "/top" } },
    { target: "Program.<lambda>.id", kind: "parameter", arguments: { arg0: "id" } },
  ]);
});

test("a file-local type is seen in its own file alone", async () => {
  const file = (value) => `file class Own { public const int X = ${value}; } [Value(Own.X)] class A${value};`;
  expect((await index({ "A.cs": file(1), "B.cs": file(2) })).values).toEqual([1, 2]);
});

test("only Compile items are read, with those that a target adds", async () => {
  const body = `<ItemGroup><Compile Remove="Old.cs" /></ItemGroup>
    <Target Name="More" BeforeTargets="CoreCompile"><ItemGroup><Compile Include="../Linked.cs" /></ItemGroup></Target>`;
  const files = {
    "Old.cs": "[Value(1)] class A;",
    "obj/B.cs": "[Value(2)] class B;",
    "../Linked.cs": "[Value(3)] class C;",
  };
  expect((await index(files, { body })).values).toEqual([3]);
});

describe("a referenced project", () => {
  const constant = (visibility) => `${visibility} class Shared { public const string Name =
    #if NET8_0
      "net8.0";
    #elif NET48
      "net48";
    #elif NETSTANDARD2_0
      "netstandard2.0";
    #else
      "other";
    #endif
  }`;
  const use = { "A.cs": "[Value(Shared.Name)] class A;" };
  const frameworks = "<TargetFrameworks>netstandard2.0;net48;net6.0;net8.0;net10.0</TargetFrameworks>";
  const library = { "../Lib/Lib.csproj": sdkProject("", frameworks), "../Lib/Shared.cs": constant("public") };

  test.each([
    ["net9.0", "net8.0"],
    ["net481", "net48"],
    ["netcoreapp3.1", "netstandard2.0"],
  ])("is read for the framework nearest to %s", async (own, nearest) => {
    const options = { body: reference("Lib"), frameworks: `<TargetFramework>${own}</TargetFramework>` };
    expect((await index({ ...use, ...library }, options)).values).toEqual([nearest]);
  });

  test("is read through another, even in a circle, but its own uses are not listed", async () => {
    const middle = {
      "../Mid/Mid.csproj": sdkProject(reference("Lib") + reference("App")),
      "../Mid/M.cs": "[Value(0)] class M;",
    };
    expect((await index({ ...use, ...library, ...middle }, { body: reference("Mid") })).values).toEqual([
      "other",
    ]);
  });

  // As MSBuild's ResolveProjectReferences has it.
  test.each(["false", "no", "!true"])("is not read under ReferenceOutputAssembly=%s", async (value) => {
    const body = reference("Lib", `ReferenceOutputAssembly="${value}"`);
    expect((await index({ ...use, ...library }, { body })).problems[0]).toMatch("TB6504");
  });

  test("is read under ReferenceOutputAssembly=yes", async () => {
    const body = reference("Lib", 'ReferenceOutputAssembly="yes"');
    expect((await index({ ...use, ...library }, { body })).values).toEqual(["other"]);
  });

  test("shows its internal types to friends alone", async () => {
    const files = { ...use, ...library, "../Lib/Shared.cs": constant("internal") };
    const friend = {
      "../Lib/Info.cs": '[assembly: System.Runtime.CompilerServices.InternalsVisibleTo("App")]',
    };
    expect((await index(files, { body: reference("Lib") })).problems[0]).toMatch("TB6504");
    expect((await index({ ...files, ...friend }, { body: reference("Lib") })).values).toEqual(["other"]);
  });

  test("runs the targets that add sources or friends, and no others", async () => {
    const targets = `<Target Name="Befriend" BeforeTargets="BeforeCompile">
        <ItemGroup><InternalsVisibleTo Include="App" /><Compile Include="../Extra.cs" /></ItemGroup>
      </Target>
      <Target Name="Stamp" BeforeTargets="BeforeCompile">
        <PropertyGroup><Version>2.0.0</Version></PropertyGroup>
        <Error Text="Not needed." />
      </Target>`;
    const files = { ...use, "../Lib/Lib.csproj": sdkProject(targets), "../Extra.cs": constant("internal") };
    expect(await index(files, { body: reference("Lib") })).toMatchObject({ values: ["other"], problems: [] });
  });

  test("that does not exist is a warning", async () => {
    const { problems } = await index({ "A.cs": "[Value(1)] class A;" }, { body: reference("Gone") });
    expect(problems).toEqual([expect.stringMatching(/^App\.csproj\(3\): TB6503 The referenced project/)]);
  });
});

test("a plugin gets uses and types from the reader", async () => {
  const workspace = createWorkspace({
    "App.csproj": sdkProject(),
    "A.cs": `namespace Shop; ${valueAttribute}
      [Value(5L)] public partial record Order(int Id) : Entity { public string? Note { get; private set; } }
      record Rush() : Order(1);
      public abstract record Entity;`,
  });
  let source;
  const apply = (host) =>
    host.hooks.resolve.tap("spy", async (context) => void (source = await readSource(host, context)));
  await workspace.generate({ plugins: [{ name: "spy", apply }] });

  const location = { file: workspace.path("A.cs"), line: 3, column: 8 };
  expect(source.attributes("Value")).toEqual([
    {
      target: "Shop.Order",
      kind: "class",
      arguments: { value: 5n },
      typeArguments: [],
      isInherited: false,
      location,
    },
    {
      target: "Shop.Rush",
      kind: "class",
      arguments: { value: 5n },
      typeArguments: [],
      isInherited: true,
      location,
    },
  ]);
  const [order, ...others] = source.typesWith("Value");
  expect([order.fullName, order.base.fullName, order.modifiers, others]).toEqual([
    "Shop.Order",
    "Shop.Entity",
    ["public", "partial", "record"],
    [],
  ]);
  expect(order.properties.map(({ name, type, accessors }) => [name, type, accessors])).toEqual([
    ["Id", "int", { get: [], init: [] }],
    ["Note", "string?", { get: [], set: ["private"] }],
  ]);
});
