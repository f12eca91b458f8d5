/** What lets a script pass whatever the device draws. Amber runs such scripts, so these are only warnings. @module */
import type { Command, Script } from "./script.ts";

/** A tolerance that was meant in levels, as the colour beside it is, lets any colour through. */
function allowsAnyColor(command: Command): boolean {
  return command.kind === "expect-pixels" && /NORM|SRGB/.test(command.buffer.type.channels[0]?.encoding ?? "") &&
    command.tolerances.some(({ amount, percent }) => !percent && amount >= 1);
}

export function warningsOf({ file, commands }: Script): string[] {
  const expectations = commands.flatMap((command) => command.kind === "repeat" ? command.commands : [command])
    .filter(({ kind }) => kind.startsWith("expect-"));
  if (expectations.length === 0) return [`${file}: this script expects nothing, so it shows only that it runs`];
  const loose = expectations.find(allowsAnyColor);
  const warning = "a pixel's tolerance goes from 0 to 1, so this one allows any value; a level of 255 is 0.004";
  return loose ? [`${file}:${loose.line}: ${warning}`] : [];
}
