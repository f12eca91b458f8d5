import { diagnose, EnvironmentError, InputError, quote, suggest } from "../lib/base/mod.ts";
import { parse } from "./args.ts";
import { COMMANDS, loadCommand } from "./commands/mod.ts";
import { supervise } from "./supervisor.ts";
import { clearProgress, complain, note, print } from "./text/terminal.ts";

const isHelp = (arg: string): boolean => arg === "--help" || arg === "-h";

function asksForHelp(args: string[]): boolean {
  const end = args.indexOf("--");
  return (end < 0 ? args : args.slice(0, end)).some(isHelp);
}

async function runCommand(name: string, args: string[], isSupervised: boolean): Promise<number> {
  if (!COMMANDS.has(name)) {
    throw new InputError(`unknown command ${quote(name)}`, { remedy: suggest(name, COMMANDS.keys()) });
  }
  const command = await loadCommand(name);
  if (asksForHelp(args)) {
    const { commandHelp } = await import("./text/help.ts");
    print(commandHelp(name, command));
    return 0;
  }
  const [operands, options] = await Promise.try(() => parse(name, command, args)).catch(async (error) => {
    await command.onUsageError?.(args);
    throw error;
  });
  const supervision = isSupervised ? undefined : command.supervision?.(operands, options);
  if (supervision) return await supervise([name, ...args], supervision.timeout);
  return await command.run(operands, options);
}

async function dispatch([name, ...args]: string[], isSupervised: boolean): Promise<number> {
  if (name === "--version" || name === "-V") {
    const { default: { version } } = await import("../deno.json", { with: { type: "json" } });
    print(`vkgold ${version}`);
    return 0;
  }
  if (name === "help" && args.length > 0) return dispatch([args[0], "--help"], isSupervised);
  if (name !== undefined && name !== "help" && !isHelp(name)) return runCommand(name, args, isSupervised);

  const { overview } = await import("./text/help.ts");
  if (name === undefined) {
    note(overview());
    return 2;
  }
  print(overview());
  return 0;
}

function exitCodeOf(thrown: unknown): number {
  const error = diagnose(thrown);
  if (Deno.env.get("VKGOLD_DEBUG")) note(error.stack ?? "");
  complain(error.message);
  if (error instanceof EnvironmentError) return 3;
  return error instanceof InputError ? 2 : 1;
}

/** Runs a command line, and returns its exit code. */
export async function run(args: string[], isSupervised: boolean): Promise<number> {
  const code = await dispatch(args, isSupervised).catch(exitCodeOf);
  clearProgress();
  return code;
}
