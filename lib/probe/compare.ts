import { type DeviceReport, hasParts, isFlags, isStruct, type Plain, type Section, SECTIONS } from "./report.ts";

/** A value that two devices do not share. For flags, each side has only those that the other lacks. */
export interface Difference {
  path: string;
  left?: Plain;
  right?: Plain;
}

export interface Comparison {
  differences: Difference[];
  /** Sections that could not be compared, since a report lacks them. */
  skipped: Section[];
}

/** These change from one moment to the next. */
const VOLATILE = "VkPhysicalDeviceMemoryBudgetPropertiesEXT";

function* differences(path: string, left: Plain | undefined, right: Plain | undefined): Generator<Difference> {
  if (hasParts(left) && hasParts(right)) {
    const [a, b] = [left, right].map((side) => new Map<string, Plain>(Object.entries(side)));
    for (const key of new Set([...a.keys(), ...b.keys()])) {
      if (key !== VOLATILE) {
        yield* differences(isStruct(left) ? `${path}.${key}` : `${path}[${key}]`, a.get(key), b.get(key));
      }
    }
  } else if (isFlags(left) && isFlags(right)) {
    const [a, b] = [new Set(left), new Set(right)];
    if (a.symmetricDifference(b).size > 0) yield { path, left: [...a.difference(b)], right: [...b.difference(a)] };
  } else if (JSON.stringify(left) !== JSON.stringify(right)) {
    yield { path, left, right };
  }
}

export function compareDevices(
  left: DeviceReport,
  right: DeviceReport,
  asked: readonly Section[] = SECTIONS,
): Comparison {
  const sections = asked.filter((section) => section !== "layers");
  const skipped = sections.filter((section) => !left[section] || !right[section]);
  const identity = asked.length === SECTIONS.length ? ["name", "type", "apiVersion", "driver"] as const : [];
  const keys = [...identity, ...sections.filter((section) => !skipped.includes(section))];
  return { differences: keys.flatMap((key) => [...differences(key, left[key], right[key])]), skipped };
}
