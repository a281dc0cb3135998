import { itemGroup } from "../harness/shorthand.js";
import { say, steps } from "./targets/shorthand.js";

const includes = [
  "a.txt",
  "./a.txt",
  "A.TXT",
  "d/../a.txt",
  "d//a.txt",
  "{root}/a.txt",
  "./none.txt",
  "*.txt;./a.txt",
];
const excludes = ["a.txt", "./a.txt", "d/a.txt", "{root}/a.txt", "*.txt", "./*.txt", "**/*.txt", "d/**"];

export default [
  {
    name: "in a target, a name is excluded as it is spelled",
    files: ["a.txt", "d/a.txt"],
    project: steps(
      ...includes.flatMap((include) =>
        excludes.flatMap((exclude) => [
          itemGroup(`<A Remove="@(A)"/><A Include="${include}" Exclude="${exclude}"/>`),
          say(`${include} without ${exclude}: @(A)`),
        ]),
      ),
    ),
  },
];
