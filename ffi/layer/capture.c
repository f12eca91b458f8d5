// Copies a swapchain image that is about to be presented.
#include "frames.h"

size_t byteCount(const Header *frame) {
  return (size_t)frame->width * frame->height * frame->texelSize;
}

// Copies an image that is ready to present, and leaves it so.
static void recordCopy(Link *link, VkCommandBuffer commands, VkImage image, const Header *frame, VkBuffer buffer) {
  const VkImageLayout shown = VK_IMAGE_LAYOUT_PRESENT_SRC_KHR, source = VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL;
  const VkImageSubresourceRange whole = {VK_IMAGE_ASPECT_COLOR_BIT, .levelCount = 1, .layerCount = 1};
  VkBufferImageCopy region = {
    .imageSubresource = {VK_IMAGE_ASPECT_COLOR_BIT, .layerCount = 1},
    .imageExtent = {frame->width, frame->height, 1},
  };

  VkCommandBufferBeginInfo begin = {.sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO};
  MUST(NEXT(link, BeginCommandBuffer)(commands, &begin));
  changeLayout(link, commands, image, whole, shown, source);
  NEXT(link, CmdCopyImageToBuffer)(commands, image, source, buffer, 1, &region);
  changeLayout(link, commands, image, whole, source, shown);
  MUST(NEXT(link, EndCommandBuffer)(commands));
}

// Runs `commands` after the present's semaphores, which that uses up, and waits for them to finish.
static void submitAndWait(Link *link, VkQueue queue, VkCommandBuffer commands, VkPresentInfoKHR *present) {
  VkPipelineStageFlags *stages = allocate(present->waitSemaphoreCount, sizeof *stages);
  for (uint32_t i = 0; i < present->waitSemaphoreCount; i++) stages[i] = VK_PIPELINE_STAGE_ALL_COMMANDS_BIT;
  VkSubmitInfo submit = {
    .sType = VK_STRUCTURE_TYPE_SUBMIT_INFO,
    .waitSemaphoreCount = present->waitSemaphoreCount,
    .pWaitSemaphores = present->pWaitSemaphores,
    .pWaitDstStageMask = stages,
    .commandBufferCount = 1,
    .pCommandBuffers = &commands,
  };
  VkFenceCreateInfo fenceInfo = {.sType = VK_STRUCTURE_TYPE_FENCE_CREATE_INFO};
  VkFence fence;
  MUST(NEXT(link, CreateFence)(link->device, &fenceInfo, NULL, &fence));
  MUST(NEXT(link, QueueSubmit)(queue, 1, &submit, fence));
  MUST(NEXT(link, WaitForFences)(link->device, 1, &fence, VK_TRUE, UINT64_MAX));
  NEXT(link, DestroyFence)(link->device, fence, NULL);
  free(stages);
  present->waitSemaphoreCount = 0;
}

static VkImage imageOf(Link *link, VkSwapchainKHR swapchain, uint32_t index) {
  uint32_t count;
  MUST(NEXT(link, GetSwapchainImagesKHR)(link->device, swapchain, &count, NULL));
  if (index >= count) fail("the program presents an image that its swapchain does not have");
  VkImage *images = allocate(count, sizeof *images);
  MUST(NEXT(link, GetSwapchainImagesKHR)(link->device, swapchain, &count, images));
  VkImage image = images[index];
  free(images);
  return image;
}

static Header headerOf(Link *link, VkSwapchainKHR handle) {
  Swapchain swapchain = swapchainOf(link, handle);
  VkExtent2D extent = swapchain.extent;
  return (Header){swapchain.format, extent.width, extent.height, texelSize(swapchain.format)};
}

Header *capture(Link *link, VkQueue queue, VkPresentInfoKHR *present, uint32_t index) {
  VkDevice device = link->device;
  Header header = headerOf(link, present->pSwapchains[index]);
  Header *frame = allocate(1, sizeof header + byteCount(&header));
  *frame = header;
  if (frame->texelSize == 0) return frame;

  HostBuffer host = createHostBuffer(link, byteCount(frame));
  VkCommandPoolCreateInfo poolInfo = {VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO, NULL, 0, familyOf(link, queue)};
  VkCommandPool pool;
  MUST(NEXT(link, CreateCommandPool)(device, &poolInfo, NULL, &pool));
  VkCommandBufferAllocateInfo commandsInfo = {
    VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO, NULL, pool, VK_COMMAND_BUFFER_LEVEL_PRIMARY, 1,
  };
  VkCommandBuffer commands;
  MUST(NEXT(link, AllocateCommandBuffers)(device, &commandsInfo, &commands));
  // The loader did not see this command buffer being made, and the layers below need its dispatch table.
  MUST(link->setLoaderData(device, commands));

  VkImage image = imageOf(link, present->pSwapchains[index], present->pImageIndices[index]);
  recordCopy(link, commands, image, frame, host.buffer);
  submitAndWait(link, queue, commands, present);
  memcpy(frame + 1, host.bytes, host.size);

  NEXT(link, DestroyCommandPool)(device, pool, NULL);
  destroyHostBuffer(link, &host);
  return frame;
}
