// Draws with every sort of render pass, from command buffers that are recorded once and submitted in every frame.
// With the argument "window" it presents for ever. Without, it submits them once and exits without cleaning up.
// The variables DRAWS, RED and DEPTH change what it draws.
#include "program.h"
#include <pthread.h>

int glfwInit(void);
void glfwWindowHint(int, int);
void *glfwCreateWindow(int, int, const char *, void *, void *);
const char **glfwGetRequiredInstanceExtensions(uint32_t *);
VkResult glfwCreateWindowSurface(VkInstance, void *, const void *, VkSurfaceKHR *);

enum { THREADS = 3 };

static VkBuffer zeros;
static VkPipelineLayout layout;
static VkPipeline drawing;
static VkRenderPass gbuffer;

static int setting(const char *name, int usual) {
  return getenv(name) ? atoi(getenv(name)) : usual;
}

static void *recordDraws(void *unused) {
  VkCommandBuffer commands = begin(VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT, gbuffer, &(VkCommandPool){0});
  vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, drawing);
  for (int i = setting("DRAWS", 100); i > 0; i--) vkCmdDraw(commands, 3, 2, 0, 0);
  vkCmdDrawIndirect(commands, zeros, 0, 1, 0);
  vkEndCommandBuffer(commands);
  return commands;
}

// A render pass with three targets, whose draws come from the secondary buffers of several threads.
static void recordGbuffer(VkCommandBuffer commands) {
  VkFormat formats[] = {RGBA, HALF, DEPTH};
  VkAttachmentDescription attachments[3];
  VkImageView views[3];
  for (int i = 0; i < 3; i++) {
    attachments[i] = (VkAttachmentDescription){.format = formats[i], .samples = 1, .loadOp = VK_ATTACHMENT_LOAD_OP_CLEAR,
      .stencilLoadOp = VK_ATTACHMENT_LOAD_OP_CLEAR, .finalLayout = i < 2 ? DRAWN : TESTED};
    views[i] = targetOf(formats[i], 1, 0, 1).view;
  }
  VkAttachmentReference uses[] = {{0, DRAWN}, {1, DRAWN}, {2, TESTED}};
  VkSubpassDescription subpass = {.colorAttachmentCount = 2, .pColorAttachments = uses, .pDepthStencilAttachment = uses + 2};
  vkCreateRenderPass(device, INFO(RenderPassCreateInfo, RENDER_PASS_CREATE_INFO, .attachmentCount = 3,
    .pAttachments = attachments, .subpassCount = 1, .pSubpasses = &subpass), NULL, &gbuffer);
  VkFramebuffer framebuffer;
  vkCreateFramebuffer(device, INFO(FramebufferCreateInfo, FRAMEBUFFER_CREATE_INFO, .renderPass = gbuffer,
    .attachmentCount = 3, .pAttachments = views, .width = SIDE, .height = SIDE, .layers = 1), NULL, &framebuffer);
  VkPipelineShaderStageCreateInfo stage = stageOf(VK_SHADER_STAGE_VERTEX_BIT, "vert.spv");
  vkCreateGraphicsPipelines(device, VK_NULL_HANDLE, 1, INFO(GraphicsPipelineCreateInfo, GRAPHICS_PIPELINE_CREATE_INFO,
    .stageCount = 1, .pStages = &stage, .layout = layout, .renderPass = gbuffer,
    .pVertexInputState = INFO(PipelineVertexInputStateCreateInfo, PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO),
    .pInputAssemblyState = INFO(PipelineInputAssemblyStateCreateInfo, PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
      .topology = VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST),
    .pRasterizationState = INFO(PipelineRasterizationStateCreateInfo, PIPELINE_RASTERIZATION_STATE_CREATE_INFO,
      .rasterizerDiscardEnable = VK_TRUE, .lineWidth = 1)), NULL, &drawing);

  pthread_t threads[THREADS];
  VkCommandBuffer secondaries[THREADS];
  for (int i = 0; i < THREADS; i++) pthread_create(&threads[i], NULL, recordDraws, NULL);
  for (int i = 0; i < THREADS; i++) pthread_join(threads[i], (void **)&secondaries[i]);
  VkClearValue clears[] = {
    COLOUR(setting("RED", 10) / 255.f, 0, 1, 0), COLOUR(8, -1, 0.5, 2), {.depthStencil = {setting("DEPTH", 25) / 100.f}},
  };
  label(commands, "gbuffer");
  vkCmdBeginRenderPass(commands, INFO(RenderPassBeginInfo, RENDER_PASS_BEGIN_INFO, .renderPass = gbuffer,
    .framebuffer = framebuffer, .renderArea = WHOLE, .clearValueCount = 3, .pClearValues = clears),
    VK_SUBPASS_CONTENTS_SECONDARY_COMMAND_BUFFERS);
  vkCmdExecuteCommands(commands, THREADS, secondaries);
  vkCmdEndRenderPass(commands);
  endLabel(commands);
}

// A pass without a label, on an imageless framebuffer. It resolves its samples, and discards them and its depth.
static void recordResolve(VkCommandBuffer commands) {
  VkFormat formats[] = {RGBA, DEPTH, RGBA};
  VkAttachmentDescription2 attachments[3];
  VkAttachmentReference2 uses[3];
  VkFramebufferAttachmentImageInfo images[3];
  VkImageView views[3];
  for (int i = 0; i < 3; i++) {
    VkImageLayout imageLayout = i == 1 ? TESTED : DRAWN;
    uint32_t samples = i < 2 ? 4 : 1;
    attachments[i] = *INFO(AttachmentDescription2, ATTACHMENT_DESCRIPTION_2, .format = formats[i], .samples = samples,
      .loadOp = VK_ATTACHMENT_LOAD_OP_CLEAR, .stencilLoadOp = VK_ATTACHMENT_LOAD_OP_CLEAR, .finalLayout = imageLayout,
      .storeOp = i < 2 ? VK_ATTACHMENT_STORE_OP_DONT_CARE : VK_ATTACHMENT_STORE_OP_STORE);
    uses[i] = *INFO(AttachmentReference2, ATTACHMENT_REFERENCE_2, .attachment = i, .layout = imageLayout);
    images[i] = *INFO(FramebufferAttachmentImageInfo, FRAMEBUFFER_ATTACHMENT_IMAGE_INFO, .usage = usageOf(formats[i]),
      .width = SIDE, .height = SIDE, .layerCount = 1, .viewFormatCount = 1, .pViewFormats = &formats[i]);
    views[i] = targetOf(formats[i], samples, 0, 1).view;
  }
  VkRenderPass pass;
  vkCreateRenderPass2(device, INFO(RenderPassCreateInfo2, RENDER_PASS_CREATE_INFO_2, .attachmentCount = 3,
    .pAttachments = attachments, .subpassCount = 1, .pSubpasses = INFO(SubpassDescription2, SUBPASS_DESCRIPTION_2,
      .colorAttachmentCount = 1, .pColorAttachments = uses, .pDepthStencilAttachment = uses + 1,
      .pResolveAttachments = uses + 2)), NULL, &pass);
  VkFramebuffer framebuffer;
  vkCreateFramebuffer(device, INFO(FramebufferCreateInfo, FRAMEBUFFER_CREATE_INFO, .renderPass = pass,
    .pNext = INFO(FramebufferAttachmentsCreateInfo, FRAMEBUFFER_ATTACHMENTS_CREATE_INFO, .attachmentImageInfoCount = 3,
      .pAttachmentImageInfos = images),
    .flags = VK_FRAMEBUFFER_CREATE_IMAGELESS_BIT, .attachmentCount = 3, .width = SIDE, .height = SIDE, .layers = 1),
    NULL, &framebuffer);
  VkClearValue clears[] = {COLOUR(0, 1, 0, 1), {.depthStencil = {1, 0}}, COLOUR(1, 1, 1, 1)};
  vkCmdBeginRenderPass2(commands, INFO(RenderPassBeginInfo, RENDER_PASS_BEGIN_INFO, .renderPass = pass,
    .pNext = INFO(RenderPassAttachmentBeginInfo, RENDER_PASS_ATTACHMENT_BEGIN_INFO, .attachmentCount = 3,
      .pAttachments = views),
    .framebuffer = framebuffer, .renderArea = WHOLE, .clearValueCount = 3, .pClearValues = clears),
    INFO(SubpassBeginInfo, SUBPASS_BEGIN_INFO));
  vkCmdEndRenderPass2(commands, INFO(SubpassEndInfo, SUBPASS_END_INFO));
}

static void beginRendering(VkCommandBuffer commands, Target target, VkRect2D area, VkRenderingFlags flags, int red) {
  if (!(flags & VK_RENDERING_RESUMING_BIT)) changeLayout(commands, target, VK_IMAGE_LAYOUT_UNDEFINED, DRAWN);
  vkCmdBeginRendering(commands, INFO(RenderingInfo, RENDERING_INFO, .flags = flags, .renderArea = area,
    .layerCount = target.range.layerCount, .colorAttachmentCount = 1,
    .pColorAttachments = INFO(RenderingAttachmentInfo, RENDERING_ATTACHMENT_INFO, .imageView = target.view,
      .imageLayout = DRAWN, .loadOp = VK_ATTACHMENT_LOAD_OP_CLEAR, .clearValue = COLOUR(red / 255.f, 0, 0, 1))));
}

static void whiten(VkCommandBuffer commands, int x, int y, uint32_t layer) {
  VkClearAttachment white = {VK_IMAGE_ASPECT_COLOR_BIT, 0, COLOUR(1, 1, 1, 1)};
  vkCmdClearAttachments(commands, 1, &white, 1, &(VkClearRect){{{x, y}, {1, 1}}, layer, 1});
}

// Dynamic rendering: to samples that nothing resolves, and then to a part of two layers of a smaller level, in a pass
// that a second command buffer resumes.
static void recordDynamic(VkCommandBuffer first, VkCommandBuffer second) {
  label(first, "post");
  label(first, "blur");
  beginRendering(first, targetOf(RGBA, 4, 0, 1), WHOLE, 0, setting("RED", 10) + 20);
  vkCmdEndRendering(first);
  Target layered = targetOf(VK_FORMAT_R8_UNORM, 1, 1, 2);
  VkRect2D part = {{4, 8}, {3, 1}};
  beginRendering(first, layered, part, VK_RENDERING_SUSPENDING_BIT, 40);
  whiten(first, 4, 8, 0);
  vkCmdEndRendering(first);
  beginRendering(second, layered, part, VK_RENDERING_RESUMING_BIT, 40);
  whiten(second, 6, 8, 1);
  vkCmdEndRendering(second);
  endLabel(second);
  endLabel(second);
}

static void recordCompute(VkCommandBuffer commands) {
  VkPipeline pipeline;
  vkCreateComputePipelines(device, VK_NULL_HANDLE, 1, INFO(ComputePipelineCreateInfo, COMPUTE_PIPELINE_CREATE_INFO,
    .stage = stageOf(VK_SHADER_STAGE_COMPUTE_BIT, "comp.spv"), .layout = layout), NULL, &pipeline);
  vkCmdFillBuffer(commands, zeros, 0, VK_WHOLE_SIZE, 0);
  vkCmdPipelineBarrier(commands, VK_PIPELINE_STAGE_TRANSFER_BIT, VK_PIPELINE_STAGE_DRAW_INDIRECT_BIT, 0, 1,
    INFO(MemoryBarrier, MEMORY_BARRIER, .srcAccessMask = VK_ACCESS_TRANSFER_WRITE_BIT,
      .dstAccessMask = VK_ACCESS_INDIRECT_COMMAND_READ_BIT), 0, NULL, 0, NULL);
  label(commands, "cull \"<b>\"\n\x1b[2J\xff");
  vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_COMPUTE, pipeline);
  vkCmdDispatch(commands, 2, 3, 4);
  vkCmdDispatchIndirect(commands, zeros, 0);
  vkCmdDispatch(commands, 1, 1, 1);
  endLabel(commands);
}

// The red of each frame is its number.
static void present(VkPhysicalDevice physical, const VkCommandBuffer *recorded) {
  const VkFormat format = VK_FORMAT_B8G8R8A8_UNORM;
  VkSurfaceKHR surface;
  glfwWindowHint(0x22001, 0); // GLFW_CLIENT_API is GLFW_NO_API.
  glfwCreateWindowSurface(instance, glfwCreateWindow(SIDE, SIDE, "passes", NULL, NULL), NULL, &surface);
  VkSurfaceCapabilitiesKHR capabilities;
  vkGetPhysicalDeviceSurfaceCapabilitiesKHR(physical, surface, &capabilities);
  VkSwapchainKHR swapchain;
  vkCreateSwapchainKHR(device, INFO(SwapchainCreateInfoKHR, SWAPCHAIN_CREATE_INFO_KHR, .surface = surface,
    .minImageCount = capabilities.minImageCount, .imageFormat = format, .imageExtent = WHOLE.extent,
    .imageArrayLayers = 1, .imageUsage = usageOf(format), .preTransform = VK_SURFACE_TRANSFORM_IDENTITY_BIT_KHR,
    .compositeAlpha = VK_COMPOSITE_ALPHA_OPAQUE_BIT_KHR, .presentMode = VK_PRESENT_MODE_FIFO_KHR), NULL, &swapchain);
  VkImage images[16];
  uint32_t count, index;
  vkGetSwapchainImagesKHR(device, swapchain, &count, NULL);
  vkGetSwapchainImagesKHR(device, swapchain, &count, images);
  VkFence acquired;
  vkCreateFence(device, INFO(FenceCreateInfo, FENCE_CREATE_INFO), NULL, &acquired);

  for (int frame = 1;; frame++) {
    submit(2, recorded);
    vkAcquireNextImageKHR(device, swapchain, UINT64_MAX, VK_NULL_HANDLE, acquired, &index);
    vkWaitForFences(device, 1, &acquired, VK_TRUE, UINT64_MAX);
    vkResetFences(device, 1, &acquired);
    Target screen = viewOf(images[index], format, 0, 1);
    VkCommandPool pool;
    VkCommandBuffer commands = begin(VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT, VK_NULL_HANDLE, &pool);
    beginRendering(commands, screen, WHOLE, 0, frame);
    label(commands, "../ui");
    whiten(commands, 1, 0, 0);
    endLabel(commands);
    vkCmdEndRendering(commands);
    changeLayout(commands, screen, DRAWN, VK_IMAGE_LAYOUT_PRESENT_SRC_KHR);
    vkEndCommandBuffer(commands);
    submit(1, &commands);
    // What the pass drew has to outlive its command buffer.
    vkDestroyCommandPool(device, pool, NULL);
    vkDestroyImageView(device, screen.view, NULL);
    vkQueuePresentKHR(queue, INFO(PresentInfoKHR, PRESENT_INFO_KHR, .swapchainCount = 1, .pSwapchains = &swapchain,
      .pImageIndices = &index));
  }
}

int main(int argumentCount, char **arguments) {
  const uint32_t hasWindow = argumentCount > 1;
  const char *extensions[8] = {VK_EXT_DEBUG_UTILS_EXTENSION_NAME};
  uint32_t count = 0;
  const char **needed = hasWindow && glfwInit() ? glfwGetRequiredInstanceExtensions(&count) : NULL;
  for (uint32_t i = 0; i < count; i++) extensions[i + 1] = needed[i];
  vkCreateInstance(INFO(InstanceCreateInfo, INSTANCE_CREATE_INFO, .enabledExtensionCount = count + 1,
    .ppEnabledExtensionNames = extensions,
    .pApplicationInfo = INFO(ApplicationInfo, APPLICATION_INFO, .apiVersion = VK_API_VERSION_1_3)), NULL, &instance);
  VkPhysicalDevice physical;
  vkEnumeratePhysicalDevices(instance, &(uint32_t){1}, &physical);
  void *features = INFO(PhysicalDeviceVulkan12Features, PHYSICAL_DEVICE_VULKAN_1_2_FEATURES, .imagelessFramebuffer = 1,
    .separateDepthStencilLayouts = hasWindow,
    .pNext = INFO(PhysicalDeviceVulkan13Features, PHYSICAL_DEVICE_VULKAN_1_3_FEATURES, .dynamicRendering = 1));
  vkCreateDevice(physical, INFO(DeviceCreateInfo, DEVICE_CREATE_INFO, .pNext = features, .queueCreateInfoCount = 1,
    .pQueueCreateInfos = INFO(DeviceQueueCreateInfo, DEVICE_QUEUE_CREATE_INFO, .queueCount = 1,
      .pQueuePriorities = &(float){1}),
    .enabledExtensionCount = hasWindow, .ppEnabledExtensionNames = &(const char *){VK_KHR_SWAPCHAIN_EXTENSION_NAME}),
    NULL, &device);
  vkGetDeviceQueue(device, 0, 0, &queue);
  vkCreatePipelineLayout(device, INFO(PipelineLayoutCreateInfo, PIPELINE_LAYOUT_CREATE_INFO), NULL, &layout);
  VkMemoryRequirements needs;
  vkCreateBuffer(device, INFO(BufferCreateInfo, BUFFER_CREATE_INFO, .size = 16,
    .usage = VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT | VK_BUFFER_USAGE_TRANSFER_DST_BIT), NULL, &zeros);
  vkGetBufferMemoryRequirements(device, zeros, &needs);
  vkBindBufferMemory(device, zeros, memoryFor(needs), 0);

  VkCommandPool pool;
  VkCommandBuffer recorded[] = {begin(0, VK_NULL_HANDLE, &pool), begin(0, VK_NULL_HANDLE, &pool)};
  recordCompute(recorded[0]);
  recordGbuffer(recorded[0]);
  recordResolve(recorded[0]);
  recordDynamic(recorded[0], recorded[1]);
  for (int i = 0; i < 2; i++) vkEndCommandBuffer(recorded[i]);
  if (hasWindow) present(physical, recorded);
  submit(2, recorded);
}
