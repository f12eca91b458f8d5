/** `vkCreateDevice`, with what was required and as much as possible of what is optional. @module */
import * as vk from "../../ffi/vulkan/mod.ts";
import type { Adapter } from "./adapter.ts";
import { UnsupportedError, ValidationError } from "./errors.ts";

type Enabling = ReturnType<vk.DeviceSupport["enable"]>;

/** A `VkDevice`, and what is enabled on it. */
export interface CreatedDevice {
  raw: vk.Device;
  extensions: ReadonlySet<string>;
  features: vk.FeatureSet;
}

/** Whether the layer's `text` names an extension of `enabling`, or the `sType` of one of its structs. */
function isMentioned({ enabledExtensionNames = [], next = {} }: Enabling, text: string): boolean {
  const words = new Set(text.match(/\w+/g));
  return enabledExtensionNames.some((name) => words.has(name)) ||
    Object.keys(next).some((struct) => words.has(String(vk.structInfo(struct)!.sType)));
}

/** Splits `needs` into the names that the layer's `text` objects to, and the rest. */
function withoutMentioned(support: vk.DeviceSupport, needs: vk.Needs, text: string): [string[], Required<vk.Needs>] {
  const { features = [], extensions = [] } = needs;
  const mentioned = [
    ...features.filter((name) => isMentioned(support.enable({ features: [name] }), text)),
    ...extensions.filter((name) => isMentioned(support.enable({ extensions: [name] }), text)),
  ];
  const isKept = (name: string): boolean => !mentioned.includes(name);
  return [mentioned, { features: features.filter(isKept), extensions: extensions.filter(isKept) }];
}

/**
 * A validation layer that is older than the driver rejects the structs and extensions that it does not know, and cannot
 * be asked which those are. So what is optional is dropped once the layer has objected to it.
 */
export function createDevice(
  adapter: Adapter,
  families: number[],
  required: vk.Needs,
  optional: Required<vk.Needs>,
): CreatedDevice {
  const { support } = adapter;
  const queueCreateInfos = families.map((queueFamilyIndex) => ({ queueFamilyIndex, queuePriorities: [1] }));
  const enabling = support.enable({
    features: [...required.features ?? [], ...optional.features],
    extensions: [...required.extensions ?? [], ...optional.extensions],
  });
  let raw: vk.Device | undefined;
  try {
    adapter.checked(() => raw = adapter.raw.createDevice({ queueCreateInfos, ...enabling }));
  } catch (error) {
    raw?.destroy();
    if (!(error instanceof ValidationError)) throw error;
    const text = error.messages.join("\n");
    const [dropped, kept] = withoutMentioned(support, optional, text);
    if (dropped.length > 0) return createDevice(adapter, families, required, kept);
    const [unknown] = withoutMentioned(support, required, text);
    if (unknown.length === 0 || !text.includes("unknown VkStructureType")) throw error;
    throw new UnsupportedError("the validation layer", unknown, "install a newer one, or turn validation off");
  }
  const { enabledExtensionNames, enabledFeatures, next } = enabling;
  const features = { ...next as object, PhysicalDeviceFeatures: { ...enabledFeatures } };
  return { raw: raw!, extensions: new Set(enabledExtensionNames), features };
}
