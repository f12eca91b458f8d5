import * as vk from "../../../ffi/vulkan/mod.ts";
import { bytesOf } from "../../array/mod.ts";
import { alignUp, InputError, refuseMisspelt } from "../../base/mod.ts";
import type { Recording } from "../commands/recording.ts";
import type { Scheduler } from "../commands/scheduler.ts";
import type { Context } from "../context.ts";
import type { Allocation } from "./memory.ts";
import { checkRange, type Named, Resource } from "./resource.ts";

/** Give `size`, `data` or both. What `data` does not cover is zero. */
export interface BufferOptions extends Named {
  /** In bytes. */
  size?: number;
  /** Its first bytes. */
  data?: ArrayBufferView;
  /** By default every ordinary use, and a device address where the device has those. Copying is always allowed. */
  usage?: vk.BufferUsage;
  /** @internal Serves as a texel buffer in formats that the device does not list, at the risk of a crash. */
  unchecked?: boolean;
}

/** A part of a buffer. */
export interface BufferRange {
  /** The buffer. */
  buffer: Buffer;
  /** Its first byte; 0 by default. */
  offset?: number;
  /** Its bytes; by default all the rest. */
  size?: number;
}

const { Storage, Uniform, Vertex, Index, Indirect, UniformTexel, StorageTexel, TransferSrc, TransferDst } =
  vk.BufferUsage;
const ORDINARY_USAGE = Storage | Uniform | Vertex | Index | Indirect | UniformTexel | StorageTexel;

/** Enough for a buffer reference to any type, whose default alignment this is. */
const ADDRESS_ALIGNMENT = 16n;

/** A `VkBuffer` with its memory. */
export class Buffer extends Resource {
  /** The handle, for what this layer does not cover. */
  readonly raw: vk.Buffer;
  /** In bytes. */
  readonly size: number;
  /** What it can be used for. */
  readonly usage: vk.BufferUsage;
  /** @internal */
  readonly unchecked: boolean;
  readonly #scheduler: Scheduler;
  readonly #memory: Allocation;
  readonly #texelViews = new Map<string, vk.BufferView>();

  /** @internal A staging buffer is host-visible, and not zeroed. */
  constructor(scheduler: Scheduler, options: BufferOptions, use: "buffer" | "staging" = "buffer") {
    super(scheduler.context, "buffer", options.name);
    this.#scheduler = scheduler;
    const { context } = scheduler;
    const addressable = context.has("bufferDeviceAddress") ? vk.BufferUsage.ShaderDeviceAddress : 0;
    const { data, size = data?.byteLength ?? NaN, usage = ORDINARY_USAGE | addressable } = options;
    context.adapter.checkFeatures({ bufferDeviceAddress: usage & vk.BufferUsage.ShaderDeviceAddress });
    this.unchecked = options.unchecked ?? false;
    checkRange(`the size of ${this.label}`, size, data?.byteLength ?? 0, context.largestAllocation);
    this.size = size;
    this.usage = usage | TransferSrc | TransferDst;
    // Whole words, so that a fill reaches the last byte.
    const info = { size: alignUp(size || 1, 4), usage: this.usage, ...context.sharing };
    using onFailure = new DisposableStack();
    this.raw = context.named(onFailure.use(context.raw.createBuffer(info)), options.name);
    const requirements = context.raw.getBufferMemoryRequirements(this.raw);
    if (usage & vk.BufferUsage.ShaderDeviceAddress && requirements.alignment < ADDRESS_ALIGNMENT) {
      requirements.alignment = ADDRESS_ALIGNMENT;
    }
    this.#memory = context.allocator.allocate(requirements, use);
    onFailure.move();
    context.raw.bindBufferMemory(this.raw, this.#memory.memory, this.#memory.offset);
    if (use === "buffer" && size > (data?.byteLength ?? 0)) this.#zero();
    if (data) this.write(data);
  }

  /** Where shaders find it through a buffer reference. Give the buffer as `addressed` to the draw or dispatch too. */
  get address(): bigint {
    this.context.adapter.checkFeatures({ bufferDeviceAddress: true });
    rangeOf(this, vk.BufferUsage.ShaderDeviceAddress);
    return this.context.raw.getBufferAddress({ buffer: this.raw });
  }

  /** Writes after all work submitted so far, and before any that is submitted later. */
  write(data: ArrayBufferView, offset: number = 0): void {
    const target = rangeOf({ buffer: this, offset, size: data.byteLength });
    if (this.#memory.bytes && !this.#scheduler.isBusy(this)) {
      this.#memory.bytes.set(bytesOf(data), offset);
      this.#memory.flush();
    } else {
      using staging = new Buffer(this.#scheduler, { data, usage: 0 }, "staging");
      this.#scheduler.upload(staging.size, (recording) => copyBuffer(recording, rangeOf(staging), target));
    }
  }

  /** A copy of its bytes as all work submitted so far leaves them. */
  async read(offset?: number, size?: number): Promise<Uint8Array<ArrayBuffer>> {
    const source = rangeOf({ buffer: this, offset, size });
    if (!this.#memory.bytes || this.#scheduler.isBusy(this)) {
      // A copy in the queue, so that work submitted while we wait cannot show in the result.
      return await readBack(this.#scheduler, source.size, (recording, to) => copyBuffer(recording, source, to));
    }
    this.#memory.invalidate();
    return this.#memory.bytes.slice(source.offset, source.offset + source.size);
  }

  /** @internal */
  texelView(format: vk.Format, offset: number, range: number): vk.BufferView {
    const make = (): vk.BufferView => this.context.raw.createBufferView({ buffer: this.raw, format, offset, range });
    return this.#texelViews.getOrInsertComputed(`${format} ${offset} ${range}`, make);
  }

  /** @internal */
  protected destroy(): void {
    for (const view of this.#texelViews.values()) view.destroy();
    this.raw.destroy();
    this.#memory.free();
  }

  #zero(): void {
    if (this.#memory.bytes) {
      this.#memory.bytes.fill(0);
      return this.#memory.flush();
    }
    this.#scheduler.upload(this.size, (recording) => {
      recording.use([{ resource: this, write: true }]);
      recording.raw.fillBuffer(this.raw, 0, vk.WHOLE_SIZE, 0);
    });
  }
}

/** Fills in and checks a range, of a buffer that must allow `usage`. */
export function rangeOf(
  part: Buffer | BufferRange,
  usage: vk.BufferUsage = 0,
  context?: Context,
): Required<BufferRange> {
  const range: BufferRange = part instanceof Buffer ? { buffer: part } : part;
  refuseMisspelt(range, ["buffer", "offset", "size"]);
  const { buffer, offset = 0, size = buffer.size - offset } = range;
  buffer.assertUsable(context);
  if (!Number.isInteger(offset + size) || offset < 0 || size < 0 || offset + size > buffer.size) {
    throw new InputError(`${size} bytes from byte ${offset} do not fit ${buffer.label}, which has ${buffer.size}`);
  }
  if (usage & ~buffer.usage) {
    throw new InputError(`${buffer.label} lacks the usage ${vk.toText(vk.BufferUsage, usage)}`);
  }
  return { buffer, offset, size };
}

export function copyBuffer(recording: Recording, source: Required<BufferRange>, target: Required<BufferRange>): void {
  const { size } = source;
  rangeOf({ ...target, size });
  if (size === 0) return;
  if (source.buffer === target.buffer && Math.abs(source.offset - target.offset) < size) {
    throw new InputError(`the two ranges of a copy within ${source.buffer.label} overlap`);
  }
  recording.use([{ resource: source.buffer }, { resource: target.buffer, write: true }]);
  recording.raw.copyBuffer(source.buffer.raw, target.buffer.raw, [
    { srcOffset: source.offset, dstOffset: target.offset, size },
  ]);
}

/** The `size` bytes that `copy` puts into a staging buffer. */
export async function readBack(
  scheduler: Scheduler,
  size: number,
  copy: (recording: Recording, target: Required<BufferRange>) => void,
): Promise<Uint8Array<ArrayBuffer>> {
  using staging = scheduler.context.guard(() => new Buffer(scheduler, { size, usage: 0 }, "staging"));
  await scheduler.submitOnce((recording) => copy(recording, rangeOf(staging))).wait();
  if (!scheduler.context.raw.alive) {
    throw new InputError("the device was closed during a read", { remedy: "await the read first" });
  }
  return await staging.read();
}
