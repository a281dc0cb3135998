export { maxDepth, TextFault, type Span } from "./fault.ts";
export { identifier, nameOf, namesIn } from "./identifiers.ts";
export { Directives, preprocess } from "./preprocessor.ts";
export { scanQuoted } from "./quoted.ts";
export { decodePieces } from "./string-literals.ts";
