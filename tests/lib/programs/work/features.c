// Uses the feature of Vulkan that its argument names, in a program without frames.
#include "program.h"
#include <string.h>

static VkPipelineLayout layout;

// The device gets all the features in the chain `features` that it has, and the extensions in a list that NULL ends.
static void start(void *features, const char *const *extensions) {
  vkCreateInstance(INFO(InstanceCreateInfo, INSTANCE_CREATE_INFO, .enabledExtensionCount = 1,
    .ppEnabledExtensionNames = &(const char *){VK_EXT_DEBUG_UTILS_EXTENSION_NAME},
    .pApplicationInfo = INFO(ApplicationInfo, APPLICATION_INFO, .apiVersion = VK_API_VERSION_1_3)), NULL, &instance);
  VkPhysicalDevice physical;
  vkEnumeratePhysicalDevices(instance, &(uint32_t){1}, &physical);
  VkPhysicalDeviceFeatures2 *all = INFO(PhysicalDeviceFeatures2, PHYSICAL_DEVICE_FEATURES_2,
    .pNext = INFO(PhysicalDeviceVulkan11Features, PHYSICAL_DEVICE_VULKAN_1_1_FEATURES,
      .pNext = INFO(PhysicalDeviceVulkan12Features, PHYSICAL_DEVICE_VULKAN_1_2_FEATURES,
        .pNext = INFO(PhysicalDeviceVulkan13Features, PHYSICAL_DEVICE_VULKAN_1_3_FEATURES, .pNext = features))));
  vkGetPhysicalDeviceFeatures2(physical, all);
  uint32_t count = 0;
  while (extensions && extensions[count]) count++;
  vkCreateDevice(physical, INFO(DeviceCreateInfo, DEVICE_CREATE_INFO, .pNext = all, .queueCreateInfoCount = 1,
    .pQueueCreateInfos = INFO(DeviceQueueCreateInfo, DEVICE_QUEUE_CREATE_INFO, .queueCount = 1,
      .pQueuePriorities = &(float){1}),
    .enabledExtensionCount = count, .ppEnabledExtensionNames = extensions), NULL, &device);
  vkGetDeviceQueue(device, 0, 0, &queue);
  vkCreatePipelineLayout(device, INFO(PipelineLayoutCreateInfo, PIPELINE_LAYOUT_CREATE_INFO), NULL, &layout);
}

static VkCommandBuffer beginPrimary(void) {
  return begin(0, VK_NULL_HANDLE, &(VkCommandPool){0});
}

static void finish(VkCommandBuffer commands) {
  vkEndCommandBuffer(commands);
  submit(1, &commands);
}

// It is mapped at `bytes`, and holds zeros.
static VkBuffer bufferOf(VkBufferUsageFlags usage, void **bytes) {
  enum { SIZE = 256 };
  VkBuffer buffer;
  VkMemoryRequirements needs;
  VkDeviceMemory memory;
  vkCreateBuffer(device, INFO(BufferCreateInfo, BUFFER_CREATE_INFO, .size = SIZE,
    .usage = usage | VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT), NULL, &buffer);
  vkGetBufferMemoryRequirements(device, buffer, &needs);
  vkAllocateMemory(device, INFO(MemoryAllocateInfo, MEMORY_ALLOCATE_INFO, .allocationSize = needs.size,
    .pNext = INFO(MemoryAllocateFlagsInfo, MEMORY_ALLOCATE_FLAGS_INFO, .flags = VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_BIT)),
    NULL, &memory);
  vkBindBufferMemory(device, buffer, memory, 0);
  vkMapMemory(device, memory, 0, SIZE, 0, bytes);
  memset(*bytes, 0, SIZE);
  return buffer;
}

// Clears `layers` of a view, or those of `viewMask`.
static void clear(VkCommandBuffer commands, VkImageView view, uint32_t layers, uint32_t viewMask, int red) {
  vkCmdBeginRendering(commands, INFO(RenderingInfo, RENDERING_INFO, .renderArea = WHOLE, .layerCount = layers,
    .viewMask = viewMask, .colorAttachmentCount = 1,
    .pColorAttachments = INFO(RenderingAttachmentInfo, RENDERING_ATTACHMENT_INFO, .imageView = view,
      .imageLayout = DRAWN, .loadOp = VK_ATTACHMENT_LOAD_OP_CLEAR, .clearValue = COLOUR(red / 255.f, 0, 0, 1))));
  vkCmdEndRendering(commands);
}

static void recordViews(VkCommandBuffer commands) {
  Target target = targetOf(RGBA, 1, 0, 3);
  changeLayout(commands, target, VK_IMAGE_LAYOUT_UNDEFINED, DRAWN);
  label(commands, "views");
  clear(commands, target.view, 3, 0, 1);
  changeLayout(commands, target, DRAWN, DRAWN);
  clear(commands, target.view, 0, 0b101, 2);

  VkRenderPass pass;
  VkFramebuffer framebuffer;
  vkCreateRenderPass(device, INFO(RenderPassCreateInfo, RENDER_PASS_CREATE_INFO, .attachmentCount = 1,
    .pNext = INFO(RenderPassMultiviewCreateInfo, RENDER_PASS_MULTIVIEW_CREATE_INFO, .subpassCount = 1,
      .pViewMasks = &(uint32_t){0b110}),
    .pAttachments = &(VkAttachmentDescription){.format = RGBA, .samples = 1, .initialLayout = DRAWN, .finalLayout = DRAWN},
    .subpassCount = 1, .pSubpasses = &(VkSubpassDescription){.colorAttachmentCount = 1,
      .pColorAttachments = &(VkAttachmentReference){0, DRAWN}}), NULL, &pass);
  vkCreateFramebuffer(device, INFO(FramebufferCreateInfo, FRAMEBUFFER_CREATE_INFO, .renderPass = pass,
    .attachmentCount = 1, .pAttachments = &target.view, .width = SIDE, .height = SIDE, .layers = 1), NULL, &framebuffer);
  changeLayout(commands, target, DRAWN, DRAWN);
  vkCmdBeginRenderPass(commands, INFO(RenderPassBeginInfo, RENDER_PASS_BEGIN_INFO, .renderPass = pass,
    .framebuffer = framebuffer, .renderArea = WHOLE), VK_SUBPASS_CONTENTS_INLINE);
  vkCmdEndRenderPass(commands);
  endLabel(commands);
}

static VkImageView slicesOf(VkImage image, uint32_t first, uint32_t count) {
  VkImageView view;
  vkCreateImageView(device, INFO(ImageViewCreateInfo, IMAGE_VIEW_CREATE_INFO, .image = image, .format = RGBA,
    .viewType = VK_IMAGE_VIEW_TYPE_2D_ARRAY, .subresourceRange = {VK_IMAGE_ASPECT_COLOR_BIT, 0, 1, first, count}),
    NULL, &view);
  return view;
}

static void recordSlices(VkCommandBuffer commands) {
  Target volume = {.range = rangeOf(RGBA, 0, 1)};
  VkMemoryRequirements needs;
  vkCreateImage(device, INFO(ImageCreateInfo, IMAGE_CREATE_INFO, .flags = VK_IMAGE_CREATE_2D_ARRAY_COMPATIBLE_BIT,
    .imageType = VK_IMAGE_TYPE_3D, .format = RGBA, .extent = {SIDE, SIDE, 4}, .mipLevels = 1, .arrayLayers = 1,
    .samples = 1, .usage = usageOf(RGBA)), NULL, &volume.image);
  vkGetImageMemoryRequirements(device, volume.image, &needs);
  vkBindImageMemory(device, volume.image, memoryFor(needs), 0);
  changeLayout(commands, volume, VK_IMAGE_LAYOUT_UNDEFINED, DRAWN);
  label(commands, "slices");
  clear(commands, slicesOf(volume.image, 0, 2), 2, 0, 3);
  changeLayout(commands, volume, DRAWN, DRAWN);
  clear(commands, slicesOf(volume.image, 2, 2), 2, 0, 4);
  endLabel(commands);
}

// With dynamic rendering, and then with a render pass.
static void recordDepthResolves(VkCommandBuffer commands) {
  const VkResolveModeFlagBits mode = VK_RESOLVE_MODE_SAMPLE_ZERO_BIT;
  Target targets[] = {targetOf(DEPTH, 4, 0, 1), targetOf(DEPTH, 1, 0, 1)};
  for (int i = 0; i < 2; i++) changeLayout(commands, targets[i], VK_IMAGE_LAYOUT_UNDEFINED, TESTED);
  label(commands, "depth");
  vkCmdBeginRendering(commands, INFO(RenderingInfo, RENDERING_INFO, .renderArea = WHOLE, .layerCount = 1,
    .pDepthAttachment = INFO(RenderingAttachmentInfo, RENDERING_ATTACHMENT_INFO, .imageView = targets[0].view,
      .imageLayout = TESTED, .resolveMode = mode, .resolveImageView = targets[1].view, .resolveImageLayout = TESTED,
      .loadOp = VK_ATTACHMENT_LOAD_OP_CLEAR, .storeOp = VK_ATTACHMENT_STORE_OP_DONT_CARE,
      .clearValue.depthStencil.depth = 0.25)));
  vkCmdEndRendering(commands);

  VkAttachmentDescription2 attachments[2];
  VkAttachmentReference2 uses[2];
  for (int i = 0; i < 2; i++) {
    changeLayout(commands, targets[i], TESTED, TESTED);
    attachments[i] = *INFO(AttachmentDescription2, ATTACHMENT_DESCRIPTION_2, .format = DEPTH, .samples = i ? 1 : 4,
      .loadOp = VK_ATTACHMENT_LOAD_OP_CLEAR, .stencilLoadOp = VK_ATTACHMENT_LOAD_OP_CLEAR, .initialLayout = TESTED,
      .finalLayout = TESTED);
    uses[i] = *INFO(AttachmentReference2, ATTACHMENT_REFERENCE_2, .attachment = i, .layout = TESTED);
  }
  VkRenderPass pass;
  VkFramebuffer framebuffer;
  vkCreateRenderPass2(device, INFO(RenderPassCreateInfo2, RENDER_PASS_CREATE_INFO_2, .attachmentCount = 2,
    .pAttachments = attachments, .subpassCount = 1, .pSubpasses = INFO(SubpassDescription2, SUBPASS_DESCRIPTION_2,
      .pNext = INFO(SubpassDescriptionDepthStencilResolve, SUBPASS_DESCRIPTION_DEPTH_STENCIL_RESOLVE,
        .depthResolveMode = mode, .stencilResolveMode = mode, .pDepthStencilResolveAttachment = uses + 1),
      .pDepthStencilAttachment = uses)), NULL, &pass);
  vkCreateFramebuffer(device, INFO(FramebufferCreateInfo, FRAMEBUFFER_CREATE_INFO, .renderPass = pass,
    .attachmentCount = 2, .pAttachments = (VkImageView[]){targets[0].view, targets[1].view}, .width = SIDE,
    .height = SIDE, .layers = 1), NULL, &framebuffer);
  VkClearValue clears[] = {{.depthStencil = {0.5}}, {.depthStencil = {1}}};
  vkCmdBeginRenderPass(commands, INFO(RenderPassBeginInfo, RENDER_PASS_BEGIN_INFO, .renderPass = pass,
    .framebuffer = framebuffer, .renderArea = WHOLE, .clearValueCount = 2, .pClearValues = clears),
    VK_SUBPASS_CONTENTS_INLINE);
  vkCmdEndRenderPass(commands);
  endLabel(commands);
}

// Begins a pass without targets, with a pipeline of one shader.
static void beginDrawing(VkCommandBuffer commands, VkPipelineShaderStageCreateInfo stage) {
  VkPipeline pipeline;
  vkCreateGraphicsPipelines(device, VK_NULL_HANDLE, 1, INFO(GraphicsPipelineCreateInfo, GRAPHICS_PIPELINE_CREATE_INFO,
    .pNext = INFO(PipelineRenderingCreateInfo, PIPELINE_RENDERING_CREATE_INFO),
    .stageCount = 1, .pStages = &stage, .layout = layout,
    .pVertexInputState = INFO(PipelineVertexInputStateCreateInfo, PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO),
    .pInputAssemblyState = INFO(PipelineInputAssemblyStateCreateInfo, PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
      .topology = VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST),
    .pRasterizationState = INFO(PipelineRasterizationStateCreateInfo, PIPELINE_RASTERIZATION_STATE_CREATE_INFO,
      .rasterizerDiscardEnable = VK_TRUE, .lineWidth = 1)), NULL, &pipeline);
  vkCmdBeginRendering(commands, INFO(RenderingInfo, RENDERING_INFO, .renderArea = WHOLE, .layerCount = 1));
  vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
}

static void recordMultiDraws(VkCommandBuffer commands) {
  VkBuffer zeros = bufferOf(VK_BUFFER_USAGE_INDEX_BUFFER_BIT | VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT, &(void *){0});
  // The same array serves both commands, so the first has a stride with a gap.
  const VkMultiDrawIndexedInfoEXT draws[] = {{0, 3}, {0, 6}};
  beginDrawing(commands, stageOf(VK_SHADER_STAGE_VERTEX_BIT, "vert.spv"));
  vkCmdBindIndexBuffer(commands, zeros, 0, VK_INDEX_TYPE_UINT16);
  FUNCTION(vkCmdDrawMultiEXT)(commands, 2, (const VkMultiDrawInfoEXT *)draws, 1, 0, sizeof *draws);
  FUNCTION(vkCmdDrawMultiIndexedEXT)(commands, 2, draws, 10, 0, sizeof *draws, NULL);
  vkCmdDrawIndirect(commands, zeros, 0, 5, sizeof(VkDrawIndirectCommand));
  vkCmdDrawIndexedIndirect(commands, zeros, 0, 2, sizeof(VkDrawIndexedIndirectCommand));
  vkCmdDrawIndirectCount(commands, zeros, 0, zeros, 0, 9, sizeof(VkDrawIndirectCommand));
  vkCmdEndRendering(commands);
}

static void drawAll(void) {
  start(INFO(PhysicalDeviceMultiDrawFeaturesEXT, PHYSICAL_DEVICE_MULTI_DRAW_FEATURES_EXT),
    (const char *[]){VK_EXT_MULTI_DRAW_EXTENSION_NAME, NULL});
  VkCommandBuffer commands = beginPrimary();
  recordViews(commands);
  recordSlices(commands);
  recordDepthResolves(commands);
  recordMultiDraws(commands);
  FUNCTION(vkQueueBeginDebugUtilsLabelEXT)(queue, INFO(DebugUtilsLabelEXT, DEBUG_UTILS_LABEL_EXT, .pLabelName = "queue"));
  finish(commands);
  FUNCTION(vkQueueEndDebugUtilsLabelEXT)(queue);
}

static void drawMeshes(void) {
  start(INFO(PhysicalDeviceMeshShaderFeaturesEXT, PHYSICAL_DEVICE_MESH_SHADER_FEATURES_EXT),
    (const char *[]){VK_EXT_MESH_SHADER_EXTENSION_NAME, NULL});
  VkBuffer zeros = bufferOf(VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT, &(void *){0});
  VkCommandBuffer commands = beginPrimary();
  beginDrawing(commands, stageOf(VK_SHADER_STAGE_MESH_BIT_EXT, "mesh.spv"));
  FUNCTION(vkCmdDrawMeshTasksEXT)(commands, 2, 3, 1);
  FUNCTION(vkCmdDrawMeshTasksIndirectEXT)(commands, zeros, 0, 1, sizeof(VkDrawMeshTasksIndirectCommandEXT));
  vkCmdEndRendering(commands);
  finish(commands);
}

static VkDeviceAddress addressOf(VkBuffer buffer) {
  return vkGetBufferDeviceAddress(device, INFO(BufferDeviceAddressInfo, BUFFER_DEVICE_ADDRESS_INFO, .buffer = buffer));
}

static void traceRays(void) {
  enum { HANDLE_SIZE = 32 };
  start(INFO(PhysicalDeviceRayTracingPipelineFeaturesKHR, PHYSICAL_DEVICE_RAY_TRACING_PIPELINE_FEATURES_KHR),
    (const char *[]){VK_KHR_RAY_TRACING_PIPELINE_EXTENSION_NAME, VK_KHR_ACCELERATION_STRUCTURE_EXTENSION_NAME,
      VK_KHR_DEFERRED_HOST_OPERATIONS_EXTENSION_NAME, NULL});
  VkPipelineShaderStageCreateInfo stage = stageOf(VK_SHADER_STAGE_RAYGEN_BIT_KHR, "rgen.spv");
  VkPipeline pipeline;
  FUNCTION(vkCreateRayTracingPipelinesKHR)(device, VK_NULL_HANDLE, VK_NULL_HANDLE, 1,
    INFO(RayTracingPipelineCreateInfoKHR, RAY_TRACING_PIPELINE_CREATE_INFO_KHR, .stageCount = 1, .pStages = &stage,
      .groupCount = 1, .layout = layout,
      .pGroups = INFO(RayTracingShaderGroupCreateInfoKHR, RAY_TRACING_SHADER_GROUP_CREATE_INFO_KHR,
        .closestHitShader = VK_SHADER_UNUSED_KHR, .anyHitShader = VK_SHADER_UNUSED_KHR,
        .intersectionShader = VK_SHADER_UNUSED_KHR)), NULL, &pipeline);
  void *bytes;
  VkBuffer table = bufferOf(VK_BUFFER_USAGE_SHADER_BINDING_TABLE_BIT_KHR, &bytes);
  FUNCTION(vkGetRayTracingShaderGroupHandlesKHR)(device, pipeline, 0, 1, HANDLE_SIZE, bytes);
  const VkStridedDeviceAddressRegionKHR raygen = {addressOf(table), HANDLE_SIZE, HANDLE_SIZE}, none = {0};
  VkBuffer size = bufferOf(VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT, &bytes);
  *(VkTraceRaysIndirectCommandKHR *)bytes = (VkTraceRaysIndirectCommandKHR){1, 1, 1};

  VkCommandBuffer commands = beginPrimary();
  vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_RAY_TRACING_KHR, pipeline);
  FUNCTION(vkCmdTraceRaysKHR)(commands, &raygen, &none, &none, &none, 4, 3, 2);
  FUNCTION(vkCmdTraceRaysIndirectKHR)(commands, &raygen, &none, &none, &none, addressOf(size));
  finish(commands);
}

static VkCommandBuffer clearing(int red) {
  VkCommandBuffer commands = beginPrimary();
  Target target = targetOf(RGBA, 1, 0, 1);
  changeLayout(commands, target, VK_IMAGE_LAYOUT_UNDEFINED, DRAWN);
  clear(commands, target.view, 1, 0, red);
  vkEndCommandBuffer(commands);
  return commands;
}

// Submits a buffer again while another one waits for a signal that the program gives only afterwards.
static void signalLate(void) {
  start(NULL, NULL);
  VkSemaphore gate;
  vkCreateSemaphore(device, INFO(SemaphoreCreateInfo, SEMAPHORE_CREATE_INFO,
    .pNext = INFO(SemaphoreTypeCreateInfo, SEMAPHORE_TYPE_CREATE_INFO, .semaphoreType = VK_SEMAPHORE_TYPE_TIMELINE)),
    NULL, &gate);
  VkCommandBuffer twice = clearing(1), waiting = clearing(2);
  submit(1, &twice);
  vkQueueSubmit2(queue, 1, INFO(SubmitInfo2, SUBMIT_INFO_2, .waitSemaphoreInfoCount = 1, .commandBufferInfoCount = 1,
    .pWaitSemaphoreInfos = INFO(SemaphoreSubmitInfo, SEMAPHORE_SUBMIT_INFO, .semaphore = gate, .value = 1,
      .stageMask = VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT),
    .pCommandBufferInfos = INFO(CommandBufferSubmitInfo, COMMAND_BUFFER_SUBMIT_INFO, .commandBuffer = waiting)), NULL);
  vkQueueSubmit(queue, 1, INFO(SubmitInfo, SUBMIT_INFO, .commandBufferCount = 1, .pCommandBuffers = &twice), NULL);
  vkSignalSemaphore(device, INFO(SemaphoreSignalInfo, SEMAPHORE_SIGNAL_INFO, .semaphore = gate, .value = 1));
  vkQueueWaitIdle(queue);
}

// A mistake that a driver may forgive: the render area is far larger than the target.
static void overreach(void) {
  start(NULL, NULL);
  VkCommandBuffer commands = beginPrimary();
  vkCmdBeginRendering(commands, INFO(RenderingInfo, RENDERING_INFO, .renderArea = {{0, 0}, {SIDE, 8192}}, .layerCount = 1,
    .colorAttachmentCount = 1, .pColorAttachments = INFO(RenderingAttachmentInfo, RENDERING_ATTACHMENT_INFO,
      .imageView = targetOf(RGBA, 1, 0, 1).view, .imageLayout = DRAWN)));
  vkCmdEndRendering(commands);
  finish(commands);
}

int main(int count, char **arguments) {
  if (strcmp(arguments[1], "draw") == 0) drawAll();
  if (strcmp(arguments[1], "mesh") == 0) drawMeshes();
  if (strcmp(arguments[1], "trace") == 0) traceRays();
  if (strcmp(arguments[1], "signal") == 0) signalLate();
  if (strcmp(arguments[1], "overreach") == 0) overreach();
}
