const ALL = -1;
const ONE_SAMPLE = ["VK_SAMPLE_COUNT_1_BIT"];
const RGBA = [..."RGBA"].map((component) => `VK_COLOR_COMPONENT_${component}_BIT`);

/**
 * What an omitted member stands for where zero is invalid or useless. A list names flags of the registry.
 * docs/reference/bindings.md has the same table.
 */
export const DEFAULTS: Record<string, Record<string, number | string | string[]>> = {
  AttachmentDescription: { samples: ONE_SAMPLE },
  AttachmentDescription2: { samples: ONE_SAMPLE },
  BufferMemoryBarrier: { size: ALL },
  BufferMemoryBarrier2: { size: ALL },
  BufferViewCreateInfo: { range: ALL },
  ClearRect: { layerCount: 1 },
  CommandBufferAllocateInfo: { commandBufferCount: 1 },
  DescriptorBufferInfo: { range: ALL },
  DescriptorSetLayoutBinding: { descriptorCount: 1 },
  Extent3D: { depth: 1 },
  FramebufferCreateInfo: { layers: 1 },
  ImageCreateInfo: { mipLevels: 1, arrayLayers: 1, samples: ONE_SAMPLE },
  ImageSubresourceLayers: { layerCount: 1 },
  ImageSubresourceRange: { levelCount: ALL, layerCount: ALL },
  MappedMemoryRange: { size: ALL },
  MemoryMapInfo: { size: ALL },
  PipelineColorBlendAttachmentState: { colorWriteMask: RGBA },
  PipelineMultisampleStateCreateInfo: { rasterizationSamples: ONE_SAMPLE },
  PipelineRasterizationStateCreateInfo: { lineWidth: 1 },
  PipelineShaderStageCreateInfo: { name: "main" },
  PipelineViewportStateCreateInfo: { viewportCount: 1, scissorCount: 1 },
  RenderingInfo: { layerCount: 1 },
  ShaderCreateInfoEXT: { name: "main" },
  SwapchainCreateInfoKHR: { imageArrayLayers: 1 },
  Viewport: { maxDepth: 1 },
};
