/**
 * The process that runs one program and cleans up after it. It is the program's parent, in a session of its own, so it
 * can still do that when its worker or the whole run is killed. It prints one {@link Ending}. When its input closes it
 * ends whatever still runs, removes the temporary folder and exits.
 * @module
 */
import { adoptOrphans, makeFifo } from "../../ffi/process/mod.ts";
import { messageOf, sleep } from "../base/mod.ts";
import { killDescendants, killGroup } from "./descendants.ts";
import { type Display, hasDisplay, openDisplay } from "./display.ts";
import type { Ending, Launch } from "./launch.ts";

/** How many characters are kept: of the end of the program's output, and of the start of the layer's log. */
const KEPT = { printed: 8192, log: 262_144 };
const POLL_MS = 10;
/** How long to wait for a process that holds a pipe open although it was told to end. */
const LINGER_MS = 1000;

const launch: Launch = JSON.parse(Deno.args[0]);
const ending: Ending = { printed: "", log: "" };
let isAbandoned = false;
let display: Display | undefined;
let program: Deno.ChildProcess | undefined;

async function read(stream: ReadableStream<Uint8Array>, keep: (text: string) => void): Promise<void> {
  const decoder = new TextDecoder();
  for await (const chunk of stream) keep(decoder.decode(chunk, { stream: true }));
}

/**
 * The validation layer empties its log file for each new instance, which would lose the messages of the last one. A
 * named pipe cannot be emptied. Returns a function that waits for the rest of the log.
 */
function openLog(path: string): () => Promise<void> {
  const keep = (text: string): void => void (ending.log = (ending.log + text).slice(0, KEPT.log));
  if (Deno.build.os === "windows") return () => Deno.readTextFile(path).then(keep, () => {});
  makeFifo(path);
  let wasOpened = false;
  // Opening waits for a writer, and so shows whether the layer was loaded.
  const opening = Deno.open(path).then(async (reader) => {
    wasOpened = true;
    // Without a writer of our own, reading would end when the first instance is destroyed.
    const writer = await Deno.open(path, { write: true });
    return { writer, reading: read(reader.readable, keep) };
  });
  return async () => {
    ending.wasUnvalidated = !wasOpened;
    if (!wasOpened) (await Deno.open(path, { write: true })).close();
    const { writer, reading } = await opening;
    writer.close();
    await reading;
  };
}

async function appearanceOf(file: string): Promise<void> {
  while (!await Deno.stat(file).catch(() => false)) await sleep(POLL_MS);
}

function start(env: Record<string, string>): Deno.ChildProcess | undefined {
  const { command: [file, ...args], cwd } = launch;
  const streams = { stdin: "null", stdout: "piped", stderr: "piped" } as const;
  try {
    return new Deno.Command(file, { args, cwd, env, ...streams, detached: Deno.build.os !== "windows" }).spawn();
  } catch (error) {
    ending.notStarted = error instanceof Deno.errors.NotFound
      ? "ENOENT"
      : (error as { code?: string }).code ?? messageOf(error);
  }
}

async function run(): Promise<void> {
  const { env, folder, logFile, doneFile, seconds } = launch;
  adoptOrphans();
  const restOfLog = logFile ? openLog(logFile) : undefined;
  if (doneFile && !hasDisplay({ ...Deno.env.toObject(), ...env })) display = await openDisplay(folder);
  if (isAbandoned) return;
  program = start({ ...env, ...display?.env });
  if (!program) return;

  const keep = (text: string): void => void (ending.printed = (ending.printed + text).slice(-KEPT.printed));
  const reading = Promise.all([read(program.stdout, keep), read(program.stderr, keep)]);
  ending.exit = await Promise.race([
    program.status.then(({ code, signal }) => signal ?? code),
    sleep(seconds * 1000).then(() => "timeout" as const),
    ...doneFile ? [appearanceOf(doneFile).then(() => 0)] : [],
  ]);
  await endAll();
  await Promise.race([Promise.all([reading, restOfLog?.()]), sleep(LINGER_MS)]);
}

/** The program goes first, or it would complain that its display is gone. */
async function endAll(): Promise<void> {
  const [leader, server] = [program?.pid, display];
  [program, display] = [undefined, undefined];
  killGroup(leader);
  if (server) await Promise.race([server.close(), sleep(LINGER_MS)]);
  await killDescendants();
}

/** Resolves when the worker closes our input or dies, or when a signal asks us to end. */
function abandonment(): Promise<void> {
  const signals = Deno.build.os === "windows" ? ["SIGINT"] as const : ["SIGINT", "SIGTERM", "SIGHUP"] as const;
  return new Promise((resolve) => {
    Deno.stdin.readable.pipeTo(new WritableStream()).then(resolve, () => resolve());
    for (const signal of signals) Deno.addSignalListener(signal, resolve);
  });
}

async function runAndAnswer(): Promise<void> {
  await run().catch((error) => ending.problem = messageOf(error));
  const answer = new TextEncoder().encode(`${JSON.stringify(ending)}\n`);
  for (let done = 0; done < answer.length;) done += Deno.stdout.writeSync(answer.subarray(done));
}

const abandoned = abandonment();
// Answering fails only if the worker is gone.
runAndAnswer().catch(() => {});
await abandoned;
isAbandoned = true;
await endAll();
await Deno.remove(launch.folder, { recursive: true }).catch(() => {});
Deno.exit();
