export { BuildError, formatLocation, isBuildError, locate, messageOf } from "./diagnostics.ts";
export type { Diagnostic, Location, Problem, Report } from "./diagnostics.ts";
export { RecordingEnvironment, type Environment } from "./environment.ts";
export { escape, unescape } from "./escaping.ts";
export type {
  CodeImport,
  ImportScope,
  ItemSyntax,
  Omission,
  SdkDefinition,
} from "./evaluation/code-import.ts";
export { Doubts, type Doubt } from "./evaluation/doubts.ts";
export { evaluateProject, type EvaluationOptions } from "./evaluation/evaluate.ts";
export { EvaluatedProject } from "./evaluation/evaluated-project.ts";
export { variableFor } from "./evaluation/property-table.ts";
export type { PropertyEvent, Trace } from "./evaluation/trace.ts";
export * from "./execution/index.ts";
export { decodeText } from "./files/decoding.ts";
export { DiskFiles } from "./files/disk.ts";
export type { DirectoryEntry, Files } from "./files/files.ts";
export {
  findFileAbove,
  findIgnoringCase,
  fullPath,
  isWindows,
  letterCaseHint,
  nativeSlashes,
} from "./files/paths.ts";
export { limits } from "./limits.ts";
export type { Item, NewItem, Project, Properties } from "./project.ts";
export { isSolution, projectConfiguration, readSolution } from "./solutions/solution.ts";
export type { XmlElement } from "./xml/element.ts";
export { Source } from "./xml/source.ts";
export { referencedItemTypes, splitList } from "./expressions/item-vectors.ts";
export { referencedProperties } from "./expressions/property-expansion.ts";
export { formatFileTime, wellKnownMetadataNames } from "./items/well-known-metadata.ts";
export { parseStandardFormat } from "./standard-format.ts";
export { Glob, toSegments } from "./files/glob.ts";
export { PathSet } from "./files/path-set.ts";
export { expandGlob } from "./files/walk.ts";
export type { Piece } from "./outside/outside-text.ts";
