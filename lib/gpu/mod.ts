/** Devices, resources, pipelines and commands on Vulkan 1.3. Barriers, layouts and staging follow from use. @module */
export * as vk from "../../ffi/vulkan/mod.ts";
export { Adapter, type AdapterInfo, type AdapterOptions } from "./adapter.ts";
export type { Attachment, ColorAttachment, DepthAttachment, RenderPassOptions } from "./attachments.ts";
export type { BindGroup, Bindings } from "./bind_group.ts";
export type { ShaderInputs } from "./binder.ts";
export { Buffer, type BufferOptions, type BufferRange } from "./buffer.ts";
export { checkCapabilities, SHADER_FEATURES } from "./capabilities.ts";
export type { Commands, Dispatch } from "./commands.ts";
export type { ComputePipeline, ComputePipelineOptions } from "./compute_pipeline.ts";
export type { ForcedPath, QueueKind } from "./context.ts";
export type { Bindable, BufferBinding, SampledTexture } from "./descriptors.ts";
export {
  type CommandList,
  Device,
  type DeviceOptions,
  type RecordOptions,
  type SubmitOptions,
  type Work,
} from "./device.ts";
export { type DeviceLease, DevicePool } from "./device_pool.ts";
export { DeviceLostError, LeakError, TimeoutError, UnsupportedError, ValidationError } from "./errors.ts";
export type {
  ColorTarget,
  GraphicsPipeline,
  GraphicsPipelineOptions,
  VertexBufferLayout,
} from "./graphics_pipeline.ts";
export type { BindingOverride } from "./layout.ts";
export type { Pipeline, PipelineOptions } from "./pipeline.ts";
export type { Semaphores } from "./queue.ts";
export type { Draw, Indices, RenderPass } from "./render_pass.ts";
export type { Named, Resource } from "./resource.ts";
export { Sampler, type SamplerOptions } from "./sampler.ts";
export type { Constants, Stage } from "./stages.ts";
export { Texture, type TextureKind, type TextureOptions, type TextureView } from "./texture.ts";
export type { Timer } from "./timer.ts";
export type { ClearValue, TextureRegion } from "./transfer.ts";
export { colorTypeOf } from "./formats.ts";
export { qualifierOf, type TexelFormat, texelFormatOf } from "./texel_formats.ts";
