/** Devices, resources, pipelines and commands on Vulkan 1.3. Barriers, layouts and staging follow from use. @module */
export * as vk from "../../ffi/vulkan/mod.ts";
export { Adapter, type AdapterInfo, type AdapterOptions } from "./adapter.ts";
export type { Attachment, ColorAttachment, DepthAttachment, RenderPassOptions } from "./commands/attachments.ts";
export type { ShaderInputs } from "./commands/binder.ts";
export type { Commands, Dispatch } from "./commands/commands.ts";
export type { Semaphores } from "./commands/queue.ts";
export type { Draw, Indices, RenderPass } from "./commands/render_pass.ts";
export type { ClearValue, TextureRegion } from "./commands/transfer.ts";
export type { ForcedPath, QueueKind } from "./context.ts";
export { Device } from "./device.ts";
export type { CommandList, DeviceOptions, RecordOptions, SubmitOptions, Work } from "./device.ts";
export { DevicePool } from "./device_pool.ts";
export { DeviceLostError, LeakError, TimeoutError, UnsupportedError, ValidationError } from "./errors.ts";
export { colorTypeOf, qualifierOf, texelFormatOf } from "./formats.ts";
export type { BindGroup, Bindings } from "./pipelines/bind_group.ts";
export { checkCapabilities } from "./pipelines/capabilities.ts";
export type { ComputePipeline, ComputePipelineOptions } from "./pipelines/compute_pipeline.ts";
export {
  type Bindable,
  type BufferBinding,
  isAccelerationStructure,
  type SampledTexture,
} from "./pipelines/descriptors.ts";
export type {
  ColorTarget,
  GraphicsPipeline,
  GraphicsPipelineOptions,
  VertexBufferLayout,
} from "./pipelines/graphics_pipeline.ts";
export { type BindingOverride, placeOf } from "./pipelines/layout.ts";
export type { Pipeline, PipelineOptions } from "./pipelines/pipeline.ts";
export type { Constants, Stage } from "./pipelines/stages.ts";
export type { AccelerationStructure } from "./rays/acceleration_structure.ts";
export type { ShaderBindingTable, ShaderRecord } from "./rays/binding_table.ts";
export type { Boxes, Triangles } from "./rays/geometry.ts";
export type { ShaderGroups } from "./rays/groups.ts";
export type { Instance } from "./rays/instances.ts";
export type { RayTracingLibrary, RayTracingPipelineOptions } from "./rays/linking.ts";
export type { PlacedMesh } from "./rays/meshes.ts";
export type { BottomLevelOptions, MeshesOptions, RayTracing, TopLevelOptions } from "./rays/ray_tracing.ts";
export type { RayTracingPipeline, Trace } from "./rays/ray_tracing_pipeline.ts";
export { Buffer, type BufferOptions, type BufferRange } from "./resources/buffer.ts";
export type { Named, Resource } from "./resources/resource.ts";
export { Sampler, type SamplerOptions } from "./resources/sampler.ts";
export { Texture, type TextureKind, type TextureOptions, type TextureView } from "./resources/texture.ts";
export type { OcclusionQuery } from "./resources/occlusion_query.ts";
export type { Timer } from "./resources/timer.ts";
