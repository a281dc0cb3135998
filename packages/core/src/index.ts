// What plugins are written against.
export {
  code,
  createModel,
  isGenerated,
  languages,
  namesOfFiles,
  primitiveType,
  render,
  toIdentifier,
} from "@thisbuild/codegen";
export type * from "@thisbuild/codegen";
export {
  BuildError,
  defineTask,
  didYouMean,
  formatLocation,
  isBuildError,
  locate,
  messageOf,
  parseStandardFormat,
} from "@thisbuild/msbuild";
export {
  escape,
  findFileAbove,
  findIgnoringCase,
  fullPath,
  isWindows,
  letterCaseHint,
  nativeSlashes,
  Source,
  splitList,
} from "@thisbuild/msbuild";
export type {
  Diagnostic,
  Environment,
  Files,
  Location,
  Problem,
  Report,
  XmlElement,
} from "@thisbuild/msbuild";
export type { CodeImport, ImportScope, ItemSyntax, Omission, SdkDefinition } from "@thisbuild/msbuild";
export type { Item, NewItem, Project, Properties, PropertyEvent } from "@thisbuild/msbuild";
export type { BuildContext, Importance, LazyTask, Names, OutputItem } from "@thisbuild/msbuild";
export type { TargetDefinition, TaskContext, TaskDefinition } from "@thisbuild/msbuild";
export type { BuildResult, ProjectRequest, TargetResult, TaskArguments } from "@thisbuild/msbuild";
export { decodeText, findFiles, findMatches } from "@thisbuild/msbuild";
export { isRecord, readJson, type JsonDocument } from "./json-document.ts";
export { writeAll } from "./generate/writer.ts";
export { definePlugin } from "./plugin.ts";
export type * from "./plugin.ts";

// What a command line or a build script calls.
export {
  defineConfig,
  type Config,
  type OutputConfig,
  type PluginEntry,
  type SdkSource,
  type TargetConfig,
} from "./config/config.ts";
export { generate, type GenerateOptions } from "./generate/generate.ts";
export { init, type InitOptions, type InitResult } from "./init/init.ts";
export type { Options, Preset } from "./options.ts";
export { explain, type Explanation } from "./projects/explain.ts";
export { query, type QueriedProject, type QueryOptions, type QueryResult } from "./projects/query.ts";
export type { GenerateResult, Inputs, Output, PluginProfile, Result } from "./results.ts";
export { watch, type WatchOptions } from "./watch/watch.ts";
export * from "./run/index.ts";
export { survey, type Survey, type SurveyOptions } from "./projects/survey.ts";
