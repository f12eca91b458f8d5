/** Requirements as they are typed: `1.3`, `VK_KHR_swapchain`, `shaderFloat16`, `maxViewports>=4`, `FILE.json`. @module */
import * as vk from "../../ffi/vulkan/mod.ts";
import { closest, InputError, quote, suggest } from "../base/mod.ts";
import { membersOf } from "./plain.ts";
import { isLongInteger, leaves, type Plain, showValue, type Subject } from "./report.ts";
import { checkExtension, checkVersion, type Unmet, VERSION } from "./unmet.ts";

const COMPARISON = /^([\w.]+)(?:\[(\d+)\])?\s*(>=|<=|==?|>|<)\s*(.+)$/;

function checkFeature({ device: { features = {} } }: Subject, name: string): Unmet[] {
  const places = vk.findFeature(name);
  if (places.length === 0) {
    throw new InputError(`unknown requirement ${quote(name)}`, {
      remedy: closest(name, vk.featureNames())
        ? suggest(name, vk.featureNames())
        : "give a version, an extension, a feature, a comparison such as 'maxViewports>=4', or a profile's .json file",
    });
  }
  const has = places.some(({ struct, member }) => features[`Vk${struct}`]?.[member] === true);
  return has ? [] : [{ requirement: name, found: "the device lacks it" }];
}

/** Negative, zero or positive as `value` is below, at or above `wanted`. Exact for 64-bit integers. */
function compareNumbers(value: number | string, wanted: string): number {
  const exact = (text: string): number | bigint => /^-?\d+$/.test(text) ? BigInt(text) : Number(text);
  const [a, b] = [exact(String(value)), exact(wanted)];
  return a < b ? -1 : a > b ? 1 : a <= b ? 0 : NaN;
}

function satisfies(value: Plain, operator: string, wanted: string): boolean | undefined {
  if (typeof value !== "number" && !isLongInteger(value)) {
    if (!operator.startsWith("=")) return undefined;
    return Array.isArray(value) ? value.includes(wanted) : String(value) === wanted;
  }
  const sign = compareNumbers(value, wanted);
  return Number.isNaN(sign) ? undefined : operator.includes(["<", "=", ">"][sign + 1]);
}

/** The names of all properties in the registry, which tell a misspelt one from one that the device lacks. */
function propertyNames(): string[] {
  const namesIn = (struct: string): string[] =>
    membersOf(struct).flatMap(({ name, struct }) => struct ? namesIn(struct) : [name]);
  return ["PhysicalDeviceProperties", ...vk.structInfo("PhysicalDeviceProperties2")!.extenders].flatMap(namesIn);
}

function checkProperty({ device }: Subject, requirement: string): Unmet[] {
  const [, name, index, operator, wanted] = COMPARISON.exec(requirement)!;
  // As numbers they are in the millions, so `>=1.4` would hold on any device.
  if (/\b(api|driver)Version$/.test(name)) {
    const remedy = 'for Vulkan\'s, give the version alone, such as "1.3"';
    throw new InputError(`cannot test ${quote(requirement)}, since the version is packed into one number`, { remedy });
  }
  const [, whole] = leaves(device.properties ?? {}).find(([path]) => `.${path}`.endsWith(`.${name}`)) ?? [];
  if (whole === undefined) {
    const [known, member] = [propertyNames(), name.split(".").at(-1)!];
    if (known.includes(member)) return [{ requirement, found: "the device does not report it" }];
    throw new InputError(`unknown property ${quote(name)}`, { remedy: suggest(member, new Set(known)) });
  }
  // Without an index, each number of an array must pass.
  const numbers = Array.isArray(whole) && typeof whole[0] === "number" ? whole : [whole];
  const verdicts = (index ? numbers.slice(+index, +index + 1) : numbers).map((each) =>
    satisfies(each, operator, wanted)
  );
  if (verdicts.length === 0 || verdicts.includes(undefined)) {
    throw new InputError(`cannot test ${quote(requirement)}, since ${name} is ${showValue(whole)}`);
  }
  return verdicts.every(Boolean) ? [] : [{ requirement, found: `it is ${showValue(whole)}` }];
}

/** Splits `FILE.json#PART`. Undefined if `text` names no JSON file. */
export function jsonReference(text: string): { file: string; part?: string } | undefined {
  const [, file, part] = /^(.+\.json)(?:#(.+))?$/is.exec(text) ?? [];
  return file ? { file, part } : undefined;
}

/** The `requirements` that a device does not meet. A malformed one is an `InputError`. */
export async function findUnmet(subject: Subject, requirements: string[]): Promise<Unmet[]> {
  const unmet: Unmet[] = [];
  for (const requirement of requirements) {
    const profile = jsonReference(requirement);
    if (profile) {
      unmet.push(...await (await import("./profile_check.ts")).checkProfile(subject, profile.file, profile.part));
    } else if (VERSION.test(requirement)) unmet.push(...checkVersion(subject, requirement));
    else if (COMPARISON.test(requirement)) unmet.push(...checkProperty(subject, requirement));
    else if (requirement.startsWith("VK_")) unmet.push(...checkExtension(subject, requirement));
    else unmet.push(...checkFeature(subject, requirement));
  }
  return unmet;
}
