import * as vk from "../../../ffi/vulkan/mod.ts";
import { alignUp, EnvironmentError } from "../../base/mod.ts";

/** Buffers and textures never share a block, so `bufferImageGranularity` cannot be broken. */
export type MemoryUse = "buffer" | "texture" | "staging";

const SMALLEST_BLOCK = 2 ** 20;
const LARGEST_BLOCK = 64 * 2 ** 20;

/** Hands out aligned parts of a range, first fit, and joins them again when they come back. */
export class RangeAllocator {
  /** In order, and never touching. */
  readonly #free: { start: number; end: number }[];

  constructor(readonly size: number) {
    this.#free = [{ start: 0, end: size }];
  }

  get unused(): boolean {
    return this.#free[0]?.start === 0 && this.#free[0].end === this.size;
  }

  fits(size: number, alignment: number): boolean {
    return this.#free.some(({ start, end }) => alignUp(start, alignment) + size <= end);
  }

  take(size: number, alignment: number): number | undefined {
    const index = this.#free.findIndex(({ start, end }) => alignUp(start, alignment) + size <= end);
    if (index < 0) return undefined;
    const { start, end } = this.#free[index];
    const offset = alignUp(start, alignment);
    const rest = [{ start, end: offset }, { start: offset + size, end }];
    this.#free.splice(index, 1, ...rest.filter((gap) => gap.end > gap.start));
    return offset;
  }

  give(offset: number, size: number): void {
    const index = this.#free.findLastIndex(({ start }) => start < offset) + 1;
    const [before, after] = [this.#free[index - 1], this.#free[index]];
    const [joinsBefore, joinsAfter] = [before?.end === offset, after?.start === offset + size];
    const joined = { start: joinsBefore ? before.start : offset, end: joinsAfter ? after.end : offset + size };
    this.#free.splice(index - Number(joinsBefore), Number(joinsBefore) + Number(joinsAfter), joined);
  }
}

interface Block {
  memory: vk.DeviceMemory;
  ranges: RangeAllocator;
  mapped?: ArrayBuffer;
}

export interface Allocation {
  memory: vk.DeviceMemory;
  offset: number;
  /** The memory itself, if it is mapped. */
  bytes?: Uint8Array<ArrayBuffer>;
  /** Call after the host writes. */
  flush(): void;
  /** Call before the host reads. */
  invalidate(): void;
  free(): void;
}

/** Suballocates device memory from blocks that grow with demand. */
export class Allocator {
  readonly #types: vk.MemoryProperty[];
  readonly #pools = new Map<string, Block[]>();

  /** `asDiscrete` acts as on a discrete GPU: device memory is not host-visible, and host memory is not coherent. */
  constructor(
    private readonly device: vk.Device,
    physical: vk.PhysicalDevice,
    private readonly atom: number,
    private readonly asDiscrete: boolean,
  ) {
    this.#types = physical.getMemoryProperties().memoryTypes.map(({ propertyFlags }) => propertyFlags);
  }

  get blockCount(): number {
    return [...this.#pools.values()].flat().length;
  }

  allocate(requirements: vk.Filled<vk.MemoryRequirements>, use: MemoryUse): Allocation {
    const { type, mapped, coherent } = this.#chooseType(requirements.memoryTypeBits, use);
    // Whole atoms, so that flushing one allocation never touches its neighbour.
    const atom = mapped && !coherent ? this.atom : 1;
    const alignment = Math.max(Number(requirements.alignment), atom);
    const size = alignUp(Number(requirements.size), alignment);

    const key = `${type} ${use}`;
    const pool = this.#pools.getOrInsert(key, []);
    const block = pool.find(({ ranges }) => ranges.fits(size, alignment)) ?? this.#addBlock(pool, type, size, mapped);
    const offset = block.ranges.take(size, alignment)!;
    const range = { memory: block.memory, offset, size };
    return {
      ...range,
      bytes: block.mapped && new Uint8Array(block.mapped, offset, size),
      flush: () => coherent || this.device.flushMappedMemoryRanges([range]),
      invalidate: () => coherent || this.device.invalidateMappedMemoryRanges([range]),
      free: () => this.#free(pool, block, offset, size),
    };
  }

  #chooseType(allowed: number, use: MemoryUse): { type: number; mapped: boolean; coherent: boolean } {
    const { DeviceLocal, HostVisible, HostCached, HostCoherent } = vk.MemoryProperty;
    const preferences = {
      buffer: [DeviceLocal | HostVisible | HostCached, DeviceLocal, 0],
      texture: [DeviceLocal, 0],
      staging: [HostVisible | HostCached, HostVisible],
    }[use];
    for (const wanted of preferences) {
      const type = this.#types.findIndex((flags, index) => allowed >> index & 1 && (flags & wanted) === wanted);
      if (type < 0) continue;
      const mapped = use === "staging" || (!this.asDiscrete && (wanted & HostVisible) !== 0);
      return { type, mapped, coherent: !this.asDiscrete && (this.#types[type] & HostCoherent) !== 0 };
    }
    throw new EnvironmentError(`the device has no memory for a ${use}`);
  }

  #addBlock(pool: Block[], memoryTypeIndex: number, minSize: number, mapped: boolean): Block {
    const allocationSize = Math.max(minSize, Math.min(SMALLEST_BLOCK * 4 ** pool.length, LARGEST_BLOCK));
    const memory = this.device.allocateMemory({ allocationSize, memoryTypeIndex });
    const ranges = new RangeAllocator(allocationSize);
    pool.push({ memory, ranges, mapped: mapped ? this.device.mapMemory(memory) : undefined });
    return pool.at(-1)!;
  }

  #free(pool: Block[], block: Block, offset: number, size: number): void {
    block.ranges.give(offset, size);
    if (!block.ranges.unused) return;
    // One empty block stays, so that a loop that makes and drops a resource does not allocate each time.
    const spare = pool.find((other) => other !== block && other.ranges.unused);
    const surplus = block.ranges.size > LARGEST_BLOCK || (spare && spare.ranges.size >= block.ranges.size)
      ? block
      : spare;
    if (surplus) pool.splice(pool.indexOf(surplus), 1)[0].memory.destroy();
  }
}
