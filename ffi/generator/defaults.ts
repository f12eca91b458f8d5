const ALL = -1;
const RGBA = 0b1111;

/** What an omitted member stands for where zero is invalid or useless. docs/bindings.md has the same table. */
export const DEFAULTS: Record<string, Record<string, number | string>> = {
  AttachmentDescription: { samples: 1 },
  AttachmentDescription2: { samples: 1 },
  BufferMemoryBarrier: { size: ALL },
  BufferMemoryBarrier2: { size: ALL },
  BufferViewCreateInfo: { range: ALL },
  ClearRect: { layerCount: 1 },
  CommandBufferAllocateInfo: { commandBufferCount: 1 },
  DescriptorBufferInfo: { range: ALL },
  DescriptorSetLayoutBinding: { descriptorCount: 1 },
  Extent3D: { depth: 1 },
  FramebufferCreateInfo: { layers: 1 },
  ImageCreateInfo: { mipLevels: 1, arrayLayers: 1, samples: 1 },
  ImageSubresourceLayers: { layerCount: 1 },
  ImageSubresourceRange: { levelCount: ALL, layerCount: ALL },
  MappedMemoryRange: { size: ALL },
  MemoryMapInfo: { size: ALL },
  PipelineColorBlendAttachmentState: { colorWriteMask: RGBA },
  PipelineMultisampleStateCreateInfo: { rasterizationSamples: 1 },
  PipelineRasterizationStateCreateInfo: { lineWidth: 1 },
  PipelineShaderStageCreateInfo: { name: "main" },
  PipelineViewportStateCreateInfo: { viewportCount: 1, scissorCount: 1 },
  RenderingInfo: { layerCount: 1 },
  ShaderCreateInfoEXT: { name: "main" },
  SwapchainCreateInfoKHR: { imageArrayLayers: 1 },
  Viewport: { maxDepth: 1 },
};
