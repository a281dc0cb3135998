export * from "./diagnostics.ts";
export { matchAt } from "./match-at.ts";
export { isRecord } from "./records.ts";
