/** An X server without a screen, for one windowed program at a time. @module */
import { join } from "node:path";
import { concatBytes, EnvironmentError } from "../base/mod.ts";
import { xdotool } from "./xdotool.ts";

/** What a full-screen window gets. Other windows may be larger. */
const [WIDTH, HEIGHT] = [1920, 1080];

const SCHEME = new TextEncoder().encode("MIT-MAGIC-COOKIE-1");
const COOKIE_BYTES = 16;

/** An Xauthority file with one cookie, for any host and display number. */
function authority(cookie: Uint8Array): Uint8Array {
  const anyAddress = [0xff, 0xff, 0, 0, 0, 0];
  return Uint8Array.of(...anyAddress, 0, SCHEME.length, ...SCHEME, 0, cookie.length, ...cookie);
}

/** Connects as a client of X11, and resolves once the server has answered. */
async function connect(number: string, cookie: Uint8Array): Promise<Deno.Conn> {
  const [littleEndian, version] = [0x6c, 11];
  const header = Uint8Array.of(littleEndian, 0, version, 0, 0, 0, SCHEME.length, 0, cookie.length, 0, 0, 0);
  const padding = new Uint8Array(2);
  const connection = await Deno.connect({ transport: "unix", path: `/tmp/.X11-unix/X${number}` });
  await connection.write(concatBytes([header, SCHEME, padding, cookie]));
  const status = new Uint8Array(1);
  await connection.read(status);
  if (status[0] === 1) return connection;
  connection.close();
  throw new EnvironmentError("Xvfb refused its own cookie");
}

export interface Display {
  /** The variables that lead a program to it. */
  env: Record<string, string>;
  pid: number;
  /**
   * Returns the server to the state in which it started: new input devices and
   * no windows, properties or selections. That takes half the time of a start.
   */
  reset(): Promise<void>;
  /** Lets the server remove its socket, and waits for it to end. */
  close(): Promise<void>;
}

function startServer(authorityFile: string, takesInput: boolean): Deno.ChildProcess {
  const args = ["-displayfd", "1", "-auth", authorityFile, "-nolisten", "tcp", "-noreset"];
  args.push("-screen", "0", `${WIDTH}x${HEIGHT}x24`);
  // A key that is held would repeat by the real time.
  if (takesInput) args.push("-r");
  try {
    return new Deno.Command("Xvfb", { args, stdin: "null", stdout: "piped", stderr: "piped" }).spawn();
  } catch (cause) {
    const remedy = "install it, as with `apt-get install xvfb`" + (takesInput ? "" : ", or set DISPLAY");
    throw new EnvironmentError("there is no display for a window, and no Xvfb to make one", { remedy, cause });
  }
}

async function displayNumberOf(server: Deno.ChildProcess): Promise<string> {
  const complaints = new Response(server.stderr).text();
  // It writes its number once it is ready, and fails if the line's end cannot be written too.
  let line = "";
  for await (const text of server.stdout.pipeThrough(new TextDecoderStream())) {
    line += text;
    if (line.endsWith("\n")) return line.trim();
  }
  throw new EnvironmentError(`Xvfb did not start: ${(await complaints).replace(/\(EE\)|\s+/g, " ").trim()}`);
}

/** Starts Xvfb on a free display number. Only a client with its random cookie can connect. */
export async function openDisplay(takesInput = false): Promise<Display> {
  await using cleanUp = new AsyncDisposableStack();
  const folder = Deno.makeTempDirSync({ prefix: "vkgold-" });
  cleanUp.defer(() => Deno.remove(folder, { recursive: true }).catch(() => {}));
  const cookie = crypto.getRandomValues(new Uint8Array(COOKIE_BYTES));
  const authorityFile = join(folder, "Xauthority");
  Deno.writeFileSync(authorityFile, authority(cookie), { mode: 0o600 });

  const server = cleanUp.use(startServer(authorityFile, takesInput));
  const number = await displayNumberOf(server);
  const env = { DISPLAY: `:${number}`, XAUTHORITY: authorityFile };
  // The pointer starts in the middle, where it would highlight things.
  if (takesInput) await xdotool(env, ["mousemove", WIDTH - 1, HEIGHT - 1]);

  const reset = async (): Promise<void> => {
    // The server drops its clients when the reset begins, and answers a new one when it is over.
    const witness = await connect(number, cookie);
    server.kill("SIGHUP");
    await witness.readable.pipeTo(new WritableStream());
    (await connect(number, cookie)).close();
  };
  const kept = cleanUp.move();
  return { env, pid: server.pid, reset, close: () => kept.disposeAsync() };
}
