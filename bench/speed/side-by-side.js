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

export function oneProject({ bin, directory }) {
  const names = createRepository(directory, 1);
  printed(["dotnet", "restore", "P0"], directory);
  const getProperty = [
    [node, bin, "run", "P0", "-getProperty:Version"],
    msbuild("P0", "-getProperty:Version"),
  ];
  const others = [[node, "-e", "0"], ...getProperty].map((command) => ({ command }));
  const [first, again, theirFirst, theirAgain, bare, get, theirGet] = raceGeneration(
    ...[21, directory, names, [node, bin, "P0"], msbuild("P0", "-t:GenerateAssemblyInfo"), others],
  );
  assert.equal(printed(getProperty[0], directory), printed(getProperty[1], directory));
  const [start, peer] = ["`node -e 0`", "`dotnet msbuild -t:GenerateAssemblyInfo`"];
  return [
    { work: "`generate`, one project, first run", ours: first, peer: start, theirs: bare, isSlower: true },
    { work: "the same, nothing to change", ours: again, peer: start, theirs: bare, isSlower: true },
    {
      work: "`generate`, one project, first run",
      ours: first,
      peer,
      theirs: theirFirst,
      label: "generate, one project",
    },
    { work: "the same, nothing to change", ours: again, peer, theirs: theirAgain },
    {
      work: "`run -getProperty:Version`",
      ours: get,
      peer: "`dotnet msbuild`",
      theirs: theirGet,
      label: "-getProperty",
    },
  ];
}

export function testProject({ bin, directory }) {
  const packages = {
    "Microsoft.NET.Test.Sdk": "18.12.0",
    xunit: "2.9.3",
    "xunit.runner.visualstudio": "4.0.1",
  };
  const references = Object.entries(packages).map(([name, version]) => reference(name, version));
  const names = createRepository(directory, 1, references.join(""));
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
  const work = `\`generate\`, 1,000 projects, first run (${peakMemory(ours, directory)} MB)`;
  const peer = "MSBuild `-m`, GenerateAssemblyInfo";
  return [
    { work, ours: first, peer, theirs: theirFirst, label: "generate, 1,000 projects" },
    { work: "the same, nothing to change", ours: again, peer, theirs: theirAgain },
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
  const [query, evaluation] = race(5, directory, [{ command: ours }, { command: theirs }]);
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
