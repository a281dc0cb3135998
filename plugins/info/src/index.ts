import { definePlugin } from "@thisbuild/core";
import { meeting } from "@thisbuild/conventions";

const comments = new Map(
  Object.entries({
    Company: "The company that makes the assembly.",
    Configuration: "The build configuration, such as Debug or Release.",
    Copyright: "The copyright notice.",
    Description: "What the assembly is for.",
    FileVersion: "The version of the file.",
    InformationalVersion: "The full version, with its suffix and commit.",
    Product: "The product that the assembly is part of.",
    Title: "The title of the assembly.",
    Trademark: "The trademark notice.",
    Version: "The version in the assembly's name.",
  }),
);

export default definePlugin({
  name: "info",
  apply(host) {
    host.hooks.resolve.tap("info", ({ project, thisAssembly }) => {
      const attributes = new Map(
        project.items(meeting.items.resolvedAttribute).map((item) => [item.include, item]),
      );
      thisAssembly.describe("Info", "The attributes that describe the assembly.");
      for (const [name, comment] of comments) {
        const attribute = attributes.get(`System.Reflection.Assembly${name}Attribute`);
        if (!attribute) continue;
        const options = { comment, location: attribute.location };
        thisAssembly.addConstant(["Info", name], attribute.metadata("_Parameter1"), options);
      }
    });
  },
});
