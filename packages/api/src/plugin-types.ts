// What a plugin's author has to name, to split a plugin into typed functions.
export type { Hook, Hooks, Host, Plugin, PluginEntry, SyncHook, TapOptions } from "@thisbuild/core";
export type {
  CollectContext,
  DoneContext,
  EmitContext,
  GeneratedFile,
  LoadContext,
  ResolveContext,
  TargetContext,
} from "@thisbuild/core";
export type {
  Diagnostic,
  Environment,
  Files,
  Inputs,
  Location,
  Output,
  Problem,
  Report,
} from "@thisbuild/core";
export type { CodeImport, ImportScope, Item, Names, NewItem, Project, SdkDefinition } from "@thisbuild/core";
export type {
  BuildContext,
  OutputItem,
  TargetDefinition,
  TaskContext,
  TaskDefinition,
} from "@thisbuild/core";
export type { Data, DataRecord, Model, ModelFile, Tree, XmlElement } from "@thisbuild/core";
export type {
  Group,
  Language,
  LanguageContext,
  ResolvedFile,
  ResolvedTree,
  TreeMember,
} from "@thisbuild/core";
export type { Attribute, Expression, Member, TypeDeclaration } from "@thisbuild/core";
export type { Importance, Options, Result, TargetResult } from "@thisbuild/core";
