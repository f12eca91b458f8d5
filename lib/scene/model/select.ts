import { InputError, plural, quote, suggest } from "../../base/mod.ts";

/** The item with that name, or else with that index. `kind` and `file` are for the message if there is none. */
export function select<T extends { name: string }>(items: T[], key: number | string, kind: string, file: string): T {
  const isIndex = /^\d+$/.test(String(key));
  const found = items.find(({ name }) => name === key) ?? (isIndex ? items[Number(key)] : undefined);
  if (found) return found;
  const names = new Set(items.map(({ name }, index) => name || String(index)));
  const byIndex = typeof key === "number" || isIndex;
  throw new InputError(`there is no ${kind} ${byIndex ? key : quote(key)}`, {
    at: file,
    remedy: byIndex && items.length > 0
      ? `it has ${plural(items.length, kind)}, counted from 0`
      : suggest(String(key), names),
  });
}
