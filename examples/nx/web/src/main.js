import { Git, Info } from "./generated/ThisAssembly.g.js";

console.log(`${Info.Product} ${Info.FileVersion} ${Git.Sha}`);
