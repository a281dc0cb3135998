import type { Language } from "../language.ts";
import { emit as emitCSharp } from "./csharp/emit.ts";
import { emit as emitFSharp } from "./fsharp/emit.ts";
import { emit as emitJson } from "./json.ts";
import { check } from "./script/check.ts";
import { emitModule } from "./script/modules.ts";
import { emit as emitVisualBasic } from "./visual-basic/emit.ts";

// Imported outright: in a bundle, the files that lazy imports split off cost more than parsing them all.
export const languages: readonly Language[] = [
  {
    name: "cs",
    extension: "cs",
    declarations: true,
    // A member cannot have its class's name.
    rename: (name, parent) => (name === parent ? `_${name}` : name),
    emit: emitCSharp,
  },
  { name: "vb", extension: "vb", declarations: true, ignoresCase: true, emit: emitVisualBasic },
  { name: "fs", extension: "fs", declarations: true, emit: emitFSharp },
  { name: "ts", extension: "ts", check, emit: emitModule("ts") },
  { name: "js", extension: "js", check, emit: emitModule("js") },
  { name: "cjs", extension: "cjs", check, emit: emitModule("cjs") },
  { name: "json", extension: "json", emit: emitJson },
];
