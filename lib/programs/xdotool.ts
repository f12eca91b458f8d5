/** Runs xdotool, which moves the pointer, presses keys and finds windows. @module */
import { EnvironmentError } from "../base/errors.ts";

/** The variables that lead to a private X server. */
export type DisplayVariables = Record<string, string>;

/** Runs a chain of its commands, and gives what they print. */
export async function xdotool(
  display: DisplayVariables,
  commands: (string | number)[],
  signal?: AbortSignal,
): Promise<string> {
  // Without this, it would act on the user's desktop.
  if (!display.DISPLAY) throw new Error("xdotool was given no display");
  const command = new Deno.Command("xdotool", { args: commands.map(String), env: display, stdin: "null", signal });
  const { success, stdout, stderr } = await Promise.try(() => command.output()).catch((cause) => {
    const remedy = "install it, as with `apt-get install xdotool`";
    throw new EnvironmentError('"steps" need xdotool, which was not found', { remedy, cause });
  });
  const decoder = new TextDecoder();
  if (success) return decoder.decode(stdout);
  const [reason] = decoder.decode(stderr).trim().split("\n");
  throw new EnvironmentError(`xdotool failed${reason && ` (${reason})`}`);
}
