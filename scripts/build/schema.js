// The rc file's JSON Schema, made from the validator, its comments and the built-in plugins' options.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { toJsonSchema } from "@valibot/to-json-schema";
import { build } from "esbuild";
import ts from "typescript";
import { esbuildOptions, root } from "./settings.js";

const validatorFile = "packages/core/src/config/schema.ts";

async function loadSources() {
  const directory = mkdtempSync(join(tmpdir(), "thisbuild-"));
  const outfile = join(directory, "sources.cjs");
  const contents = `export * from "./${validatorFile}"; export * from "./packages/api/src/default-plugins.ts";`;
  try {
    await build({
      ...esbuildOptions,
      stdin: { contents, resolveDir: root },
      format: "cjs",
      outfile,
      logOverride: { "empty-import-meta": "silent" },
    });
    return createRequire(import.meta.url)(outfile);
  } finally {
    rmSync(directory, { recursive: true, force: true });
  }
}

/** The doc comment of each key in the validator, by the keys of the object that it is in. */
function readComments() {
  const comments = new Map();
  function visit(node) {
    if (ts.isObjectLiteralExpression(node)) {
      const entries = node.properties.map((key) => [key.name?.text, key.jsDoc?.[0].comment]);
      comments.set(entries.map(([name]) => name).join(), entries);
    }
    ts.forEachChild(node, visit);
  }
  visit(ts.createSourceFile(validatorFile, readFileSync(join(root, validatorFile), "utf8"), "Latest"));
  return comments;
}

function convert(validator, comments) {
  const schema = toJsonSchema(validator, {
    // A rule over several keys is left to the validator.
    ignoreActions: ["check"],
    overrideSchema({ valibotSchema, jsonSchema }) {
      // A function or a plugin object cannot stand in JSON.
      if (valibotSchema.type === "custom") return { not: {} };
      for (const [key, comment] of comments.get(Object.keys(valibotSchema.entries ?? {}).join()) ?? [])
        if (comment) jsonSchema.properties[key].description = comment;
      return undefined;
    },
  });
  delete schema.$schema;
  return schema;
}

/** `[name, options]`, where the name is that of a built-in plugin. */
function optionsRule({ name, options }, comments) {
  const object = options ? convert(options, comments) : { type: "object", additionalProperties: false };
  return {
    if: { type: "array", items: [{ enum: [name, `@thisbuild/plugin-${name}`] }] },
    then: { type: "array", items: [{}, { anyOf: [{ type: "boolean" }, object] }] },
  };
}

export async function writeSchema(directory) {
  const { createConfigSchema, defaultPlugins } = await loadSources();
  const comments = readComments();
  const schema = convert(createConfigSchema(), comments);
  schema.properties.plugins.items.allOf = defaultPlugins.map((plugin) => optionsRule(plugin, comments));
  // cosmiconfig resolves this key before the validator sees the value.
  schema.properties.$import = {
    ...schema.properties.targets.additionalProperties.properties.exec,
    description: "Other rc files, whose keys this one adds to.",
  };
  const head = { $schema: "http://json-schema.org/draft-07/schema#", title: "thisbuild's rc file" };
  writeFileSync(join(directory, "schema.json"), `${JSON.stringify({ ...head, ...schema }, null, 2)}\n`);
}
