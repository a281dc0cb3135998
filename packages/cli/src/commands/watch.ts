import { preset } from "@thisbuild/api/preset";
import { watch, type GenerateOptions, type GenerateResult } from "@thisbuild/core";
import { describeChange } from "../output/reporter.ts";
import { painter, type Terminal } from "../terminal.ts";

/** `print` shows a run's result, and gives the status that it would end with. */
export async function watchCommand(
  options: GenerateOptions,
  print: (result: GenerateResult) => Promise<number>,
  isQuiet: boolean,
  terminal: Terminal,
): Promise<number> {
  const say = (text: string) =>
    isQuiet || terminal.stdout.write(`${painter(terminal.stdout, terminal)("dim", text)}\n`);
  const misuse = new AbortController();
  const signal = AbortSignal.any([misuse.signal, ...(terminal.signal ? [terminal.signal] : [])]);
  await watch(
    {
      ...options,
      signal,
      onChange: (changed) => say(describeChange(changed, terminal)),
      async onResult(result, changed) {
        const isFirst = changed.length === 0;
        if ((await print(result)) === 2 && isFirst) misuse.abort();
        else if (isFirst || !result.success) say("watching for changes");
      },
    },
    preset,
  );
  return misuse.signal.aborted ? 2 : 130;
}
