// Three families, as a discrete GPU has. The one for transfers has no timestamps and copies whole levels only.
// All their work goes, in the order of submission, to the inner driver's first queue.

static const VkQueueFamilyProperties FAMILIES[] = {
    {VK_QUEUE_GRAPHICS_BIT | VK_QUEUE_COMPUTE_BIT | VK_QUEUE_TRANSFER_BIT, 1, 64, {1, 1, 1}},
    {VK_QUEUE_COMPUTE_BIT | VK_QUEUE_TRANSFER_BIT, 1, 36, {1, 1, 1}},
    {VK_QUEUE_TRANSFER_BIT, 1, 0, {0, 0, 0}},
};

REPLACE(void, GetPhysicalDeviceQueueFamilyProperties, VkPhysicalDevice physical, uint32_t *count,
        VkQueueFamilyProperties *out) {
  for (uint32_t i = room(count, out, COUNT(FAMILIES)); i-- > 0;) out[i] = FAMILIES[i];
}

REPLACE(void, GetPhysicalDeviceQueueFamilyProperties2, VkPhysicalDevice physical, uint32_t *count,
        VkQueueFamilyProperties2 *out) {
  for (uint32_t i = room(count, out, COUNT(FAMILIES)); i-- > 0;) out[i].queueFamilyProperties = FAMILIES[i];
}

// The layer tells queues apart by their handles, so each needs one of its own. They last as long as the process.
typedef struct {
  VK_LOADER_DATA loader;
  VkQueue inner;
} QueueAlias;

static VkQueue innerQueue(VkQueue queue) { return ((QueueAlias *)queue)->inner; }

REPLACE(void, GetDeviceQueue, VkDevice device, uint32_t family, uint32_t index, VkQueue *queue) {
  QueueAlias *alias = malloc(sizeof *alias);
  set_loader_magic_value(alias);
  inner_GetDeviceQueue(device, 0, 0, &alias->inner);
  *queue = (VkQueue)alias;
}

REPLACE(void, GetDeviceQueue2, VkDevice device, const VkDeviceQueueInfo2 *info, VkQueue *queue) {
  GetDeviceQueue(device, info->queueFamilyIndex, info->queueIndex, queue);
}

REPLACE(VkResult, QueueSubmit, VkQueue queue, uint32_t count, const VkSubmitInfo *infos, VkFence fence) {
  return inner_QueueSubmit(innerQueue(queue), count, infos, fence);
}

REPLACE(VkResult, QueueSubmit2, VkQueue queue, uint32_t count, const VkSubmitInfo2 *infos, VkFence fence) {
  return inner_QueueSubmit2(innerQueue(queue), count, infos, fence);
}

REPLACE(VkResult, QueuePresentKHR, VkQueue queue, const VkPresentInfoKHR *info) {
  return inner_QueuePresentKHR(innerQueue(queue), info);
}

REPLACE(VkResult, QueueWaitIdle, VkQueue queue) { return inner_QueueWaitIdle(innerQueue(queue)); }

REPLACE(VkResult, CreateCommandPool, VkDevice device, const VkCommandPoolCreateInfo *given,
        const VkAllocationCallbacks *allocator, VkCommandPool *pool) {
  VkCommandPoolCreateInfo info = *given;
  info.queueFamilyIndex = 0;
  return inner_CreateCommandPool(device, &info, allocator, pool);
}
