/** Features by name: which structs of the registry hold them. @module */
import { extendersOf } from "./codecs.ts";
import { structTable } from "./tables.ts";

export const CORE_FEATURES = "PhysicalDeviceFeatures";

/** One member of a feature struct. */
export interface Feature {
  /** Such as `PhysicalDeviceVulkan12Features`. */
  struct: string;
  /** Such as `shaderInt8`. */
  member: string;
}

/** The structs that gather the features of one version. A chain may not hold one beside a struct that it covers. */
const isVersionStruct = (struct: string): boolean => /^PhysicalDeviceVulkan\d+Features$/.test(struct);

const shorten = (struct: string): string => struct.replace(/^(Vk)?(PhysicalDevice)?/, "");

let structsByMember: Map<string, string[]> | undefined;

/** Where features share a name, that of the core comes first, then KHR, EXT and a vendor's. */
function rankOf(struct: string): number {
  if (isVersionStruct(struct)) return 0;
  const suffix = /[A-Z]{2,}$/.exec(struct)?.[0];
  return suffix === undefined ? 1 : suffix === "KHR" ? 2 : suffix === "EXT" ? 3 : 4;
}

/** The structs that have a member of each name, best first. */
function index(): Map<string, string[]> {
  if (!structsByMember) {
    const chained = extendersOf(["struct", "PhysicalDeviceFeatures2"]);
    structsByMember = new Map();
    for (const struct of [CORE_FEATURES, ...chained.toSorted((a, b) => rankOf(a) - rankOf(b))]) {
      for (const [member, , shape] of structTable.get(struct)!.members) {
        if (shape === "bool") structsByMember.set(member, [...structsByMember.get(member) ?? [], struct]);
      }
    }
  }
  return structsByMember;
}

/** The places that a name such as `shaderInt8` or `VkPhysicalDeviceVulkan12Features.shaderInt8` may mean, best first. */
export function findFeature(name: string): Feature[] {
  const [member, qualifier] = name.split(/\.(.*)/).slice(0, 2).reverse();
  const structs = index().get(member) ?? [];
  if (qualifier === undefined) return structs.map((struct) => ({ struct, member }));

  const called = (wanted: string): string | undefined =>
    structs.find((struct) => [struct, ...structTable.get(struct)!.aliases ?? []].map(shorten).includes(wanted));
  const named = ["", "KHR", "EXT"].map((suffix) => called(shorten(qualifier) + suffix)).find(Boolean);
  const isCore = (struct: string): boolean => structTable.get(struct)!.from?.[0].startsWith("VK_VERSION") ?? false;
  // Within the core, one name is one feature. An extension that was not promoted may mean something else by it.
  return structs.filter((struct) => struct === named || (named && isCore(named) && isCore(struct)))
    .map((struct) => ({ struct, member }));
}

/** The name of every feature in the registry, without its struct. */
export function featureNames(): string[] {
  return [...index().keys()];
}

/** Whether the registry has a feature of this name, given alone or as `Struct.member`. */
export function isFeatureName(name: string): boolean {
  return findFeature(name).length > 0;
}
