/** `--require`, which `info` and `extensions` share. @module */
import { plural } from "../../lib/base/mod.ts";
import type { Subject, Unmet } from "../../lib/probe/mod.ts";
import { type Option, value } from "../args.ts";
import { print, styled } from "../text/terminal.ts";

/**
 * A list with commas, whose flag may be repeated. An empty list is refused, since it would require nothing and always
 * pass.
 */
export function requireOption(placeholder: string, help: string): Option<string[] | undefined> {
  const option = value(placeholder, help, (text) => {
    const items = text.split(",").map((item) => item.trim()).filter(Boolean);
    return items.length > 0 ? items : undefined;
  });
  return {
    ...option,
    read: (given, flag) => given.length > 0 ? given.flatMap((text) => option.read([text], flag)!) : undefined,
  };
}

/** Prints what is unmet, and returns the exit code. */
export function printVerdict({ device: { name } }: Subject, unmet: Unmet[], json: boolean): number {
  if (json) print(JSON.stringify({ version: 1, device: name, unmet }, null, 2));
  else if (unmet.length === 0) print(`${name} meets every requirement`);
  else {
    print(`${name} fails ${plural(unmet.length, "requirement")}`);
    for (const { requirement, found } of unmet) print(`  ${styled("red", requirement)}: ${found}`);
  }
  return unmet.length > 0 ? 1 : 0;
}
