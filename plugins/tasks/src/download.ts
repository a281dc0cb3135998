import { mkdirSync } from "node:fs";
import { get as getPlain, type IncomingMessage } from "node:http";
import { get as getSecure } from "node:https";
import { basename, join } from "node:path";
import { unescape } from "node:querystring";
import { setTimeout } from "node:timers/promises";
import {
  BuildError,
  defineTask,
  fullPath,
  isBuildError,
  messageOf,
  type TaskArguments,
  type TaskContext,
} from "@thisbuild/core";
import { statOf, streamToFile } from "./files/disk.ts";
import { boolean, item, number, required, string } from "./parameters.ts";

const parameters = {
  SourceUrl: required(string),
  DestinationFolder: required(item),
  DestinationFileName: item,
  Retries: number,
  RetryDelayMilliseconds: number,
  SkipUnchangedFiles: boolean,
  Timeout: number,
};
type Arguments = TaskArguments<typeof parameters>;

const mostRedirects = 50;

/** A failure that another try would only repeat. */
class Refusal extends Error {}

/** A URL may hold a password or a token, which a log must not. */
const shown = ({ origin, pathname }: URL) => origin + pathname;

/** Not `fetch`, which would unpack a file that a server labels as compressed. */
async function request(
  url: URL,
  timeout: number,
  signal: AbortSignal,
  redirects = 0,
): Promise<IncomingMessage> {
  if (!/^https?:$/.test(url.protocol)) throw new Refusal(`the scheme ${url.protocol} is not supported.`);
  const response = await new Promise<IncomingMessage>((resolve, reject) => {
    const asking = (url.protocol === "https:" ? getSecure : getPlain)(
      url,
      { signal, timeout, agent: false },
      resolve,
    );
    asking
      .on("error", reject)
      .on("timeout", () => asking.destroy(new Error(`nothing came for ${timeout} ms.`)));
  });
  const { statusCode = 0, statusMessage, headers } = response;
  if (statusCode >= 200 && statusCode < 300) return response;
  response.destroy();
  const next = statusCode < 400 && headers.location ? new URL(headers.location, url) : undefined;
  const isDowngrade = url.protocol === "https:" && next?.protocol === "http:";
  if (next && !isDowngrade && redirects < mostRedirects) return request(next, timeout, signal, redirects + 1);
  const text = `the server answered ${statusCode} ${statusMessage}.`;
  throw statusCode === 408 || statusCode === 500 ? new Error(text) : new Refusal(text);
}

function isUnchanged(path: string, { headers }: IncomingMessage): boolean {
  const status = statOf(path);
  return (
    status?.size === Number(headers["content-length"]) &&
    status.mtimeMs > Date.parse(headers["last-modified"] ?? "")
  );
}

async function download(
  url: URL,
  options: Arguments,
  { project, signal, log }: TaskContext,
): Promise<string> {
  const response = await request(url, Math.max(options.Timeout ?? 100_000, 0), signal);
  try {
    const name =
      options.DestinationFileName?.include ?? basename(unescape(url.pathname).replace(/.*[\\/]/s, ""));
    if (/^\.{0,2}$/.test(name)) {
      const message = `The URL "${shown(url)}" does not end in a file's name.`;
      throw new BuildError({
        code: "TB3553",
        msbuildCode: "MSB3922",
        message,
        hint: "Set DestinationFileName.",
      });
    }
    const folder = fullPath(project.directory, options.DestinationFolder.include);
    const path = join(folder, name);
    if (options.SkipUnchangedFiles !== false && isUnchanged(path, response)) {
      log(`Did not download "${shown(url)}", because "${path}" is as large and newer.`);
      return path;
    }
    mkdirSync(folder, { recursive: true });
    if (!statOf(join(path, ".."))) throw new Refusal(`the folder of "${path}" does not exist.`);
    log(`Downloading from "${shown(url)}" to "${path}".`, "high");
    await streamToFile(path, response, signal);
    return path;
  } finally {
    response.destroy();
  }
}

export const downloadFile = defineTask({
  name: "DownloadFile",
  parameters,
  outputs: { DownloadedFile: "item" },
  async run(options, context) {
    const { SourceUrl, Retries = 0, RetryDelayMilliseconds = 5000 } = options;
    if (!URL.canParse(SourceUrl))
      throw new BuildError({
        code: "TB3501",
        msbuildCode: "MSB3921",
        message: `"${SourceUrl}" is not a URL.`,
      });
    const url = new URL(SourceUrl);
    for (let left = Retries; ; left--) {
      try {
        return { DownloadedFile: { include: await download(url, options, context) } };
      } catch (error) {
        if (isBuildError(error) || context.signal.aborted) throw error;
        const message = `"${shown(url)}" could not be downloaded: ${messageOf(error)}`;
        const hasProxy = ["HTTPS_PROXY", "https_proxy"].some((name) => context.environment.get(name));
        const hint =
          hasProxy && !(error instanceof Refusal) ? "DownloadFile does not go through a proxy." : undefined;
        if (left <= 0 || error instanceof Refusal)
          throw new BuildError({ code: "TB3554", msbuildCode: "MSB3923", message, hint });
        context.report({
          severity: "warning",
          code: "TB3554",
          msbuildCode: "MSB3924",
          message: `${message} Trying again.`,
        });
        await setTimeout(RetryDelayMilliseconds, undefined, { signal: context.signal });
      }
    }
  },
});
