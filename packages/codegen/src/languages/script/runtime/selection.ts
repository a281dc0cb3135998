import type { Lines } from "../../../lines.ts";
import type { Leaf } from "../../../trees/members.ts";
import { formatsOf, useOf } from "../formats.ts";
import { currencies } from "./currencies.ts";
import { customNumbers } from "./custom-numbers.ts";
import { dates } from "./dates.ts";
import { numbers } from "./numbers.ts";
import { resources, resourceTypes, textResources, textResourceType } from "./resources.ts";
import { cultures, formatting, inlineTexts, lazyTexts } from "./strings.ts";

/**
 * The code that these members call, and no more. It is kept as TypeScript with each type in a comment that
 * starts with two colons, so one text serves JavaScript too. Its names start with `$`, as no tree's can.
 */
export function runtimeFor(leaves: readonly Leaf[], typed: boolean, isLazy: boolean): Lines {
  const strings = leaves.filter((leaf) => leaf.kind === "string");
  const formats = [...new Set(strings.flatMap((leaf) => [...formatsOf(leaf)]))];
  const features = {
    hasCurrency: formats.some((format) => /^c\d*$/i.test(format)),
    hasCustom: formats.map(useOf).some(({ isNumber, isCustom }) => isNumber && isCustom),
  };
  const hasPlaceholders = strings.some(({ placeholders }) => placeholders.length > 0);
  const text = join([
    strings.length > 0 && cultures + (isLazy ? lazyTexts : inlineTexts),
    hasPlaceholders && formatting() + numbers(features) + dates,
    features.hasCurrency && currencies,
    features.hasCustom && customNumbers,
    hasResources(leaves) && resources,
    hasTextResources(leaves) && textResources,
  ]);
  return linesOf(text.replace(/\/\*::([^]*?)\*\//g, typed ? "$1" : ""));
}

/** The types that these members have, for TypeScript and for declaration files. */
export function typesFor(leaves: readonly Leaf[]): Lines {
  return linesOf(join([hasResources(leaves) && resourceTypes, hasTextResources(leaves) && textResourceType]));
}

const hasResources = (leaves: readonly Leaf[]) => leaves.some(({ kind }) => kind === "resource");
const hasTextResources = (leaves: readonly Leaf[]) =>
  leaves.some((leaf) => leaf.kind === "resource" && leaf.isText);
const join = (parts: readonly (string | false)[]) => parts.filter(Boolean).join("");
const linesOf = (text: string) =>
  text
    ? text
        .trim()
        .replace(/\n{3,}/g, "\n\n")
        .split("\n")
    : [];
