/** Devices, resources, pipelines and commands on Vulkan 1.3. Barriers, layouts and staging follow from use. @module */
export { Adapter, Device, vk } from "../lib/gpu/mod.ts";
export { DeviceLostError, LeakError, TimeoutError, UnsupportedError, ValidationError } from "../lib/gpu/mod.ts";
// Devices
export type { AdapterInfo, AdapterOptions, DeviceOptions, ForcedPath, Named, Resource } from "../lib/gpu/mod.ts";
// Buffers and textures
export type { Buffer, BufferOptions, BufferRange, Sampler, SamplerOptions } from "../lib/gpu/mod.ts";
export type { Texture, TextureKind, TextureOptions, TextureRegion, TextureView } from "../lib/gpu/mod.ts";
// Pipelines
export type { ComputePipeline, ComputePipelineOptions, Constants, Pipeline, PipelineOptions } from "../lib/gpu/mod.ts";
export type {
  ColorTarget,
  GraphicsPipeline,
  GraphicsPipelineOptions,
  Stage,
  VertexBufferLayout,
} from "../lib/gpu/mod.ts";
// Bindings
export type { Bindable, BindGroup, BindingOverride, Bindings, BufferBinding, SampledTexture } from "../lib/gpu/mod.ts";
// Commands and render passes
export type {
  ClearValue,
  CommandList,
  Commands,
  Dispatch,
  Draw,
  Indices,
  ShaderInputs,
  Timer,
} from "../lib/gpu/mod.ts";
export type { Attachment, ColorAttachment, DepthAttachment, RenderPass, RenderPassOptions } from "../lib/gpu/mod.ts";
// Submission
export type { QueueKind, RecordOptions, Semaphores, SubmitOptions, Work } from "../lib/gpu/mod.ts";
// Ray tracing
export type { AccelerationStructure, BottomLevelOptions, Boxes, RayTracing, Triangles } from "../lib/gpu/mod.ts";
export type { Instance, MeshesOptions, PlacedMesh, TopLevelOptions } from "../lib/gpu/mod.ts";
export type { RayTracingLibrary, RayTracingPipeline, RayTracingPipelineOptions } from "../lib/gpu/mod.ts";
export type { ShaderBindingTable, ShaderGroups, ShaderRecord, Trace } from "../lib/gpu/mod.ts";
