import { diagnose, EnvironmentError, InputError, quote, suggest } from "../lib/base/mod.ts";
import { parse } from "./args.ts";
import { COMMANDS, loadCommand } from "./commands/mod.ts";
import { clearProgress, complain, note, print } from "./text/terminal.ts";

const isHelp = (arg: string): boolean => arg === "--help" || arg === "-h";

async function dispatch([name, ...args]: string[]): Promise<number> {
  if (name === "--version" || name === "-V") {
    const { default: { version } } = await import("../deno.json", { with: { type: "json" } });
    print(`vkgold ${version}`);
    return 0;
  }
  if (name === "help" && args.length > 0) return dispatch([args[0], "--help"]);
  if (name === undefined || name === "help" || isHelp(name)) {
    (name ? print : note)((await import("./text/help.ts")).overview());
    return name ? 0 : 2;
  }

  if (!COMMANDS.has(name)) {
    throw new InputError(`unknown command ${quote(name)}`, { remedy: suggest(name, COMMANDS.keys()) });
  }
  const command = await loadCommand(name);
  if (args.slice(0, args.includes("--") ? args.indexOf("--") : undefined).some(isHelp)) {
    print((await import("./text/help.ts")).commandHelp(name, command));
    return 0;
  }
  const parsed = await Promise.try(() => parse(name, command, args)).catch(async (error) => {
    await command.onUsageError?.(args);
    throw error;
  });
  return await command.run(...parsed);
}

function exitCodeOf(thrown: unknown): number {
  const error = diagnose(thrown);
  if (Deno.env.get("VKGOLD_DEBUG")) note(error.stack ?? "");
  complain(error.message);
  return error instanceof EnvironmentError ? 3 : error instanceof InputError ? 2 : 1;
}

/** Runs a command line, and returns its exit code. */
export async function run(args: string[]): Promise<number> {
  const code = await dispatch(args).catch(exitCodeOf);
  clearProgress();
  return code;
}
