// Counts the draws, dispatches, traces, copies and barriers of each command buffer.
#include "work.h"

// Kinds are literals, and compared by address. Should equal ones differ in that, the reader adds up the two tallies.
static const Calls *count(VkCommandBuffer commands, const char *kind, uint64_t size, uint64_t instances) {
  Recording *recording = recordingOf(commands);
  Tally *tally = &recording->tally;
  if (tally->kind != kind) eventsOf(recording);
  tally->kind = kind;
  tally->count++;
  tally->size += size;
  tally->instances += instances;
  return recording->next;
}

static const Calls *countDraw(VkCommandBuffer commands, uint64_t vertices, uint32_t instances) {
  return count(commands, "draw", vertices * instances, instances);
}

// A program that culls on the host changes only how many records such a command draws.
static const Calls *countIndirect(VkCommandBuffer commands, uint32_t records) {
  return count(commands, records == 1 ? "indirectDraw" : "indirectMultiDraw", records, 0);
}

static const Calls *countBarrier(VkCommandBuffer commands) {
  Recording *recording = recordingOf(commands);
  recording->barriers++;
  return recording->next;
}

// A hook that counts its command, and passes the arguments after the command buffer on as they are.
#define COUNTED(name, counting, parameters, arguments) \
  static VKAPI_ATTR void VKAPI_CALL name(VkCommandBuffer commands, LIST parameters) { \
    counting->name(commands, LIST arguments); \
  }
#define LIST(...) __VA_ARGS__
#define ONE(kind) count(commands, kind, 0, 0)
#define GRID(kind, x, y, z) count(commands, kind, (uint64_t)x * y * z, 0)

COUNTED(CmdDraw, countDraw(commands, vertexCount, instanceCount),
  (uint32_t vertexCount, uint32_t instanceCount, uint32_t firstVertex, uint32_t firstInstance),
  (vertexCount, instanceCount, firstVertex, firstInstance))
COUNTED(CmdDrawIndexed, countDraw(commands, indexCount, instanceCount),
  (uint32_t indexCount, uint32_t instanceCount, uint32_t firstIndex, int32_t vertexOffset,
   uint32_t firstInstance),
  (indexCount, instanceCount, firstIndex, vertexOffset, firstInstance))

static VKAPI_ATTR void VKAPI_CALL CmdDrawMultiEXT(
  VkCommandBuffer commands, uint32_t drawCount, const VkMultiDrawInfoEXT *draws, uint32_t instanceCount,
  uint32_t firstInstance, uint32_t stride
) {
  for (size_t i = 0; i < drawCount; i++) {
    const VkMultiDrawInfoEXT *draw = (const void *)((const char *)draws + i * stride);
    countDraw(commands, draw->vertexCount, instanceCount);
  }
  recordingOf(commands)->next->CmdDrawMultiEXT(commands, drawCount, draws, instanceCount, firstInstance, stride);
}

static VKAPI_ATTR void VKAPI_CALL CmdDrawMultiIndexedEXT(
  VkCommandBuffer commands, uint32_t drawCount, const VkMultiDrawIndexedInfoEXT *draws, uint32_t instanceCount,
  uint32_t firstInstance, uint32_t stride, const int32_t *vertexOffset
) {
  for (size_t i = 0; i < drawCount; i++) {
    const VkMultiDrawIndexedInfoEXT *draw = (const void *)((const char *)draws + i * stride);
    countDraw(commands, draw->indexCount, instanceCount);
  }
  const Calls *next = recordingOf(commands)->next;
  next->CmdDrawMultiIndexedEXT(commands, drawCount, draws, instanceCount, firstInstance, stride, vertexOffset);
}

COUNTED(CmdDrawIndirect, countIndirect(commands, drawCount),
  (VkBuffer buffer, VkDeviceSize offset, uint32_t drawCount, uint32_t stride),
  (buffer, offset, drawCount, stride))
COUNTED(CmdDrawIndexedIndirect, countIndirect(commands, drawCount),
  (VkBuffer buffer, VkDeviceSize offset, uint32_t drawCount, uint32_t stride),
  (buffer, offset, drawCount, stride))
COUNTED(CmdDrawIndirectCount, ONE("indirectDraw"),
  (VkBuffer buffer, VkDeviceSize offset, VkBuffer countBuffer, VkDeviceSize countBufferOffset,
   uint32_t maxDrawCount, uint32_t stride),
  (buffer, offset, countBuffer, countBufferOffset, maxDrawCount, stride))
COUNTED(CmdDrawIndexedIndirectCount, ONE("indirectDraw"),
  (VkBuffer buffer, VkDeviceSize offset, VkBuffer countBuffer, VkDeviceSize countBufferOffset,
   uint32_t maxDrawCount, uint32_t stride),
  (buffer, offset, countBuffer, countBufferOffset, maxDrawCount, stride))
COUNTED(CmdDrawIndirectByteCountEXT, ONE("indirectDraw"),
  (uint32_t instanceCount, uint32_t firstInstance, VkBuffer counterBuffer, VkDeviceSize counterBufferOffset,
   uint32_t counterOffset, uint32_t vertexStride),
  (instanceCount, firstInstance, counterBuffer, counterBufferOffset, counterOffset, vertexStride))
COUNTED(CmdClearAttachments, ONE("clear"),
  (uint32_t attachmentCount, const VkClearAttachment *attachments, uint32_t rectCount,
   const VkClearRect *rects),
  (attachmentCount, attachments, rectCount, rects))

COUNTED(CmdDispatch, GRID("dispatch", x, y, z), (uint32_t x, uint32_t y, uint32_t z), (x, y, z))
COUNTED(CmdDispatchBase, GRID("dispatch", x, y, z),
  (uint32_t baseGroupX, uint32_t baseGroupY, uint32_t baseGroupZ, uint32_t x, uint32_t y, uint32_t z),
  (baseGroupX, baseGroupY, baseGroupZ, x, y, z))
COUNTED(CmdDispatchIndirect, ONE("indirectDispatch"), (VkBuffer buffer, VkDeviceSize offset), (buffer, offset))

COUNTED(CmdTraceRaysKHR, GRID("trace", width, height, depth),
  (const VkStridedDeviceAddressRegionKHR *raygen, const VkStridedDeviceAddressRegionKHR *miss,
   const VkStridedDeviceAddressRegionKHR *hit, const VkStridedDeviceAddressRegionKHR *callable, uint32_t width,
   uint32_t height, uint32_t depth),
  (raygen, miss, hit, callable, width, height, depth))
COUNTED(CmdTraceRaysIndirectKHR, ONE("indirectTrace"),
  (const VkStridedDeviceAddressRegionKHR *raygen, const VkStridedDeviceAddressRegionKHR *miss,
   const VkStridedDeviceAddressRegionKHR *hit, const VkStridedDeviceAddressRegionKHR *callable,
   VkDeviceAddress indirect),
  (raygen, miss, hit, callable, indirect))
COUNTED(CmdBuildAccelerationStructuresKHR, ONE("build"),
  (uint32_t infoCount, const VkAccelerationStructureBuildGeometryInfoKHR *infos,
   const VkAccelerationStructureBuildRangeInfoKHR *const *buildRangeInfos),
  (infoCount, infos, buildRangeInfos))

COUNTED(CmdCopyBuffer, ONE("copy"),
  (VkBuffer srcBuffer, VkBuffer dstBuffer, uint32_t regionCount, const VkBufferCopy *regions),
  (srcBuffer, dstBuffer, regionCount, regions))
COUNTED(CmdCopyImage, ONE("copy"),
  (VkImage srcImage, VkImageLayout srcImageLayout, VkImage dstImage, VkImageLayout dstImageLayout,
   uint32_t regionCount, const VkImageCopy *regions),
  (srcImage, srcImageLayout, dstImage, dstImageLayout, regionCount, regions))
COUNTED(CmdCopyBufferToImage, ONE("copy"),
  (VkBuffer srcBuffer, VkImage dstImage, VkImageLayout dstImageLayout, uint32_t regionCount,
   const VkBufferImageCopy *regions),
  (srcBuffer, dstImage, dstImageLayout, regionCount, regions))
COUNTED(CmdCopyImageToBuffer, ONE("copy"),
  (VkImage srcImage, VkImageLayout srcImageLayout, VkBuffer dstBuffer, uint32_t regionCount,
   const VkBufferImageCopy *regions),
  (srcImage, srcImageLayout, dstBuffer, regionCount, regions))
COUNTED(CmdCopyBuffer2, ONE("copy"), (const VkCopyBufferInfo2 *info), (info))
COUNTED(CmdCopyImage2, ONE("copy"), (const VkCopyImageInfo2 *info), (info))
COUNTED(CmdCopyBufferToImage2, ONE("copy"), (const VkCopyBufferToImageInfo2 *info), (info))
COUNTED(CmdCopyImageToBuffer2, ONE("copy"), (const VkCopyImageToBufferInfo2 *info), (info))
COUNTED(CmdUpdateBuffer, ONE("copy"),
  (VkBuffer dstBuffer, VkDeviceSize dstOffset, VkDeviceSize dataSize, const void *data),
  (dstBuffer, dstOffset, dataSize, data))
COUNTED(CmdCopyQueryPoolResults, ONE("copy"),
  (VkQueryPool queryPool, uint32_t firstQuery, uint32_t queryCount, VkBuffer dstBuffer, VkDeviceSize dstOffset,
   VkDeviceSize stride, VkQueryResultFlags flags),
  (queryPool, firstQuery, queryCount, dstBuffer, dstOffset, stride, flags))
COUNTED(CmdCopyAccelerationStructureKHR, ONE("copy"), (const VkCopyAccelerationStructureInfoKHR *info), (info))
COUNTED(CmdBlitImage, ONE("blit"),
  (VkImage srcImage, VkImageLayout srcImageLayout, VkImage dstImage, VkImageLayout dstImageLayout,
   uint32_t regionCount, const VkImageBlit *regions, VkFilter filter),
  (srcImage, srcImageLayout, dstImage, dstImageLayout, regionCount, regions, filter))
COUNTED(CmdBlitImage2, ONE("blit"), (const VkBlitImageInfo2 *info), (info))
COUNTED(CmdResolveImage, ONE("resolve"),
  (VkImage srcImage, VkImageLayout srcImageLayout, VkImage dstImage, VkImageLayout dstImageLayout,
   uint32_t regionCount, const VkImageResolve *regions),
  (srcImage, srcImageLayout, dstImage, dstImageLayout, regionCount, regions))
COUNTED(CmdResolveImage2, ONE("resolve"), (const VkResolveImageInfo2 *info), (info))
COUNTED(CmdFillBuffer, ONE("clear"),
  (VkBuffer dstBuffer, VkDeviceSize dstOffset, VkDeviceSize size, uint32_t data),
  (dstBuffer, dstOffset, size, data))
COUNTED(CmdClearColorImage, ONE("clear"),
  (VkImage image, VkImageLayout imageLayout, const VkClearColorValue *color, uint32_t rangeCount,
   const VkImageSubresourceRange *ranges),
  (image, imageLayout, color, rangeCount, ranges))
COUNTED(CmdClearDepthStencilImage, ONE("clear"),
  (VkImage image, VkImageLayout imageLayout, const VkClearDepthStencilValue *depthStencil, uint32_t rangeCount,
   const VkImageSubresourceRange *ranges),
  (image, imageLayout, depthStencil, rangeCount, ranges))

COUNTED(CmdPipelineBarrier, countBarrier(commands),
  (VkPipelineStageFlags srcStageMask, VkPipelineStageFlags dstStageMask, VkDependencyFlags dependencyFlags,
   uint32_t memoryCount, const VkMemoryBarrier *memory, uint32_t bufferCount,
   const VkBufferMemoryBarrier *buffers, uint32_t imageCount, const VkImageMemoryBarrier *images),
  (srcStageMask, dstStageMask, dependencyFlags, memoryCount, memory, bufferCount, buffers, imageCount, images))
COUNTED(CmdPipelineBarrier2, countBarrier(commands), (const VkDependencyInfo *info), (info))
COUNTED(CmdWaitEvents, countBarrier(commands),
  (uint32_t eventCount, const VkEvent *events, VkPipelineStageFlags srcStageMask,
   VkPipelineStageFlags dstStageMask, uint32_t memoryCount, const VkMemoryBarrier *memory, uint32_t bufferCount,
   const VkBufferMemoryBarrier *buffers, uint32_t imageCount, const VkImageMemoryBarrier *images),
  (eventCount, events, srcStageMask, dstStageMask, memoryCount, memory, bufferCount, buffers, imageCount,
   images))
COUNTED(CmdWaitEvents2, countBarrier(commands),
  (uint32_t eventCount, const VkEvent *events, const VkDependencyInfo *dependencyInfos),
  (eventCount, events, dependencyInfos))

#ifdef VK_EXT_mesh_shader
COUNTED(CmdDrawMeshTasksEXT, GRID("meshDraw", x, y, z), (uint32_t x, uint32_t y, uint32_t z), (x, y, z))
COUNTED(CmdDrawMeshTasksIndirectEXT, countIndirect(commands, drawCount),
  (VkBuffer buffer, VkDeviceSize offset, uint32_t drawCount, uint32_t stride),
  (buffer, offset, drawCount, stride))
COUNTED(CmdDrawMeshTasksIndirectCountEXT, ONE("indirectDraw"),
  (VkBuffer buffer, VkDeviceSize offset, VkBuffer countBuffer, VkDeviceSize countBufferOffset,
   uint32_t maxDrawCount, uint32_t stride),
  (buffer, offset, countBuffer, countBufferOffset, maxDrawCount, stride))
COUNTED(CmdTraceRaysIndirect2KHR, ONE("indirectTrace"), (VkDeviceAddress indirect), (indirect))
#endif

#define ENTRY(name) HOOK(name),
const Hook COMMAND_HOOKS[] = {COUNTED_CALLS(ENTRY) {0}};
