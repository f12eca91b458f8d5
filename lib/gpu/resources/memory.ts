import * as vk from "../../../ffi/vulkan/mod.ts";
import { alignUp, EnvironmentError } from "../../base/mod.ts";

/** Buffers and textures never share a block, so `bufferImageGranularity` cannot be broken. */
export type MemoryUse = "buffer" | "texture" | "staging";

const SMALLEST_BLOCK = 2 ** 20;
const LARGEST_BLOCK = 64 * 2 ** 20;
/** A small heap gets smaller blocks, so that one pool cannot take all of it. */
const BLOCKS_PER_HEAP = 8;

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
  heap: number;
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

export interface AllocatorOptions {
  /** The limit `nonCoherentAtomSize`. */
  atom: number;
  /** Acts as on a discrete GPU: device memory is not host-visible, and host memory is not coherent. */
  asDiscrete: boolean;
  /** Whether buffers may have device addresses. */
  deviceAddresses: boolean;
}

/** A memory type, as one use of it treats it. */
interface Placement {
  type: number;
  heap: number;
  mapped: boolean;
  coherent: boolean;
}

const { DeviceLocal, HostVisible, HostCached, HostCoherent } = vk.MemoryProperty;

/** The flags that each use looks for, best first. */
const PREFERENCES: Record<MemoryUse, vk.MemoryProperty[]> = {
  buffer: [DeviceLocal | HostVisible | HostCached, DeviceLocal, HostVisible | HostCached, 0],
  texture: [DeviceLocal, 0],
  staging: [HostVisible | HostCached, HostVisible],
};

/** Types with any other flag are protected, lazily allocated or a vendor's, and need features or uses that we lack. */
const ORDINARY_FLAGS = DeviceLocal | HostVisible | HostCached | HostCoherent;

const isOutOfMemory = (error: unknown): boolean =>
  error instanceof vk.VulkanError &&
  (error.result === vk.Result.ErrorOutOfDeviceMemory || error.result === vk.Result.ErrorOutOfHostMemory);

/** Suballocates device memory from blocks that grow with demand. When a heap is full, it takes the next one allowed. */
export class Allocator {
  readonly #pools = new Map<string, Block[]>();
  readonly #placements = new Map<MemoryUse, Placement[]>();

  constructor(
    private readonly device: vk.Device,
    private readonly properties: vk.Filled<vk.PhysicalDeviceMemoryProperties>,
    private readonly options: AllocatorOptions,
  ) {}

  get blockCount(): number {
    return [...this.#pools.values()].flat().length;
  }

  allocate(requirements: vk.Filled<vk.MemoryRequirements>, use: MemoryUse): Allocation {
    for (const placement of this.#placements.getOrInsertComputed(use, () => this.#rank(use))) {
      const allocation = requirements.memoryTypeBits >> placement.type & 1 && this.#place(requirements, use, placement);
      if (allocation) return allocation;
    }
    const kind = use === "staging" ? "staging buffer" : use;
    const remedy = "free some memory, or ask for less";
    throw new EnvironmentError(`the device has no memory left for a ${kind} of ${requirements.size} bytes`, { remedy });
  }

  /** Every type that can serve `use`, best first. */
  #rank(use: MemoryUse): Placement[] {
    const { asDiscrete } = this.options;
    const placements = new Map<number, Placement>();
    for (const wanted of PREFERENCES[use]) {
      this.properties.memoryTypes.forEach(({ propertyFlags: flags, heapIndex: heap }, type) => {
        if ((flags & wanted) !== wanted || flags & ~ORDINARY_FLAGS || placements.has(type)) return;
        const mapped = use === "staging" || (!asDiscrete && (wanted & HostVisible) !== 0);
        placements.set(type, { type, heap, mapped, coherent: !asDiscrete && (flags & HostCoherent) !== 0 });
      });
    }
    return [...placements.values()];
  }

  #place(requirements: vk.Filled<vk.MemoryRequirements>, use: MemoryUse, placement: Placement): Allocation | undefined {
    const { type, mapped, coherent } = placement;
    // Whole atoms, so that flushing one allocation never touches its neighbour.
    const alignment = Math.max(Number(requirements.alignment), mapped && !coherent ? this.options.atom : 1);
    const size = alignUp(Number(requirements.size), alignment);
    const pool = this.#pools.getOrInsert(`${type} ${use}`, []);
    const block = pool.find(({ ranges }) => ranges.fits(size, alignment)) ?? this.#addBlock(pool, size, use, placement);
    if (!block) return undefined;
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

  /** Undefined if the heap has no room for `minSize` bytes. */
  #addBlock(pool: Block[], minSize: number, use: MemoryUse, { type, heap, mapped }: Placement): Block | undefined {
    const heapSize = Number(this.properties.memoryHeaps[heap].size);
    if (minSize > heapSize) return undefined;
    const roomy = Math.min(SMALLEST_BLOCK * 4 ** pool.length, LARGEST_BLOCK, Math.floor(heapSize / BLOCKS_PER_HEAP));
    let size = Math.max(minSize, roomy);
    let memory = this.#tryAllocate(size, type, use);
    if (!memory) {
      this.#freeSpareBlocks(heap);
      size = minSize;
      memory = this.#tryAllocate(size, type, use);
    }
    if (!memory) return undefined;
    const bytes = mapped ? this.device.mapMemory(memory) : undefined;
    pool.push({ memory, heap, ranges: new RangeAllocator(size), mapped: bytes });
    return pool.at(-1);
  }

  #tryAllocate(allocationSize: number, memoryTypeIndex: number, use: MemoryUse): vk.DeviceMemory | undefined {
    const flags = use === "buffer" && this.options.deviceAddresses ? vk.MemoryAllocate.DeviceAddress : 0;
    try {
      const next = flags ? { MemoryAllocateFlagsInfo: { flags } } : {};
      return this.device.allocateMemory({ allocationSize, memoryTypeIndex, next });
    } catch (error) {
      if (isOutOfMemory(error)) return undefined;
      throw error;
    }
  }

  #freeSpareBlocks(heap: number): void {
    for (const pool of this.#pools.values()) {
      const spare = pool.findIndex((block) => block.heap === heap && block.ranges.unused);
      if (spare >= 0) pool.splice(spare, 1)[0].memory.destroy();
    }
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
