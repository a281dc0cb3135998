// Work that has no counterpart in MSBuild, or that is measured against a smaller size of itself.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { createAttributeIndexFixture } from "../fixtures/attribute-index.js";
import { createRepository, sdkProject, times, writeFiles } from "../fixtures/projects.js";
import { env, median, race } from "./processes.js";

const node = process.execPath;

export async function watch({ bin, directory }) {
  createRepository(directory, 1);
  const child = spawn(node, [bin, "P0", "--watch", "--lang", "ts", "--out", "out"], {
    cwd: directory,
    env,
    stdio: "ignore",
  });
  const has = (text) => {
    try {
      return readFileSync(join(directory, "out/ThisAssembly.g.ts"), "utf8").includes(text);
    } catch {
      return false;
    }
  };
  const delays = [];
  try {
    for (let round = 0; round <= 11; round++) {
      await setTimeout(round === 0 ? 1500 : 300);
      const start = performance.now();
      writeFiles(directory, {
        "P0/P0.csproj": sdkProject(`<Constant Include="Round" Value="round-${round}." />`),
      });
      while (!has(`round-${round}.`)) {
        assert(performance.now() - start < 10_000, "The watcher did not regenerate.");
        await setTimeout(1);
      }
      if (round > 0) delays.push(performance.now() - start);
    }
  } finally {
    child.kill();
  }
  return [{ work: "`--watch`, from a save to the new output, debouncing included", ours: median(delays) }];
}

export async function attributeIndex({ bin, directory }) {
  await createAttributeIndexFixture(directory);
  const [ours] = race(5, directory, [{ command: [node, bin, "--lang", "json", "--out", "out", "--force"] }]);
  const { Attributes } = JSON.parse(readFileSync(join(directory, "out/ThisAssembly.g.json"), "utf8"));
  assert(Object.values(Attributes).flat().length >= 200);
  return [{ work: "the attribute index, 2,000 sources of which 200 match", ours }];
}

const withItems = (make) => (directory, size) =>
  createRepository(directory, 1, () => times(size, make).join("\n"));

const sizes = {
  projects: [100, createRepository],
  items: [
    10_000,
    (directory, size) => {
      const items = times(size, (index) => `<None Include="file${index}.txt" />`).join("\n");
      createRepository(
        directory,
        1,
        () => `${items}<None Update="@(None)" Seen="true" /><Copy Include="@(None->'%(Filename)')" />`,
      );
    },
  ],
  constants: [2000, withItems((index) => `<Constant Include="G${index % 50}.C${index}" Value="${index}" />`)],
  "resx entries": [
    2000,
    (directory, size) => {
      createRepository(directory, 1);
      const entries = times(
        size,
        (index) => `<data name="G${index % 50}_S${index}"><value>Text {0} ${index}</value></data>`,
      );
      writeFiles(directory, { "P0/Texts.resx": `<root>${entries.join("\n")}</root>` });
    },
  ],
};

export function scaling({ bin, directory }) {
  return Object.entries(sizes).map(([what, [size, create]]) => {
    const contenders = [size, size * 10].map((count) => {
      const folder = join(directory, `${what} ${count}`);
      create(folder, count);
      return { command: [node, bin, join(folder, "All.slnx"), "--lang", "cs,ts", "--force"] };
    });
    const [small, large] = race(3, directory, contenders);
    const count = (number) => `${number.toLocaleString("en")} ${what}`;
    return {
      work: `\`generate\`, ${count(size * 10)}`,
      ours: large,
      peer: count(size),
      theirs: small,
      isSlower: true,
    };
  });
}
