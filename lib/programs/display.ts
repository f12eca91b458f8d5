/** An X server without a screen, for one windowed program. @module */
import { join } from "node:path";
import { EnvironmentError } from "../base/errors.ts";
import { xdotool } from "./xdotool.ts";

/** What a full-screen window gets. Other windows may be larger. */
const [WIDTH, HEIGHT] = [1920, 1080];

/** An Xauthority file with one random cookie, for any host and display number. */
function authority(): Uint8Array {
  const anyAddress = [0xff, 0xff, 0, 0, 0, 0];
  const scheme = new TextEncoder().encode("MIT-MAGIC-COOKIE-1");
  return Uint8Array.of(
    ...anyAddress,
    0,
    scheme.length,
    ...scheme,
    0,
    16,
    ...crypto.getRandomValues(new Uint8Array(16)),
  );
}

export interface Display {
  /** The variables that lead a program to it. */
  env: Record<string, string>;
  pid: number;
  /** Lets the server remove its socket, and waits for it to end. */
  close(): Promise<void>;
}

/** Starts Xvfb on a free display number. Only a client with the cookie, which is kept in `folder`, can connect. */
export async function openDisplay(folder: string, takesInput = false): Promise<Display> {
  const cookie = join(folder, "Xauthority");
  Deno.writeFileSync(cookie, authority(), { mode: 0o600 });
  const args = ["-displayfd", "1", "-auth", cookie, "-nolisten", "tcp", "-noreset"];
  args.push("-screen", "0", `${WIDTH}x${HEIGHT}x24`);
  // A key that is held would repeat by the real time.
  if (takesInput) args.push("-r");
  let server: Deno.ChildProcess;
  try {
    server = new Deno.Command("Xvfb", { args, stdin: "null", stdout: "piped", stderr: "piped" }).spawn();
  } catch (cause) {
    const remedy = "install it, as with `apt-get install xvfb`" + (takesInput ? "" : ", or set DISPLAY");
    throw new EnvironmentError("there is no display for a window, and no Xvfb to make one", { remedy, cause });
  }
  const complaints = new Response(server.stderr).text();
  // It writes its number once it is ready, and fails if the line's end cannot be written too.
  let line = "";
  for await (const text of server.stdout.pipeThrough(new TextDecoderStream())) {
    line += text;
    if (line.endsWith("\n")) break;
  }
  if (!line.endsWith("\n")) {
    throw new EnvironmentError(`Xvfb did not start: ${(await complaints).replace(/\(EE\)|\s+/g, " ").trim()}`);
  }
  const env = { DISPLAY: `:${line.trim()}`, XAUTHORITY: cookie };
  const close = async (): Promise<void> => await server[Symbol.asyncDispose]();
  try {
    // The pointer starts in the middle, where it would highlight things.
    if (takesInput) await xdotool(env, ["mousemove", WIDTH - 1, HEIGHT - 1]);
  } catch (error) {
    await close();
    throw error;
  }
  return { env, pid: server.pid, close };
}
