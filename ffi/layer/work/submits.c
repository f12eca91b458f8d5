// Adds to the current frame what the program submits, and the pipelines and allocations that it makes.
#include "work.h"

static void addTotal(Text *events, const char *kind, uint32_t count) {
  if (count > 0) print(events, "{\"event\":\"total\",\"kind\":\"%s\",\"count\":%u}\n", kind, count);
}

static void addRecording(Text *events, VkCommandBuffer commands, Pixels **pixels) {
  const Recording *recording = recordingOf(commands);
  append(events, recording->events.bytes, recording->events.length);
  addTotal(events, "barrier", recording->barriers);
  for (uint32_t i = 0; i < recording->copyCount; i++) expectPixels(pixels, recording->copies[i]);
}

static Text *beginSubmit(void) {
  Text *events = lockEvents();
  addTotal(events, "submit", 1);
  return events;
}

// The lock is held across the submit, so that the events have the order of the queue.
static VkResult endSubmit(Link *link, VkQueue queue, Pixels *pixels, VkResult result) {
  if (pixels) awaitPixels(link, queue, pixels);
  unlockEvents();
  return result;
}

static VKAPI_ATTR VkResult VKAPI_CALL QueueSubmit(
  VkQueue queue, uint32_t count, const VkSubmitInfo *infos, VkFence fence
) {
  Link *link = linkOf(queue);
  if (!isCaptureWithin(0)) return link->calls->QueueSubmit(queue, count, infos, fence);
  Text *events = beginSubmit();
  Pixels *pixels = NULL;
  for (uint32_t i = 0; i < count; i++) {
    for (uint32_t j = 0; j < infos[i].commandBufferCount; j++) {
      addRecording(events, infos[i].pCommandBuffers[j], &pixels);
    }
  }
  return endSubmit(link, queue, pixels, link->calls->QueueSubmit(queue, count, infos, fence));
}

static VKAPI_ATTR VkResult VKAPI_CALL QueueSubmit2(
  VkQueue queue, uint32_t count, const VkSubmitInfo2 *infos, VkFence fence
) {
  Link *link = linkOf(queue);
  if (!isCaptureWithin(0)) return link->calls->QueueSubmit2(queue, count, infos, fence);
  Text *events = beginSubmit();
  Pixels *pixels = NULL;
  for (uint32_t i = 0; i < count; i++) {
    for (uint32_t j = 0; j < infos[i].commandBufferInfoCount; j++) {
      addRecording(events, infos[i].pCommandBufferInfos[j].commandBuffer, &pixels);
    }
  }
  return endSubmit(link, queue, pixels, link->calls->QueueSubmit2(queue, count, infos, fence));
}

static VKAPI_ATTR void VKAPI_CALL QueueBeginDebugUtilsLabelEXT(VkQueue queue, const VkDebugUtilsLabelEXT *label) {
  if (isCaptureWithin(0)) {
    printLabel(lockEvents(), "queueLabel", label->pLabelName);
    unlockEvents();
  }
  const Calls *next = linkOf(queue)->calls;
  if (next->QueueBeginDebugUtilsLabelEXT) next->QueueBeginDebugUtilsLabelEXT(queue, label);
}

static VKAPI_ATTR void VKAPI_CALL QueueEndDebugUtilsLabelEXT(VkQueue queue) {
  if (isCaptureWithin(0)) {
    print(lockEvents(), "{\"event\":\"queueLabelEnd\"}\n");
    unlockEvents();
  }
  const Calls *next = linkOf(queue)->calls;
  if (next->QueueEndDebugUtilsLabelEXT) next->QueueEndDebugUtilsLabelEXT(queue);
}

static VkResult countMade(const char *kind, uint32_t count, VkResult result) {
  if (result != VK_SUCCESS || !isCaptureWithin(0)) return result;
  addTotal(lockEvents(), kind, count);
  unlockEvents();
  return result;
}

static VKAPI_ATTR VkResult VKAPI_CALL AllocateMemory(
  VkDevice device, const VkMemoryAllocateInfo *info, const VkAllocationCallbacks *allocator, VkDeviceMemory *memory
) {
  return countMade("allocation", 1, linkOf(device)->calls->AllocateMemory(device, info, allocator, memory));
}

static VKAPI_ATTR VkResult VKAPI_CALL CreateGraphicsPipelines(
  VkDevice device, VkPipelineCache cache, uint32_t count, const VkGraphicsPipelineCreateInfo *infos,
  const VkAllocationCallbacks *allocator, VkPipeline *pipelines
) {
  PFN_vkCreateGraphicsPipelines create = NEXT(linkOf(device), CreateGraphicsPipelines);
  return countMade("pipeline", count, create(device, cache, count, infos, allocator, pipelines));
}

static VKAPI_ATTR VkResult VKAPI_CALL CreateComputePipelines(
  VkDevice device, VkPipelineCache cache, uint32_t count, const VkComputePipelineCreateInfo *infos,
  const VkAllocationCallbacks *allocator, VkPipeline *pipelines
) {
  PFN_vkCreateComputePipelines create = NEXT(linkOf(device), CreateComputePipelines);
  return countMade("pipeline", count, create(device, cache, count, infos, allocator, pipelines));
}

static VKAPI_ATTR VkResult VKAPI_CALL CreateRayTracingPipelinesKHR(
  VkDevice device, VkDeferredOperationKHR operation, VkPipelineCache cache, uint32_t count,
  const VkRayTracingPipelineCreateInfoKHR *infos, const VkAllocationCallbacks *allocator, VkPipeline *pipelines
) {
  PFN_vkCreateRayTracingPipelinesKHR create = NEXT(linkOf(device), CreateRayTracingPipelinesKHR);
  return countMade("pipeline", count, create(device, operation, cache, count, infos, allocator, pipelines));
}

const Hook SUBMIT_HOOKS[] = {
  HOOK(QueueSubmit), HOOK(QueueSubmit2), HOOK(QueueBeginDebugUtilsLabelEXT), HOOK(QueueEndDebugUtilsLabelEXT),
  HOOK(AllocateMemory), HOOK(CreateGraphicsPipelines), HOOK(CreateComputePipelines), HOOK(CreateRayTracingPipelinesKHR),
  {0},
};
