import { Constants } from "./generated/this-assembly.js";

export function greet(name) {
  return `${Constants.Greeting}, ${name}!`;
}
