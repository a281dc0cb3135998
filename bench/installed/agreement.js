import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { namesIn } from "./names.js";

/** Asks `dotnet msbuild` for every property and item that the project's files and the SDK's can set. */
export function askForEverything(path, properties, env) {
  const folder = mkdtempSync(join(tmpdir(), "thisbuild-installed-"));
  const [switches, answer] = [join(folder, "switches.rsp"), join(folder, "answer")];
  const ask = (...lines) => {
    const globals = Object.entries(properties).map(([name, value]) => `-p:${name}=${value}`);
    writeFileSync(switches, [...globals, ...lines].join("\n"));
    const args = ["msbuild", path, "-nodeReuse:false", `@${switches}`];
    return execFileSync("dotnet", args, { cwd: dirname(path), env, encoding: "utf8", maxBuffer: 2 ** 28 });
  };
  try {
    ask(`-preprocess:"${answer}"`);
    const names = namesIn(readFileSync(answer, "utf8"));
    const text = ask(`-getProperty:${names.propertyNames.join()}`, `-getItem:${names.itemTypes.join()}`);
    const { Properties, Items } = JSON.parse(text.slice(text.indexOf("{")));
    return { ...names, properties: Properties, items: Items };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const describe = (item = {}) =>
  JSON.stringify(
    Object.entries(item)
      .filter(([name]) => !/^(Modified|Created|Accessed)Time$/.test(name))
      .sort(),
  );

/** Each property that either side sets, and each item with all its metadata, at its place in its list. */
export function* compareEverything(real, ours) {
  for (const name of real.propertyNames) {
    const [expected, actual] = [real.properties[name], ours.properties[name]];
    if (expected || actual) yield { name, expected, actual };
  }
  for (const type of real.itemTypes) {
    const [expected, actual] = [real.items[type], ours.items[type]];
    for (let index = 0; index < Math.max(expected.length, actual.length); index++)
      yield { name: `@(${type})`, expected: describe(expected[index]), actual: describe(actual[index]) };
  }
}
