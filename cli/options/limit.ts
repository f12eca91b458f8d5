import { ALL_LIMITS, type Limit, type Limits } from "../../lib/compare/mod.ts";
import { type Option, repeatable, value } from "../args.ts";

function optionOf({ type, placeholder, help }: Limit): Option<unknown> {
  const parse = (text: string): unknown => {
    const parsed = type.parse(text);
    return type.accepts(parsed) ? parsed : undefined;
  };
  const option = { ...value(placeholder, help, parse, type.expected), group: "Tolerances" };
  if (!type.isList) return option;
  // A list that is not given stays undefined, as any other limit does.
  const read = (given: string[], flag: string): unknown =>
    given.length > 0 ? repeatable(option).read(given, flag).flat() : undefined;
  return { ...option, read };
}

/** The options of every command that compares. */
export const LIMIT_OPTIONS = Object.fromEntries(
  Object.entries(ALL_LIMITS).map(([name, limit]) => [name, optionOf(limit)]),
) as { [Name in keyof Required<Limits>]: Option<Limits[Name]> };

/** The limits that were given, and no key for any other. */
export function limitsOf(options: Limits): Limits {
  return Object.fromEntries(
    Object.entries(options).filter(([name, limit]) => name in ALL_LIMITS && limit !== undefined),
  );
}
