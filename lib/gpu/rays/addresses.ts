/** Buffers that builds and traces reach by address. @module */
import * as vk from "../../../ffi/vulkan/mod.ts";
import type { Scheduler } from "../commands/scheduler.ts";
import { Buffer } from "../resources/buffer.ts";

export interface AddressedBuffer extends Disposable {
  buffer: Buffer;
  address: bigint;
}

/** A buffer that holds `contents`, or so many bytes, from an address that is a multiple of `alignment`. */
export function addressedBuffer(
  scheduler: Scheduler,
  contents: ArrayBufferView | number,
  usage: vk.BufferUsage,
  alignment: number,
): AddressedBuffer {
  // A buffer's own alignment may be smaller, so it has room to start further on.
  const size = (typeof contents === "number" ? contents : contents.byteLength) + alignment;
  const buffer = new Buffer(scheduler, { size, usage: usage | vk.BufferUsage.ShaderDeviceAddress });
  const padding = (alignment - Number(buffer.address % BigInt(alignment))) % alignment;
  if (typeof contents !== "number" && contents.byteLength > 0) buffer.write(contents, padding);
  return { buffer, address: buffer.address + BigInt(padding), [Symbol.dispose]: () => buffer[Symbol.dispose]() };
}
