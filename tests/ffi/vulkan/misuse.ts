// Never run. types_test.ts checks it: each marked line must be an error, and no other.
import * as vk from "../../../ffi/vulkan/mod.ts";

export function misuse(physical: vk.PhysicalDevice, device: vk.Device, commands: vk.CommandBuffer): unknown[] {
  const buffer = device.createBuffer({ size: 1024, usage: vk.BufferUsage.Storage | vk.BufferUsage.TransferDst });
  const { next } = physical.getProperties2(["PhysicalDeviceVulkan11Properties"]);
  const subgroupSize: number = next.PhysicalDeviceVulkan11Properties.subgroupSize;
  const size: bigint = device.getBufferMemoryRequirements2({ buffer }).memoryRequirements.size;
  const logicOp: boolean = physical.getFeatures2().features.logicOp;
  const surface: vk.SurfaceKHR = vk.SurfaceKHR.adopt(1n, 2n);

  // @ts-expect-error A struct that does not extend its parent.
  device.createBuffer({ next: { PhysicalDeviceVulkan13Features: {} } });
  // @ts-expect-error The same in an output.
  physical.getProperties2(["PhysicalDeviceVulkan13Features"]);
  // @ts-expect-error A struct that was not asked for.
  next.PhysicalDeviceVulkan12Properties;
  // @ts-expect-error A member of another struct, within a chain.
  physical.createDevice({ next: { PhysicalDeviceVulkan13Features: { shaderInt8: true } } });
  // @ts-expect-error Flags of another type.
  device.createBuffer({ usage: vk.ImageUsage.Storage });
  // @ts-expect-error A value of another enum.
  device.createImage({ format: vk.ImageLayout.General });
  // @ts-expect-error 64-bit flags of another type.
  commands.pipelineBarrier2({ memoryBarriers: [{ srcAccessMask: vk.PipelineStage2.Host }] });
  // @ts-expect-error 32-bit flags in place of 64-bit ones.
  commands.pipelineBarrier2({ memoryBarriers: [{ srcAccessMask: vk.Access.HostRead }] });
  // @ts-expect-error The names of one enum for a value of another.
  vk.toText(vk.Format, vk.ImageLayout.General);
  // @ts-expect-error A handle of another type.
  device.getImageMemoryRequirements(buffer);
  // @ts-expect-error A raw handle.
  device.getBufferMemoryRequirements(buffer.raw);
  // @ts-expect-error A handle that must be given.
  device.createImageView({});
  // @ts-expect-error A command of another handle.
  device.draw(3, 1, 0, 0);
  // @ts-expect-error Too few arguments.
  commands.draw(3);
  // @ts-expect-error What the bindings fill in.
  device.createShaderModule({ codeSize: 4 });
  // @ts-expect-error A number as a boolean.
  device.createSampler({ anisotropyEnable: 1 });
  // @ts-expect-error A 64-bit output as a number.
  const rounded: number = size;

  return [subgroupSize, logicOp, surface, rounded];
}
