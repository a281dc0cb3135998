export type { Manifest, RcTarget } from "./definition.ts";
export { hasTarget, isElsewhere, type Neighbours } from "./graph/dependencies.ts";
export type { RunnerOptions, Summary, TargetEvent, TerminalAccess } from "./options.ts";
export { Runner } from "./runner.ts";
export type { Address, Site } from "./station.ts";
export { Vigil } from "./vigil.ts";
export { outlineTargets, type TargetOutline } from "./outline.ts";
