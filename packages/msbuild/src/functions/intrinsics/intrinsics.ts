import { unescape } from "../../escaping.ts";
import type { PropertyContext } from "../../expressions/property-context.ts";
import { isWindows } from "../../files/paths.ts";
import { escapeChecked } from "../formatting.ts";
import { decodeBase64 } from "../numbers/convert.ts";
import { hasRegistryKey, readRegistry } from "../system/registry.ts";
import { fn, type Statics } from "../overloads.ts";
import { anything, int32, optional, rest, text } from "../parameters.ts";
import { isPlatform } from "../system/platform.ts";
import { compareVersions, orderings } from "../system/version.ts";
import { quote, refuse, type Value } from "../values.ts";
import { arithmetic } from "./arithmetic.ts";
import { frameworkFunctions } from "./framework-functions.ts";
import { stableHash } from "./hashes.ts";
import { pathFunctions } from "./path-functions.ts";
import { toolsetFunctions } from "./toolset.ts";

/** One to four numbers, with any leading `v` and any `-prerelease` or `+build` ignored. */
function looseVersion(value: string): number[] {
  const parts = /^v?(\d+(?:\.\d+){0,3})(?:[-+]|$)/i.exec(value.trim())?.[1]?.split(".").map(Number);
  if (parts?.every((part) => part < 2 ** 31)) return parts;
  return refuse(
    `${quote(value)} is not a version.`,
    "Write one to four numbers, such as 1.2. Is a property undefined here?",
  );
}

function versionComparisons(): Statics {
  const names = { Equality: "Equals", Inequality: "NotEquals" };
  return Object.fromEntries(
    Object.entries(orderings).map(([name, holds]) => [
      `Version${names[name as keyof typeof names] ?? name.replace(/Equal$/, "Equals")}`,
      fn([text, text], (a, b) => holds(compareVersions(looseVersion(a), looseVersion(b)))),
    ]),
  );
}

/** The default stands in for a value that is missing, and not for a key. */
function registryValue(
  key: string,
  name: string,
  fallback: Value | undefined,
  context: PropertyContext,
): Value {
  if (!isWindows) return fallback ?? null;
  return readRegistry(key, name, context) ?? (fallback && hasRegistryKey(key, context) ? fallback : null);
}

function registryValueFromView(
  key: string,
  name: string,
  fallback: Value,
  views: string[],
  context: PropertyContext,
): Value {
  let missing = fallback;
  for (const view of isWindows ? views : []) {
    const value = readRegistry(key, name, context, view);
    if (value !== undefined) return value;
    // MSBuild forgets the default value once it has found the key.
    if (hasRegistryKey(key, context, view)) missing = null;
  }
  return missing;
}

/** The `[MSBuild]::` functions. */
export function intrinsics(): Statics {
  return {
    ...arithmetic(),
    ...versionComparisons(),
    ...pathFunctions(),
    ...frameworkFunctions(),
    ...toolsetFunctions(),
    Escape: fn([text], escapeChecked),
    Unescape: fn([text], unescape),
    ValueOrDefault: fn([text, text], (value, fallback) => value || fallback),
    ConvertToBase64: fn([text], (value) => Buffer.from(value).toString("base64")),
    ConvertFromBase64: fn([text], (value) => decodeBase64(value).toString()),
    StableStringHash: fn([text, optional(text)], stableHash),
    SubstringByAsciiChars: fn([text, int32, int32], (value, start, count) =>
      start < 0
        ? refuse(`Position ${start} is outside the string.`)
        : value.slice(start, start + Math.max(count, 0)).replace(/[^ -~]|["*/:<>?\\|]/g, "_"),
    ),
    IsOSPlatform: fn([text], isPlatform),
    IsOSUnixLike: () => !isWindows,
    IsOSBsdLike: () => process.platform.endsWith("bsd"),
    GetRegistryValue: fn([text, text, optional(anything)], registryValue),
    GetRegistryValueFromView: fn([text, text, anything, rest(text)], registryValueFromView),
  };
}
