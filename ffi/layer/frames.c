// Copies the swapchain images that VKGOLD_LAYER_FRAMES asks for into files, as they are presented.
#include "layer.h"
#include <unistd.h>

// The start of a frame's file. Its texels follow, row by row.
typedef struct {
  uint32_t format, width, height, texelSize;
} Header;

// Held for a whole present, so that frames have one order.
static pthread_mutex_t presenting = PTHREAD_MUTEX_INITIALIZER;

static size_t byteCount(const Header *frame) {
  return (size_t)frame->width * frame->height * frame->texelSize;
}

static void noteQueue(Link *link, VkQueue handle, uint32_t family) {
  pthread_mutex_lock(&lists);
  Queue **place = &link->queues;
  while (*place && (*place)->handle != handle) place = &(*place)->next;
  if (!*place) {
    *place = allocate(1, sizeof **place);
    **place = (Queue){.handle = handle, .family = family};
  }
  pthread_mutex_unlock(&lists);
}

static uint32_t familyOf(Link *link, VkQueue handle) {
  pthread_mutex_lock(&lists);
  Queue *queue = link->queues;
  while (queue && queue->handle != handle) queue = queue->next;
  pthread_mutex_unlock(&lists);
  if (!queue) fail("the program presents on a queue that it never asked for");
  return queue->family;
}

// The pointer that leads to a swapchain's entry, or the null one at the list's end. `lists` must be held.
static Swapchain **placeOf(Link *link, VkSwapchainKHR handle) {
  Swapchain **place = &link->swapchains;
  while (*place && (*place)->handle != handle) place = &(*place)->next;
  return place;
}

static VKAPI_ATTR void VKAPI_CALL GetDeviceQueue(VkDevice device, uint32_t family, uint32_t index, VkQueue *queue) {
  Link *link = linkOf(device);
  NEXT(link, GetDeviceQueue)(device, family, index, queue);
  noteQueue(link, *queue, family);
}

static VKAPI_ATTR void VKAPI_CALL GetDeviceQueue2(VkDevice device, const VkDeviceQueueInfo2 *info, VkQueue *queue) {
  Link *link = linkOf(device);
  NEXT(link, GetDeviceQueue2)(device, info, queue);
  noteQueue(link, *queue, info->queueFamilyIndex);
}

static VKAPI_ATTR VkResult VKAPI_CALL CreateSwapchainKHR(
  VkDevice device, const VkSwapchainCreateInfoKHR *info, const VkAllocationCallbacks *allocator, VkSwapchainKHR *handle
) {
  Link *link = linkOf(device);
  VkSwapchainCreateInfoKHR readable = *info;
  readable.imageUsage |= VK_IMAGE_USAGE_TRANSFER_SRC_BIT;
  // Otherwise the pixels behind another window would be undefined.
  readable.clipped = VK_FALSE;
  VkResult result = NEXT(link, CreateSwapchainKHR)(device, &readable, allocator, handle);
  if (result != VK_SUCCESS) return result;

  Swapchain *swapchain = allocate(1, sizeof *swapchain);
  pthread_mutex_lock(&lists);
  *swapchain = (Swapchain){link->swapchains, *handle, info->imageFormat, info->imageExtent};
  link->swapchains = swapchain;
  pthread_mutex_unlock(&lists);
  return VK_SUCCESS;
}

static VKAPI_ATTR void VKAPI_CALL DestroySwapchainKHR(
  VkDevice device, VkSwapchainKHR handle, const VkAllocationCallbacks *allocator
) {
  Link *link = linkOf(device);
  pthread_mutex_lock(&lists);
  Swapchain **place = placeOf(link, handle), *swapchain = *place;
  if (swapchain) *place = swapchain->next;
  pthread_mutex_unlock(&lists);
  free(swapchain);
  NEXT(link, DestroySwapchainKHR)(device, handle, allocator);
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
  pthread_mutex_lock(&lists);
  Swapchain *swapchain = *placeOf(link, handle);
  if (!swapchain) fail("the program presents to a swapchain that vkCreateSwapchainKHR did not make");
  Header header = {swapchain->format, swapchain->extent.width, swapchain->extent.height, texelSize(swapchain->format)};
  pthread_mutex_unlock(&lists);
  return header;
}

// The image that `present` shows on its swapchain `index`, as the content of its file. The caller frees it.
static Header *capture(Link *link, VkQueue queue, VkPresentInfoKHR *present, uint32_t index) {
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

static FILE *openInFolder(const char *name, const char *mode) {
  char path[4096];
  snprintf(path, sizeof path, "%s/%s", getenv("VKGOLD_LAYER_FOLDER"), name);
  FILE *file = fopen(path, mode);
  if (!file) fail("cannot write to its temporary folder");
  return file;
}

static void save(const Header *frame, long number) {
  char name[24];
  snprintf(name, sizeof name, "%ld", number);
  FILE *file = openInFolder(name, "wb");
  if (fwrite(frame, sizeof *frame + byteCount(frame), 1, file) != 1 || fclose(file) != 0) fail("cannot write a frame");
  saveWork(name);
}

// The first number in VKGOLD_LAYER_FRAMES that is `number` or more, or 0 if there is none.
static long nextWanted(long number) {
  char *rest = getenv("VKGOLD_LAYER_FRAMES");
  long wanted;
  do wanted = strtol(rest, &rest, 10);
  while (wanted != 0 && wanted < number);
  return wanted;
}

long framesBeforeCapture(void) {
  FILE *counter = openInFolder("presented", "ab");
  fseek(counter, 0, SEEK_END);
  long next = ftell(counter) + 1;
  fclose(counter);
  return nextWanted(next) - next;
}

static VKAPI_ATTR VkResult VKAPI_CALL QueuePresentKHR(VkQueue queue, const VkPresentInfoKHR *info) {
  Link *link = linkOf(queue);
  VkPresentInfoKHR present = *info;
  pthread_mutex_lock(&presenting);
  // A file holds the count, since the loader unloads the layer with each instance.
  FILE *counter = openInFolder("presented", "ab");
  fseek(counter, 0, SEEK_END);
  long first = ftell(counter) + 1;

  Header **frames = allocate(info->swapchainCount, sizeof *frames);
  for (uint32_t i = 0; i < info->swapchainCount; i++) {
    if (nextWanted(first + i) == first + i) frames[i] = capture(link, queue, &present, i);
  }
  VkResult result = NEXT(link, QueuePresentKHR)(queue, &present);
  // A present that fails, as for an outdated swapchain, shows nothing and does not count.
  for (uint32_t i = 0; i < info->swapchainCount; i++) {
    if (result >= 0) {
      fputc('.', counter);
      fflush(counter);
      endFrame();
      if (frames[i]) save(frames[i], first + i);
    }
    free(frames[i]);
  }
  free(frames);
  if (fclose(counter) != 0) fail("cannot count a frame");

  // The program stops here, so that nothing after the last frame can race with vkgold ending it.
  if (result >= 0 && nextWanted(first + info->swapchainCount) == 0) {
    fflush(stdout);
    fclose(openInFolder("done", "wb"));
    for (;;) pause();
  }
  pthread_mutex_unlock(&presenting);
  return result;
}

const Hook FRAME_HOOKS[] = {
  HOOK(GetDeviceQueue), HOOK(GetDeviceQueue2), HOOK(CreateSwapchainKHR), HOOK(DestroySwapchainKHR),
  HOOK(QueuePresentKHR), {0},
};
