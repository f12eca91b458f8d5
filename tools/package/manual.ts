/** The manual page, in roff, made from what `--help` says. @module */
import { type Command, flagOf } from "../../cli/args.ts";
import { COMMANDS, loadCommand } from "../../cli/commands/mod.ts";
import { EXIT_CODES_HELP, SUMMARY, usageOf } from "../../cli/text/help.ts";
import manifest from "../../package.json" with { type: "json" };

/** Text that roff takes as it is. A line that starts with a dot or a quote would be a request. */
function escape(text: string): string {
  return text
    .replaceAll("\\", "\\e")
    .replaceAll("-", "\\-")
    .replaceAll("'", "\\(aq")
    .replaceAll("`", "\\(ga")
    .replace(/^\./gm, "\\&.");
}

const bold = (text: string): string => `\\fB${escape(text)}\\fR`;

function commandSection(name: string, command: Command): string[] {
  const options = Object.entries(command.options).flatMap(([key, { short, placeholder, help }]) => {
    const flags = bold(`${short ? `-${short}, ` : ""}${flagOf(key)}`);
    return [".TP", placeholder ? `${flags} \\fI${escape(placeholder)}\\fR` : flags, escape(help)];
  });
  return [
    `.SS ${escape(usageOf(name, command))}`,
    escape(command.description),
    ...options,
    ...[".PP", ".EX", ...command.examples.map(escape), ".EE"],
  ];
}

export async function manualPage(): Promise<string> {
  const commands = await Promise.all(
    [...COMMANDS.keys()].map(async (name) => commandSection(name, await loadCommand(name))),
  );
  const summaries = [...COMMANDS].flatMap(([name, { summary }]) => [".TP 14", bold(name), escape(summary)]);
  return [
    `.TH VKGOLD 1 "" "vkgold ${manifest.version}"`,
    ...[".nh", ".ad l"],
    ...[".SH NAME", `vkgold \\- ${escape(manifest.description)}`],
    ...[".SH SYNOPSIS", `${bold("vkgold")} \\fICOMMAND\\fR [options]`],
    ...[".SH DESCRIPTION", escape(SUMMARY), ...summaries],
    ...[".SH COMMANDS", ...commands.flat()],
    ...[".SH EXIT STATUS", escape(EXIT_CODES_HELP)],
    "",
  ].join("\n");
}
