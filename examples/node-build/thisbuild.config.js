import { defineConfig } from "thisbuild";

export default defineConfig({
  constants: { Greeting: "Hello" },
  outputs: [{ language: "js", file: "src/generated/this-assembly.js", exclude: ["Git"] }],
  targets: {
    build: {
      description: "Copy the sources, with their version, to dist",
      dependsOn: "GenerateThisAssembly",
      inputs: ["src", "build/copy.js"],
      outputs: "dist",
      exec: [["node", "build/copy.js", "$(Description)"]],
    },
    check: {
      description: "Test, unless nothing has changed",
      dependsOn: "GenerateThisAssembly",
      inputs: ["src", "test"],
      exec: "node test/greet.js",
    },
    all: { description: "Build and test at once", dependsOn: ["build", "check"], parallel: true },
  },

  // Only the target Release, which is in XML, needs these.
  imports: ["build/release.targets"],
  plugins: ["./build/gzip.js"],
});
