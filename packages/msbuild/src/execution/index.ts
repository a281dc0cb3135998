export { findMatches } from "../functions/regex/matching.ts";
export { Build, type RunOptions } from "./build.ts";
export * from "./definitions.ts";
export { findFiles } from "./file-search.ts";
export { forecast } from "./forecast.ts";
export { describeItem } from "./item-description.ts";
export { preprocess } from "./preprocess.ts";
export type { BuildOptions, LogMessage } from "./runtime.ts";
export { didYouMean } from "./suggestion.ts";
