import { type Command, flagOf } from "./args.ts";
import { COMMANDS } from "./commands.ts";
import { styled, table } from "./terminal.ts";

const section = (title: string, body: string): string => `${styled("bold", title)}\n${body}`;

export function overview(): string {
  return [
    "vkgold probes Vulkan devices, renders and computes offscreen, and tests the results against goldens.",
    section("Usage", "  vkgold COMMAND [options]\n  vkgold COMMAND --help\n  vkgold --version"),
    section("Commands", table([...COMMANDS].map(([name, { summary }]) => [name, summary]), "  ")),
    section("Exit codes", "  0 success, 1 a comparison, case or requirement failed, 2 bad input, 3 the environment"),
  ].join("\n\n");
}

export function commandHelp(name: string, { operands, description, options, examples }: Command): string {
  const rows = Object.entries(options).map(([key, { short, placeholder = "", help }]) => [
    `${short ? `-${short}, ` : ""}${flagOf(key)} ${placeholder}`,
    help,
  ]);
  return [
    section("Usage", `  ${["vkgold", name, operands, rows.length > 0 && "[options]"].filter(Boolean).join(" ")}`),
    description,
    rows.length > 0 && section("Options", table(rows, "  ")),
    section("Examples", examples.map((example) => `  ${example}`).join("\n")),
  ].filter(Boolean).join("\n\n");
}
