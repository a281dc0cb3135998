import { posix } from "node:path";
import { pathToFileURL } from "node:url";
import { isWindows } from "../../files/paths.ts";
import { notA } from "../numbers/number-types.ts";
import { fn, method, type Statics } from "../overloads.ts";
import { int32, optional, text } from "../parameters.ts";
import { instance, integer, is, list, type Instance, type Members, type Parameter } from "../values.ts";

const defaultPorts: Readonly<Partial<Record<string, number>>> = {
  "http:": 80,
  "https:": 443,
  "ftp:": 21,
  "ws:": 80,
  "wss:": 443,
};
const urls = new WeakMap<Instance, URL>();

const uri: Parameter<URL> = { convert: (value) => (is(value, "Instance") ? urls.get(value) : undefined) };

function parseUrl(value: string, base?: URL): URL {
  if (!base && isWindows && /^\/(?!\/)/.test(value)) return notA("URI", value);
  if (!base && /^(?:\/|[a-z]:[\\/])/i.test(value)) return pathToFileURL(value);
  return URL.canParse(value, base?.href) ? new URL(value, base) : notA("URI", value);
}

/** Leaves alone what is not valid UTF-8, and the escapes that `keep` matches. */
function decode(value: string, keep?: RegExp): string {
  return value.replace(/(?:%[\da-f]{2})+/gi, (run) => {
    const decoded = Buffer.from(run.replaceAll("%", ""), "hex").toString();
    if (decoded.includes("\ufffd")) return run;
    return keep ? decoded.replace(keep, encodeURIComponent) : decoded;
  });
}

function display(value: string): string {
  return decode(value, /[%#?/\\&=+:;@$,]/g);
}

function port(url: URL): number {
  return Number(url.port || (defaultPorts[url.protocol] ?? -1));
}

function sharedMembers(url: URL): Members<unknown> {
  return {
    Scheme: () => url.protocol.slice(0, -1),
    Host: () => url.hostname,
    Port: () => integer(port(url)),
    Query: () => url.search,
    Fragment: () => url.hash,
  };
}

function relativeUri(from: URL, to: URL): Instance {
  if (from.protocol !== to.protocol || from.host !== to.host) return uriOf(to);
  const folder = (url: URL) => url.pathname.slice(0, url.pathname.lastIndexOf("/") + 1);
  const route = posix.relative(folder(from), folder(to));
  const name = to.pathname.slice(folder(to).length);
  const path = from.pathname === to.pathname ? "" : (route && `${route}/`) + name || "./";
  const original = path + to.search + to.hash;
  return instance("System.Uri", display(original), () => ({
    OriginalString: () => original,
    IsAbsoluteUri: () => false,
  }));
}

function uriOf(url: URL, original = url.href): Instance {
  const self = instance("System.Uri", display(url.href), () => ({
    ...sharedMembers(url),
    AbsoluteUri: () => url.href,
    AbsolutePath: () => url.pathname,
    LocalPath: () => decode(url.pathname),
    PathAndQuery: () => url.pathname + url.search,
    Authority: () => url.host,
    UserInfo: () => url.username + (url.password && `:${url.password}`),
    Segments: () => list(url.pathname.split(/(?<=\/)/)),
    OriginalString: () => original,
    IsAbsoluteUri: () => true,
    IsFile: () => url.protocol === "file:",
    MakeRelativeUri: method([uri], (_, other) => relativeUri(url, other)),
  }));
  urls.set(self, url);
  return self;
}

export function uriStatics(): Statics {
  return {
    new: [
      fn([text], (value) => uriOf(parseUrl(value), value)),
      fn([uri, text], (base, value) => uriOf(parseUrl(value, base))),
    ],
    EscapeDataString: fn([text], (value) =>
      Buffer.from(value)
        .toString("latin1")
        .replace(/[^\w.~-]/g, (byte) => `%${Buffer.from(byte, "latin1").toString("hex").toUpperCase()}`),
    ),
    UnescapeDataString: fn([text], (value) => decode(value)),
  };
}

/** Unlike a `Uri`, a builder shows a default port that it parsed. */
function builderOf(url: URL, shownPort: number): Instance {
  const user = url.username && `${url.username}${url.password && `:${url.password}`}@`;
  const authority = user + url.hostname + (shownPort === -1 ? "" : `:${shownPort}`);
  return instance(
    "System.UriBuilder",
    `${url.protocol}//${authority}${url.pathname}${url.search}${url.hash}`,
    () => ({
      ...sharedMembers(url),
      Port: () => integer(shownPort),
      Path: () => url.pathname,
      UserName: () => url.username,
      Password: () => url.password,
      Uri: () => uriOf(url),
    }),
  );
}

export function uriBuilderStatics(): Statics {
  const fromUrl = (url: URL) => builderOf(url, port(url));
  return {
    new: [
      fn([text], (value) => fromUrl(parseUrl(/^\/|:/.test(value) ? value : `http://${value}`))),
      fn([uri], fromUrl),
      fn(
        [text, text, optional(int32), optional(text), optional(text)],
        (scheme, host, given = -1, path = "", extra = "") => {
          const url = parseUrl(`${scheme}://${host}${given === -1 ? "" : `:${given}`}/${extra}`);
          url.pathname = path;
          return builderOf(url, given);
        },
      ),
    ],
  };
}
