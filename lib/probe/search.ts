import { isStruct, type Plain, type Report, SECTIONS, type Struct } from "./report.ts";

/** Keeps the parts of `value` whose name or value matches. */
function prune(value: Plain, matches: (text: string) => boolean): Plain | undefined {
  if (isStruct(value)) {
    const kept = Object.entries(value)
      .map(([key, member]) => [key, matches(key) ? member : prune(member, matches)])
      .filter(([, member]) => member !== undefined);
    return kept.length > 0 ? Object.fromEntries(kept) : undefined;
  }
  if (!Array.isArray(value)) return typeof value === "string" && matches(value) ? value : undefined;
  const items = value.map((item) => prune(item, matches));
  if (items.every((item) => item === undefined)) return undefined;
  // The index of a queue family or a memory type is its name, so those that do not match stay as empty structs.
  return value.some(isStruct) ? items.map((item) => item ?? {}) : items.filter((item) => item !== undefined);
}

/** The parts of a report's sections whose name or value holds `text`, in any case. Undefined if there are none. */
export function search(report: Report, text: string): Report | undefined {
  const matches = (candidate: string): boolean => candidate.toLowerCase().includes(text.toLowerCase());
  let found = false;
  const narrow = <Part extends object>(part: Part): Part => {
    const copy = { ...part } as Struct;
    for (const section of SECTIONS.filter((section) => section in copy)) {
      const kept = prune(copy[section], matches);
      found ||= kept !== undefined;
      if (kept === undefined) delete copy[section];
      else copy[section] = kept;
    }
    return copy as Part;
  };
  const narrowed = { ...report, instance: narrow(report.instance), devices: report.devices.map(narrow) };
  return found ? narrowed : undefined;
}
