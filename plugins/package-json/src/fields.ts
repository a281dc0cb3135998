import { isRecord, type ImportScope, type ResolveContext } from "@thisbuild/core";
import type { Manifest } from "./manifest.ts";

function toText(value: unknown): string {
  if (typeof value === "string") return value;
  if (Array.isArray(value) && !value.some((part) => typeof part === "object")) return value.join(";");
  return value === null ? "" : JSON.stringify(value);
}

/** These have a meaning of their own to MSBuild. */
const taken = /^(os|language|configuration|msbuild.*|targetframeworks?|thisbuild)$/i;

const isProperty = (name: string) => /^[A-Za-z_][\w-]*$/.test(name) && !taken.test(name);

/** Every field is a property too, where its name can be one. */
export function setFields(scope: ImportScope, { fields }: Manifest): void {
  for (const [name, value] of Object.entries(fields)) {
    if (isProperty(name) && !/^(version|description)$/i.test(name))
      scope.setProperty(name, toText(value), "outside");
  }
}

/** A key may itself hold dots, as in `dependencies.lodash.merge`. */
function fieldAt(holder: unknown, name: string): { keys: string[]; value: unknown } | undefined {
  if (!isRecord(holder) && !Array.isArray(holder)) return undefined;
  // JSON's keys can differ in case alone, so the one that is spelled as asked goes first.
  const isExact = ([key]: [string, unknown]) => Number(`${name}.`.startsWith(`${key}.`));
  const entries = Object.entries<unknown>(holder).sort((a, b) => isExact(b) - isExact(a));
  const own = entries.find(([key]) => key.toLowerCase() === name.toLowerCase());
  if (own) return { keys: [name], value: own[1] };
  for (const [key, value] of entries) {
    if (!name.toLowerCase().startsWith(`${key.toLowerCase()}.`)) continue;
    const inner = fieldAt(value, name.slice(key.length + 1));
    if (inner) return { ...inner, keys: [name.slice(0, key.length), ...inner.keys] };
  }
  return undefined;
}

/** Answers each `ProjectProperty` that names a field which is no property, such as `engines.node` or `os`. */
export function addOtherFields({ project, thisAssembly }: ResolveContext, { fields }: Manifest): void {
  const answered = new Set<string>();
  for (const item of project.items("ProjectProperty")) {
    const { include, location } = item;
    // `os` is the field, and `OS` is MSBuild's property.
    const isField = taken.test(include) ? Object.hasOwn(fields, include) : !isProperty(include);
    const field = isField && !answered.has(include) ? fieldAt(fields, include) : undefined;
    if (!field) continue;
    const options = { comment: item.metadata("Comment"), location };
    thisAssembly.addConstant(["Project", ...field.keys], toText(field.value), options);
    answered.add(include);
  }
  if (answered.size > 0) project.removeItems("ProjectProperty", ({ include }) => answered.has(include));
}
