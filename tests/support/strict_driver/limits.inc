// Vulkan 1.3, with the values of the specification's table "Required Limits".

static void lowerLimits(VkPhysicalDeviceProperties *properties) {
  VkPhysicalDeviceLimits *limits = &properties->limits;
  properties->apiVersion = MIN(properties->apiVersion, VK_MAKE_API_VERSION(0, 1, 3, 230));

  limits->maxImageDimension1D = limits->maxImageDimension2D = limits->maxImageDimensionCube = 4096;
  limits->maxImageDimension3D = limits->maxImageArrayLayers = 256;
  limits->maxTexelBufferElements = 65536;
  limits->maxUniformBufferRange = 16384;
  limits->maxStorageBufferRange = 1 << 27;
  limits->maxPushConstantsSize = 128;
  limits->maxMemoryAllocationCount = 4096;
  limits->maxSamplerAllocationCount = 4000;
  limits->bufferImageGranularity = 131072;

  limits->maxBoundDescriptorSets = 4;
  limits->maxPerStageDescriptorSamplers = limits->maxPerStageDescriptorSampledImages = 16;
  limits->maxPerStageDescriptorUniformBuffers = 12;
  limits->maxPerStageDescriptorStorageBuffers = limits->maxPerStageDescriptorStorageImages = 4;
  limits->maxPerStageResources = 128;
  limits->maxDescriptorSetSamplers = limits->maxDescriptorSetSampledImages = 96;
  limits->maxDescriptorSetUniformBuffers = 72;
  limits->maxDescriptorSetUniformBuffersDynamic = 8;
  limits->maxDescriptorSetStorageBuffers = limits->maxDescriptorSetStorageImages = 24;
  limits->maxDescriptorSetStorageBuffersDynamic = 4;

  limits->maxVertexInputAttributes = limits->maxVertexInputBindings = 16;
  limits->maxVertexInputAttributeOffset = 2047;
  limits->maxVertexInputBindingStride = 2048;
  limits->maxVertexOutputComponents = limits->maxFragmentInputComponents = 64;
  limits->maxFragmentOutputAttachments = limits->maxColorAttachments = 4;
  limits->maxFragmentCombinedOutputResources = 4;
  limits->maxFramebufferWidth = limits->maxFramebufferHeight = 4096;
  limits->maxFramebufferLayers = 256;
  limits->maxViewportDimensions[0] = limits->maxViewportDimensions[1] = 4096;
  limits->sampledImageIntegerSampleCounts = VK_SAMPLE_COUNT_1_BIT;
  limits->maxSamplerLodBias = 2;

  limits->maxComputeSharedMemorySize = 16384;
  limits->maxComputeWorkGroupInvocations = 128;
  limits->maxComputeWorkGroupSize[0] = limits->maxComputeWorkGroupSize[1] = 128;
  limits->maxComputeWorkGroupSize[2] = 64;

  limits->minTexelBufferOffsetAlignment = limits->nonCoherentAtomSize = 256;
  limits->minUniformBufferOffsetAlignment = limits->minStorageBufferOffsetAlignment = 256;
}

REPLACE(void, GetPhysicalDeviceProperties, VkPhysicalDevice physical, VkPhysicalDeviceProperties *out) {
  inner_GetPhysicalDeviceProperties(physical, out);
  lowerLimits(out);
}

REPLACE(void, GetPhysicalDeviceProperties2, VkPhysicalDevice physical, VkPhysicalDeviceProperties2 *out) {
  inner_GetPhysicalDeviceProperties2(physical, out);
  lowerLimits(&out->properties);
  VkPhysicalDeviceVulkan12Properties *core = chained(out, VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_2_PROPERTIES);
  if (core) core->framebufferIntegerColorSampleCounts = VK_SAMPLE_COUNT_1_BIT;
  VkPhysicalDevicePortabilitySubsetPropertiesKHR *subset =
      chained(out, VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PORTABILITY_SUBSET_PROPERTIES_KHR);
  if (subset) subset->minVertexInputBindingStrideAlignment = 4;
}

static void lowerImageLimits(VkFormat format, VkImageType type, VkImageFormatProperties *image) {
  uint32_t side = type == VK_IMAGE_TYPE_3D ? 256 : 4096;
  VkExtent3D *extent = &image->maxExtent;
  *extent = (VkExtent3D){MIN(extent->width, side), MIN(extent->height, side), MIN(extent->depth, side)};
  image->maxArrayLayers = MIN(image->maxArrayLayers, 256);
  if (format == VK_FORMAT_R32_UINT || format == VK_FORMAT_R32G32B32A32_UINT) image->sampleCounts = VK_SAMPLE_COUNT_1_BIT;
}

REPLACE(VkResult, GetPhysicalDeviceImageFormatProperties, VkPhysicalDevice physical, VkFormat format, VkImageType type,
        VkImageTiling tiling, VkImageUsageFlags usage, VkImageCreateFlags flags, VkImageFormatProperties *out) {
  VkResult result = inner_GetPhysicalDeviceImageFormatProperties(physical, format, type, tiling, usage, flags, out);
  lowerImageLimits(format, type, out);
  return withheld(format) == EVERY_FEATURE ? VK_ERROR_FORMAT_NOT_SUPPORTED : result;
}

REPLACE(VkResult, GetPhysicalDeviceImageFormatProperties2, VkPhysicalDevice physical,
        const VkPhysicalDeviceImageFormatInfo2 *info, VkImageFormatProperties2 *out) {
  VkResult result = inner_GetPhysicalDeviceImageFormatProperties2(physical, info, out);
  lowerImageLimits(info->format, info->type, &out->imageFormatProperties);
  return withheld(info->format) == EVERY_FEATURE ? VK_ERROR_FORMAT_NOT_SUPPORTED : result;
}
