/** A small report of a made-up device, fresh for each test. */
export function sampleReport() {
  const family = (queueFlags, queueCount) => ({ VkQueueFamilyProperties: { queueFlags, queueCount } });
  return {
    version: 1,
    instance: { apiVersion: "1.3.0", extensions: { VK_KHR_surface: 25 } },
    devices: [{
      index: 0,
      name: "Sample GPU",
      type: "discrete",
      apiVersion: "1.2.170",
      driver: "sample 1",
      extensions: { VK_KHR_swapchain: 70 },
      properties: {
        VkPhysicalDeviceProperties: {
          deviceType: "VK_PHYSICAL_DEVICE_TYPE_DISCRETE_GPU",
          limits: {
            maxViewports: 16,
            maxComputeWorkGroupSize: [1024, 1024, 64],
            minStorageBufferOffsetAlignment: 64,
            minTexelOffset: -8,
            pointSizeRange: [1, 255],
            lineWidthGranularity: 0.125,
            framebufferColorSampleCounts: ["VK_SAMPLE_COUNT_1_BIT", "VK_SAMPLE_COUNT_4_BIT"],
          },
        },
        VkPhysicalDeviceTimelineSemaphoreProperties: { maxTimelineSemaphoreValueDifference: "18446744073709551615" },
        VkPhysicalDevicePointClippingProperties: {
          pointClippingBehavior: "VK_POINT_CLIPPING_BEHAVIOR_ALL_CLIP_PLANES",
        },
      },
      features: {
        VkPhysicalDeviceFeatures: { logicOp: true, wideLines: false },
        VkPhysicalDeviceShaderFloat16Int8Features: { shaderFloat16: true, shaderInt8: false },
      },
      queues: [family(["VK_QUEUE_GRAPHICS_BIT", "VK_QUEUE_COMPUTE_BIT"], 1), family(["VK_QUEUE_TRANSFER_BIT"], 2)],
      memory: { VkPhysicalDeviceMemoryBudgetPropertiesEXT: { heapUsage: [1] } },
      formats: {
        VK_FORMAT_A4R4G4B4_UNORM_PACK16: {
          VkFormatProperties: { optimalTilingFeatures: ["VK_FORMAT_FEATURE_TRANSFER_SRC_BIT"], bufferFeatures: [] },
        },
      },
    }],
  };
}

export function sampleSubject() {
  const { instance, devices: [device] } = sampleReport();
  return { instance, device };
}
