import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { PropertyContext } from "../../expressions/property-context.ts";
import { DiskFiles } from "../../files/disk.ts";
import { list, refuse, type Value } from "../values.ts";

const hives =
  /^HKEY_(?:CURRENT_USER|LOCAL_MACHINE|CLASSES_ROOT|USERS|CURRENT_CONFIG|PERFORMANCE_DATA)(?:\\|$)/i;

interface Entry {
  readonly type: string;
  /** As `reg query` prints it. */
  readonly text: string;
}

function reg({ environment }: PropertyContext, ...args: string[]): string | undefined {
  const program = join(environment.get("SystemRoot") ?? "C:\\Windows", "System32", "reg.exe");
  const { spawnSync } = process.getBuiltinModule("node:child_process");
  const { status, stdout, error } = spawnSync(program, args, { encoding: "latin1", windowsHide: true });
  if (error) refuse(`The registry cannot be read: ${error.message}`);
  return status === 0 ? stdout : undefined;
}

/** `reg query` prints in the console's code page, which loses text. An export does not, but has every key below too. */
function exportedText(
  key: string,
  name: string,
  view: readonly string[],
  context: PropertyContext,
): string | undefined {
  const folder = mkdtempSync(join(tmpdir(), "thisbuild-"));
  try {
    if (reg(context, "export", key, join(folder, "key.reg"), "/y", ...view) === undefined) return undefined;
    const [, own = ""] = readFileSync(join(folder, "key.reg"), "utf16le")
      .replaceAll("\\\r\n  ", "")
      .split("\r\n[");
    const start = (name ? `"${name.replace(/["\\]/g, "\\$&")}"=` : "@=").toLowerCase();
    const data = own
      .split("\r\n")
      .find((line) => line.toLowerCase().startsWith(start))
      ?.slice(start.length);
    if (data?.startsWith('"')) return data.slice(1, -1).replace(/\\(.)/g, "$1");
    const text = data && Buffer.from(data.replace(/^.*:|,/g, ""), "hex").toString("utf16le");
    return text?.replace(/\0+$/, "").replaceAll("\0", "\\0");
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function query(
  key: string,
  name: string,
  view: readonly string[],
  context: PropertyContext,
): Entry | undefined {
  const output = reg(context, "query", key, ...(name ? ["/v", name] : ["/ve"]), ...view);
  const [, type, text = ""] =
    /^ {4}.*? {4}(REG_\w+)(?: {4}([^]*?))?(?:\r?\n)*$(?![^])/m.exec(output ?? "") ?? [];
  // A default value that is not set is shown as a note in parentheses, in the user's language.
  const isDoubtful = /[^ -~]|\?/.test(text) || (!name && /^\(.*\)$/.test(text));
  const exact = type && isDoubtful ? exportedText(key, name, view, context) : text;
  return type && exact !== undefined ? { type, text: exact } : undefined;
}

function toValue({ type, text }: Entry, { environment }: PropertyContext): Value {
  if (type === "REG_DWORD") return { kind: "Integer", type: "Int32", value: BigInt.asIntN(32, BigInt(text)) };
  if (type === "REG_QWORD") return { kind: "Integer", type: "Int64", value: BigInt.asIntN(64, BigInt(text)) };
  if (type === "REG_MULTI_SZ") return list(text ? text.split("\\0") : [], "System.String[]");
  if (type === "REG_EXPAND_SZ")
    return text.replace(/%([^%]+)%/g, (whole, name: string) => environment.get(name) ?? whole);
  if (type === "REG_SZ") return text;
  const bytes = Array.from(Buffer.from(text, "hex"), (byte): Value => ({
    kind: "Integer",
    type: "Byte",
    value: BigInt(byte),
  }));
  return list(bytes, "System.Byte[]");
}

function switchesFor(key: string, view: string, context: PropertyContext): string[] {
  if (context.files instanceof DiskFiles && context.files.isConfined)
    refuse("--untrusted does not read the registry.");
  if (!hives.test(key))
    refuse(`The registry key "${key}" does not start with the name of a hive, such as HKEY_LOCAL_MACHINE.`);
  const [whole, bits] =
    /^(?:Microsoft\.Win32\.)?(?:RegistryView\.)?(?:Default|Registry(32|64))$/i.exec(view.trim()) ?? [];
  if (whole === undefined) refuse(`"${view}" is not a view of the registry.`);
  context.environment.markUnrepeatable?.("the registry was read");
  return bits ? [`/reg:${bits}`] : [];
}

/** A value of the Windows registry. Undefined where it is missing. An empty name stands for the key's default value. */
export function readRegistry(
  key: string,
  name: string,
  context: PropertyContext,
  view = "Default",
): Value | undefined {
  const entry = query(key.replace(/\\+$/, ""), name, switchesFor(key, view, context), context);
  return entry && toValue(entry, context);
}

export function hasRegistryKey(key: string, context: PropertyContext, view = "Default"): boolean {
  return reg(context, "query", key.replace(/\\+$/, ""), ...switchesFor(key, view, context)) !== undefined;
}
