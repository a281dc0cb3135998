import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { elementsOf, namesIn } from "../../bench/installed/names.js";
import { query, run } from "../../dist/index.js";

const stageFile = (stage, content = "") => `<Project>${content}<Import Project="${stage}.stage" /></Project>`;

/** Which file an item comes from is a difference that the docs own up to. */
const describe = (item) => JSON.stringify([item.include, Object.entries(item.customMetadata()).sort()]);

/** Evaluates probes with one SDK's own files and with the stand-in, and compares them at each stage. */
export class Survey {
  #properties = new Set();
  #itemTypes = new Set();
  /** The properties that the SDK sets also where they have a value. */
  #overwritten = new Set();
  #inStandIn = new Set();
  #count = 0;

  static async start(folder, root) {
    const survey = Object.assign(new Survey(), { root, env: { PATH: folder, HOME: root } });
    const path = survey.#write({ files: { "App.proj": "<Project />" } });
    const { projects } = await query({ ...survey.#options("installed"), path });
    const directory = projects[0].properties.MSBuildBinPath;
    return Object.assign(survey, { directory, major: parseInt(basename(directory)) });
  }

  async learnNames(probes) {
    for (const probe of probes) {
      const plugins = [this.#plugin(() => undefined)];
      const options = { path: this.#write(probe), plugins, targets: [], preprocess: true, reject: false };
      const { project } = await run({ ...this.#options("installed"), ...options });
      probe.xml = project?.preprocessed ?? "";
    }
    const texts = readdirSync(this.directory, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile() && /\.(props|targets)$/.test(entry.name))
      .map(({ parentPath, name }) => readFileSync(join(parentPath, name), "utf8"));
    for (const xml of [...probes.map((probe) => probe.xml), ...texts]) this.#learn(xml);
  }

  #learn(xml) {
    const { propertyNames, itemTypes } = namesIn(xml);
    for (const name of propertyNames) this.#properties.add(name.toLowerCase());
    for (const type of itemTypes) this.#itemTypes.add(type.toLowerCase());
    for (const { name, parent, condition } of elementsOf(xml)) {
      if (parent !== "PropertyGroup") continue;
      const isDefault = new RegExp(`\\$\\(${name}\\)'?\\s*==\\s*''`, "i").test(condition);
      if (!isDefault) this.#overwritten.add(name.toLowerCase());
    }
  }

  /** The properties that start with `_` and that the stand-in was not seen to set. */
  internalNames() {
    return [...this.#properties].filter((name) => name.startsWith("_") && !this.#inStandIn.has(name));
  }

  /** For each probe that both sides evaluate: the stages in which each name differs, and the conditions it meets. */
  async compare(probes, conditions) {
    const results = [];
    for (let start = 0; start < probes.length; start += 200) {
      const batch = probes.slice(start, start + 200);
      const paths = batch.map((probe) => this.#write(probe));
      const real = await this.#evaluate("installed", paths, conditions);
      const ours = await this.#evaluate("builtin", paths, conditions);
      for (const [index, path] of paths.entries()) {
        const [a, b] = [real.get(path), ours.get(path)];
        const values =
          batch[index].hasSwitches &&
          new Map([...this.#properties].map((name, at) => [name, a?.stages[4]?.[at]]));
        results.push(
          a?.items &&
            b?.items && { differences: this.#differences(a, b), met: b.met, xml: batch[index].xml, values },
        );
      }
    }
    return results;
  }

  #differences(real, ours) {
    const stages = [0, 1, 2, 3, 4].filter((stage) => real.stages[stage] && ours.stages[stage]);
    const differences = new Map();
    for (const [at, name] of [...this.#properties].entries()) {
      if (ours.stages[4][at]) this.#inStandIn.add(name);
      if (stages.every((stage) => real.stages[stage][at] === ours.stages[stage][at])) continue;
      const pair = (stage) => [real.stages[stage]?.[at], ours.stages[stage]?.[at]];
      const changed = stages.filter((stage, index) => {
        const [[a, b], before] = [pair(stage), pair(stages[index - 1])];
        return a !== b && (a !== before[0] || b !== before[1]);
      });
      if (changed.length > 0)
        differences.set(name, changed.join("") + (this.#overwritten.has(name) ? "!" : ""));
    }
    for (const [at, type] of [...this.#itemTypes].entries())
      if (real.items[at] !== ours.items[at]) differences.set(`@${type}`, "4!");
    return differences;
  }

  async #evaluate(sdk, paths, conditions) {
    const path = join(this.root, "All.slnx");
    writeFileSync(path, `<Solution>${paths.map((each) => `<Project Path="${each}" />`).join("")}</Solution>`);
    const seen = new Map();
    const firsts = new Map();
    const plugin = this.#plugin((scope, stage) => {
      const project = scope.property("MSBuildProjectFullPath");
      // Of a multi-targeting project, the outer build is wanted, which comes first.
      if (stage === 0) firsts.set(project, !firsts.has(project));
      if (!firsts.get(project)) return;
      if (stage === 0) seen.set(project, { stages: [] });
      const result = seen.get(project);
      result.stages[stage] = [...this.#properties].map((name) => scope.property(name));
      if (stage !== 4) return;
      result.met = conditions.filter((condition) => scope.condition(condition));
      scope.items(
        (each) => (result.items = [...this.#itemTypes].map((type) => each.items(type).map(describe).join())),
      );
    });
    const { projects } = await query({ ...this.#options(sdk), path, plugins: [plugin], propertyNames: [] });
    return new Map([...seen].filter(([key]) => projects.some((project) => project.path === key)));
  }

  #plugin(look) {
    const at = (stage) => (scope) => look(scope, stage);
    const resolveImport = (path) => (path.endsWith(".stage") ? at(parseInt(basename(path))) : undefined);
    return {
      name: "stages",
      apply: (host) => host.addSdk({ name: "stages", initialize: at(0), resolveImport, finish: at(4) }),
    };
  }

  #options(sdk) {
    return { sdk, cwd: this.root, env: this.env, config: false };
  }

  #write({ files, early = {} }) {
    const directory = join(this.root, String(this.#count++));
    const settings = Object.entries(early).map(([name, value]) => `<${name}>${value}</${name}>`);
    const all = {
      ...files,
      "Directory.Build.props": stageFile(1, `<PropertyGroup>${settings.join("")}</PropertyGroup>`),
      "Directory.Build.targets": stageFile(3),
    };
    for (const [name, text] of Object.entries(all)) {
      mkdirSync(dirname(join(directory, name)), { recursive: true });
      writeFileSync(join(directory, name), text);
    }
    return join(directory, Object.keys(files)[0]);
  }
}
