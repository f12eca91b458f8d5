/** What some commands do beyond what the registry can say: map memory, free objects, and complete deferred work. @module */
import { memoryAt } from "./arena.ts";
import type { Method } from "./method.ts";
import { WHOLE_SIZE } from "./generated/constants.ts";
import type { Prototype } from "./dispatch.ts";
import { DescriptorPoolCreate, Result } from "./generated/enums.js";
import { type Handle, lifetimeOf } from "./handle.ts";
import type * as vk from "./generated/types/namespace.ts";

const VALIDATION_LAYER = "VK_LAYER_KHRONOS_validation";
const FREE_DESCRIPTOR_SETS: Prototype = {
  names: ["vkFreeDescriptorSets"],
  from: [],
  signature: { parameters: ["u64", "u64", "u32", "buffer"], result: "i32" },
};

const allocationSizes = new WeakMap<Handle, number>();
const poolsThatFree = new WeakSet<Handle>();

/**
 * The version whose core commands a new device has. The validation layer wraps handles, so a command that is newer
 * than the layer would pass it by and give the driver handles that it does not know. Other layers do not count.
 */
function sharedVersion(physical: vk.PhysicalDevice): number {
  const layer = physical.enumerateDeviceLayerProperties().find(({ layerName }) => layerName === VALIDATION_LAYER);
  const { dispatch } = lifetimeOf(physical);
  return Math.min(dispatch.version, physical.getProperties().apiVersion, layer?.specVersion ?? Infinity);
}

function freeOnDestroy(set: Handle): void {
  const lifetime = lifetimeOf(set);
  const { dispatch, root, parent, raw } = lifetime;
  lifetime.free = (): unknown => dispatch.get(FREE_DESCRIPTOR_SETS)(root.raw, parent!.raw, 1, BigUint64Array.of(raw));
}

function complete(operation: Handle): void {
  const lifetime = lifetimeOf(operation);
  const { onComplete } = lifetime;
  lifetime.onComplete = undefined;
  onComplete?.();
}

/** Runs `map`, which gives an address, and shows the memory there for as long as it stays mapped. */
function mapped({ memory, offset = 0, size = WHOLE_SIZE }: vk.MemoryMapInfo, map: () => unknown): ArrayBuffer {
  const lifetime = lifetimeOf(memory).live();
  const total = allocationSizes.get(memory);
  if (lifetime.onEnd) throw new TypeError("this DeviceMemory is mapped already");
  if (total === undefined && size === WHOLE_SIZE) throw new TypeError("give a size to map memory that was adopted");
  const length = size === WHOLE_SIZE ? total! - Number(offset) : Number(size);
  if (length <= 0 || Number(offset) + length > (total ?? Infinity)) {
    throw new RangeError(`cannot map ${length} bytes at ${offset} of a DeviceMemory of ${total}`);
  }
  const buffer = memoryAt(map() as bigint, length);
  lifetime.onEnd = (): void => {
    if (!buffer.detached) buffer.transfer(0);
    lifetime.onEnd = undefined;
  };
  return buffer;
}

/** Follows a command with `effect`, which gets its result and its arguments. */
function after<Args extends unknown[]>(effect: (result: unknown, ...args: Args) => void): (plain: Method) => Method {
  return (plain) =>
    function (...args) {
      const result = plain.apply(this, args);
      effect(result, ...args as Args);
      return result;
    };
}

/** Wrappers of generated methods, by `Owner.method`. */
export const OVERRIDES: Record<string, ((plain: Method) => Method) | undefined> = {
  "PhysicalDevice.createDevice": after((device) => {
    const { dispatch, parent } = lifetimeOf(device as Handle);
    dispatch.version = sharedVersion(parent!.handle as vk.PhysicalDevice);
  }),
  "Device.allocateMemory": after((memory, info: vk.MemoryAllocateInfo) => {
    allocationSizes.set(memory as Handle, Number(info.allocationSize ?? 0));
  }),
  "Device.mapMemory": (plain) =>
    function (memory, offset = 0, size = WHOLE_SIZE, flags) {
      return mapped({ memory, offset, size } as vk.MemoryMapInfo, () => plain.call(this, memory, offset, size, flags));
    },
  "Device.mapMemory2": (plain) =>
    function (info) {
      return mapped(info as vk.MemoryMapInfo, () => plain.call(this, info));
    },
  "Device.unmapMemory": after((_, memory: Handle) => lifetimeOf(memory).onEnd?.()),
  "Device.unmapMemory2": after((_, { memory }: vk.MemoryUnmapInfo) => lifetimeOf(memory).onEnd?.()),
  "Device.createDescriptorPool": after((pool, { flags = 0 }: vk.DescriptorPoolCreateInfo) => {
    if (flags & DescriptorPoolCreate.FreeDescriptorSet) poolsThatFree.add(pool as Handle);
  }),
  "Device.allocateDescriptorSets": after((sets, { descriptorPool }: vk.DescriptorSetAllocateInfo) => {
    if (poolsThatFree.has(descriptorPool)) (sets as Handle[]).forEach(freeOnDestroy);
  }),
  "Device.resetDescriptorPool": after((_, pool: Handle) => lifetimeOf(pool).endChildren("destroyed")),
  "Device.freeDescriptorSets": after((_, _pool: Handle, sets: (Handle | null)[] = []) => {
    for (const set of sets) {
      if (set) lifetimeOf(set).free = undefined;
      set?.destroy();
    }
  }),
  "Device.deferredOperationJoinKHR": after((result, operation: Handle) => {
    if (result === Result.Success) complete(operation);
  }),
  "Device.getDeferredOperationResultKHR": after((result, operation: Handle) => {
    if (result !== Result.NotReady) complete(operation);
  }),
};
