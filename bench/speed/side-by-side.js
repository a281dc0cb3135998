// Work that MSBuild can do too. Each checks that both sides gave the same values.
import assert from "node:assert/strict";
import { readFileSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { createRepository, reference, times, writeFiles } from "../fixtures/projects.js";
import { output, peakMemory, race } from "./processes.js";

const node = process.execPath;
const msbuild = (...args) => ["dotnet", "msbuild", "-nologo", ...args];
const printed = ([program, ...args], cwd) => output(program, args, cwd);

const intermediate = (directory, name) => join(directory, name, "obj/Debug/net10.0");

function attributesIn(file) {
  const found = readFileSync(file, "utf8").matchAll(
    /\[assembly: (?:global::)?([\w.]+?)(?:Attribute)?(\(.*\))\]/g,
  );
  return Array.from(found, ([, type, args]) => type + args).sort();
}

/** A first run and a run with nothing to change, for us and for MSBuild. */
function raceGeneration(rounds, directory, names, ours, theirs, others = []) {
  const clear = (paths) => () => {
    for (const name of names) {
      for (const path of paths(name))
        rmSync(join(intermediate(directory, name), path), { recursive: true, force: true });
    }
  };
  const results = race(rounds, directory, [
    { command: ours, before: clear(() => ["thisbuild"]) },
    { command: ours },
    {
      command: theirs,
      before: clear((name) => [`${name}.AssemblyInfo.cs`, `${name}.AssemblyInfoInputs.cache`]),
    },
    { command: theirs },
    ...others,
  ]);
  for (const name of names) {
    const expected = attributesIn(join(intermediate(directory, name), `${name}.AssemblyInfo.cs`));
    assert(expected.length > 5);
    assert.deepEqual(
      attributesIn(join(intermediate(directory, name), "thisbuild/AssemblyInfo.g.cs")),
      expected,
    );
  }
  return results;
}

/** Gives a function that makes a change to a file each time it is called. */
function editor(directory, name) {
  const text = readFileSync(join(directory, name), "utf8");
  let count = 0;
  return () => writeFiles(directory, { [name]: text.replace(/Acme|library/, `$& ${++count}`) });
}

export function oneProject({ bin, directory }) {
  const names = createRepository(directory, 1);
  printed(["dotnet", "restore", "P0"], directory);
  const ours = [node, bin, "P0"];
  const getProperty = [
    [node, bin, "run", "P0", "-getProperty:Version"],
    msbuild("P0", "-getProperty:Version"),
  ];
  const installed = [node, bin, "query", "P0", "--sdk", "installed", "--property", "Version"];
  const others = [[node, "-e", "0"], ...getProperty, installed].map((command) => ({ command }));
  const [first, again, theirFirst, theirAgain, bare, get, theirGet, query] = raceGeneration(
    ...[21, directory, names, ours, msbuild("P0", "-t:GenerateAssemblyInfo"), others],
  );
  const version = printed(getProperty[1], directory);
  assert.equal(printed(getProperty[0], directory), version);
  assert.equal(JSON.parse(printed(installed, directory)).projects[0].properties.Version, version.trim());
  const [changed, bareAgain] = race(21, directory, [
    { command: ours, before: editor(directory, "P0/P0.csproj") },
    others[0],
  ]);
  const [start, peer] = ["`node -e 0`", "`dotnet msbuild -t:GenerateAssemblyInfo`"];
  const getting = { peer: "`dotnet msbuild -getProperty`", theirs: theirGet };
  return [
    {
      work: "`generate`, one project, nothing to change",
      ours: again,
      peer: start,
      theirs: bare,
      isSlower: true,
    },
    { work: "the same, after a change", ours: changed, peer: start, theirs: bareAgain, isSlower: true },
    {
      work: "`generate`, one project, first run",
      ours: first,
      peer,
      theirs: theirFirst,
      label: "generate, one project",
    },
    { work: "the same, nothing to change", ours: again, peer, theirs: theirAgain },
    { work: "`run -getProperty:Version`", ours: get, ...getting, label: "-getProperty" },
    { work: "`query --sdk installed`, repeated", ours: query, ...getting },
  ];
}

export function testProject({ bin, directory }) {
  const packages = {
    "Microsoft.NET.Test.Sdk": "18.12.0",
    xunit: "2.9.3",
    "xunit.runner.visualstudio": "4.0.1",
  };
  const references = Object.entries(packages).map(([name, version]) => reference(name, version));
  const names = createRepository(directory, 1, () => references.join(""));
  printed(["dotnet", "restore", "P0"], directory);
  const theirs = msbuild("P0", "-t:GenerateAssemblyInfo");
  const [first, again, theirFirst, theirAgain] = raceGeneration(
    21,
    directory,
    names,
    [node, bin, "P0"],
    theirs,
  );
  const work = "`generate`, a restored project with a test SDK and xunit, first run";
  const peer = "`dotnet msbuild -t:GenerateAssemblyInfo`";
  return [
    { work, ours: first, peer, theirs: theirFirst, label: "generate, a restored test project" },
    { work: "the same, nothing to change", ours: again, peer, theirs: theirAgain },
  ];
}

export function manyProjects({ bin, directory }) {
  const names = createRepository(directory, 1000);
  writeFiles(directory, {
    "build/all.proj": `<Project><ItemGroup><Each Include="../P*/*.csproj" /></ItemGroup><Target Name="All">
      <MSBuild Projects="@(Each)" Targets="GenerateAssemblyInfo" BuildInParallel="true" /></Target></Project>`,
  });
  const ours = [node, bin, "All.slnx"];
  const theirs = msbuild("build/all.proj", "-m", "-v:q", "-nodeReuse:false");
  const [first, again, theirFirst, theirAgain] = raceGeneration(3, directory, names, ours, theirs);
  const edit = editor(directory, "Directory.Build.props");
  const [shared, theirShared] = race(3, directory, [{ command: ours, before: edit }, { command: theirs }]);
  const [single] = race(5, directory, [{ command: ours, before: editor(directory, "P500/P500.csproj") }]);
  edit();
  const peer = "MSBuild `-m`, GenerateAssemblyInfo";
  return [
    {
      work: "`generate`, 1,000 projects, first run",
      ours: first,
      peer,
      theirs: theirFirst,
      label: "generate, 1,000 projects",
    },
    {
      work: `the same, after a change to the shared props (${peakMemory(ours, directory)} MB)`,
      ours: shared,
      peer,
      theirs: theirShared,
    },
    { work: "the same, after a change to one project", ours: single },
    {
      work: "the same, nothing to change",
      ours: again,
      peer,
      theirs: theirAgain,
      label: "the same, nothing to change",
    },
  ];
}

export function solution({ bin, directory, solution: path }) {
  if (!path) return [];
  const ours = [node, bin, "query", path, "--property", "Version"];
  const { projects } = JSON.parse(printed(ours, directory));
  const entry = (project) =>
    `<Each Include="${project.path}" AdditionalProperties="TargetFramework=${project.targetFramework}" />`;
  writeFiles(directory, {
    "probe.targets": `<Project><Target Name="Probe" Returns="@(Answer)">
      <ItemGroup><Answer Include="$(MSBuildProjectFullPath) $(TargetFramework) $(Version)" /></ItemGroup></Target></Project>`,
    "all.proj": `<Project><ItemGroup>${projects.map(entry).join("")}</ItemGroup><Target Name="All">
      <MSBuild Projects="@(Each)" Targets="Probe" BuildInParallel="true"
        Properties="CustomAfterMicrosoftCommonTargets=$(MSBuildThisFileDirectory)probe.targets">
        <Output TaskParameter="TargetOutputs" ItemName="Answer" /></MSBuild></Target></Project>`,
  });
  const theirs = msbuild("all.proj", "-t:All", "-getItem:Answer");
  const [query, repeated, evaluation] = race(
    7,
    directory,
    [[...ours, "--force"], ours, theirs].map((command) => ({ command })),
  );
  assert.deepEqual(
    projects.map((project) => `${project.path} ${project.targetFramework} ${project.properties.Version}`),
    JSON.parse(printed(theirs, directory)).Items.Answer.map(({ Identity }) => Identity),
  );
  const name = `${basename(path)}, ${projects.length} projects`;
  return [
    {
      work: `\`query\`, ${name}`,
      ours: query,
      peer: "MSBuild, one invocation",
      theirs: evaluation,
      label: `query, ${name}`,
    },
    { work: "the same, repeated", ours: repeated, peer: "MSBuild, one invocation", theirs: evaluation },
  ];
}

export function taskRunner({ bin, directory }) {
  const target = (index) => `<Target Name="T${index}" AfterTargets="Start">
    <PropertyGroup><Sum>$([MSBuild]::Add($(Sum), ${index}))</Sum></PropertyGroup>
    <Message Importance="high" Text="T${index} $(Sum)" /></Target>`;
  const items = times(10_000, (index) => `<Thing Include="thing${index}.txt" Size="${index}" />`);
  writeFiles(directory, {
    "targets.proj": `<Project><PropertyGroup><Sum>0</Sum></PropertyGroup><Target Name="Start" />${times(1000, target).join("\n")}</Project>`,
    "batch.proj": `<Project><ItemGroup>${items.join("\n")}</ItemGroup>
      <Target Name="Show"><Message Importance="high" Text="%(Thing.Filename) %(Thing.Size)" /></Target></Project>`,
  });
  const named = { "targets.proj": "1,000 targets", "batch.proj": "a task batched over 10,000 items" };
  return Object.entries(named).map(([file, name]) => {
    const commands = [[node, bin, "run", file, "-nologo", "-v:m"], msbuild(file, "-v:m")];
    const [ours, theirs] = race(
      7,
      directory,
      commands.map((command) => ({ command })),
    );
    const [said, expected] = commands.map((command) =>
      printed(command, directory)
        .trim()
        .split(/\s*\n\s*/),
    );
    assert(expected.length >= 1000);
    assert.deepEqual(said, expected);
    return { work: `\`run\`, ${name}`, ours, peer: "`dotnet msbuild`", theirs, label: `run, ${name}` };
  });
}
