// Usage: node bundle.js <bundler> <build|watch> <options as JSON>
// Bundles src/main.js into dist/main.js, and prints one line of JSON for each build.
// A watcher is closed when the standard input ends, after which the process must end by itself.
import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";

const [name, mode, options] = process.argv.slice(2);
const { default: thisbuild } = await import(`thisbuild/${name}`);
const bundler = await import(name.replace("rspack", "@rspack/core"));
const { minify = false, ...settings } = JSON.parse(options);
const plugins = [thisbuild(settings)];
const isSplit = settings.cultures === "lazy";
const watches = mode === "watch";
const warnings = [];

function report(errors) {
  const code = errors.length === 0 && existsSync("dist/main.js") ? readFileSync("dist/main.js", "utf8") : "";
  const textOf = (problem) => problem.message ?? problem.text;
  const line = {
    code,
    errors: errors.map(textOf).join("\n"),
    warnings: warnings.splice(0).map(textOf).join("\n"),
  };
  console.log(JSON.stringify(line));
}

function follow(watcher) {
  watcher.on("event", async ({ code, error, result }) => {
    if (code === "BUNDLE_END" || code === "ERROR") report(error ? [error] : []);
    await result?.close();
  });
  return watcher;
}

const once = (building) =>
  building.then(
    () => report([]),
    (error) => report([error]),
  );
const onwarn = (warning) => warnings.push(warning);

const drivers = {
  rollup() {
    const config = { input: "src/main.js", plugins, onwarn, output: { dir: "dist", sourcemap: true } };
    if (watches) return follow(bundler.watch(config));
    return once(bundler.rollup(config).then((build) => build.write(config.output)));
  },
  rolldown() {
    const config = { input: "src/main.js", plugins, onwarn, output: { dir: "dist", sourcemap: true } };
    return watches ? follow(bundler.watch(config)) : once(bundler.build(config));
  },
  rspack: () => drivers.webpack(bundler.rspack, true),
  async vite() {
    const rollupOptions = { input: "src/main.js", onwarn, output: { entryFileNames: "main.js" } };
    const build = {
      rollupOptions,
      modulePreload: false,
      ssr: isSplit,
      sourcemap: true,
      watch: watches ? {} : null,
    };
    const building = bundler.build({ plugins, build, logLevel: "silent" });
    return watches ? follow(await building) : once(building);
  },
  webpack(create = bundler.default, cache = { type: "filesystem" }) {
    const compiler = create({
      mode: "production",
      context: resolve("src"),
      entry: "./main.js",
      devtool: "source-map",
      cache,
      optimization: { minimize: minify },
      ...(isSplit && { experiments: { outputModule: true }, output: { module: true, filename: "main.js" } }),
      plugins,
    });
    const done = (error, stats) => {
      warnings.push(...(stats?.compilation.warnings ?? []));
      report(error ? [error] : stats.compilation.errors);
      if (!watches) compiler.close(() => {});
    };
    if (!watches) return compiler.run(done);
    const watching = compiler.watch({}, done);
    return { close: () => watching.close(() => {}) };
  },
  async esbuild() {
    const setup = (build) =>
      build.onEnd((result) => {
        warnings.push(...result.warnings);
        report(result.errors);
      });
    const context = await bundler.context({
      ...{ entryPoints: ["src/main.js"], outdir: "dist", bundle: true, sourcemap: true, logLevel: "silent" },
      ...(isSplit && { splitting: true, format: "esm" }),
      plugins: [...plugins, { name: "report", setup }],
    });
    if (!watches) return context.rebuild().then(context.dispose, context.dispose);
    await context.watch();
    return { close: context.dispose };
  },
};

const watcher = await drivers[name]();
if (watches) process.stdin.on("end", () => watcher.close()).resume();
