/** What some commands do beyond what the registry can say: map memory, and free objects in bulk. @module */
import { memoryAt } from "./arena.ts";
import type { Method } from "./method.ts";
import { WHOLE_SIZE } from "./generated/constants.ts";
import { type Handle, lifetimeOf } from "./handle.ts";
import type * as vk from "./generated/types/namespace.ts";

const allocationSizes = new WeakMap<Handle, number>();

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
  "Device.resetDescriptorPool": after((_, pool: Handle) => lifetimeOf(pool).endChildren("destroyed")),
  "Device.freeDescriptorSets": after((_, _pool: Handle, sets: (Handle | null)[] = []) => {
    for (const set of sets) set?.destroy();
  }),
};
