import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import ts from "typescript-eslint";

const source = ["packages/*/src/**/*.ts", "plugins/*/src/**/*.ts"];

/** Imports point one way: cli → api → plugins → core → the packages below it. */
const mayImport = (files, ...allowed) => ({
  files: [files],
  rules: {
    "no-restricted-imports": [
      "error",
      {
        patterns: [
          {
            group: ["thisbuild", "@thisbuild/*", ...allowed.map((name) => `!@thisbuild/${name}`)],
            message: "Imports point one way: cli → api → plugins → core → the packages below it.",
          },
          { regex: "^\\.\\./.*/src/", message: "Import another package by its name." },
        ],
      },
    ],
  },
});

export default defineConfig(
  globalIgnores(["**/dist/", "**/generated/", "**/obj/", "**/bin/"]),
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ["**/*.test.ts", "test/**", "*/*/test/**"], languageOptions: { globals: globals.jest } },
  {
    files: source,
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: { eqeqeq: "error", "@typescript-eslint/no-non-null-assertion": "error" },
  },
  {
    files: source,
    ignores: ["packages/cli/src/**"],
    rules: {
      "no-console": "error",
      "no-restricted-properties": [
        "error",
        ...["exit", "exitCode", "chdir", "stdout", "stderr", "argv"].map((property) => ({
          object: "process",
          property,
          message: "Only the CLI prints or exits, and nothing changes directory.",
        })),
      ],
    },
  },
  mayImport("packages/{text,fingerprint,processes}/src/**"),
  mayImport("packages/{msbuild,codegen}/src/**", "text"),
  mayImport("packages/{runner,watch,init}/src/**", "msbuild", "fingerprint", "processes", "text"),
  mayImport(
    "packages/core/src/**",
    "msbuild",
    "codegen",
    "fingerprint",
    "processes",
    "runner",
    "watch",
    "init",
    "text",
  ),
  mayImport("packages/{source,conventions}/src/**", "core", "text"),
  mayImport("packages/api/src/**", "plugin-*", "core", "source"),
  mayImport("packages/{cli,unplugin,nx}/src/**", "api", "core"),
  mayImport("packages/testing/src/**", "api", "cli"),
  mayImport("plugins/*/src/**", "core", "conventions", "source", "processes", "text"),
);
