import { basename } from "node:path";
import type { Diagnostic, Importance, RunResult, TargetEvent } from "@thisbuild/core";
import { formatDiagnostic } from "../output/diagnostics.ts";
import { formatProfile } from "../output/profile.ts";
import { describeChange } from "../output/reporter.ts";
import { isInteractive, painter, type Paint, type Terminal } from "../terminal.ts";
import { lowestVerbosity, reaches, type Verbosity } from "../verbosity.ts";
import type { Switches } from "./switches.ts";

const secondsSince = (start: number) => `${((performance.now() - start) / 1000).toFixed(1)}s`;

type Style = Pick<Switches, "isPlain" | "hasWords" | "dryRun" | "watch">;

/** Prints a build. A terminal shows the running target and the time each took; anything else gets plain lines. */
export class BuildLog {
  readonly #terminal: Terminal;
  readonly #verbosity: Verbosity;
  /** Whether it follows the targets, which only a terminal does. */
  readonly isLive: boolean;
  /** Whether a command may write to the screen itself. */
  readonly canHandOver: boolean;
  readonly #style: Style;
  readonly #paint: Paint;
  #start = performance.now();
  readonly #running: (TargetEvent & { start: number })[] = [];
  #firstProject: string | undefined;
  #lastTarget: string | undefined;
  #hasStatus = false;
  /** While a command has the screen, no line can be redrawn. */
  #isHandedOver = false;

  constructor(terminal: Terminal, verbosity: Verbosity, style: Style) {
    const { isPlain } = (this.#style = style);
    this.canHandOver = verbosity !== "quiet" && terminal.stdout.isTTY === true;
    this.#terminal = terminal;
    this.#verbosity = verbosity;
    this.isLive =
      !isPlain && !style.dryRun && verbosity !== "quiet" && isInteractive(terminal.stdout, terminal);
    this.#paint = painter(terminal.stdout, terminal);
  }

  message(text: string, importance: Importance, target: string | undefined): void {
    if (!this.#shows(lowestVerbosity[importance])) return;
    if (
      !this.isLive &&
      this.#shows("normal") &&
      target !== this.#lastTarget &&
      !text.startsWith(`[${target}] `)
    )
      this.#print(`${target}:`);
    this.#lastTarget = target;
    this.#print(`  ${text.replaceAll("\n", "\n  ")}`);
  }

  diagnostic(diagnostic: Diagnostic): void {
    this.#write("", []);
    this.#terminal.stderr.write(formatDiagnostic(diagnostic, this.#terminal));
    this.#write();
  }

  target(event: TargetEvent): void {
    if (!event.label) this.#firstProject ??= event.project;
    if (event.status === "started") {
      this.#running.push({ ...event, start: performance.now() });
      this.#write();
    } else {
      const index = this.#running.findLastIndex(
        ({ target, project }) => target === event.target && project === event.project,
      );
      const start = this.#running.splice(index, 1)[0]?.start ?? this.#start;
      const name = this.#nameOf(event);
      this.#isHandedOver = false;
      if (event.skipped)
        this.#write(event.status === "failed" ? "" : `${this.#paint("dim", `- ${name} is up to date`)}\n`);
      else {
        const mark = event.status === "succeeded" ? this.#paint("green", "✓") : this.#paint("red", "✗");
        this.#print(`${mark} ${name} ${this.#paint("dim", secondsSince(start))}`);
      }
    }
  }

  /** Leaves the name of the running target on the screen, above what its command is about to print. */
  handOver(): void {
    if (this.#hasStatus) this.#terminal.stdout.write("\n");
    this.#hasStatus = false;
    this.#isHandedOver = true;
  }

  finish({ success, diagnostics, profile, summary }: RunResult): void {
    if (profile) this.#write(`\n${formatProfile(profile)}`);
    const count = (severity: string) =>
      diagnostics.filter((diagnostic) => diagnostic.severity === severity).length;
    const { ran = [], skipped = [], failed = [], isWide } = summary ?? {};
    const { hasWords, dryRun, watch } = this.#style;
    // A pipe that is asked in MSBuild's way gets MSBuild's log, and no more.
    const hasCounts = (hasWords || isWide || watch) && ran.length + skipped.length + failed.length > 0;
    const counts = hasCounts ? `: ${ran.length} ran, ${skipped.length} skipped, ${failed.length} failed` : "";
    if (dryRun || !this.#shows("minimal")) return;
    if (this.isLive || hasCounts) {
      const outcome = success ? this.#paint("green", "succeeded") : this.#paint("red", "failed");
      this.#print(
        `Build ${outcome} in ${secondsSince(this.#start)}${counts}${hasCounts && failed.length > 0 ? ` (${failed.join(", ")})` : ""}`,
      );
    } else if (this.#shows("normal")) {
      this.#print(
        `\nBuild ${success ? "succeeded" : "FAILED"}.\n    ${count("warning")} Warning(s)\n    ${count("error")} Error(s)`,
      );
    }
  }

  /** Under `--watch`, after a run. */
  rest(result: RunResult): void {
    this.finish(result);
    if (this.#shows("minimal")) this.#print(this.#paint("dim", "watching for changes"));
  }

  /** Under `--watch`, before a run. */
  change(paths: readonly string[]): void {
    this.close();
    this.#start = performance.now();
    if (this.#shows("minimal")) this.#print(this.#paint("dim", describeChange(paths, this.#terminal)));
  }

  /** Takes the running target off the screen. */
  close(): void {
    this.#running.length = 0;
    this.#write();
  }

  #shows(level: Verbosity): boolean {
    return reaches(this.#verbosity, level);
  }

  #nameOf({ target, project, label }: TargetEvent): string {
    if (label) return label;
    return project === this.#firstProject ? target : `${basename(project)}: ${target}`;
  }

  #print(line: string): void {
    this.#write(`${line}\n`);
  }

  /** Writes `text` in place of the line that names the running targets, and then that line anew. */
  #write(text = "", running: readonly TargetEvent[] = this.#running): void {
    const { stdout } = this.#terminal;
    const names = running.map((event) => this.#nameOf(event)).join(", ");
    const status =
      names && !this.#isHandedOver
        ? this.#paint("cyan", `▶ ${names}`.slice(0, (stdout.columns || 80) - 1))
        : "";
    const output = (this.#hasStatus ? "\r\x1b[K" : "") + text + status;
    this.#hasStatus = status !== "";
    if (output) stdout.write(output);
  }
}
