/** Lines of text from a script or a serial port. @module */
import { setTimeout as sleep } from "node:timers/promises";
import { resolve } from "node:path";
import { diagnose, EnvironmentError, fileError, messageOf } from "../base/mod.ts";

const MAX_LINE_LENGTH = 1024;
const RETRY_MS = 500;

const STTY = {
  parity: { none: "-parenb", even: "parenb -parodd", odd: "parenb parodd" },
  flow: { none: "-crtscts -ixon -ixoff", hardware: "crtscts -ixon -ixoff", software: "-crtscts ixon ixoff" },
};
export const PARITIES = Object.keys(STTY.parity) as (keyof typeof STTY.parity)[];
export const FLOW_CONTROLS = Object.keys(STTY.flow) as (keyof typeof STTY.flow)[];

/** By default 115200 baud, 8N1, and no flow control. */
export interface SerialSettings {
  baud?: number;
  dataBits?: number;
  parity?: keyof typeof STTY.parity;
  stopBits?: number;
  flow?: keyof typeof STTY.flow;
}

type Warn = (text: string) => void;

/** The lines that are neither blank nor comments, ended by LF or CR. `keepLast` keeps an unterminated last line. */
export async function* controlLines(
  bytes: ReadableStream<Uint8Array>,
  warn: Warn,
  keepLast = true,
): AsyncGenerator<string> {
  const decoder = new TextDecoder();
  function* kept(lines: string[]): Generator<string> {
    for (const line of lines) {
      if (line.length > MAX_LINE_LENGTH) warn(`a line is longer than ${MAX_LINE_LENGTH} characters`);
      else if (/^\s*[^\s#]/.test(line)) yield line.trim();
    }
  }
  let rest = "";
  for await (const chunk of bytes) {
    const lines = (rest + decoder.decode(chunk, { stream: true })).split(/[\r\n]/);
    rest = lines.pop()!.slice(0, MAX_LINE_LENGTH + 1);
    yield* kept(lines);
  }
  if (keepLast) yield* kept([rest]);
}

export function sttyArguments(settings: SerialSettings): string[] {
  const { baud = 115_200, dataBits = 8, parity = "none", stopBits = 1, flow = "none" } = settings;
  const frame = `cs${dataBits} ${STTY.parity[parity]} ${stopBits === 2 ? "" : "-"}cstopb`;
  return `raw -echo clocal cread ${baud} ${frame} ${STTY.flow[flow]}`.split(" ");
}

async function configure(port: string, settings: SerialSettings): Promise<void> {
  const { isCharDevice } = await Deno.stat(port).catch((cause) => Promise.reject(fileError("open", port, cause)));
  if (!isCharDevice) throw new EnvironmentError("this is not a serial port", { at: port });
  const args = [Deno.build.os === "darwin" ? "-f" : "-F", resolve(port), ...sttyArguments(settings)];
  try {
    const { success, stderr } = await new Deno.Command("stty", { args, stdin: "null" }).output();
    if (!success) throw new Error(new TextDecoder().decode(stderr).split("\n")[0]);
  } catch (cause) {
    throw new EnvironmentError(`cannot set up the port (${messageOf(cause)})`, { at: port, cause });
  }
}

/** A child does the reading: it can be stopped in mid-read, and the port never becomes our controlling terminal. */
async function* readPort(port: string, warn: Warn, signal: AbortSignal): AsyncGenerator<string> {
  const streams = { stdin: "null", stdout: "piped", stderr: "null" } as const;
  await using reader = new Deno.Command("cat", { args: [resolve(port)], ...streams, signal }).spawn();
  yield* controlLines(reader.stdout, warn, false);
}

/** The lines from a serial port, until `signal` aborts. A port that is absent or unplugged is waited for. */
export async function* serialLines(
  port: string,
  settings: SerialSettings,
  warn: Warn,
  signal: AbortSignal,
): AsyncGenerator<string> {
  let warned = false;
  while (!signal.aborted) {
    const error = await configure(port, settings).catch(diagnose);
    if (!error && !signal.aborted) {
      warned = false;
      yield* readPort(port, warn, signal);
    }
    if (signal.aborted) return;
    if (!warned) warn(`${error?.message ?? `${port} was unplugged`}; trying again until it works`);
    warned = true;
    await sleep(RETRY_MS, undefined, { signal }).catch(() => {});
  }
}
