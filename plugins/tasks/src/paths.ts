import { basename, isAbsolute, join, sep } from "node:path";
import { defineTask, fullPath, type Item, nativeSlashes, type OutputItem } from "@thisbuild/core";
import { derived } from "./items.ts";
import { boolean, item, items, required, string } from "./parameters.ts";

/** Like .NET's `Path.Combine`, this leaves `..` as it is. */
export function combine(base: string, path: string): string {
  if (base === "" || isAbsolute(path)) return path;
  return base.endsWith(sep) || base.endsWith("/") ? base + path : base + sep + path;
}

/** What follows `folder` in `path`. MSBuild ignores letter case here on every system. */
function below(folder: string, path: string): string | undefined {
  const prefix = join(folder, sep);
  return path.toLowerCase().startsWith(prefix.toLowerCase()) ? path.slice(prefix.length) : undefined;
}

function absolute(directory: string, source: Item): OutputItem {
  return { include: fullPath(directory, source.include), inherits: [source] };
}

export const convertToAbsolutePath = defineTask({
  name: "ConvertToAbsolutePath",
  readOnly: true,
  parameters: { Paths: required(items) },
  outputs: { AbsolutePaths: "items" },
  run: ({ Paths }, { project }) => ({
    AbsolutePaths: Paths.map((path) => (isAbsolute(path.include) ? path : absolute(project.directory, path))),
  }),
});

export const combinePath = defineTask({
  name: "CombinePath",
  readOnly: true,
  parameters: { BasePath: string, Paths: required(items) },
  outputs: { CombinedPaths: "items" },
  // MSBuild does not escape the result again.
  run: ({ BasePath = "", Paths }) => ({
    CombinedPaths: Paths.map((path) => ({
      ...derived(combine(nativeSlashes(BasePath), path.include), path),
      isEscaped: true,
    })),
  }),
});

export const findUnderPath = defineTask({
  name: "FindUnderPath",
  readOnly: true,
  parameters: { Path: required(item), Files: items, UpdateToAbsolutePaths: boolean },
  outputs: { InPath: "items", OutOfPath: "items" },
  run({ Path, Files = [], UpdateToAbsolutePaths }, { project: { directory } }) {
    const folder = fullPath(directory, Path.include);
    const isInside = (file: Item) => below(folder, fullPath(directory, file.include)) !== undefined;
    return {
      InPath: Files.filter(isInside).map((file) =>
        UpdateToAbsolutePaths ? absolute(directory, file) : file,
      ),
      OutOfPath: Files.filter((file) => !isInside(file)),
    };
  },
});

export const assignTargetPath = defineTask({
  name: "AssignTargetPath",
  readOnly: true,
  parameters: { RootFolder: required(string), Files: items },
  outputs: { AssignedFiles: "items" },
  run({ RootFolder, Files = [] }, { project: { directory } }) {
    const root = fullPath(directory, RootFolder);
    const targetPath = (file: Item) => {
      const path = fullPath(directory, file.include);
      return below(root, path) ?? basename(path);
    };
    return {
      AssignedFiles: Files.map((file) => {
        if (!file.metadata("TargetPath"))
          file.setMetadata("TargetPath", file.metadata("Link") || targetPath(file));
        return derived(file.include, file);
      }),
    };
  },
});
