import { isUtf8 } from "node:buffer";
import { execaSync } from "execa";

let name: string | undefined;

/** The code page in which cmd.exe reads a batch file, and in which its own commands write to a pipe. */
async function consoleCodePage() {
  name ??= `cp${/(\d+)\D*$/.exec(execaSync("cmd.exe", ["/d", "/c", "chcp"], { reject: false }).stdout ?? "")?.[1] ?? 437}`;
  const { default: iconv } = await import("iconv-lite");
  const page = iconv.encodingExists(name) ? name : "utf8";
  return {
    encode: (text: string) => iconv.encode(text, page),
    decode: (bytes: Buffer) => iconv.decode(bytes, page),
  };
}

/** On Windows, Node's tools write UTF-8, and the system's own the console's code page. */
export async function decodeLine(bytes: Buffer): Promise<string> {
  return isUtf8(bytes) ? bytes.toString() : (await consoleCodePage()).decode(bytes);
}

/** As MSBuild does, this changes the code page only for text that the console's cannot hold. */
export async function encodeBatch(text: string): Promise<Buffer | string> {
  if (!/\P{ASCII}/u.test(text)) return text;
  const { encode, decode } = await consoleCodePage();
  return decode(encode(text)) === text ? encode(text) : `@chcp 65001>nul\r\n${text}`;
}
