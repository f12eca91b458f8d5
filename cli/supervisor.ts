/**
 * A software driver runs shaders inside the process, so a stray index ends it with a bare signal and an endless loop
 * blocks it. Commands that run a user's shaders therefore do so in a child, and this process says what became of it.
 * @module
 */
import { hasExtension, LIMITS, parseNumber, statOf } from "../lib/base/mod.ts";
import { denoArguments } from "../lib/base/processes.ts";
import { isImageFile } from "../lib/image/formats/table.ts";
import { namesNoShader } from "../lib/scene/file/shader_keys.ts";
import { isModelFile } from "../lib/scene/formats.ts";
import { EXIT_CODES } from "./signals.ts";
import { complain } from "./text/terminal.ts";
import { lastValue } from "./tokens.ts";

/** The seconds of the last `--timeout`. The child parses the arguments in full, and reports a bad value. */
function timeoutOf(args: string[]): number | undefined {
  const seconds = parseNumber(lastValue(args, "--timeout") ?? "");
  return seconds && seconds > 0 && seconds <= LIMITS.timeout ? seconds : undefined;
}

function mayHoldShaders(arg: string): boolean {
  const info = isModelFile(arg) || isImageFile(arg) ? undefined : statOf(arg);
  if (!info || info.isDirectory) return false;
  if (!hasExtension(arg, ".json") || !info.isFile || info.size > LIMITS.textBytes) return true;
  try {
    return !namesNoShader(Deno.readTextFileSync(arg));
  } catch {
    // The command itself says why it cannot be read.
    return false;
  }
}

/** A command that names only models, images and scenes without shaders is spared the second process. */
export function needsSupervisor([, ...args]: string[]): boolean {
  return timeoutOf(args) !== undefined || args.some(mayHoldShaders);
}

function explain({ code, signal }: Deno.CommandStatus): string {
  if (signal === "SIGKILL") return "the process was killed (SIGKILL); the machine may have run out of memory";
  return `the driver crashed (${signal ?? `exit code ${code}`}); look in the shaders for an index outside a shared ` +
    "or local array, or for a wrong buffer address, and try --validation on";
}

/** Runs the command line in a child, and returns the exit code. */
export async function supervise(args: string[]): Promise<number> {
  const child = new Deno.Command(Deno.execPath(), {
    args: [...denoArguments(import.meta.resolve("./supervised.ts")), ...args],
    stdin: "inherit",
  }).spawn();
  const seconds = timeoutOf(args);
  let timedOut = false;
  const stop = (): void => {
    timedOut = true;
    child.kill("SIGKILL");
  };
  const timer = seconds && setTimeout(stop, seconds * 1000);
  const status = await child.status;
  // Without a timer, this would only load Node's.
  if (timer) clearTimeout(timer);

  if (!status.signal && status.code <= 3) return status.code;
  const requested = status.signal && EXIT_CODES[status.signal];
  if (requested) return requested;
  const overdue = `it did not finish in ${seconds} s; look for an endless loop in the shaders, or raise --timeout`;
  complain(timedOut ? overdue : explain(status));
  return 3;
}
