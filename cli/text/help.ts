import { type Command, flagOf } from "../args.ts";
import { COMMANDS } from "../commands/mod.ts";
import { styled, table } from "./terminal.ts";

const HELP_COLUMN = 30;

export const SUMMARY =
  "vkgold probes Vulkan devices, renders and computes offscreen, and tests the results against goldens.";
export const EXIT_CODES_HELP = "0 success, 1 a comparison, case or requirement failed, 2 bad input, 3 the environment";

const section = (title: string, body: string): string => `${styled("bold", title)}\n${body}`;

export function overview(): string {
  return [
    SUMMARY,
    section("Usage", "  vkgold COMMAND [options]\n  vkgold COMMAND --help\n  vkgold --version"),
    section("Commands", table([...COMMANDS].map(([name, { summary }]) => [name, summary]), "  ")),
    section("Exit codes", `  ${EXIT_CODES_HELP}`),
  ].join("\n\n");
}

export function usageOf(name: string, { operands, options }: Command): string {
  const hasOptions = Object.keys(options).length > 0;
  return ["vkgold", name, operands, hasOptions && "[options]"].filter(Boolean).join(" ");
}

export function commandHelp(name: string, command: Command): string {
  const { description, options, examples } = command;
  const rows = Object.entries(options).map(([key, { short, placeholder = "", help }]) => {
    const usage = `  ${short ? `-${short}, ` : ""}${flagOf(key)} ${placeholder}`.trimEnd();
    const fits = usage.length < HELP_COLUMN - 1;
    return fits ? usage.padEnd(HELP_COLUMN) + help : `${usage}\n${" ".repeat(HELP_COLUMN)}${help}`;
  });
  return [
    section("Usage", `  ${usageOf(name, command)}`),
    description,
    rows.length > 0 && section("Options", rows.join("\n")),
    section("Examples", examples.map((example) => `  ${example}`).join("\n")),
  ].filter(Boolean).join("\n\n");
}
