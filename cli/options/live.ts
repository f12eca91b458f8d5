/** What `view` and `serve` share. @module */
import { diagnose, InputError, messageOf, quote, shellWord, statOf } from "../../lib/base/mod.ts";
import {
  controlLines,
  FLOW_CONTROLS,
  PARITIES,
  type Preview,
  type PreviewOptions,
  serialLines,
} from "../../lib/live/mod.ts";
import { choice, count, flagOf, grouped, number, text, type Values } from "../args.ts";
import { GPU_OPTIONS } from "./gpu.ts";
import { flagsOf, parseParameter, SCENE_OPTIONS } from "./render.ts";
import { complain, note, warn } from "../text/terminal.ts";

const SERIAL_OPTIONS = {
  baud: number("RATE", "The serial port's speed; 115200 by default", { min: 1, whole: true }),
  dataBits: number("N", "Its data bits; 8 by default", { min: 5, max: 8, whole: true }),
  parity: choice(PARITIES, "Its parity; none by default"),
  stopBits: count("Its stop bits; 1 by default", 2),
  flow: choice(FLOW_CONTROLS, "Its flow control; none by default"),
};

export const LIVE_OPTIONS = {
  ...SCENE_OPTIONS,
  ...grouped("Live control", {
    control: text("stdin|PORT", "Set parameters from lines of NAME=VALUE, on stdin or a serial port"),
    ...SERIAL_OPTIONS,
  }),
  ...GPU_OPTIONS,
};

export const IN_TERMINAL: PreviewOptions = {
  log: (level, text) => ({ note, warning: warn, error: complain })[level](text),
  commandFor: (file, options) =>
    ["vkgold", "render", file.replace(/^-/, "./-"), ...flagsOf(options), "-o", "view.png"].map(shellWord).join(" "),
};

function applyLine(preview: Preview, line: string): void {
  const [, name, text] = /^([^=]+?)\s*=\s*(.+)$/.exec(line) ?? [];
  if (!name) throw new InputError("this is not NAME=VALUE");
  const value = parseParameter(name, text);
  if (name === "time" && typeof value === "number") preview.change({ time: value, playing: false });
  else preview.change({ parameters: { [name]: value } });
}

/** Reads the lines of `--control`, from stdin or a serial port. */
export class Controller implements Disposable {
  readonly #stop = new AbortController();
  readonly #lines?: AsyncIterable<string>;

  constructor(options: Values<typeof LIVE_OPTIONS>) {
    const { control } = options;
    const port = control === "stdin" || control === "-" ? undefined : control;
    const [setting] = Object.entries(options).find(([name, value]) => name in SERIAL_OPTIONS && value) ?? [];
    if (setting && !port) {
      throw new InputError(`${flagOf(setting)} is for a serial port`, { remedy: "add --control PORT" });
    }
    if (port && statOf(port)?.isCharDevice === false) {
      throw new InputError("this is not a serial port", { at: port, remedy: "pipe it into --control stdin" });
    }
    if (port) this.#lines = serialLines(port, options, warn, this.#stop.signal);
    else if (control) this.#lines = controlLines(Deno.stdin.readable, warn);
  }

  /** Applies each line as it comes. */
  drive(preview: Preview): void {
    this.#drive(preview).catch((error) => warn(`--control has stopped: ${messageOf(error)}`));
  }

  [Symbol.dispose](): void {
    this.#stop.abort();
  }

  async #drive(preview: Preview): Promise<void> {
    for await (const line of this.#lines ?? []) {
      try {
        applyLine(preview, line);
      } catch (error) {
        warn(`ignored ${quote(line)}: ${diagnose(error).message}`);
      }
    }
  }
}
