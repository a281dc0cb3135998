// Type declarations, from one TypeScript program. Checking it is left to `npm run typecheck`.
import { join } from "node:path";
import { rollup } from "rollup";
import { dts } from "rollup-plugin-dts";
import ts from "typescript";
import { root } from "./settings.js";

const format = (diagnostics) => ts.formatDiagnostics(diagnostics, ts.createCompilerHost({}));

/** Every source is a root, because TypeScript emits nothing that it reached through node_modules alone. */
export function createProgram(overrides = {}) {
  const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const emitting = { noEmit: false, incremental: false, tsBuildInfoFile: undefined, declaration: true };
  return ts.createProgram(fileNames, { ...options, ...emitting, noCheck: true, ...overrides });
}

function declarationOf(program, file) {
  let declaration;
  const { diagnostics } = program.emit(file, (_, text) => (declaration = text), undefined, true);
  if (diagnostics.length > 0) throw new Error(format(diagnostics));
  return declaration;
}

/** A Rollup build of the declarations that `input`, source files by name, leads to. */
export function bundleDeclarations(program, input, external) {
  const toDeclaration = (path) => path.replace(/(?<!\.d)\.ts$/, ".d.ts");
  const fromProgram = {
    name: "from-program",
    resolveId(specifier, importer) {
      if (!importer) return specifier;
      const options = program.getCompilerOptions();
      const mode = ts.ModuleKind.ESNext;
      const found = ts.resolveModuleName(specifier, importer, options, ts.sys, undefined, undefined, mode);
      if (!found.resolvedModule) throw new Error(`${importer} imports "${specifier}", which was not found.`);
      return toDeclaration(found.resolvedModule.resolvedFileName);
    },
    load(id) {
      const source = program.getSourceFile(id.replace(/\.d\.ts$/, ".ts"));
      return source && declarationOf(program, source);
    },
  };
  return rollup({
    input: Object.fromEntries(Object.entries(input).map(([name, file]) => [name, toDeclaration(file)])),
    external,
    plugins: [fromProgram, dts({ respectExternal: true })],
    // Declarations may well refer to each other.
    onwarn: (warning, warn) => warning.code === "CIRCULAR_DEPENDENCY" || warn(warning),
  });
}
