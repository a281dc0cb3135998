import { basename, relative, resolve } from "node:path";
import { definePlugin } from "@thisbuild/core";
import { meeting } from "@thisbuild/conventions";

const name = "dotnet-build";

export default definePlugin({
  name,
  apply(host) {
    // When thisbuild evaluates a project itself, the targets that would call thisbuild are left out.
    host.addSdk({
      name,
      resolveImport: (path) =>
        basename(path) === "thisbuild.generate.targets" ? () => undefined : undefined,
    });

    // Last, so that other plugins' files are listed too. F# compiles them in this order.
    host.hooks.emit.tap({ name, stage: 100 }, ({ project, model, directory, files }) => {
      const sourceList =
        project.property(meeting.properties.isInsideMSBuild) && project.property("_ThisBuildSourceList");
      if (!sourceList) return;
      const sources = files.filter(({ path }) => path.endsWith(`.${model.language}`));
      const lines = sources.map(({ path }) => `${relative(project.directory, resolve(directory, path))}\n`);
      files.push({ path: sourceList, contents: lines.join("") });
    });
  },
});
