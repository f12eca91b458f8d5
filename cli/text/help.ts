import { type Command, flagOf, type Option, type Options } from "../args.ts";
import { COMMANDS } from "../commands/mod.ts";
import { styled, table } from "./terminal.ts";

const HELP_COLUMN = 30;

/** A command with more options than this lists them in groups. */
const MOST_UNGROUPED = 12;

export const SUMMARY = "vkgold tests what your Vulkan or OpenGL program draws against golden images, without a GPU.\n" +
  "It also tests scenes and shaders, renders and computes offscreen, and probes devices.";

const FIRST_STEPS = [
  ["vkgold add game -- build/game", "Make a test of your program, unchanged"],
  ["vkgold test", "Run it, and compare its frames with the goldens"],
  ["vkgold accept", "After an intended change, keep the new frames"],
];
export const EXIT_CODES_HELP = "0 success, 1 a comparison, case or requirement failed, 2 bad input, 3 the environment";

const section = (title: string, body: string): string => `${styled("bold", title)}\n${body}`;

function commandSections(): string[] {
  const width = Math.max(...COMMANDS.keys().map((name) => name.length));
  const groups = Map.groupBy(COMMANDS, ([, { group }]) => group);
  return [...groups].map(([title, commands]) => {
    const rows = commands.map(([name, { summary }]) => [name.padEnd(width), summary]);
    return section(title, table(rows, "  "));
  });
}

export function overview(): string {
  return [
    SUMMARY,
    section("First steps", table(FIRST_STEPS, "  ")),
    section("Usage", "  vkgold COMMAND [options]\n  vkgold COMMAND --help\n  vkgold --version"),
    ...commandSections(),
    section("Exit codes", `  ${EXIT_CODES_HELP}`),
  ].join("\n\n");
}

export function usageOf(name: string, { operands, options }: Command): string {
  const hasOptions = Object.keys(options).length > 0;
  return ["vkgold", name, operands, hasOptions && "[options]"].filter(Boolean).join(" ");
}

function optionLine([key, option]: [string, Option<unknown>]): string {
  const { short, placeholder = "", help } = option;
  const flags = short ? `-${short}, ${flagOf(key)}` : flagOf(key);
  const usage = `  ${flags} ${placeholder}`.trimEnd();
  if (usage.length < HELP_COLUMN - 1) return usage.padEnd(HELP_COLUMN) + help;
  return `${usage}\n${" ".repeat(HELP_COLUMN)}${help}`;
}

function optionSections(options: Options): string[] {
  const entries = Object.entries(options);
  const isLong = entries.length > MOST_UNGROUPED;
  const groups = Map.groupBy(entries, ([, { group }]) => (isLong && group) || "Options");
  return [...groups].map(([title, members]) => section(title, members.map(optionLine).join("\n")));
}

export function commandHelp(name: string, command: Command): string {
  const { description, options, examples } = command;
  return [
    section("Usage", `  ${usageOf(name, command)}`),
    description,
    ...optionSections(options),
    section("Examples", examples.map((example) => `  ${example}`).join("\n")),
  ].join("\n\n");
}
