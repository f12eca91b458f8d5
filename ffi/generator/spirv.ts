/** What the registry says that SPIR-V capabilities and extensions need of a device. @module */
import type { SpirvEnable } from "../schema/mod.ts";
import type { Layouts } from "./layout.ts";
import { typeName } from "./names.ts";
import { type Element, nameOf, select } from "./registry.ts";

function readEnable({ registry, enums }: Layouts, { attributes }: Element): SpirvEnable {
  const { version, extension, struct, feature, property, member, value } = attributes;
  if (struct) return { feature: `${typeName(registry.resolve(struct))}.${feature}` };
  if (!property) return { provider: extension ?? version.replace("VK_API_", "VK_") };
  const flag = enums.values().flatMap(({ members }) => members).find(({ cName }) => cName === value);
  return { property: `${typeName(registry.resolve(property))}.${member}`, bit: flag && Number(flag.value) };
}

/** The alternatives for each capability and extension, by name. */
export function readSpirv(layouts: Layouts): [string, SpirvEnable[]][] {
  const { root } = layouts.registry;
  return [...select(root, "spirvcapabilities", "spirvcapability"), ...select(root, "spirvextensions", "spirvextension")]
    .map((element) => [nameOf(element), select(element, "enable").map((enable) => readEnable(layouts, enable))]);
}
