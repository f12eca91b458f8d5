/** A device in the JSON of Vulkan Profiles. @module */
import { type DeviceReport, isLongInteger } from "./report.ts";

const SCHEMA = "https://schema.khronos.org/vulkan/profiles-0.8-latest.json";

export function profileText(device: DeviceReport): string {
  const { name, driver, apiVersion, extensions, features, properties, formats, queues } = device;
  const profile = {
    $schema: SCHEMA,
    capabilities: { device: { extensions, features, properties, formats, queueFamiliesProperties: queues } },
    profiles: {
      [`VP_VKGOLD_${name.replace(/[^A-Za-z0-9]+/g, "_").replace(/^_|_$/g, "")}`]: {
        "version": 1,
        "api-version": apiVersion,
        "label": name,
        "description": `All that ${name} supports with the driver ${driver}`,
        "capabilities": ["device"],
      },
    },
  };
  // The format wants numbers, however long.
  const { rawJSON } = JSON as unknown as { rawJSON(text: string): unknown };
  return JSON.stringify(profile, (_, value) => isLongInteger(value) ? rawJSON(value) : value, 2);
}
