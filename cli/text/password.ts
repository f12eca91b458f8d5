/** Reads a password from stdin, so that it appears neither in a command line nor on the screen. @module */
import { InputError } from "../../lib/base/mod.ts";
import { note } from "./terminal.ts";

const [INTERRUPT, END] = ["\x03", "\x04"];
const ERASERS = ["\x7f", "\b"];

async function readLine(): Promise<string> {
  const [decoder, byte] = [new TextDecoder(), new Uint8Array(1)];
  const line: string[] = [];
  while (await Deno.stdin.read(byte)) {
    const character = decoder.decode(byte, { stream: true });
    if (character === INTERRUPT) throw new InputError("no password was given");
    if (["\r", "\n", END].includes(character)) break;
    if (ERASERS.includes(character)) line.pop();
    else if (character) line.push(character);
  }
  return line.join("");
}

/** The first line of stdin. At a terminal it is typed twice, without echo. */
export async function askPassword(): Promise<string> {
  if (!Deno.stdin.isTerminal()) return await readLine();
  Deno.stdin.setRaw(true);
  try {
    note("Type the password:");
    const password = await readLine();
    note("Type it again:");
    if (await readLine() !== password) throw new InputError("the two passwords differ");
    return password;
  } finally {
    Deno.stdin.setRaw(false);
  }
}
