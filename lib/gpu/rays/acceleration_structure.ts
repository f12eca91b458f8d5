import * as vk from "../../../ffi/vulkan/mod.ts";
import type { Scheduler } from "../commands/scheduler.ts";
import { Buffer } from "../resources/buffer.ts";
import { type Named, Resource } from "../resources/resource.ts";
import { addressedBuffer } from "./addresses.ts";

/** One `VkAccelerationStructureGeometryKHR`, which is described once its arrays are on the device. @internal */
export interface BuildInput {
  /** Its triangles, boxes or instances. */
  count: number;
  describe(upload: (data: ArrayBufferView) => vk.DeviceOrHostAddressConstKHR): vk.AccelerationStructureGeometryKHR;
}

/** All that a structure is built from. @internal */
export interface Build extends Named {
  level: "bottom" | "top";
  inputs: BuildInput[];
  scratchAlignment: number;
  /** The bottom levels that a top level refers to. */
  children?: AccelerationStructure[];
  lastHitOffset?: number;
}

/** What instances need, and more than vertices, indices and boxes do. */
const INPUT_ALIGNMENT = 16;

/**
 * A `VkAccelerationStructureKHR` with its memory. It is built before whatever is submitted next, and never changes.
 * A top level keeps its bottom levels alive.
 */
export class AccelerationStructure extends Resource {
  /** The handle, for what this layer does not cover. */
  readonly raw: vk.AccelerationStructureKHR;
  /** A bottom level holds geometry. A top level holds instances of those, and is what a shader is given. */
  readonly level: "bottom" | "top";
  /** Its device address. */
  readonly address: bigint;
  /** The largest offset into the table of hit groups that one of its instances has. @internal */
  readonly lastHitOffset: number;
  readonly #held: Resource[];

  /** @internal */
  constructor(scheduler: Scheduler, { name, level, inputs, scratchAlignment, children = [], lastHitOffset }: Build) {
    super(scheduler.context, `${level}-level acceleration structure`, name);
    this.level = level;
    this.lastHitOffset = lastHitOffset ?? 0;
    const { context, context: { raw: device } } = scheduler;

    // The command buffer of the build keeps these alive until it has run.
    using temporaries = new DisposableStack();
    const read: Resource[] = [...children];
    const upload = (data: ArrayBufferView): vk.DeviceOrHostAddressConstKHR => {
      const usage = vk.BufferUsage.AccelerationStructureBuildInputReadOnlyKHR;
      const { buffer, address } = temporaries.use(addressedBuffer(scheduler, data, usage, INPUT_ALIGNMENT));
      read.push(buffer);
      return { deviceAddress: address };
    };
    const { BottomLevel, TopLevel } = vk.AccelerationStructureTypeKHR;
    const type = level === "top" ? TopLevel : BottomLevel;
    const flags = vk.BuildAccelerationStructureKHR.PreferFastTrace;
    const info = { type, flags, geometries: inputs.map((input) => input.describe(upload)) };
    const counts = inputs.map(({ count }) => count);
    const sizes = device.getAccelerationStructureBuildSizesKHR(
      vk.AccelerationStructureBuildTypeKHR.Device,
      info,
      counts,
    );

    const size = Number(sizes.accelerationStructureSize);
    const usage = vk.BufferUsage.AccelerationStructureStorageKHR | vk.BufferUsage.ShaderDeviceAddress;
    using storage = new Buffer(scheduler, { name, size, usage });
    const scratchSize = Number(sizes.buildScratchSize);
    using scratch = addressedBuffer(scheduler, scratchSize, vk.BufferUsage.Storage, scratchAlignment);
    this.raw = context.named(device.createAccelerationStructureKHR({ buffer: storage.raw, size, type }), name);
    this.address = device.getAccelerationStructureAddressKHR({ accelerationStructure: this.raw });
    this.#held = [storage, ...children].map((resource) => resource.hold());

    scheduler.upload(scratchSize, (recording) => {
      const written = [this, storage, scratch.buffer].map((resource) => ({ resource, write: true }));
      recording.use([...read.map((resource) => ({ resource })), ...written]);
      recording.raw.buildAccelerationStructuresKHR(
        [{ ...info, dstAccelerationStructure: this.raw, scratchData: { deviceAddress: scratch.address } }],
        [counts.map((primitiveCount) => ({ primitiveCount }))],
      );
    });
  }

  /** @internal */
  protected destroy(): void {
    this.raw.destroy();
    for (const resource of this.#held) resource.release();
  }
}
