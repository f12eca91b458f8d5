/** What the registry says of extensions and formats. @module */
import type { ExtensionInfo, FormatComponent, FormatInfo } from "../schema/mod.ts";
import type { Layouts } from "./layout.ts";
import { nameOf, type Registry, select, sourceOf } from "./registry.ts";

/** Every extension by name, those of other systems included, since a device may report them. */
export function readExtensions(registry: Registry): [string, Omit<ExtensionInfo, "name">][] {
  return registry.extensions.map((extension) => {
    const { name, type, promotedto, deprecatedby, obsoletedby, depends } = extension.attributes;
    const revision = select(extension, "require", "enum").find((entry) => nameOf(entry).endsWith("_SPEC_VERSION"))!;
    return [name, {
      type: type as ExtensionInfo["type"],
      revision: Number(revision.attributes.value),
      promotedTo: promotedto,
      deprecatedBy: deprecatedby ?? obsoletedby,
      depends,
    }];
  });
}

/** Every format by value. */
export function readFormats({ registry, enums }: Layouts): [string, FormatInfo][] {
  const values = new Map(enums.get("VkFormat")!.members.map(({ cName, value }) => [cName, String(value)]));
  const additions = [...select(registry.root, "feature"), ...registry.extensions].flatMap((block) =>
    select(block, "require", "enum").map(({ attributes: { name, alias = name } }) => [alias, sourceOf(block)])
  );
  const sources = Map.groupBy(additions, ([name]) => name);
  return select(registry.root, "formats", "format").filter((format) => values.has(nameOf(format))).map((format) => {
    const { name, blockSize, blockExtent = "1,1,1", packed, compressed } = format.attributes;
    const components = select(format, "component").map(({ attributes: { name, bits, numericFormat } }) =>
      ({ name, bits: Number(bits) || 0, numericFormat }) as FormatComponent
    );
    return [values.get(name)!, {
      name,
      blockSize: Number(blockSize),
      blockExtent: blockExtent.split(",").map(Number) as FormatInfo["blockExtent"],
      packed: packed ? Number(packed) : undefined,
      compressed,
      from: sources.get(name)?.map(([, source]) => source) ?? ["VK_VERSION_1_0"],
      components,
    }];
  });
}
