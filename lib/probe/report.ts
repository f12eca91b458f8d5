/** The device report, which is plain JSON, and helpers that walk and print its values. @module */
import { PhysicalDeviceType, toText } from "../../ffi/vulkan/mod.ts";
import type { Plain, Report, Struct } from "./schema.ts";

export type { Plain, Report, Struct };
export type InstanceReport = Report["instance"];
export type DeviceReport = Report["devices"][number];
export type Structs = Record<string, Struct>;
export type Extensions = Record<string, number>;

export const REPORT_VERSION = 1;
export const SECTIONS = ["layers", "extensions", "properties", "features", "queues", "memory", "formats"] as const;
export type Section = typeof SECTIONS[number];

/** One device with the instance that it was found through. */
export interface Subject {
  instance: InstanceReport;
  device: DeviceReport;
}

export function typeWord(type: PhysicalDeviceType): string {
  return toText(PhysicalDeviceType, type).replace(/Gpu$/, "").toLowerCase();
}

export function isStruct(value: unknown): value is Struct {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Whether a value is a struct or a list of them, and so does not fit on a line. */
export function hasParts(value: unknown): value is Struct | Plain[] {
  return isStruct(value) || (Array.isArray(value) && value.some(isStruct));
}

/** Flags are the only lists of strings, and a set of none looks like any empty list. */
export function isFlags(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((item) => typeof item === "string" && !isLongInteger(item));
}

export function isLongInteger(value: unknown): value is string {
  return typeof value === "string" && /^-?[1-9]\d{15,19}$/.test(value);
}

/** A value on one line. */
export function showValue(value: Plain | undefined): string {
  if (value === undefined) return "absent";
  if (isFlags(value)) return value.join(" | ") || "none";
  if (Array.isArray(value)) return value.map(showValue).join(", ");
  if (!isStruct(value)) return String(value);
  return `{ ${Object.entries(value).map(([key, member]) => `${key}: ${showValue(member)}`).join(", ")} }`;
}

/** Every value below `value` that fits on a line, with the path to it. */
export function* leaves(value: Plain, path: string = ""): Generator<[path: string, value: Plain]> {
  if (isStruct(value)) {
    for (const [key, member] of Object.entries(value)) yield* leaves(member, path ? `${path}.${key}` : key);
  } else if (Array.isArray(value) && value.some(isStruct)) {
    for (const [i, item] of value.entries()) yield* leaves(item, `${path}[${i}]`);
  } else {
    yield [path, value];
  }
}
