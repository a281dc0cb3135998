import { Info } from "./generated/this-assembly.js";
import { greet } from "./greet.js";

console.log(`${greet("world")} This is ${Info.Product} ${Info.FileVersion}.`);
