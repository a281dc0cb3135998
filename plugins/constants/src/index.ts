import { isAbsolute, relative } from "node:path";
import { definePlugin, fullPath, namesOfFiles, type Item, type Project } from "@thisbuild/core";
import { meeting } from "@thisbuild/conventions";

function pathOfConstant(item: Item): string {
  const root = item.metadata("Root").trim() || "Constants";
  return root === "." ? item.include : `${root}.${item.include}`;
}

/** Where a file appears in the project: at its `Link`, else at its own path. */
function placeOfFile(item: Item, project: Project): string {
  const path = item.metadata("Link") || item.include;
  return (
    isAbsolute(path) ? relative(project.directory, fullPath(project.directory, path)) : path
  ).replaceAll("\\", "/");
}

export default definePlugin({
  name: "constants",
  apply(host) {
    host.reads({ items: ["Constant", "FileConstant"] });
    host.addTarget({ name: "PrepareConstants", before: meeting.targets.prepare });

    host.hooks.resolve.tap("constants", ({ project, thisAssembly }) => {
      thisAssembly.describe("Constants", "Constants that the project defines.");
      for (const item of project.items("Constant")) {
        const options = {
          type: item.metadata("Type"),
          comment: item.metadata("Comment"),
          location: item.location,
        };
        thisAssembly.addConstant(pathOfConstant(item), item.metadata("Value"), options);
      }

      const files = project
        .items("FileConstant")
        .map((item) => ({ item, place: placeOfFile(item, project) }));
      const namesOf = namesOfFiles(files.map(({ place }) => place));
      for (const { item, place } of files) {
        const root = (item.metadata("Root").trim() || "Constants").split(".").filter(Boolean);
        const options = { comment: item.metadata("Comment"), location: item.location };
        thisAssembly.addConstant([...root, ...namesOf(place)], item.metadata("Value") || place, options);
      }
    });
  },
});
