// What importing thisbuild.targets adds to a `dotnet build` with nothing to change.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createRepository, writeFiles } from "../fixtures/projects.js";
import { output, race } from "./processes.js";

function measure(bin, directory, count, work) {
  const [ours, theirs] = ["with", "without"].map((name) => join(directory, name));
  for (const folder of [ours, theirs]) createRepository(folder, count);
  writeFiles(ours, {
    "Directory.Build.targets": `<Project><Import Project="${join(bin, "../../thisbuild.targets")}" /></Project>`,
  });
  const target = count === 1 ? "P0" : "All.slnx";
  const build = (folder) => ["dotnet", "build", join(folder, target), "--disable-build-servers"];
  const [imported, plain] = race(11, directory, [{ command: build(ours) }, { command: build(theirs) }]);

  const generated = readFileSync(join(ours, "P0/obj/Debug/net10.0/thisbuild/ThisAssembly.g.cs"), "utf8");
  assert(generated.includes(output("git", ["rev-parse", "HEAD"], ours).trim()));
  return { work, ours: imported, peer: "the same without the import", theirs: plain, isSlower: true };
}

export function dotnetBuild({ bin, directory }) {
  return [
    measure(bin, join(directory, "one"), 1, "`dotnet build`, one project, nothing to change"),
    measure(bin, join(directory, "ten"), 10, "the same, 10 projects"),
  ];
}
