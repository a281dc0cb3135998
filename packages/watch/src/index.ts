export { DiskEvents } from "./disk-events.ts";
export { Echoes, echoWarning, proof } from "./echoes.ts";
export { ObservedFiles } from "./observed-files.ts";
