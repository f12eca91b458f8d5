/** The report of what a machine's Vulkan can do. It is plain JSON, and is saved as it is. @module */
import { PhysicalDeviceType, toText } from "../../ffi/vulkan/mod.ts";

export const REPORT_VERSION = 1;

/**
 * A value under the names of C: enums are names, and flags are lists of names. An integer that a double cannot
 * hold is a string of digits.
 */
export type Plain = string | number | boolean | Plain[] | Struct;
export type Struct = { [member: string]: Plain };

/** Structs by C name. */
export type Structs = Record<string, Struct>;

/** Revisions by name. */
export type Extensions = Record<string, number>;

export const SECTIONS = ["layers", "extensions", "properties", "features", "queues", "memory", "formats"] as const;
export type Section = typeof SECTIONS[number];

export type Layer = {
  description: string;
  apiVersion: string;
  revision: number;
  extensions: Extensions;
};

export type InstanceReport = {
  apiVersion: string;
  extensions?: Extensions;
  layers?: Record<string, Layer>;
};

export type DeviceReport = {
  index: number;
  name: string;
  /** `cpu`, `discrete`, `integrated`, `virtual` or `other`. */
  type: string;
  apiVersion: string;
  driver: string;
  /** Why the device could not be read. It then has no sections. */
  error?: string;
  extensions?: Extensions;
  properties?: Structs;
  features?: Structs;
  queues?: Structs[];
  memory?: Structs;
  /** By C name. A format that the device can do nothing with is left out. */
  formats?: Record<string, Structs>;
};

/** A section is absent if it was not asked for. */
export type Report = {
  version: typeof REPORT_VERSION;
  instance: InstanceReport;
  devices: DeviceReport[];
};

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
