/** Devices, resources, pipelines and commands on Vulkan 1.3. Barriers, layouts and staging follow from use. @module */
export {
  Adapter,
  Device,
  DeviceLostError,
  LeakError,
  TimeoutError,
  UnsupportedError,
  ValidationError,
  vk,
} from "../lib/gpu/mod.ts";
export type * from "../lib/gpu/mod.ts";
