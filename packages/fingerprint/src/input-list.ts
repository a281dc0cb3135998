import type { Fact } from "./fingerprint.ts";

/** Which list of a run's inputs a fact belongs in. */
export function inputListOf({
  aspect,
  value,
}: Fact): "files" | "directories" | "present" | "missing" | undefined {
  if (aspect === "time" || aspect === "destination") return undefined;
  if (value === "none") return "missing";
  return aspect === "listing" ? "directories" : value === "directory" ? "present" : "files";
}
