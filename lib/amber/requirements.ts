/** What a script asks of a device. @module */
import { quote, suggest } from "../base/mod.ts";
import { vk } from "../gpu/mod.ts";
import type { Tokens } from "./parse/tokens.ts";

export interface Requirements {
  /** Without the name of their struct, which Amber spells in its own way. */
  features: string[];
  extensions: string[];
  instanceExtensions: string[];
  /** Keys of {@link PROPERTIES}. */
  properties: string[];
  /** Versions of Vulkan, such as `1.1.0`. */
  versions: string[];
}

type Properties = vk.Filled<vk.PhysicalDeviceVulkan11Properties & vk.PhysicalDeviceVulkan12Properties>;
type Test = (properties: Properties) => boolean;

const uncapitalize = (name: string): string => name[0].toLowerCase() + name.slice(1);

function flagTests(group: string, flags: Record<string, number>, read: (of: Properties) => number): [string, Test][] {
  return Object.entries(flags).map(([name, bit]) => [`${group}.${uncapitalize(name)}`, (of) => (read(of) & bit) !== 0]);
}

const FLOAT_CONTROLS =
  (["SignedZeroInfNanPreserve", "DenormPreserve", "DenormFlushToZero", "RoundingModeRTE", "RoundingModeRTZ"] as const)
    .flatMap((control) => ([16, 32, 64] as const).map((bits) => `shader${control}Float${bits}` as const));

/** What a device has or lacks with nothing to enable. */
export const PROPERTIES: ReadonlyMap<string, Test> = new Map([
  ...flagTests("SubgroupSupportedOperations", vk.SubgroupFeature, (of) => of.subgroupSupportedOperations),
  ...flagTests("SubgroupSupportedStages", vk.ShaderStage, (of) => of.subgroupSupportedStages),
  ...FLOAT_CONTROLS.map((name): [string, Test] => [`FloatControlsProperties.${name}`, (of) => of[name]]),
]);

/** Reads a feature or property. A misspelt one is an error, or the script would be skipped on every device. */
export function requireFeature(tokens: Tokens, requires: Requirements): void {
  const name = tokens.word("a feature");
  const member = name.slice(name.indexOf(".") + 1);
  if (PROPERTIES.has(name)) requires.properties.push(name);
  else if (vk.isFeatureName(member)) requires.features.push(member);
  else {
    const prefix = name.slice(0, -member.length);
    const names = [...vk.featureNames().map((feature) => prefix + feature), ...PROPERTIES.keys()];
    throw tokens.error(`unknown feature ${quote(name)}`, suggest(name, names));
  }
}
