export { launch, type Exit, type Launch, type LineReader, type Setting } from "./launch.ts";
export { launchScript } from "./script.ts";
export { mergeVariables, type Variables } from "./variables.ts";
