import { disposeWorkspaces } from "@thisbuild/testing";
import { repository } from "../git/repositories.ts";
import { describeWithDotnet, dotnet } from "../support/dotnet.ts";
import { sdkProject } from "../support/projects.ts";

afterAll(disposeWorkspaces);

const source = `using System.Reflection;
  System.Console.Write(typeof(A).GetCustomAttribute<PlaceAttribute>().File);
  class PlaceAttribute([System.Runtime.CompilerServices.CallerFilePath] string file = "") : System.Attribute { public string File => file; }
  [Place] class A;`;

describeWithDotnet("the caller's file is the compiler's", () => {
  test.each([
    "<PathMap>$(MSBuildProjectDirectory)=/a,,b,/none=/c</PathMap>",
    "<PathMap>$(MSBuildProjectDirectory)=/outer,$(MSBuildProjectDirectory)/sub=X:%5cinner</PathMap>",
    "<ContinuousIntegrationBuild>true</ContinuousIntegrationBuild>",
  ])("under %s", async (property) => {
    const body = `<PropertyGroup><OutputType>Exe</OutputType>${property}</PropertyGroup><ItemGroup><AttributeIndex Include="Place"/></ItemGroup>`;
    const workspace = repository({ "app/App.csproj": sdkProject(body), "app/sub/deep/A.cs": source });
    const real = await dotnet(["run", "--disable-build-servers", "-p:WarningLevel=0"], {
      cwd: workspace.path("app"),
    });
    const { tree } = await workspace.generate({ path: "app" });
    expect(real.stdout).toMatch(/A\.cs$/);
    expect(tree.Attributes.Place[0].arguments.file).toBe(real.stdout.split("\n").at(-1));
  });
});
