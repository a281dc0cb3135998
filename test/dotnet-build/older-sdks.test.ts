import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { createWorkspace, disposeWorkspaces } from "@thisbuild/testing";
import { succeed } from "../support/consumer.ts";
import { dotnetEnvironment } from "../support/dotnet.ts";
import { root } from "../support/package.ts";
import { describeWithTool } from "../support/tools.ts";

afterAll(disposeWorkspaces);

const programs = {
  cs: "System.Console.Write(ThisAssembly.Info.FileVersion + ThisAssembly.Constants.Mark);",
  vb: "Module Program\n  Sub Main()\n    System.Console.Write(ThisAssembly.Info.FileVersion & ThisAssembly.Constants.Mark)\n  End Sub\nEnd Module\n",
  fs: "System.Console.Write(ThisAssembly.Info.FileVersion + ThisAssembly.Constants.Mark)",
};

for (const major of [8, 9]) {
  describeWithTool(`sdk${major}`, `SDK ${major} builds with the import`, (folder) => {
    test.each(Object.keys(programs))("%s", async (language) => {
      const workspace = createWorkspace({
        [`App.${language}proj`]: `<Project Sdk="Microsoft.NET.Sdk">
          <PropertyGroup><TargetFramework>net${major}.0</TargetFramework><OutputType>Exe</OutputType><UseAppHost>false</UseAppHost><Version>1.${major}.0</Version></PropertyGroup>
          <ItemGroup><Constant Include="Mark" Value="$(Mark)"/>${language === "fs" ? '<Compile Include="Program.fs"/>' : ""}</ItemGroup>
          <Import Project="${root}/thisbuild.targets"/>
        </Project>`,
        [`Program.${language}`]: programs[language],
      });
      const home = [join(folder, "lib/dotnet"), folder].find((each) => existsSync(join(each, "sdk")));
      const env = {
        ...dotnetEnvironment,
        DOTNET_ROOT: home,
        PATH: home + delimiter + process.env.PATH,
        NuGetAudit: "false",
      };
      const dotnet = (...args) => succeed(join(home, "dotnet"), args, { cwd: workspace.directory, env });
      const build = (mark) =>
        dotnet("build", "--disable-build-servers", "-v:n", `-p:Mark=${mark}`, "-p:SourceRevisionId=abc");
      expect(await dotnet("--version")).toMatch(new RegExp(`^${major}\\.`));
      await build("a");
      await build("b");
      expect(await dotnet(`bin/Debug/net${major}.0/App.dll`)).toBe(`1.${major}.0.0b`);
      expect(await build("b")).toContain("thisbuild is skipped");
    });
  });
}
